// Fields on seeded random glasses, held against a reference that sets one segment at a time.
#include "support/chips.hpp"
#include "support/constant_text.hpp"
#include "support/pending.hpp"

namespace compiled_cells_test {

namespace detail = sf::detail;

enum class spread : uint8_t { alike, shuffled, strewn };

/// Seven cells, or 16 if they are shuffled, of which cell 7 has more strokes. Some lack their point, and some
/// cross the end of a frame.
struct random_glass : constant_text<4000> {
    constexpr random_glass(uint32_t seed, spread how) : seed_{seed} {
        const char* const strokes[] = {"A",  "B",   "C", "D",    "E", "F", "G",
                                       "DP", "COL", "H", "J+7M", "K", "L", "N"};
        bool taken[240]{};
        unsigned next = 50 + below(30);
        for (unsigned cell = 1; cell <= (how == spread::shuffled ? 16 : 7); ++cell) {
            const unsigned count = cell == 7 ? 14 : 7 + below(3);
            for (unsigned index = 0; index < count; ++index) {
                unsigned place = next + index;
                while (taken[place] || (how != spread::alike && place == next + index && below(8) != 0)) {
                    place = how == spread::strewn ? below(240) : next + below(count);
                }
                taken[place] = true;
                add("PIN COM", place % 4 + 1);
                add("\nS", place / 4 + 1);
                add(" ", cell);
                add(strokes[index]);
                add("\n");
            }
            next += count + below(3);
        }
    }

  private:
    constexpr unsigned below(unsigned limit) {
        return ((seed_ = seed_ * 1664525 + 1013904223) >> 16) % limit;
    }

    uint32_t seed_;
};

template <uint32_t Seed, spread How> constexpr random_glass source{Seed, How};
template <uint32_t Seed, spread How>
constexpr auto glass = sf::glass_table{source<Seed, How>.text, source<Seed, How>.size}.as_written();

/// The strokes of each cell for text without colons; nothing if it cannot be shown.
std::optional<std::vector<sf::stroke>> spell(const detail::glass_map& map, detail::cell_run cells,
                                             std::string text) {
    std::vector<sf::stroke> wanted;
    text.resize(text.size() + cells.size(), ' ');
    size_t next = 0;
    for (size_t index = 0; index < cells.size(); ++index) {
        const detail::cell_shape shape = detail::shape_of(map, cells[index]);
        const char character = text[next++];
        const uint32_t word = shape.draw(sf::default_font, detail::glyph_of(character));
        sf::stroke lit = text[next] == '.' ? sf::stroke::point : sf::stroke::none;
        next += text[next] == '.' ? 1U : 0U;
        if ((word == 0 && character != ' ') || (lit != sf::stroke::none && shape.draw(lit) == 0)) {
            return std::nullopt;
        }
        for (size_t each = 0; each < detail::glyph_strokes; ++each) {
            const bool on = shape.slots[each] != 0 && (word >> (shape.slots[each] - 1) & 1) != 0;
            lit = on ? lit | detail::nth_stroke(each) : lit;
        }
        wanted.push_back(lit);
    }
    return text.find_first_not_of(' ', next) == std::string::npos ? std::optional{wanted} : std::nullopt;
}

template <class Panel, class Field, class Content>
bool prints(watched<Panel>& desk, Field field, const Content& content, const std::string& text) {
    const detail::glass_map& map = detail::parsed_for<Panel::glass>.map;
    const detail::cell_run cells = run_of(field);
    const auto shown = spell(map, cells, text);
    const auto wanted = shown ? shown : spell(map, cells, std::string(cells.size(), '-'));
    if (!wanted) {
        return false;
    }
    const typename Panel::image before = desk.settle();
    typename Panel::image expected = before;
    for (size_t index = 0; index < cells.size(); ++index) {
        for (detail::link each = map.cells[cells[index]]; each != 0; each = map.at(each).next) {
            expected.set(map.wired_place(map.at(each)),
                         detail::overlaps(wanted.value()[index], map.at(each).strokes));
        }
    }
    INFO('"' << text << "\" in cells " << cells.first << " to " << cells.last);
    REQUIRE((desk.lcd.print(field, content) == sf::status::ok) == shown.has_value());
    REQUIRE(desk.lcd.image() == expected);
    REQUIRE((!shown || desk.sends_only_changes(before)));
    return shown.has_value();
}

template <class Panel, class Field> unsigned draw_some(watched<Panel>& desk, Field field, dice& random) {
    const size_t size = run_of(field).size();
    const int value = static_cast<int>(random.below(2000) >> random.below(10)) - 20;
    std::string text;
    for (size_t left = random.below(size + 2); left > 0; --left) {
        text += "0123456789AbCdEFHK-"[random.below(19)];
    }
    unsigned shown = prints(desk, field, text.c_str(), text) ? 1U : 0U;
    shown += prints(desk, field, value, fmt::format("{:>{}}", value, size)) ? 1U : 0U;
    if (size > 1) {
        prints(desk, field, sf::fixed(value, sf::decimals{1}),
               fmt::format("{:>{}.1f}", value / 10.0, size + 1));
    }
    return shown;
}

template <uint32_t Seed, spread How> void check_glass(detail::cell_path path) {
    using panel = sf::panel<quarter::bu97540, glass<Seed, How>>;
    CHECK(detail::descriptors<typename panel::plan, panel::glass>::plan.path == path);
    constexpr size_t cut = 2 + Seed % 3;
    constexpr typename panel::field menu[] = {
        typename panel::template cells<1, cut>{}, typename panel::template cells<cut + 1, 7>{},
        typename panel::template cells<6, cut>{}, typename panel::template cell<7>{}};
    watched<panel> desk;
    dice random{Seed};
    desk.scribble(random);
    unsigned shown = 0;
    for (int round = 0; round < 100; ++round) {
        shown += draw_some(desk, menu[random.below(4)], random);
        shown += draw_some(desk, typename panel::template cells < How == spread::alike ? 2 : 1,
                           7 - Seed % 2 > {}, random);
    }
    CHECK(shown > 150);
}

TEST_CASE("on random glasses, fields light the right segments, and mark only the frames that change") {
    check_glass<1, spread::alike>(detail::cell_path::direct);
    check_glass<2, spread::shuffled>(detail::cell_path::routed);
    check_glass<4, spread::strewn>(detail::cell_path::per_stroke);
}

using panel = sf::panel<quarter::bu97540, glass<2, spread::shuffled>>;
constexpr auto word_cells = panel::cells<2, 6>{};
constexpr auto error = panel::image{}.fill().print(word_cells, "Err");

TEST_CASE("a constant word replaces its field and nothing else") {
    watched<panel> desk;
    dice random{5};
    for (int round = 0; round < 20; ++round) {
        if (round % 2 == 0) {
            desk.scribble(random);
        }
        const panel::image before = desk.settle();
        desk.lcd.show<error>(word_cells);
        REQUIRE(desk.lcd.image() == before.print(word_cells, "Err"));
        REQUIRE(desk.sends_only_changes(before));
    }
}

TEST_CASE("a field is a value") {
    static_assert(!std::is_default_constructible_v<panel::field> &&
                  !std::is_constructible_v<panel::field, int, int>);
    panel::field chosen = panel::cells<3, 1>{};
    CHECK(chosen.size() == 3);
    CHECK(chosen != word_cells);
    chosen = word_cells;
    CHECK(chosen == word_cells);
    CHECK(printed<panel>(chosen, 42) == "___42");
    CHECK(panel::can_show(chosen, "Err"));
}

} // namespace compiled_cells_test
