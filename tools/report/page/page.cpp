#include "page.hpp"

#include <segframe/host/view/svg.hpp>

#include "../../common/counted.hpp"
#include "../../common/json.hpp"
#include "../../glass/artwork_file.hpp"
#include "../report.hpp"

namespace segframe::tool {
namespace {

/// A `Run` of page.js: some bits of a frame that belong together.
std::string run_json(const detail::member_chip& member, const detail::piece& run) {
    const auto json = [&run](std::string_view kind, const std::string& name, unsigned first_display_bit = 0) {
        return fmt::format(R"({{"kind": "{}", "name": {}, "bits": {}, "first": {}}})", kind,
                           json_string(name), run.bits, first_display_bit);
    };
    switch (run.kind) {
    case detail::item_kind::display: return json("display", "D", member.bits_before + run.first);
    case detail::item_kind::control: return json("control", detail::name_of(member.resolved(), run));
    case detail::item_kind::direction: return json("direction", "DD");
    default: return json("fixed", "fixed");
    }
}

/// The address as ones and zeros, then the bits that followed it. In a key read, those came from the chip.
std::string bits_on_wire(const detail::transfer& sent, const transfer_effect& found) {
    constexpr unsigned address_bits = 8;
    const auto stored_bits = static_cast<unsigned>(std::min(sent.bits, sent.read.size() * 8));
    const std::string address = detail::bit_string(sent.bytes.data(), 0, address_bits);
    if (found.key_read) {
        return address + detail::bit_string(sent.read.data(), 0, stored_bits);
    }
    return address + detail::bit_string(sent.bytes.data(), address_bits, stored_bits);
}

/// How many bits of a key read come before the first key; null if the transfer gave no keys.
std::string_view key_start_json(const detail::transfer& sent, const transfer_effect& found) {
    if (!found.keys_seen) {
        return "null";
    }
    return sent.idle == clock_idle::low ? "1" : "0";
}

/// A control field with its meaning, if it has one: "DR=0: 1/3 bias".
std::string setting_in_words(const detail::control_reading& field) {
    const std::string assignment = fmt::format("{}={}", field.name, field.bits);
    return field.words.empty() ? assignment : assignment + ": " + field.words;
}

/// The JSON with each "<" escaped. No other character could end the script element that holds it.
std::string for_script_element(std::string_view json) {
    std::string safe;
    for (const char each : json) {
        safe += each == '<' ? "\\u003c" : std::string_view{&each, 1};
    }
    return safe;
}

} // namespace

replay_page::replay_page(const interpreter& chip, const glass_file* glass, const std::string& artwork_path)
    : chip_{chip} {
    if (glass == nullptr) {
        for (const segment place : segments_of(chip.chips())) {
            segments_.push_back({place, ""});
        }
        return;
    }
    // The drawing has every segment lit. The page's script fades those that are dark.
    const host::screen all_lit = glass->screen([](segment) { return true; });
    drawing_ = artwork_path.empty() ? detail::svg_of(all_lit, detail::segment_ids::numbered)
                                    : draw_artwork(artwork_path, all_lit);
    drawing_.erase(std::remove(drawing_.begin(), drawing_.end(), '\n'), drawing_.end());
    for (size_t index = 0; index < glass->map().segments.size; ++index) {
        const detail::glass_segment& each = glass->map().segments[index];
        segments_.push_back(
            {glass->places().of[index].crossing(), {glass->map().name_of(each).data, each.name_size}});
    }
}

size_t replay_page::text_number(const std::string& text) {
    return texts_.emplace(text, texts_.size()).first->second;
}

/// A 1 or a 0 for each of `segments_`.
std::string replay_page::lit_segments() const {
    const auto is_lit = chip_.lit_now();
    std::string lit;
    for (const shown_segment& each : segments_) {
        lit += is_lit(each.place) ? '1' : '0';
    }
    return lit;
}

/// For each frame, the number of the text of its bits. The text is empty if the chip has not taken the frame
/// yet.
std::vector<size_t> replay_page::held_frames() {
    std::vector<size_t> held;
    for (const detail::frame_latch& latch : chip_.latches()) {
        const detail::control_reader now = latch.read();
        for (size_t index = 0; index < now.resolved.frames.size; ++index) {
            const detail::frame_extent& shape = now.resolved.frames[index];
            held.push_back(text_number(
                latch.written(index) ? detail::bit_string(now.bytes, shape.offset * 8, shape.size * 8) : ""));
        }
    }
    return held;
}

/// The numbers of the texts that describe the control fields of the frame that was taken, if one was.
std::vector<size_t> replay_page::settings_in_frame(const transfer_effect& found) {
    std::vector<size_t> settings;
    if (!found.frame) {
        return settings;
    }
    const detail::control_reader now = chip_.latches()[found.member].read();
    for (const detail::control_reading& each : detail::read_controls(now, *found.frame)) {
        if (!each.routine) {
            settings.push_back(text_number(setting_in_words(each)));
        }
    }
    return settings;
}

/// The place in `frames_json` of the frame that was taken, or null. A slave's frames follow its master's.
std::string replay_page::frame_number_json(const transfer_effect& found) const {
    if (!found.frame) {
        return "null";
    }
    const size_t frames_before = found.member == 0 ? 0 : chip_.chips().members[0].resolved().frames.size;
    return std::to_string(frames_before + *found.frame);
}

void replay_page::add(const detail::transfer& sent, const transfer_effect& found) {
    if (transfers_.size() == most_transfers) {
        if (left_out_ == 0) {
            first_left_out_time_ = time_in_words(sent, found);
        }
        ++left_out_;
        return;
    }
    const std::string members[] = {
        fmt::format(R"("time":"{}")", time_in_words(sent, found)),
        fmt::format(R"("kind":"{}")", kind_in_words(sent, found)),
        fmt::format(R"("bytes":{})", text_number(detail::hex_bytes(sent.bytes))),
        fmt::format(R"("wire":{})", text_number(bits_on_wire(sent, found))),
        fmt::format(R"("frame":{})", frame_number_json(found)),
        fmt::format(R"("changed":{})", found.changed),
        fmt::format(R"("lit":{})", text_number(lit_segments())),
        fmt::format(R"("held":[{}])", fmt::join(held_frames(), ",")),
        fmt::format(R"("settings":[{}])", fmt::join(settings_in_frame(found), ",")),
        fmt::format(R"("keyStart":{})", key_start_json(sent, found)),
        fmt::format(R"("keys":{})", json_string(found.keys_seen ? keys_in_words(found, chip_.table()) : "")),
        fmt::format(R"("errors":[{}])", listed(found.errors, json_string))};
    transfers_.push_back(fmt::format("{{{}}}", fmt::join(members, ",")));
}

std::string replay_page::segments_json() const {
    return listed(segments_, [this](const shown_segment& each) {
        return fmt::format(R"({{"name": {}, "pin": "{}", "common": {}, "bit": {}}})", json_string(each.name),
                           detail::pin_name(each.place.pin.value), each.place.common.value,
                           chip_.chips().display_bit_at(each.place.pin.value, each.place.common.value));
    });
}

std::string replay_page::frames_json() const {
    std::vector<std::string> frames;
    for (const detail::member_chip& member : chip_.chips().members) {
        for (size_t frame = 0; frame < member.resolved().frames.size; ++frame) {
            std::vector<detail::piece> runs;
            std::copy_if(member.resolved().pieces.begin(), member.resolved().pieces.end(),
                         std::back_inserter(runs),
                         [frame](const detail::piece& run) { return run.frame == frame; });
            frames.push_back(fmt::format(
                R"({{"title": {}, "runs": [{}]}})",
                json_string(detail::frame_title(member.resolved(), frame)),
                listed(runs, [&member](const detail::piece& run) { return run_json(member, run); })));
        }
    }
    return fmt::format("{}", fmt::join(frames, ", "));
}

/// The texts, in the order of their numbers.
std::string replay_page::texts_json() const {
    std::vector<std::string> texts(texts_.size());
    for (const auto& [text, number] : texts_) {
        texts[number] = json_string(text);
    }
    return fmt::format("{}", fmt::join(texts, ","));
}

std::string replay_page::title(const std::string& capture_name) const {
    const std::string file_name = capture_name.substr(capture_name.find_last_of('/') + 1);
    const bool is_pair = chip_.chips().members.size == 2;
    return fmt::format("{}{} at {} duty: {}", chip_.table().name, is_pair ? " pair" : "",
                       host::to_string(chip_.table().duty), file_name);
}

std::string replay_page::left_out_note() const {
    return fmt::format("the page is cut at its limit of {} transfers, and leaves out {} from {} on: "
                       "choose a stretch with --from and --to",
                       most_transfers, counted(left_out_, "transfer"), first_left_out_time_);
}

/// What the reader should know before trusting the page.
std::vector<std::string> replay_page::notes(const std::optional<std::string>& caveat) const {
    std::vector<std::string> found;
    if (left_out_ != 0) {
        found.push_back(left_out_note());
    }
    if (caveat) {
        found.push_back(*caveat);
    }
    if (chip_.chips().members[0].resolved().evidence == evidence::placeholder) {
        found.emplace_back("this chip's layout is a placeholder, so the fields and segments are not where a "
                           "real chip has them");
    }
    return found;
}

std::string replay_page::finish(const std::string& capture_name,
                                const std::optional<std::string>& caveat) const {
    if (left_out_ != 0) {
        warn(left_out_note());
    }
    const std::string members[] = {
        fmt::format(R"("title": {})", json_string(title(capture_name))),
        fmt::format(R"("notes": [{}])", listed(notes(caveat), json_string)),
        fmt::format(R"("keyCount": {})", chip_.table().keys.rows * chip_.table().keys.columns),
        fmt::format(R"("drawing": {})", json_string(drawing_)),
        fmt::format(R"("segments": [{}])", segments_json()),
        fmt::format(R"("frames": [{}])", frames_json()),
        fmt::format(R"("texts": [{}])", texts_json()),
        fmt::format(R"("transfers": [{}])", fmt::join(transfers_, ",\n"))};
    const std::string data = fmt::format("{{{}}}", fmt::join(members, ",\n"));
    return fmt::format(fmt::runtime(page_html), fmt::arg("style", page_css),
                       fmt::arg("data", for_script_element(data)), fmt::arg("script", page_js));
}

} // namespace segframe::tool
