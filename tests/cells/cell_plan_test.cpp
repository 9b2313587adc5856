// The cell planner, run at run time so that it can meet thousands of random glasses.
#include <map>
#include <set>

#include "support/chips.hpp"
#include "support/test.hpp"

namespace cell_plan_test {

namespace detail = sf::detail;
using chip = sf::bu97540_pair<sf::duty::fifth>;
constexpr size_t cell_count = 14;

/// Cells of random strokes, each laid out in a run with random gaps, or scattered anywhere.
std::string random_glass(dice& random, const std::vector<sf::segment>& places) {
    const names kinds[] = {
        {"B", "C"},
        {"A", "B", "C", "D", "E", "F", "G", "DP"},
        {"A+{0}D", "B", "G1", "G2", "J+{0}M", "DP", "COL"},
        {"A1", "A2", "B", "C", "D1", "D2", "E", "F", "G1", "G2", "H", "J", "K", "L", "M", "N", "DP", "COL"}};
    const size_t spreads = 1 + random.below(4);
    const size_t same_kind = random.coin() ? random.below(std::size(kinds)) : std::size(kinds);
    const bool in_order = random.below(4) == 0;
    std::map<size_t, std::string> taken;
    for (size_t cell = 1; cell <= cell_count; ++cell) {
        names strokes = kinds[same_kind < std::size(kinds) ? same_kind : random.below(std::size(kinds))];
        const size_t widest = std::array<size_t, 4>{1, 2, 6, 300}[random.below(spreads)];
        for (size_t place = random.below(places.size()); !strokes.empty();
             place += 1 + random.below(widest)) {
            if (taken.count(place % places.size()) != 0) {
                continue;
            }
            std::swap(in_order ? strokes.back() : strokes[random.below(strokes.size())], strokes.back());
            taken[place % places.size()] = fmt::format(fmt::runtime("{0}" + strokes.back()), cell);
            strokes.pop_back();
        }
    }
    std::string text;
    for (const auto& [place, name] : taken) {
        text += fmt::format("PIN COM{}\n{} {}\n", places[place].common.value,
                            detail::pin_name(places[place].pin.value), name);
    }
    return text;
}

struct written {
    std::vector<unsigned> positions;
    uint32_t frame_bits = 0;
};

/// The bits that a cell's masked writes would set for one bit of a glyph word.
written follow_writes(const detail::cell_plan<cell_count>& plan, const detail::chip_set& chips, size_t cell,
                      uint32_t glyph) {
    written found;
    if (plan.path != detail::cell_path::direct) {
        size_t slot = 0;
        while (glyph >> slot != 1) {
            ++slot;
        }
        glyph = plan.routes[plan.cells[cell].route + slot].target;
    }
    if (plan.path == detail::cell_path::per_stroke) {
        return {{glyph}, chips.frame_bit_at(glyph)};
    }
    for (size_t index = cell;; index = plan.writes[index].next) {
        const detail::masked_write& part = plan.writes[index];
        const uint64_t bits = uint64_t{glyph >> part.down & part.mask} << part.up;
        for (unsigned place = 0; place < 64; ++place) {
            if ((bits >> place & 1) == 0) {
                continue;
            }
            found.positions.push_back(place < plan.span * 8 ? (part.offset + plan.span) * 8 - 1 - place
                                                            : detail::nowhere);
            found.frame_bits |= part.frame_bit;
        }
        if (part.next == 0) {
            return found;
        }
    }
}

TEST_CASE(
    "on any glass, each electrode's bit of the glyph word reaches its bit of the frames, and no other") {
    const sf::settings<chip> board;
    const detail::chip_set chips = detail::chip_set_of(detail::access::state(board));
    std::vector<sf::segment> places;
    for (const detail::segment_run& run : detail::segment_runs_of(chips)) {
        for (unsigned index = 0; index < run.count * 5; ++index) {
            sf::segment& place = places.emplace_back(sf::segment{{}, sf::common{index % 5 + 1}});
            place.pin.value = run.first_pin + index / 5;
        }
    }
    REQUIRE(places.size() == 680);

    dice random{680};
    std::map<detail::cell_path, int> paths;
    for (int round = 0; round < 200; ++round) {
        const std::string text = random_glass(random, places);
        INFO(text);
        const detail::parsed_glass parsed = detail::parse({text.data(), text.size()});
        const detail::placed_glass placed = detail::place(parsed, chips);
        REQUIRE_FALSE(placed.report.found);
        const auto cells = detail::survey_cells<cell_count>(parsed.map, placed.places);
        const auto plan = detail::plan_cells(detail::choose_path(cells, chips), chips);
        ++paths[plan.path];

        bool right = true;
        for (size_t index = 0; index < parsed.map.segments.size; ++index) {
            const detail::glass_segment& each = parsed.map.segments[index];
            const detail::cell_kind& cell = plan.kinds[plan.cells[each.cell - 1U].kind];
            const uint32_t glyph =
                each.strokes == sf::stroke::point ? cell.point
                : each.strokes == sf::stroke::colon
                    ? cell.colon
                    : detail::cell_shape::unpacked(plan.fonts[cell.font].shape).draw(each.strokes);
            const written found = follow_writes(plan, chips, each.cell - 1U, glyph);
            const unsigned position = placed.places.of[index].position;
            right = right && found.positions == std::vector{position} &&
                    found.frame_bits == chips.frame_bit_at(position);
        }
        for (size_t other = 1; other < cell_count; ++other) {
            right =
                right && (cells[0].strokes == cells[other].strokes) ==
                             (plan.kinds[plan.cells[0].kind].font == plan.kinds[plan.cells[other].kind].font);
        }
        for (const detail::masked_write& part : plan.writes) {
            right = right && part.offset + plan.span <= chips.size;
        }
        std::set<unsigned> record_bits;
        for (const detail::planned_font& font : plan.fonts) {
            for (unsigned bit = 0; bit < detail::bit_width(font.mask); ++bit) {
                right = right && record_bits.insert(font.position + bit).second &&
                        font.position % 8 + bit < 8 * plan.word_size;
            }
        }
        REQUIRE(right);
        REQUIRE(*record_bits.rbegin() < 8 * plan.record_size);
    }
    CHECK(paths.size() == 3);
}

} // namespace cell_plan_test
