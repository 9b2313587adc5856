# Turns the output of measure_product into a table, with a row for each product and build. Fails unless every build of a
# product that was recorded, and its version in C, sent the same bytes.

BEGIN {
    title["cluster"] = "Cluster"
    title["radio"] = "Radio"
    title["-Os"] = "Cortex-M0, `-Os`"
    title["-Og"] = "Cortex-M0, `-Og`"
    title["-O0"] = "Cortex-M0, `-O0`"
    title["avr"] = "AVR, `-Os`"
}

# After the product and the build, a line has pairs of a name and a figure.
{
    for (at = 3; at < NF; at += 2) figure[$1, $2, $at] = $(at + 1)
    product = $1
    if (!sub(/_in_c$/, "", product)) order[++rows] = product SUBSEP $2
}

($1, $2, "bytes") in figure {
    if (!(product in bytes)) bytes[product] = figure[$1, $2, "bytes"]
    if (bytes[product] != figure[$1, $2, "bytes"]) different = different " " $1 " (" $2 ")"
}

function in_c(product, build,    c, text) {
    c = product "_in_c" SUBSEP build
    if (!((c, "flash") in figure)) return " | "
    text = figure[c, "flash"] " / " figure[c, "ram"] " / " figure[c, "stack"]
    if ((c, "instructions") in figure) text = text " / " figure[c, "instructions"]
    text = text sprintf(" | %.2f", figure[product, build, "flash"] / figure[c, "flash"])
    if ((c, "instructions") in figure) text = text sprintf(" / %.2f", figure[product, build, "instructions"] / figure[c, "instructions"])
    return text
}

END {
    if (different != "") {
        print "these sent other bytes than the first build of their product:" different >"/dev/stderr"
        exit 1
    }
    print "| Product | Build | Flash | RAM | Stack | Instructions | Drawing | In C | Ratio |"
    print "|---|---|--:|--:|--:|--:|--:|--:|--:|"
    for (row = 1; row <= rows; ++row) {
        own = order[row]
        split(own, name, SUBSEP)
        print "| " title[name[1]] " | " title[name[2]] " | " figure[own, "flash"] " | " figure[own, "ram"] " | " figure[own, "stack"] " | " \
            figure[own, "instructions"] " | " figure[own, "drawing"] " | " in_c(name[1], name[2]) " |"
    }
}
