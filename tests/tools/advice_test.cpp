// Follows the command's advice on random glasses, and compares the result with what each glass really is.
#include <set>

#include <common/strings.hpp>
#include <glass/advice.hpp>

#include "glass_maker.hpp"

namespace advice_test {

namespace detail = sf::detail;
namespace tool = sf::tool;
using glass_maker::meaning;
using glass_maker::random_glass;
using meanings = std::map<std::string, meaning>;

constexpr unsigned glass_count = 600;

std::unique_ptr<tool::glass_file> read(const std::string& text, const names& rules = {}) {
    tool::glass_options options;
    options.rules = rules;
    tool::text_input input{"glass", text};
    auto glass = std::make_unique<tool::glass_file>(input, options, nullptr);
    REQUIRE(glass->faults() == no_errors);
    return glass;
}

/// The rules in the flags that the user is shown. No name in these tests has a quote.
names rules_in(const tool::table_reading& reading) {
    names rules;
    for (const std::string& piece : tool::split(reading.change.on_command_line(), "'")) {
        if (tool::contains(piece, "=")) {
            rules.push_back(piece);
        }
    }
    return rules;
}

/// What the table makes of each name that is no stroke of a digit.
meanings meanings_in(const tool::glass_file& glass, const random_glass& real) {
    meanings found;
    for (const detail::glass_segment& each : glass.map().segments) {
        const detail::slice name = glass.map().name_of(each);
        if (const std::string text{name.data, name.size}; real.truth.count(text) != 0) {
            found[text] = {each.strokes, each.cell};
        }
    }
    REQUIRE(found.size() == real.truth.size());
    return found;
}

/// A name without its number. Names with the same letters are a family.
std::string letters_of(std::string name) {
    name.erase(std::remove_if(name.begin(), name.end(), detail::is_digit), name.end());
    return name;
}

/// The members of one family.
meanings only(const meanings& all, const std::string& letters) {
    meanings kept;
    std::copy_if(all.begin(), all.end(), std::inserter(kept, kept.end()),
                 [&letters](const auto& each) { return letters_of(each.first) == letters; });
    return kept;
}

std::string letters_of_points(const random_glass& real) {
    return letters_of(fmt::format(fmt::runtime(real.point_pattern), 1));
}

/// Calls `check` with each random glass, and with its table as it is read without options.
template <class Check> void for_random_glasses(uint64_t seed, const Check& check) {
    dice random{seed};
    for (unsigned count = 0; count < glass_count; ++count) {
        const random_glass real{random};
        INFO(real.text << "reads from cell " << real.row.first);
        check(real, *read(real.text));
    }
}

TEST_CASE("following certain advice gives the true map") {
    std::set<sf::stroke> marks_proved;
    unsigned followed = 0;
    for_random_glasses(1, [&](const random_glass& real, const tool::glass_file& plain) {
        const meanings before = meanings_in(plain, real);
        for (const tool::advice& each : tool::advice_on(plain)) {
            if (!each.is_certain()) {
                continue;
            }
            INFO(each.readings.front().change.on_command_line());
            const meanings after = meanings_in(*read(real.text, rules_in(each.readings.front())), real);
            CHECK(after != before);
            for (const auto& [name, now] : after) {
                if (!(now == before.at(name))) {
                    CHECK(only(after, letters_of(name)) == only(real.truth, letters_of(name)));
                    marks_proved.insert(now.mark);
                }
            }
            ++followed;
        }
    });
    CHECK(followed > glass_count / 20);
    CHECK(marks_proved == std::set{sf::stroke::point, sf::stroke::colon});
}

/// True if the points are named as points, have their name to themselves, and lie beside pins that tell
/// sides.
bool has_evidence_for_points(const random_glass& real) {
    const std::string letters = letters_of_points(real);
    const meanings family = only(real.truth, letters);
    const auto is_point = [](const auto& each) { return each.second.mark == sf::stroke::point; };
    const bool one_pin_a_digit = tool::contains(real.text, "COM8");
    return real.points_are_beside_their_pins && !one_pin_a_digit && letters != "T" && letters != "S" &&
           !family.empty() && std::all_of(family.begin(), family.end(), is_point);
}

TEST_CASE("where points lie beside their pins, the first reading is the true one") {
    unsigned mended = 0;
    for_random_glasses(2, [&](const random_glass& real, const tool::glass_file& plain) {
        const std::string letters = letters_of_points(real);
        const auto is_true = [&](const tool::glass_file& glass) {
            return only(meanings_in(glass, real), letters) == only(real.truth, letters);
        };
        if (!has_evidence_for_points(real) || is_true(plain)) {
            return;
        }
        std::vector<tool::advice> all = tool::advice_on(plain);
        const std::vector<tool::advice> on_field = tool::advice_on(plain, real.row);
        all.insert(all.end(), on_field.begin(), on_field.end());
        CHECK(std::any_of(all.begin(), all.end(), [&](const tool::advice& each) {
            return !each.readings.empty() && is_true(*read(real.text, rules_in(each.readings.front())));
        }));
        ++mended;
    });
    CHECK(mended > glass_count / 5);
}

TEST_CASE("the compiler warns of a rule for points if, and only if, it is wrong") {
    unsigned right = 0;
    unsigned wrong = 0;
    for_random_glasses(3, [&](const random_glass& real, const tool::glass_file& /*plain*/) {
        if (!has_evidence_for_points(real)) {
            return;
        }
        const std::string letters = letters_of_points(real);
        const std::string pattern = fmt::format(fmt::runtime(real.point_pattern), "{n}");
        for (const char* rule : {"={n}DP", "={n-1}DP", "={n+1}DP"}) {
            INFO(pattern + rule);
            const auto glass = read(real.text, {pattern + rule});
            const meanings points = only(meanings_in(*glass, real), letters);
            const auto is_misplaced = [&real](const auto& each) {
                return each.second.mark == sf::stroke::point && !(each.second == real.truth.at(each.first));
            };
            const bool warns = detail::first_warning(glass->map(), glass->source()) ||
                               detail::points_warning(glass->map(), glass->source(), real.row);
            const bool misplaced = std::any_of(points.begin(), points.end(), is_misplaced);
            CHECK(warns == misplaced);
            ++(misplaced ? wrong : right);
        }
    });
    CHECK(std::min(right, wrong) > glass_count / 5);
}

} // namespace advice_test
