# Writes a Saleae-style CSV capture, without the library's help. Each input line is a transfer:
#   hex bytes, address first [bits=N] [half=NS] [out=BITS] [unasked]
# out gives the data-out line at each clock; it is low beforehand, as a request, unless "unasked" is there.
# Variables: idle (the clock's resting level).

function row() { printf "%.9f,%d,%d,%d,%d\n", time / 1e9, out, data, clock, enable }

function pulse(value, reply) {
    clock = 0; data = value; out = reply; row(); time += half
    clock = 1; row(); time += half
}

function switch_enable(level) {
    if (!idle) { clock = 0; row(); time += half }
    enable = level; out = 1; row(); time += half
}

BEGIN {
    print "Time [s],LCD-DO,LCD-DI,LCD-CLK,LCD-CE"
    clock = idle; out = 1; row()
}

{
    wire = ""; reply = ""; half = 2000; count = -1; asked = 1
    for (field = 1; field <= NF; ++field) {
        if ($field ~ /^bits=/) count = substr($field, 6) + 0
        else if ($field ~ /^half=/) half = substr($field, 6) + 0
        else if ($field ~ /^out=/) reply = substr($field, 5)
        else if ($field == "unasked") asked = 0
        else for (digit = 1; digit <= 2; ++digit)
            wire = wire substr("0000000100100011010001010110011110001001101010111100110111101111",
                               4 * index("0123456789ABCDEF", substr($field, digit, 1)) - 3, 4)
    }
    if (count < 0) count = length(wire) - 8
    time += 1000000
    for (place = 1; place <= 8; ++place) pulse(substr(wire, place, 1), reply == "" || !asked)
    switch_enable(1)
    for (place = 1; place <= count; ++place) pulse(substr(wire, 8 + place, 1), reply == "" || substr(reply, place, 1) == "1")
    switch_enable(0)
}
