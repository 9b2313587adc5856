#include "report.hpp"

#include <segframe/host/view/terminal.hpp>

#include "../common/counted.hpp"
#include "../common/json.hpp"
#include "../common/strings.hpp"

namespace segframe::tool {
namespace {

/// The text that the glass shows, then its picture, indented.
std::string display_in_words(const host::screen& shown) {
    std::string text = fmt::format("  display: \"{}\"\n", shown.text());
    const std::string picture = host::to_string(shown);
    for (size_t start = 0, end = 0; start < picture.size(); start = end + 1) {
        end = std::min(picture.find('\n', start), picture.size());
        text += (end > start ? "    " : "") + picture.substr(start, end - start) + "\n";
    }
    return text;
}

} // namespace

std::string time_in_words(const detail::transfer& sent, const transfer_effect& found) {
    return time_in_words(sent.time, found.base);
}

std::string kind_in_words(const detail::transfer& sent, const transfer_effect& found) {
    if (found.key_read) {
        return "key read";
    }
    return found.frame ? fmt::format("frame {}", *found.frame) : counted(sent.bits, "bit");
}

std::string keys_in_words(const transfer_effect& found, const chip_table& table) {
    const unsigned columns = table.keys.columns;
    const std::string keys = listed(found.keys, [columns](unsigned number) {
        return fmt::format("KD{} (KS{}, KI{})", number, (number - 1) / columns + 1,
                           (number - 1) % columns + 1);
    });
    return (keys.empty() ? "none" : keys) + (found.asleep ? ", pressed while asleep" : "");
}

std::string in_words(const detail::transfer& sent, const transfer_effect& found, const interpreter& chip) {
    std::string text = fmt::format("{}  {}  {}\n", time_in_words(sent, found), kind_in_words(sent, found),
                                   detail::hex_bytes(sent.bytes));
    for (const std::string& error : found.errors) {
        text += fmt::format("  error: {}\n", error);
    }
    for (const detail::control_reading& each : found.settings) {
        text += fmt::format("  {}={}: {}\n", each.name, each.bits, each.words);
    }
    const auto name_bit = [&chip](unsigned number) { return chip.name_of(number); };
    if (!found.turned_on.empty()) {
        text += fmt::format("  on: {}\n", listed(found.turned_on, name_bit));
    }
    if (!found.turned_off.empty()) {
        text += fmt::format("  off: {}\n", listed(found.turned_off, name_bit));
    }
    if (found.key_read && found.changed) {
        text += fmt::format("  keys: {}\n", keys_in_words(found, chip.table()));
    }
    if (found.frame && found.changed && chip.screen() != nullptr) {
        text += display_in_words(*chip.screen());
    }
    return text;
}

std::string as_json(const detail::transfer& sent, const transfer_effect& found, const host::screen* shown) {
    const auto setting = [](const detail::control_reading& each) {
        return json_string(each.name) + ": " + json_string(each.bits);
    };
    const bool counts_samples = found.base == timebase::sample_numbers;
    std::string json = counts_samples ? fmt::format(R"({{"time": null, "sample": {})", sent.time.count())
                                      : fmt::format(R"({{"time": {})", seconds_of(sent.time));
    const auto end = std::back_inserter(json);
    fmt::format_to(end, R"(, "bytes": "{}", "bits": {})", detail::hex_bytes(sent.bytes), sent.bits);
    fmt::format_to(end, R"(, "frame": {})", found.frame ? std::to_string(*found.frame) : "null");
    fmt::format_to(end, R"(, "changed": {}, "settings": {{{}}})", found.changed,
                   listed(found.settings, setting));
    fmt::format_to(end, R"(, "on": [{}])", fmt::join(found.turned_on, ", "));
    fmt::format_to(end, R"(, "off": [{}])", fmt::join(found.turned_off, ", "));
    fmt::format_to(end, R"(, "text": {})", shown == nullptr ? "null" : json_string(shown->text()));
    fmt::format_to(end, R"(, "icons": [{}])", shown == nullptr ? "" : listed(shown->icons(), json_string));
    fmt::format_to(end, R"(, "keys": [{}])", fmt::join(found.keys, ", "));
    fmt::format_to(end, R"(, "errors": [{}])", listed(found.errors, json_string));
    return json + "}\n";
}

} // namespace segframe::tool
