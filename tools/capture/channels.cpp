#include "channels.hpp"

#include <set>

#include "../common/failure.hpp"
#include "../common/strings.hpp"

namespace segframe::tool {
namespace {

struct line_role {
    bus_lines line;
    const char* option;
    std::string_view given;
    std::vector<std::string_view> usual;
};

std::vector<line_role> roles_of(const channel_names& wanted) {
    return {{enable_line, "--ce", wanted.enable, {"CE", "SCE"}},
            {clock_line, "--clock", wanted.clock, {"CL", "SCL", "CLK"}},
            {data_line, "--data", wanted.data, {"DI", "SDI"}},
            {data_out_line, "--data-out", wanted.data_out, {"DO", "SDO"}}};
}

enum class match : uint8_t { none, word, end_of_path, any_case, exact };

match match_of(const line_role& wanted, const channel& candidate) {
    const std::string name = upper(candidate.name);
    if (wanted.given.empty()) {
        const auto usual = [&wanted](const std::string& each) {
            return std::find(wanted.usual.begin(), wanted.usual.end(), each) != wanted.usual.end();
        };
        const std::vector<std::string> words = split(name, " -_./:()[]");
        return usual(name)                                      ? match::any_case
               : std::any_of(words.begin(), words.end(), usual) ? match::word
                                                                : match::none;
    }
    if (candidate.scope + candidate.name == wanted.given) {
        return match::exact;
    }
    // Simulators differ on the space in "bus [0]".
    const auto plain = [](const std::string& text) {
        return fmt::format(".{}", fmt::join(split(upper(text), " "), ""));
    };
    const std::string path = plain(candidate.scope + name);
    const std::string given = plain(std::string{wanted.given});
    const bool at_end = !candidate.scope.empty() && path.size() > given.size() &&
                        path.substr(path.size() - given.size()) == given;
    return path == given ? match::any_case : at_end ? match::end_of_path : match::none;
}

/// The channels that match best, one for each wire.
std::vector<size_t> candidates(const line_role& wanted, const std::vector<channel>& channels) {
    std::vector<size_t> found;
    std::set<size_t> signals;
    match best = match::word;
    for (size_t index = 0; index < channels.size(); ++index) {
        const match quality = match_of(wanted, channels[index]);
        if (quality > best) {
            best = quality;
            found.clear();
            signals.clear();
        }
        if (quality == best && signals.insert(channels[index].signal).second) {
            found.push_back(index);
        }
    }
    return found;
}

/// Those that are `picked`, or all of them.
std::string channel_list(const std::vector<channel>& channels, const std::vector<size_t>& picked) {
    constexpr size_t longest = 400;
    std::string text;
    for (size_t index = 0;
         index < (picked.empty() ? channels.size() : picked.size()) && text.size() < longest; ++index) {
        const channel& each = channels[picked.empty() ? index : picked[index]];
        text += (index == 0 ? "" : ", ") + each.scope + each.name;
    }
    return text.size() < longest ? text : text.substr(0, longest) + "...";
}

} // namespace

std::vector<channel> channels_named(const std::vector<std::string>& names) {
    std::vector<channel> channels;
    channels.reserve(names.size());
    for (const std::string& name : names) {
        channels.push_back({name, "", channels.size()});
    }
    return channels;
}

bool holds_a_line(const channel_names& wanted, const std::vector<channel>& channels) {
    const std::vector<line_role> roles = roles_of(wanted);
    return std::any_of(roles.begin(), roles.end(),
                       [&channels](const line_role& each) { return !candidates(each, channels).empty(); });
}

std::vector<bus_lines> find_lines(const channel_names& wanted, const std::vector<channel>& channels,
                                  const std::string& place) {
    std::vector<bus_lines> assigned(channels.size());
    std::set<size_t> taken;
    for (const line_role& each : roles_of(wanted)) {
        const std::vector<size_t> found = candidates(each, channels);
        if (found.empty() && each.line == data_out_line && each.given.empty()) {
            continue;
        }
        if (found.size() != 1) {
            throw failure{"{}: {} channel is named {}: choose one with {}. The channels are: {}",
                          place,
                          found.empty() ? "no" : "more than one",
                          each.given.empty() ? fmt::format("{}", fmt::join(each.usual, " or "))
                                             : std::string{each.given},
                          each.option,
                          channel_list(channels, found)};
        }
        if (!taken.insert(channels[found[0]].signal).second) {
            throw failure{"{}: channel {} would be two lines of the bus: choose another with {}", place,
                          excerpt(channels[found[0]].name), each.option};
        }
        assigned[found[0]] = each.line;
    }
    return assigned;
}

} // namespace segframe::tool
