// All 680 segments of a BU97540 pair: 68 characters with points, and two bars of 68 icons. Every cell and
// icon changes.
#include <glasses/wall.hpp>
#include <segframe/chips/bu97540.hpp>

#include "../firmware/fonts.hpp"

namespace sf = segframe;

struct scene {
    const char* text;
    uint8_t upper;
    uint8_t lower;
};

namespace library {
using panel = sf::panel<sf::bu97540_pair<sf::duty::fifth>, glasses::wall>;
sf::display<panel, register_bus> lcd;

constexpr auto numbered(const char* prefix, size_t number) {
    char name[8]{};
    size_t size = 0;
    for (; prefix[size] != '\0'; ++size) {
        name[size] = prefix[size];
    }
    if (number >= 10) {
        name[size++] = static_cast<char>('0' + number / 10);
    }
    name[size] = static_cast<char>('0' + number % 10);
    return panel::icon(name);
}

template <size_t... Index>
constexpr auto row(const char* prefix, sf::detail::index_sequence<Index...> /*icons*/) {
    return sf::bar(numbered(prefix, Index + 1)...);
}

constexpr auto upper = row("UP", sf::detail::make_index_sequence<68>{});
constexpr auto lower = row("DOWN", sf::detail::make_index_sequence<68>{});

OPAQUE void draw(const scene* wanted) {
    lcd.print(panel::cells<1, 68>{}, wanted->text);
    lcd.set(upper, wanted->upper);
    lcd.set(lower, wanted->lower);
}
OPAQUE void flush() { lcd.flush(); }
} // namespace library

struct hand_pair {
    uint8_t dirty = 0xFF;
    uint8_t bytes[160]{};

    constexpr hand_pair() {
        for (size_t frame = 0; frame < 8; ++frame) {
            bytes[frame * 20] = frame < 4 ? 0xE2 : 0x12;
            bytes[frame * 20 + 19] = static_cast<uint8_t>(frame % 4);
        }
        bytes[17] = 0x7E;
        bytes[97] = 0x30;
    }
};

TABLE const uint8_t pair_order[] = {40, 60, 120, 140, 20, 100, 80, 0};
TABLE constexpr uint8_t frame_flags[] = {0x80, 0x10, 0x01, 0x02, 0x40, 0x20, 0x04, 0x08};

/// The position in the frames of the nth segment of the glass, which has ten to a cell.
constexpr unsigned position_of(unsigned segment) {
    const unsigned number = segment < 315 ? segment : segment < 325 ? segment + 10 : segment - 325 + 4 * 96;
    return number / 96 * 160 + 8 + number % 96;
}

namespace by_hand {
hand_pair frames;
TABLE constexpr auto font = font_for<uint8_t>({"D", "E", "G", "F", "", "C", "B", "A"});

/// A masked write to two bytes. A cell that a frame's end or the link pins cut in two has two.
struct part {
    uint8_t offset;
    uint8_t shift;
    uint8_t mask;
    uint8_t flag;
    uint8_t more;
};

constexpr table<part, 76> make_parts() {
    table<part, 76> parts{};
    size_t count = 0;
    for (unsigned cell = 0; cell < 68; ++cell) {
        for (unsigned index = 0; index < 8; ++index) {
            const unsigned position = position_of(cell * 10 + 1 + index);
            if (index == 0 || position != position_of(cell * 10 + index) + 1) {
                const unsigned start = position - index;
                if (index != 0) {
                    parts.items[count - 1].more = 1;
                }
                parts.items[count++] = {static_cast<uint8_t>(start / 8), static_cast<uint8_t>(8 - start % 8),
                                        0, frame_flags[position / 160], 0};
            }
            parts.items[count - 1].mask |= static_cast<uint8_t>(0x80 >> index);
        }
    }
    return parts;
}
TABLE constexpr auto parts = make_parts();

struct icon {
    uint8_t offset;
    uint8_t mask;
    uint8_t flag;
};

constexpr table<icon, 68> make_bar(unsigned first) {
    table<icon, 68> icons{};
    for (unsigned cell = 0; cell < 68; ++cell) {
        const unsigned position = position_of(cell * 10 + first);
        icons.items[cell] = {static_cast<uint8_t>(position / 8), static_cast<uint8_t>(0x80 >> position % 8),
                             frame_flags[position / 160]};
    }
    return icons;
}
TABLE constexpr auto upper = make_bar(0);
TABLE constexpr auto lower = make_bar(9);

void fill(const icon* next, unsigned level) {
    if (level > 68) {
        return;
    }
    const icon* const dark = next + level;
    const icon* const end = next + 68;
    unsigned dirty = frames.dirty;
    for (; next != dark; ++next) {
        uint8_t& held = frames.bytes[fetch(next->offset)];
        const uint8_t mask = fetch(next->mask);
        if ((held & mask) == 0) {
            held |= mask;
            dirty |= fetch(next->flag);
        }
    }
    for (; next != end; ++next) {
        uint8_t& held = frames.bytes[fetch(next->offset)];
        const uint8_t mask = fetch(next->mask);
        if ((held & mask) != 0) {
            held ^= mask;
            dirty |= fetch(next->flag);
        }
    }
    frames.dirty = static_cast<uint8_t>(dirty);
}

bool print(const char* text, unsigned filler) {
    const part* next = parts.items;
    for (unsigned left = 68; left != 0; --left) {
        unsigned glyph = filler;
        if (*text != '\0') {
            if (*text != '.' && !take_glyph(text, font, glyph)) {
                return false;
            }
            if (*text == '.') {
                glyph |= 0x08;
                ++text;
            }
        }
        do {
            uint8_t* const bytes = frames.bytes + fetch(next->offset);
            const unsigned shift = fetch(next->shift);
            unsigned held = unsigned{bytes[0]} << 8 | bytes[1];
            const unsigned change = (((held >> shift) ^ glyph) & fetch(next->mask)) << shift;
            if (change != 0) {
                held ^= change;
                bytes[1] = static_cast<uint8_t>(held);
                bytes[0] = static_cast<uint8_t>(held >> 8);
                frames.dirty |= fetch(next->flag);
            }
        } while (fetch(next++->more) != 0);
    }
    return *text == '\0';
}

OPAQUE void draw(const scene* wanted) {
    if (!print(wanted->text, 0)) {
        print("", 0x20);
    }
    fill(upper.items, wanted->upper);
    fill(lower.items, wanted->lower);
}
OPAQUE void flush() { flush_by_hand(frames, pair_order); }
} // namespace by_hand

namespace look_up {
hand_pair frames;
TABLE constexpr auto font = font_for<uint8_t>({"A", "B", "C", "", "F", "G", "E", "D"});

constexpr table<uint16_t, 680> make_positions() {
    table<uint16_t, 680> positions{};
    for (unsigned segment = 0; segment < 680; ++segment) {
        const unsigned position = position_of(segment);
        positions.items[segment] = static_cast<uint16_t>(position | position / 160 << 12);
    }
    return positions;
}
TABLE constexpr auto positions = make_positions();

void set(unsigned segment, bool lit) {
    const unsigned entry = fetch(positions.items[segment]);
    set_position(frames, entry & 0xFFF, lit, fetch(frame_flags[entry >> 12]));
}

void put(unsigned cell, unsigned glyph) {
    for (unsigned stroke = 0; stroke < 8; ++stroke) {
        set(cell * 10 + 1 + stroke, (glyph >> stroke & 1) != 0);
    }
}

OPAQUE void draw(const scene* wanted) {
    const char* text = wanted->text;
    bool good = true;
    for (unsigned cell = 0; good && cell < 68; ++cell) {
        unsigned glyph = 0;
        good = *text == '\0' || *text == '.' || take_glyph(text, font, glyph);
        const bool point = good && *text == '.';
        text += point ? 1 : 0;
        put(cell, point ? glyph | 0x10 : glyph);
    }
    for (unsigned cell = 0; cell < 68; ++cell) {
        if (!good || *text != '\0') {
            put(cell, 0x04);
        }
        set(cell * 10, cell < wanted->upper);
        set(cell * 10 + 9, cell < wanted->lower);
    }
}
OPAQUE void flush() { flush_by_hand(frames, pair_order); }
} // namespace look_up

const scene scenes[] = {{"", 0, 68},
                        {"0123456789.0123456789.0123456789.0123456789.0123456789.0123456789.01234567", 68, 0},
                        {".5 HELLO", 30, 9},
                        {"W", 30, 9}};

WORKLOAD(const scene*, &scenes[0], &scenes[1], &scenes[2], &scenes[2], &scenes[3])
