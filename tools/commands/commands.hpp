// The commands, and the values of their flags. Each command prints to standard output, or throws a `failure`.
#pragma once

#include <functional>

#include <segframe/image/frame_view.hpp>

#include "../capture/capture.hpp"
#include "../chip/target.hpp"
#include "../glass/glass_file.hpp"
#include "send.hpp"

namespace segframe::tool {

enum class layout_form : uint8_t { drawing, notation, cpp };
enum class frames_form : uint8_t { hex, c_array, annotated };
enum class report_form : uint8_t { words, json };

/// What the command line says. Each command reads only the members for its own flags.
struct options {
    chip_options chip;
    glass_options glass;
    std::vector<std::string> assignments; ///< --set

    std::string cells; ///< check --cells
    layout_form layout = layout_form::drawing;

    std::vector<std::string> lit;   ///< --on
    std::vector<std::string> texts; ///< --text
    frames_form frames = frames_form::hex;
    bit_order order = bit_order::msb_first;
    clock_idle idle = clock_idle::low;
    bool draw = false;
    std::string svg_path;
    std::string vcd_path;
    std::string artwork_path;

    board_options board;

    std::string capture_path;
    channel_names channels;
    std::string rate;
    std::string from;
    std::string to;
    std::string html_path;
    report_form report = report_form::words;
};

void list_chips(const options& given);
void show_layout(const options& given);
void encode(const options& given);
void send(const options& given);
void check(const options& given);
void decode(const options& given);

/// Takes frames in the order in which to send them.
using frame_sink = std::function<void(const std::vector<frame_view>&)>;

/// Runs `encode`, and hands its frames to `sink` before it prints anything.
void encode(const options& given, const frame_sink& sink);

} // namespace segframe::tool
