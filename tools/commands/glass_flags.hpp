// The flags that name a glass table and say how to read it. Several commands take them.
#pragma once

#include <CLI/CLI.hpp>

#include "../glass/glass_options.hpp"

namespace segframe::tool {

/// Adds a flag that may be given many times, with one value each time.
inline CLI::Option* add_repeated(CLI::App& command, const std::string& name, std::vector<std::string>& values,
                                 const std::string& help) {
    return command.add_option(name, values, help)->allow_extra_args(false);
}

/// With --dots there can be a glass without a table, so then --glass is not needed.
inline void make_table_optional(CLI::App& command) {
    auto* const file = command.get_option("--glass");
    file->required(false);
    for (const char* name : {"--upside-down", "--mirrored", "--as-written"}) {
        command.get_option(name)->remove_needs(file);
    }
}

/// Adds --glass and the flags that go with it. Returns --glass.
inline CLI::Option* add_glass(CLI::App& command, glass_options& glass) {
    auto* const file = command.add_option("--glass", glass.path, "The glass's pin table")->type_name("FILE");
    auto* const first =
        command.add_option("--first-pin", glass.first_pin, "The chip pin of the glass's lowest pin")
            ->type_name("PIN")
            ->needs(file);
    command.add_option("--wiring", glass.wiring, "The chip pin of each pin of the table: 10,11,14")
        ->type_name("PINS")
        ->needs(file)
        ->excludes(first);
    command
        .add_option("--lettering", glass.lettering,
                    "The table's stroke letters: st, vim878, or a list such as a=A1,u=G1")
        ->type_name("LETTERS")
        ->needs(file);
    add_repeated(command, "--read", glass.rules, "What some entries mean: 'P{n}={n}DP'")
        ->type_name("NAME=MEANING")
        ->needs(file);
    add_repeated(command, "--dots", glass.dots,
                 "Cells of dots: '5x7,named={n}X{x}Y{y}', or 5x7,cells=1-10,from=S1:COM1")
        ->type_name("GRID")
        ->each([&command](const std::string& /*grid*/) { make_table_optional(command); });
    command.add_flag("--upside-down", glass.upside_down, "The glass is mounted upside down")->needs(file);
    command.add_flag("--mirrored", glass.mirrored, "The glass is seen in a mirror, or from behind")
        ->needs(file);
    command
        .add_option("--pin-column", glass.pin_column,
                    "Where several columns or rows hold pins, the one that is wired")
        ->type_name("NUMBER")
        ->needs(file);
    command.add_flag("--as-written", glass.as_written, "The table means what it seems to: no warnings")
        ->needs(file);
    return file;
}

} // namespace segframe::tool
