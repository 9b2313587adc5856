# Reads Clang's -ast-dump, and prints each public name of the library: "SCOPE NAME", then "undocumented" if it has no
# documentation comment. A name is public if it is outside `detail`, and is not a private or protected member.

# The declaration's name is the last word before its type, or before the words that Clang adds.
function name_in(line,    words, count) {
    sub(/ ('.*|definition|nested|external-linkage)$/, "", line)
    count = split(line, words, " ")
    return words[count]
}

function record(scope, name) {
    current[depth] = scope " " name
    if (!(current[depth] in documented)) documented[current[depth]] = 0
}

{
    match($0, /^[-|` ]*/)
    depth = RLENGTH / 2
    line = substr($0, RLENGTH + 1)
    kind = line
    sub(/ .*/, "", kind)
    parent = depth - 1
}

kind == "FullComment" && current[parent] != "" { documented[current[parent]] = 1 }
kind == "AccessSpecDecl" { is_open[parent] = is_visible[parent] && $NF == "public" }

{
    is_public = depth == 0 || is_open[parent]
    is_open[depth] = is_visible[depth] = 0
    current[depth] = ""
    if (!is_public || line ~ / implicit / || line ~ / parent 0x/) next
    name = name_in(line)
    scope[depth] = depth == 0 ? "" : scope[parent]
}

kind == "NamespaceDecl" && name != "detail" && (depth > 0 || name == "segframe") {
    scope[depth] = name
    is_open[depth] = 1
}

kind == "ClassTemplateDecl" { is_open[depth] = 1 }

kind ~ /^(CXXRecord|ClassTemplatePartialSpecialization|Enum)Decl$/ && line !~ / (struct|class|union) definition/ {
    record(scope[depth], name)
    scope[depth] = name
    is_visible[depth] = 1
    is_open[depth] = kind == "EnumDecl" || line ~ / struct /
}

kind ~ /^(Function|FunctionTemplate|CXXMethod|Var|VarTemplate|Field|EnumConstant|TypeAlias|TypeAliasTemplate|Using)Decl$/ {
    sub(/.*::/, "", name)
    if (name ~ /^[a-z][a-z0-9_]*$/ && name != scope[depth] && line !~ / operator/) record(scope[depth], name)
}

END { for (each in documented) print each (documented[each] ? "" : " undocumented") }
