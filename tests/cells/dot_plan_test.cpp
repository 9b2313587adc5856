// The planner of dot cells, run at run time so that it can meet many random grids.
#include <map>
#include <numeric>
#include <set>

#include "support/chips.hpp"
#include "support/test.hpp"

namespace dot_plan_test {

namespace detail = sf::detail;
using chip = sf::bu97540_pair<sf::duty::fifth>;
using plan_type = detail::dot_plan<3, 192>;

/// Three cells on a pair. The dots go by columns or by rows, forwards or backwards, with gaps or anywhere at
/// all.
std::string random_table(dice& random, const detail::chip_set& chips, unsigned columns, unsigned rows) {
    std::vector<unsigned> bits(chips.display_bits);
    std::iota(bits.begin(), bits.end(), 1U);
    std::rotate(bits.begin(), bits.begin() + random.below(bits.size()), bits.end());
    for (size_t index = 1, swaps = random.below(4) == 0 ? bits.size() : 0; index < swaps; ++index) {
        std::swap(bits[index], bits[random.below(index + 1)]);
    }
    if (random.coin()) {
        std::reverse(bits.begin(), bits.end());
    }
    const bool by_rows = random.below(4) == 0;
    const bool upwards = random.coin();
    const unsigned gap = random.coin() ? 8 - rows : random.below(3);
    std::string text;
    size_t next = 0;
    for (unsigned dot = 0; dot < 3 * columns * rows; ++dot) {
        const unsigned within = dot % (columns * rows);
        const unsigned row = by_rows ? within / columns : within % rows;
        next += row == 0 && !by_rows ? gap : 0;
        sf::segment place = chips.segment_at(bits[next++]);
        while (!chips.can_draw_on(place.pin.value)) {
            place = chips.segment_at(bits[next++]);
        }
        text += fmt::format("PIN COM{}\n{} {}X{}Y{}\n", place.common.value, detail::pin_name(place.pin.value),
                            dot / (columns * rows) + 1, by_rows ? within % columns : within / rows,
                            upwards ? rows - 1 - row : row);
    }
    return text;
}

/// The state that a cell's runs give to each position that they write.
std::map<unsigned, bool> follow_runs(const plan_type& plan, const detail::chip_set& chips, size_t cell,
                                     const detail::dot_picture& picture) {
    std::map<unsigned, bool> written;
    const detail::dot_kind& kind = plan.kinds[plan.cells[cell].kind];
    for (size_t index = cell;; index = plan.runs[index].next) {
        const detail::dot_run& run = plan.runs[index];
        for (unsigned column = 0; column < run.count; ++column) {
            const unsigned lowest =
                plan.aligned ? (run.position + column) * 8 + 7 : run.position + column * run.step;
            const unsigned bits = unsigned{kind.wire_column(picture, run.source + column)} >> run.down;
            for (unsigned bit = 0; bit < 8; ++bit) {
                if ((run.mask >> bit & 1) != 0 && run.frame_bit == chips.frame_bit_at(lowest - bit)) {
                    written[lowest - bit] = (bits >> bit & 1) != 0;
                }
            }
        }
        if (run.next == 0) {
            return written;
        }
    }
}

TEST_CASE("on any grid and wiring, the runs put each dot of a bitmap in its place, and write nothing else") {
    const sf::settings<chip> board;
    const detail::chip_set chips = detail::chip_set_of(detail::access::state(board));
    dice random{57};
    std::set<size_t> run_counts;
    for (int round = 0; round < 150; ++round) {
        const unsigned columns = 1 + random.below(8);
        const unsigned rows = 1 + random.below(8);
        const std::string text = random_table(random, chips, columns, rows);
        INFO(text);
        sf::glass_table table =
            sf::glass_table{text.data(), text.size()}.dots(sf::dot_grid{columns, rows}.named("{n}X{x}Y{y}"));
        const bool mirrored = random.coin();
        table = mirrored ? table.mirrored() : table;
        const detail::parsed_glass parsed = detail::parse(table);
        const detail::placed_glass placed = detail::place(parsed, chips);
        REQUIRE(placed.report.found.cause == sf::fault::none);
        const plan_type plan = detail::plan_dots<3, 192>(parsed.map, placed.places, chips, 3);
        run_counts.insert(plan.runs.size);

        const size_t cell = random.below(3);
        detail::dot_picture picture = detail::blank_picture(columns, rows);
        std::map<unsigned, bool> expected;
        for (unsigned dot = 0; dot < columns * rows; ++dot) {
            const std::string name = fmt::format("{}X{}Y{}", cell + 1, dot / rows, dot % rows);
            const detail::link found =
                parsed.map.find_name({name.data(), name.size()}, detail::access::state(table));
            const bool lit = random.coin();
            expected[placed.places.at(found).position] = lit;
            if (lit) {
                picture.set(mirrored ? columns - 1 - dot / rows : dot / rows, dot % rows);
            }
        }
        REQUIRE(follow_runs(plan, chips, cell, picture) == expected);
    }
    CHECK(*run_counts.begin() == 3);
    CHECK(*run_counts.rbegin() > 100);
}

} // namespace dot_plan_test
