#include "page.hpp"

#include <segframe/host/view/svg.hpp>

#include "../../common/json.hpp"
#include "../../glass/artwork_file.hpp"
#include "../report.hpp"

namespace segframe::tool {
namespace {

std::string run_json(const detail::member_chip& member, const detail::piece& run) {
    const bool display = run.kind == detail::item_kind::display;
    const bool control = run.kind == detail::item_kind::control;
    const bool direction = run.kind == detail::item_kind::direction;
    return fmt::format(R"({{"kind": "{}", "name": {}, "bits": {}, "first": {}}})",
                       display     ? "display"
                       : control   ? "control"
                       : direction ? "direction"
                                   : "fixed",
                       json_string(display     ? "D"
                                   : control   ? detail::name_of(member.resolved(), run)
                                   : direction ? "DD"
                                               : "fixed"),
                       run.bits, display ? member.bits_before + run.first : 0);
}

/// Inside a script element, only "<" could end the data.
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

void replay_page::add(const detail::transfer& sent, const transfer_effect& found) {
    if (transfers_.size() == most_transfers) {
        first_cut_ = cut_++ == 0 ? time_in_words(sent, found) : first_cut_;
        return;
    }
    const auto is_lit = chip_.lit_now();
    std::string lit;
    for (const shown_segment& each : segments_) {
        lit += is_lit(each.place) ? '1' : '0';
    }
    std::vector<size_t> held;
    std::vector<size_t> settings;
    std::string frame = "null";
    for (const detail::frame_latch& latch : chip_.latches()) {
        const detail::control_reader now = latch.read();
        for (size_t index = 0; index < now.resolved.frames.size; ++index) {
            if (found.frame == index && &latch == &chip_.latches()[found.member]) {
                frame = std::to_string(held.size());
                for (const detail::control_reading& each : detail::read_controls(now, index)) {
                    if (!each.routine) {
                        settings.push_back(text_number(fmt::format(
                            "{}={}{}{}", each.name, each.bits, each.words.empty() ? "" : ": ", each.words)));
                    }
                }
            }
            const detail::frame_extent& shape = now.resolved.frames[index];
            held.push_back(text_number(
                latch.written(index) ? detail::bit_string(now.bytes, shape.offset * 8, shape.size * 8) : ""));
        }
    }
    const auto kept = static_cast<unsigned>(std::min(sent.bits, sent.read.size() * 8));
    const std::string wire = detail::bit_string(sent.bytes.data(), 0, 8) +
                             (found.key_read ? detail::bit_string(sent.read.data(), 0, kept)
                                             : detail::bit_string(sent.bytes.data(), 8, kept));
    transfers_.push_back(fmt::format(
        R"({{"time":"{}","kind":"{}","bytes":{},"wire":{},"frame":{},"changed":{},"lit":{},"held":[{}],"settings":[{}],"keyStart":{},"keys":{},"errors":[{}]}})",
        time_in_words(sent, found), kind_in_words(sent, found), text_number(detail::hex_bytes(sent.bytes)),
        text_number(wire), frame, found.changed, text_number(lit), fmt::join(held, ","),
        fmt::join(settings, ","),
        !found.keys_seen               ? "null"
        : sent.idle == clock_idle::low ? "1"
                                       : "0",
        json_string(found.keys_seen ? keys_in_words(found, chip_.table()) : ""),
        listed(found.errors, json_string)));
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

std::string replay_page::finish(const std::string& capture_name,
                                const std::optional<std::string>& caveat) const {
    std::vector<std::string> notes;
    if (cut_ != 0) {
        notes.push_back(fmt::format("the page is cut at its limit of {} transfers, and leaves out {} from {} "
                                    "on: choose a stretch with --from and --to",
                                    most_transfers, cut_, first_cut_));
        warn(notes.back());
    }
    if (caveat) {
        notes.push_back(*caveat);
    }
    if (chip_.chips().members[0].resolved().evidence == evidence::placeholder) {
        notes.emplace_back("this chip's layout is a placeholder, so the fields and segments are not where a "
                           "real chip has them");
    }
    std::vector<std::string> texts(texts_.size());
    for (const auto& [text, number] : texts_) {
        texts[number] = json_string(text);
    }
    const std::string title = fmt::format(
        "{}{} at {} duty: {}", chip_.table().name, chip_.chips().members.size == 2 ? " pair" : "",
        host::to_string(chip_.table().duty), capture_name.substr(capture_name.find_last_of('/') + 1));
    const std::string data =
        fmt::format("{{\"title\": {}, \"notes\": [{}], \"keyCount\": {}, \"drawing\": {},\n\"segments\": "
                    "[{}],\n\"frames\": [{}],\n\"texts\": [{}],\n\"transfers\": [{}]}}",
                    json_string(title), listed(notes, json_string),
                    chip_.table().keys.rows * chip_.table().keys.columns, json_string(drawing_),
                    segments_json(), frames_json(), fmt::join(texts, ","), fmt::join(transfers_, ",\n"));
    return fmt::format(fmt::runtime(page_html), fmt::arg("style", page_css),
                       fmt::arg("data", for_script_element(data)), fmt::arg("script", page_js));
}

} // namespace segframe::tool
