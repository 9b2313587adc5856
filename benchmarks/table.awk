# Turns the output of measure_firmware into a table for each core, with a row for each workload.

BEGIN {
    title["idle"] = "Flush with nothing changed"
    title["icon"] = "One icon"
    title["number"] = "4-digit number"
    title["text"] = "8 characters"
    title["wall"] = "680 segments"
    title["pwm"] = "PWM change"
    title["keys"] = "Key read"
    title["splash"] = "Send an 80-byte constant image"
    title["added_number"] = "Add 16-bit integer printing"
    title["word"] = "One icon and a constant word"
    title["dashboard+alike"] = "Ten fields, wired alike"
    title["dashboard+scrambled"] = "Ten fields, scrambled"
    title["dashboard+strewn"] = "Ten fields, strewn"
    title["fields+1"] = "Integers in 1 field"
    for (count = 10; count <= 30; count += 10) title["fields+" count] = "Integers in " count " fields"
    title["whole+assign"] = "`assign`, 272 bits"
    title["whole+assign_lsb_first"] = "`assign`, lowest bit first"
    title["whole+clear"] = "`clear()`"
    title["whole+show"] = "`show(image)`"
    title["bit_bang"] = "One frame through `bit_bang_bus`"
    title["spi+bytes"] = "One frame through `spi_bus`, by bytes"
    title["spi+blocks"] = "One frame through `spi_bus`, by blocks"
    title["dots+eighth"] = "10 dot characters, 1/8 duty"
    title["dots+seventh"] = "10 dot characters, 1/7 duty"
    title["words+assign"] = "`assign` on a BU97540"
    title["words+assign_shifted"] = "`assign` on an LC75824"
    title["words+clear"] = "`clear()` on a BU97540"
    title["words+fill"] = "`fill()` on a BU97540"
    title["words+show"] = "`show(image)` on a BU97540"
    core["m4"] = "Cortex-M4"
    core["m0"] = "Cortex-M0"
    core["avr"] = "AVR"
}

function add(work, total, drawing, flash, ram) {
    if ($3 == "library") {
        order[++rows] = $2 SUBSEP work
        own[$2, work] = total " | " drawing " | " flash " | " ram
        own_total[$2, work] = total
        own_flash[$2, work] = flash
        return
    }
    baseline[$2, work, $3] = total (flash == "" ? "" : " / " flash " / " ram)
    if ($3 == "by_hand")
        ratio[$2, work] = sprintf("%.2f", own_total[$2, work] / total) (flash == "" ? "" : sprintf(" / %.2f", own_flash[$2, work] / flash))
}

$1 == "icon" { add("idle", $6, "", "", "") }
$1 == "added_number" { add($1, "", "", $7, $8); next }
$1 ~ /keys|splash|bit_bang|spi|words/ { add($1, $4, "", $7, $8); next }
{ add($1, $4 + $5, $4, $7, $8) }

END {
    for (row = 1; row <= rows; ++row) {
        split(order[row], key, SUBSEP)
        if (key[1] != last) {
            printf "%s| %s | Instructions | Drawing | Flash | RAM | By hand | Ratio | Look-up |\n", last == "" ? "" : "\n", core[last = key[1]]
            print "|---|--:|--:|--:|--:|--:|--:|--:|"
        }
        print "| " title[key[2]] " | " own[order[row]] " | " baseline[order[row], "by_hand"] " | " ratio[order[row]] " | " baseline[order[row], "look_up"] " |"
    }
}
