// The command line.
#include <CLI/CLI.hpp>

#include "commands.hpp"
#include "glass_flags.hpp"

namespace segframe::tool {
namespace {

/// Adds a flag that picks one value of an enumeration.
template <class Choice>
CLI::Option* add_choice(CLI::App& command, const std::string& name, Choice& choice, Choice picked,
                        const std::string& help) {
    return command.add_flag_callback(name, [&choice, picked] { choice = picked; }, help);
}

enum class chip_is : uint8_t { required, optional };

/// Adds a command that calls `run`, with the flags that choose a chip.
CLI::App& add_command(CLI::App& app, const std::string& name, const std::string& help, options& given,
                      chip_is need, void (*run)(const options&)) {
    CLI::App& command = *app.add_subcommand(name, help)->callback([&given, run] { run(given); });
    auto* const chip =
        command.add_option("--chip", given.chip.name, "As `chips` lists it, or as --layout defines it")
            ->type_name("NAME")
            ->required(need == chip_is::required);
    command.add_option("--duty", given.chip.duty, "1/4, static ...; optional for a chip with one duty")
        ->type_name("DUTY");
    auto* const file = command.add_option("--layout", given.chip.layout_path, "A layout of your own")
                           ->type_name("FILE")
                           ->needs(chip);
    command
        .add_flag("--placeholder-layout", given.chip.placeholder,
                  "Use the stand-in of a chip whose layout is not known")
        ->excludes(file)
        ->needs(chip);
    return command;
}

void add_assignments(CLI::App& command, options& given) {
    add_repeated(command, "--set", given.assignments, "A field's raw bits, in datasheet order: KM=110")
        ->type_name("FIELD=BITS")
        ->needs("--chip");
}

CLI::Option* add_artwork(CLI::App& command, options& given) {
    return command
        .add_option("--artwork", given.artwork_path,
                    "An SVG of the real glass, with the table's names as ids or labels")
        ->type_name("FILE")
        ->needs("--glass");
}

/// Adds the flags that `encode` and `send` share.
void add_drawing(CLI::App& command, options& given) {
    add_glass(command, given.glass);
    add_assignments(command, given);
    add_repeated(command, "--on", given.lit, "D57, S12:COM3, or an icon of the glass")->type_name("SEGMENT");
    add_repeated(command, "--text", given.texts, "Text for cells of the glass: 1-4=12.5")
        ->type_name("CELLS=TEXT");
    add_choice(command, "--lsb-first", given.order, bit_order::lsb_first,
               "Bytes for an SPI that shifts the lowest bit first");
    auto* const array =
        add_choice(command, "--c-array", given.frames, frames_form::c_array, "Print C arrays");
    add_choice(command, "--annotate", given.frames, frames_form::annotated, "Explain each field")
        ->excludes(array);
    command.add_flag("--draw", given.draw, "Draw the glass");
    command.add_option("--svg", given.svg_path, "Write the glass as SVG; - for standard output")
        ->type_name("FILE");
    add_artwork(command, given)->needs("--svg");
    command.add_option("--vcd", given.vcd_path, "Write a waveform; - for standard output")->type_name("FILE");
}

void add_encode(CLI::App& app, options& given) {
    CLI::App& command = add_command(app, "encode", "Print frames. Fields that are not set are 0, except DT",
                                    given, chip_is::required, encode);
    add_drawing(command, given);
    add_choice(command, "--idle-high", given.idle, clock_idle::high, "The waveform's clock rests high")
        ->needs("--vcd");
}

void add_send(CLI::App& app, options& given) {
    CLI::App& command = add_command(app, "send", "Encode frames, and send them to a chip on this Linux board",
                                    given, chip_is::required, send);
    add_drawing(command, given);
    add_choice(command, "--idle-high", given.idle, clock_idle::high, "The clock rests high: SPI mode 3");
    add_board_flags(command, given.board);
}

void add_layout(CLI::App& app, options& given) {
    CLI::App& layout =
        add_command(app, "layout", "Draw each frame bit by bit", given, chip_is::required, show_layout);
    auto* const cpp =
        add_choice(layout, "--cpp", given.layout, layout_form::cpp, "Print the layout as a C++ type");
    auto* const notation = add_choice(layout, "--notation", given.layout, layout_form::notation,
                                      "Print the layout as --layout reads it")
                               ->excludes(cpp);
    layout.add_option("--svg", given.svg_path, "Draw it as a datasheet's figure; - for standard output")
        ->type_name("FILE")
        ->excludes(cpp, notation);
}

void add_check(CLI::App& app, options& given) {
    CLI::App& command = add_command(app, "check", "Check a glass table, and list its cells and icons", given,
                                    chip_is::optional, check);
    add_glass(command, given.glass)->required();
    add_assignments(command, given);
    command.add_option("--cells", given.cells, "The field in which to draw 12.34: 4-1")->type_name("CELLS");
}

void add_decode(CLI::App& app, options& given) {
    CLI::App& command =
        add_command(app, "decode", "Explain a capture; without --chip, list the chips that fit", given,
                    chip_is::optional, decode);
    given.capture_path = "-";
    command.add_option("capture", given.capture_path, "A .sr, VCD or CSV file; - or none for standard input")
        ->type_name("FILE");
    add_glass(command, given.glass);
    command.add_option("--ce", given.channels.enable, "The chip-enable channel")->type_name("NAME");
    command.add_option("--clock", given.channels.clock, "The clock channel")->type_name("NAME");
    command.add_option("--data", given.channels.data, "The channel with data to the chip")->type_name("NAME");
    command.add_option("--data-out", given.channels.data_out, "The channel with key data from the chip")
        ->type_name("NAME");
    command.add_option("--rate", given.rate, "The sample rate, where the file lacks it: 24MHz")
        ->type_name("RATE");
    command.add_option("--from", given.from, "Leave out transfers before this time: 1.5, or 20ms")
        ->type_name("TIME");
    command.add_option("--to", given.to, "Leave out transfers after this time")->type_name("TIME");
    command
        .add_option("--html", given.html_path, "Write a page that replays the capture; - for standard output")
        ->type_name("FILE")
        ->needs("--chip");
    add_artwork(command, given)->needs("--html");
    add_choice(command, "--json", given.report, report_form::json,
               "Print every transfer as one line of JSON");
}

constexpr int bad_command_line = 2; ///< the exit status

int run(int count, char** arguments) {
    CLI::App app{"See, check and decode the frames of segment-LCD driver chips.", "segframe"};
    app.set_version_flag("--version", SEGFRAME_VERSION);
    app.require_subcommand(0, 1);
    options given;

    add_command(app, "chips", "List the chips, their duties, and how well their layouts are known", given,
                chip_is::optional, list_chips);
    add_layout(app, given);
    add_encode(app, given);
    add_send(app, given);
    add_check(app, given);
    add_decode(app, given);

    try {
        app.parse(count, arguments);
    } catch (const CLI::Success& done) {
        return app.exit(done);
    } catch (const CLI::ParseError& error) {
        fmt::print(stderr, "segframe: {}\nRun with --help for the flags.\n", detail::printable(error.what()));
        return bad_command_line;
    }
    if (app.get_subcommands().empty()) {
        fmt::print(stderr, "{}", app.help());
        return bad_command_line;
    }
    if (std::fflush(stdout) != 0) {
        throw failure{"cannot write to standard output"};
    }
    return 0;
}

} // namespace
} // namespace segframe::tool

int main(int count, char** arguments) {
    try {
        return segframe::tool::run(count, arguments);
    } catch (const std::exception& error) {
        static_cast<void>(std::fflush(stdout));
        static_cast<void>(std::fprintf(stderr, "segframe: %s\n", error.what()));
        return 1;
    }
}
