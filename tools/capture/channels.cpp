// Each line looks for its channel in these steps, and stops at the first that finds one:
//
// 1. The name that the user gave.
// 2. The names in the chips' datasheets, such as CL.
// 3. The names on a controller's side of the wire, such as SCK. SDO comes last of all, because it is data
//    from the controller in one capture and key data from the chip in another.
// 4. If the capture has only three wires, one of those that remain.
//
// A wire that one line has taken is not offered to the next.
#include "channels.hpp"

#include <cctype>
#include <optional>
#include <set>

#include "../common/failure.hpp"
#include "../common/strings.hpp"

namespace segframe::tool {
namespace {

using name_list = std::vector<std::string_view>;

struct line_role {
    size_t index; ///< for `line_at`
    std::string_view given;
    name_list usual;
    name_list other;
    name_list last_resort{};
};

std::array<line_role, line_count> roles_of(const channel_names& wanted) {
    return {{{0, wanted.enable, {"CE", "SCE"}, {"CS", "SS", "NSS"}},
             {1, wanted.clock, {"CL", "SCL", "CLK"}, {"SCK", "SCLK", "CLOCK"}},
             {2, wanted.data, {"DI", "SDI"}, {"MOSI", "DIN", "DATA"}, {"SDO"}},
             {3, wanted.data_out, {"DO", "SDO"}, {"MISO"}}}};
}

/// How well a channel's name fits. A later value is better.
enum class match : uint8_t { none, word, end_of_path, any_case, exact };

/// Compares the whole name, then each word of a name such as LCD-CE.
match match_with_list(const name_list& names, const channel& candidate) {
    const auto is_listed = [&names](const std::string& each) {
        return std::find(names.begin(), names.end(), each) != names.end();
    };
    const std::string name = upper(candidate.name);
    if (is_listed(name)) {
        return match::any_case;
    }
    const std::vector<std::string> words = split(name, " -_./:()[]");
    return std::any_of(words.begin(), words.end(), is_listed) ? match::word : match::none;
}

/// A path in capitals, after a dot. Spaces and backslashes are dropped, because simulators differ on the
/// space in "bus [0]", and a user may or may not type the backslash of an escaped name.
std::string comparable_path(std::string_view path) {
    return fmt::format(".{}", fmt::join(split(upper(path), " \\"), ""));
}

/// The user may leave out the outer scopes of a simulator's signal.
match match_with_given(std::string_view given, const channel& candidate) {
    if (candidate.scope + candidate.name == given) {
        return match::exact;
    }
    const std::string path = comparable_path(candidate.scope + candidate.name);
    const std::string wanted = comparable_path(given);
    if (path == wanted) {
        return match::any_case;
    }
    return !candidate.scope.empty() && ends_with(path, wanted) ? match::end_of_path : match::none;
}

class line_finder {
  public:
    line_finder(const channel_names& wanted, const std::vector<channel>& channels)
        : roles_{roles_of(wanted)}, channels_{channels} {}

    recognition recognise() const {
        recognition best = recognition::none;
        for (const line_role& role : roles_) {
            if (!first_choices(role).empty()) {
                return recognition::usual_name;
            }
            if (!named_any_of(role.other).empty()) {
                best = recognition::other_name;
            }
        }
        return best;
    }

    line_assignment assign(const std::string& place) {
        take_given_names(place);
        take_known_names(place);
        take_remaining_wires(place);
        take_data_out(place);

        line_assignment result{std::vector<bus_lines>(channels_.size()), {}, unnamed_};
        for (const line_role& role : roles_) {
            if (const std::optional<size_t> index = chosen_[role.index]) {
                result.lines_of_channel[*index] = line_at(role.index);
                result.channel_of_line[role.index] = channels_[*index].scope + channels_[*index].name;
            }
        }
        return result;
    }

  private:
    using indices = std::vector<size_t>; ///< into `channels_`

    static constexpr size_t required_lines = 3; ///< the first three roles; data-out is optional

    void take_given_names(const std::string& place) {
        for (const line_role& role : roles_) {
            if (role.given.empty()) {
                continue;
            }
            const indices found = first_choices(role);
            if (found.size() != 1) {
                throw not_one_channel(place, role, role.given, found);
            }
            if (is_taken(found[0])) {
                throw two_lines(place, role, found[0]);
            }
            chosen_[role.index] = found[0];
        }
    }

    void take_known_names(const std::string& place) {
        for (size_t line = 0; line < required_lines; ++line) {
            const line_role& role = roles_[line];
            for (const name_list* names : {&role.usual, &role.other, &role.last_resort}) {
                if (!chosen_[line] && take_if_unique(place, role, *names) == search::ambiguous) {
                    break;
                }
            }
        }
    }

    void take_remaining_wires(const std::string& place) {
        const indices remaining = untaken(wires());
        size_t next = 0;
        for (size_t line = 0; line < required_lines; ++line) {
            if (chosen_[line]) {
                continue;
            }
            if (!has_three_wires() || next == remaining.size()) {
                throw missing(place, roles_[line]);
            }
            chosen_[line] = remaining[next++];
            unnamed_ |= line_at(line);
        }
    }

    /// MISO counts only beside MOSI. Beside DI, it belongs to some other device.
    void take_data_out(const std::string& place) {
        const line_role& role = roles_.back();
        const channel& data = channels_[chosen_[required_lines - 1].value_or(0)];
        if (!chosen_[role.index]) {
            take_if_unique(place, role, role.usual);
        }
        if (!chosen_[role.index] && match_with_list({"MOSI"}, data) != match::none) {
            take_if_unique(place, role, role.other);
        }
    }

    enum class search : uint8_t { settled, ambiguous };

    /// Several channels that fit are an error, except among three wires, where the signals can decide.
    search take_if_unique(const std::string& place, const line_role& role, const name_list& names) {
        const indices found = untaken(named_any_of(names));
        if (found.size() == 1) {
            chosen_[role.index] = found[0];
        }
        if (found.size() <= 1) {
            return search::settled;
        }
        if (!has_three_wires()) {
            throw not_one_channel(place, role, either_of(names), found);
        }
        return search::ambiguous;
    }

    /// Not counting a wire that the user named as data-out.
    bool has_three_wires() const {
        return wires().size() == required_lines + (roles_.back().given.empty() ? 0 : 1);
    }

    /// The channels that `quality_of` rates highest, with one for each wire.
    template <class Quality> indices best_matches(Quality quality_of) const {
        indices found;
        std::set<size_t> signals;
        match best = match::word;
        for (size_t index = 0; index < channels_.size(); ++index) {
            const channel& each = channels_[index];
            const match quality = each.kind == channel_kind::not_logic ? match::none : quality_of(each);
            if (quality > best) {
                best = quality;
                found.clear();
                signals.clear();
            }
            if (quality == best && signals.insert(each.signal).second) {
                found.push_back(index);
            }
        }
        return found;
    }

    indices named_any_of(const name_list& names) const {
        return best_matches([&names](const channel& each) { return match_with_list(names, each); });
    }

    /// The channels with the name that the user gave, or else with one of the usual names.
    indices first_choices(const line_role& role) const {
        if (role.given.empty()) {
            return named_any_of(role.usual);
        }
        return best_matches([&role](const channel& each) { return match_with_given(role.given, each); });
    }

    /// One channel for each wire.
    indices wires() const {
        return best_matches([](const channel& each) {
            return each.kind == channel_kind::logic ? match::exact : match::none;
        });
    }

    bool is_taken(size_t index) const {
        return std::any_of(chosen_.begin(), chosen_.end(), [&](const std::optional<size_t>& each) {
            return each && channels_[*each].signal == channels_[index].signal;
        });
    }

    indices untaken(indices found) const {
        found.erase(
            std::remove_if(found.begin(), found.end(), [this](size_t each) { return is_taken(each); }),
            found.end());
        return found;
    }

    static std::string either_of(const name_list& names) {
        return fmt::format("{}", fmt::join(names, " or "));
    }

    /// Cut to a length that suits a message.
    std::string names_of(const indices& picked) const {
        constexpr size_t longest = 400;
        std::string text;
        for (const size_t index : picked) {
            text += (index == picked.front() ? "" : ", ") + channels_[index].scope + channels_[index].name;
            if (text.size() >= longest) {
                return text.substr(0, longest) + "...";
            }
        }
        return text;
    }

    std::string names_of_all() const {
        indices usable;
        indices skipped;
        for (size_t index = 0; index < channels_.size(); ++index) {
            (channels_[index].kind == channel_kind::not_logic ? skipped : usable).push_back(index);
        }
        if (skipped.empty()) {
            return names_of(usable);
        }
        return fmt::format("{}. Not one logic bit, and so not read: {}", names_of(usable), names_of(skipped));
    }

    failure not_one_channel(const std::string& place, const line_role& role, std::string_view name,
                            const indices& found) const {
        return failure{"{}: {} channel is named {}: choose one with {}. The channels are: {}",
                       place,
                       found.empty() ? "no" : "more than one",
                       name,
                       line_flags[role.index],
                       found.empty() ? names_of_all() : names_of(found)};
    }

    failure two_lines(const std::string& place, const line_role& role, size_t index) const {
        return failure{"{}: channel {} would be two lines of the bus: choose another with {}", place,
                       excerpt(channels_[index].name), line_flags[role.index]};
    }

    failure missing(const std::string& place, const line_role& role) const {
        const indices taken_by_others = named_any_of(role.usual);
        return taken_by_others.empty() ? not_one_channel(place, role, either_of(role.usual), {})
                                       : two_lines(place, role, taken_by_others[0]);
    }

    std::array<line_role, line_count> roles_;
    const std::vector<channel>& channels_;
    std::array<std::optional<size_t>, line_count> chosen_; ///< the channel of each line
    bus_lines unnamed_ = 0;
};

} // namespace

std::string channel_flag(size_t line, std::string_view name) {
    const auto needs_no_quotes = [](char each) {
        return std::isalnum(static_cast<uint8_t>(each)) != 0 || contains("-_.", {&each, 1});
    };
    if (std::all_of(name.begin(), name.end(), needs_no_quotes)) {
        return fmt::format("{} {}", line_flags[line], name);
    }
    std::string quoted;
    for (const char each : name) {
        quoted += each == '\'' ? R"('\'')" : std::string_view{&each, 1};
    }
    return fmt::format("{} '{}'", line_flags[line], quoted);
}

recognition recognise(const channel_names& wanted, const std::vector<channel>& channels) {
    return line_finder{wanted, channels}.recognise();
}

line_assignment find_lines(const channel_names& wanted, const std::vector<channel>& channels,
                           const std::string& place) {
    return line_finder{wanted, channels}.assign(place);
}

} // namespace segframe::tool
