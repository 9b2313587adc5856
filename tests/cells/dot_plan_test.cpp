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
    const detail::dot_kind& kind = plan.kinds[plan.cells[cell].kind];
    const size_t margin = plan.margin();
    byte_list record(kind.columns + 2 * margin, 0xA5); // `at` throws for a read beyond the margins
    for (unsigned column = 0; column < kind.columns; ++column) {
        record[margin + column] = kind.wire_column(picture, column);
    }
    if (plan.path == detail::dot_path::stream) {
        detail::close_gaps(&record[margin], kind.columns, kind.rows);
    }

    std::map<unsigned, bool> written;
    size_t next_column = 0;
    for (size_t index = cell;; index += plan.runs[index].to_next) {
        const detail::dot_run& run = plan.runs[index];
        const auto write = [&](unsigned lowest, unsigned bits, unsigned mask) {
            for (unsigned bit = 0; bit < 8; ++bit) {
                if ((mask >> bit & 1) != 0 && run.frame_bit == chips.frame_bit_at(lowest - bit)) {
                    written[lowest - bit] = (bits >> bit & 1) != 0;
                }
            }
        };
        for (unsigned each = 0; each < run.count; ++each) {
            const unsigned end_of_byte = (run.position + each) * 8 + 7;
            const unsigned source = run.source + each;
            if (plan.path == detail::dot_path::bytes) {
                REQUIRE((record.at(next_column) & ~run.mask) == 0);
                write(end_of_byte, record.at(next_column++), run.mask);
            } else if (plan.path == detail::dot_path::stream) {
                const unsigned pair = unsigned{record.at(source)} << 8 | record.at(source + 1);
                const unsigned mask =
                    (each == 0 ? run.first_mask : 0xFF) & (each + 1 == run.count ? run.mask : 0xFF);
                write(end_of_byte, pair >> run.down, mask);
            } else {
                write(run.position + each * run.step, unsigned{record.at(source)} >> run.down, run.mask);
            }
        }
        if (run.to_next == 0) {
            return written;
        }
    }
}

TEST_CASE("on any grid and wiring, the runs put each dot of a bitmap in its place, and write nothing else") {
    const sf::settings<chip> board;
    const detail::chip_set chips = detail::chip_set_of(detail::access::state(board));
    dice random{57};
    std::set<size_t> run_counts;
    std::set<detail::dot_path> paths;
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
        paths.insert(plan.path);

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
    CHECK(paths.size() == 3);
    CHECK(*run_counts.begin() == 3);
    CHECK(*run_counts.rbegin() > 100);
}

} // namespace dot_plan_test
