# Prints a Markdown page with some of its tables replaced by those in the file `tables`, where blank lines separate them.
# A table is known by the first entry of its header. Fails unless each new table replaces exactly one.

function first_entry(row,    entries) {
    split(row, entries, "|")
    return entries[2]
}

BEGIN {
    while ((getline row <tables) > 0) {
        if (row == "") name = ""
        else if (name == "") table[name = first_entry(row)] = row
        else table[name] = table[name] "\n" row
    }
}

!/^\|/ { in_table = replacing = 0 }

/^\|/ && !in_table {
    in_table = 1
    replacing = first_entry($0) in table
    if (replacing) {
        print table[first_entry($0)]
        ++replaced[first_entry($0)]
    }
}

!replacing

END {
    for (name in table) {
        if (replaced[name] != 1) {
            print FILENAME " should have one table whose header starts with" name >"/dev/stderr"
            exit 1
        }
    }
}
