# Reads the call graphs that GCC writes with -fcallgraph-info=su, and prints the bytes of stack on the deepest path
# from main. Routines of libgcc count as 0. A call through a pointer is taken to reach any function that nothing
# calls by name and that the linker kept; the file `kept` lists the program's symbols.

# The name of a function, without the file that GCC puts before a local one.
function name_in(title) {
    sub(/.*:/, "", title)
    return title
}

function depth(name,    callees, count, at, below, deepest) {
    if (name in known) return known[name]
    known[name] = 0 # ends a recursion
    count = split(calls[name], callees, " ")
    for (at = 1; at <= count; ++at) {
        below = depth(callees[at])
        if (below > deepest) deepest = below
    }
    return known[name] = frame[name] + deepest
}

BEGIN { FS = "\"" }

/^node:/ && match($4, /[0-9]+ bytes/) { frame[name_in($2)] = substr($4, RSTART, RLENGTH) + 0 }

/^edge:/ {
    calls[name_in($2)] = calls[name_in($2)] " " name_in($4)
    called[name_in($4)] = 1
}

END {
    while ((getline symbol <kept) > 0) {
        if (symbol in frame && !(symbol in called) && symbol != "main") calls["__indirect_call"] = calls["__indirect_call"] " " symbol
    }
    print depth("main")
}
