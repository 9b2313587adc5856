# Turns the output of measure_firmware into rows of: what | unit | library | by hand | look-up

BEGIN {
    title["icon"] = "One icon"
    title["number"] = "4-digit number"
    title["text"] = "8 characters"
    title["wall"] = "680 segments"
    title["pwm"] = "PWM change"
    title["keys"] = "Key read"
    title["splash"] = "Send an 80-byte constant image"
    title["added_number"] = "Add 16-bit integer printing"
    core["m0"] = "Cortex-M0"
    core["avr"] = "AVR"
}

function add(what, unit, value, key) {
    key = what ", " core[$2] "|" unit
    if (!(key in row)) order[++rows] = key
    row[key] = row[key] "|" value
}

$1 == "icon" { add("Flush with nothing changed", "instructions", $6) }
$1 != "added_number" { add(title[$1], "instructions", $4 + ($1 == "keys" ? 0 : $5)) }
$1 !~ /keys|splash|added_number/ { add(title[$1], "of those, drawing", $4) }
{ add(title[$1], "flash, B", $7); add(title[$1], "RAM, B", $8) }

END { for (index_ = 1; index_ <= rows; ++index_) print order[index_] row[order[index_]] }
