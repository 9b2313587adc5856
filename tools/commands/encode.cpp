// `segframe encode`: makes the frames for some settings, texts and segments, and prints or saves them.
#include <segframe/host/view/svg.hpp>

#include "../common/file.hpp"
#include "../glass/artwork_file.hpp"
#include "../report/waveform.hpp"
#include "commands.hpp"
#include "encoder.hpp"

namespace segframe::tool {
namespace {

void print_frames(const encoder& image, const options& given) {
    size_t count = 0;
    image.each_frame([&](frame_view frame, const detail::control_reader& chip, size_t index) {
        std::vector<uint8_t> bytes{frame.begin(), frame.end()};
        if (given.order == bit_order::lsb_first) {
            std::transform(bytes.begin(), bytes.end(), bytes.begin(), detail::reversed_byte);
        }
        if (given.frames == frames_form::c_array) {
            fmt::print("static const uint8_t frame_{}[{}] = {{0x{:02X}}};\n", count++, bytes.size(),
                       fmt::join(bytes, ", 0x"));
        } else {
            fmt::print("{}\n", detail::hex_bytes(bytes));
        }
        if (given.frames == frames_form::annotated) {
            fmt::print("{}\n\n", detail::annotate(chip, index));
        }
    });
}

/// The SVG that the flags ask for; empty if they ask for none.
std::string picture_of(const encoder& image, const options& given) {
    if (!given.artwork_path.empty()) {
        return draw_artwork(given.artwork_path, image.screen());
    }
    return given.svg_path.empty() ? "" : host::to_svg(image.screen());
}

void write_waveform(const encoder& image, const options& given) {
    std::vector<frame_view> frames;
    image.each_frame(
        [&frames](frame_view frame, const detail::control_reader&, size_t) { frames.push_back(frame); });
    write_file(given.vcd_path, waveform_of(frames, given.idle));
}

} // namespace

void encode(const options& given, const frame_sink& sink) {
    check_paths({given.glass.path, given.chip.layout_path, given.artwork_path},
                {given.svg_path, given.vcd_path});
    target chosen{given.chip};
    const detail::chip_set& chips = chosen.configure(target::baseline::zeros, given.assignments);
    const std::unique_ptr<glass_file> glass = load_glass(given.glass, &chips);
    if (!glass && (!given.texts.empty() || given.draw || !given.svg_path.empty())) {
        throw failure{"--text, --draw and --svg need --glass, or --dots with from="};
    }

    encoder image{chips, glass.get()};
    for (const std::string& request : given.texts) {
        image.print(request);
    }
    for (const std::string& name : given.lit) {
        image.light(name);
    }

    // The picture is made first, so that nothing is sent or written if the artwork has an error.
    const std::string picture = picture_of(image, given);
    if (sink) {
        sink(image.frames_to_send());
    }
    if (!given.vcd_path.empty()) {
        write_waveform(image, given);
    }
    if (!given.svg_path.empty()) {
        write_file(given.svg_path, picture);
    }
    const bool standard_output_is_used = given.vcd_path == "-" || given.svg_path == "-";
    if (standard_output_is_used) {
        return;
    }
    print_frames(image, given);
    if (given.draw) {
        fmt::print("\n{}\n", image.screen());
    }
}

void encode(const options& given) { encode(given, nullptr); }

} // namespace segframe::tool
