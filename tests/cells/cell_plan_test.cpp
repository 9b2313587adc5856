// The cell planner, run at run time so that it can meet thousands of random glasses.
#include <map>

#include "support/chips.hpp"
#include "support/test.hpp"

namespace cell_plan_test {

namespace detail = sf::detail;
using chip = sf::bu97540_pair<sf::duty::fifth>;
constexpr size_t cell_count = 3;

/// Cells of random strokes, each laid out in a run with random gaps, or scattered anywhere.
std::string random_glass(dice& random, const std::vector<sf::segment>& places) {
    const names kinds[] = {
        {"B", "C"},
        {"A", "B", "C", "D", "E", "F", "G", "DP"},
        {"A+1D", "B", "G1", "G2", "J+1M", "DP", "COL"},
        {"A1", "A2", "B", "C", "D1", "D2", "E", "F", "G1", "G2", "H", "J", "K", "L", "M", "N", "DP", "COL"}};
    std::map<size_t, std::string> taken;
    for (size_t cell = 1; cell <= cell_count; ++cell) {
        names strokes = kinds[random.below(std::size(kinds))];
        const size_t widest = std::array<size_t, 4>{1, 2, 6, 300}[random.below(4)];
        for (size_t place = random.below(places.size()); !strokes.empty();
             place += 1 + random.below(widest)) {
            if (taken.count(place % places.size()) != 0) {
                continue;
            }
            std::swap(strokes[random.below(strokes.size())], strokes.back());
            std::string name = "1" + strokes.back();
            if (const size_t tie = name.find("+1"); tie != std::string::npos) {
                name[tie + 1] = static_cast<char>('0' + cell);
            }
            name[0] = static_cast<char>('0' + cell);
            taken[place % places.size()] = name;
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
    uint32_t flags = 0;
};

/// The bits that a cell's parts would set for one bit of a glyph word.
written follow_parts(const detail::cell_plan<cell_count>& plan, const detail::chip_set& chips, size_t cell,
                     uint32_t glyph) {
    written found;
    if (plan.path != detail::cell_path::direct) {
        size_t slot = 0;
        while (glyph >> slot != 1) {
            ++slot;
        }
        glyph = plan.cells[cell].route[slot];
    }
    if (plan.path == detail::cell_path::per_stroke) {
        return {{glyph}, chips.frame_bit_at(glyph)};
    }
    for (size_t index = cell;; index = plan.parts[index].next) {
        const detail::masked_write& part = plan.parts[index];
        const uint64_t bits = uint64_t{glyph >> part.down & part.mask} << part.up;
        for (unsigned place = 0; place < 64; ++place) {
            if ((bits >> place & 1) == 0) {
                continue;
            }
            found.positions.push_back(place < plan.span * 8 ? (part.offset + plan.span) * 8 - 1 - place
                                                            : detail::nowhere);
            found.flags |= part.frame_bit;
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
    for (int round = 0; round < 1000; ++round) {
        const std::string text = random_glass(random, places);
        INFO(text);
        const detail::parsed_glass parsed = detail::parse({text.data(), text.size()});
        const detail::placed_glass placed = detail::place(parsed, chips);
        REQUIRE_FALSE(placed.report.found);
        const auto cells = detail::survey_cells<cell_count>(parsed.map, placed.places);
        const auto plan =
            detail::plan_cells(cells, detail::number_cells(cells, chips), chips, sf::default_font);
        ++paths[plan.path];

        bool right = true;
        for (size_t index = 0; index < parsed.map.segments.size; ++index) {
            const detail::glass_segment& each = parsed.map.segments[index];
            const detail::planned_cell& cell = plan.cells[each.cell - 1U];
            const uint32_t glyph =
                each.strokes == sf::stroke::point ? cell.point
                : each.strokes == sf::stroke::colon
                    ? cell.colon
                    : detail::cell_shape::unpacked(plan.fonts[cell.font]).draw(each.strokes);
            const written found = follow_parts(plan, chips, each.cell - 1U, glyph);
            const unsigned position = placed.places.of[index].position;
            right = right && found.positions == std::vector{position} &&
                    found.flags == chips.frame_bit_at(position);
        }
        for (size_t other = 1; other < cell_count; ++other) {
            right = right && (cells[0].strokes == cells[other].strokes) ==
                                 (plan.cells[0].font == plan.cells[other].font);
        }
        for (const detail::masked_write& part : plan.parts) {
            right = right && part.offset + plan.span <= chips.size;
        }
        REQUIRE(right);
    }
    CHECK(paths.size() == 3);
}

TEST_CASE("the majority's cells are picked in either order") {
    detail::cell_survey<3> cells;
    for (const bool in_majority : {true, false, false}) {
        detail::surveyed_cell cell{};
        cell.in_majority = in_majority;
        cells.add(cell);
    }
    CHECK(detail::pick_cells(cells, detail::which_cells::majority, detail::cell_order::rising).size == 1);
    CHECK(detail::pick_cells(cells, detail::which_cells::all, detail::cell_order::falling)[2].in_majority);
}

} // namespace cell_plan_test
