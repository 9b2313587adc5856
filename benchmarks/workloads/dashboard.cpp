// Ten fields of three digits. Each can show an integer, a number of tenths or text; the integer is measured,
// and all thirty digits change. KIND is the wiring.
#include <segframe/chips/bu97540.hpp>

#include "../firmware/dashboard_glass.hpp"
#include "../firmware/fonts.hpp"

#ifndef KIND
#define KIND alike
#endif

namespace sf = segframe;

enum class content : uint8_t { count, tenths, text };

struct reading {
    volatile content shown;
    volatile uint16_t count;
    volatile int32_t tenths;
    const char* text;
};

inline constexpr dashboard_glass source{wiring::KIND};
// On the strewn glass a point is far from its digit, which would be a warning.
inline constexpr auto glass = sf::glass_table{source.text, source.size}.as_written();

namespace library {
using panel = sf::panel<sf::bu97540<sf::duty::quarter>, glass>;
sf::display<panel, register_bus> lcd;

template <class Field> void show(Field field, const reading& now) {
    if (now.shown == content::count) {
        lcd.print(field, uint16_t{now.count});
    } else if (now.shown == content::tenths) {
        lcd.print(field, sf::fixed(int32_t{now.tenths}, sf::decimals{1}));
    } else {
        lcd.print(field, now.text);
    }
}

template <size_t... Index>
void show_all(const reading& now, sf::detail::index_sequence<Index...> /*fields*/) {
    (show(panel::cells<3 * Index + 1, 3 * Index + 3>{}, now), ...);
}

OPAQUE void draw(const reading* now) { show_all(*now, sf::detail::make_index_sequence<10>{}); }
OPAQUE void flush() { lcd.flush(); }
} // namespace library

namespace by_hand {
hand_bu97540 frames;
TABLE constexpr auto font = font_for<uint8_t>({"D", "E", "G", "F", "", "C", "B", "A"});
constexpr unsigned point = 0x08;
constexpr unsigned dash = 0x20;

struct spot {
    uint8_t offset;
    uint8_t flag;
};
template <wiring Kind> struct wired_cell : spot {};
template <> struct wired_cell<wiring::scrambled> : spot {
    uint8_t masks[8];
};
template <> struct wired_cell<wiring::strewn> {
    spot spots[8];
    uint8_t masks[8];
};
using cell = wired_cell<wiring::KIND>;

template <wiring Kind> constexpr table<wired_cell<Kind>, 30> make_cells() {
    const uint8_t flags[] = {0x08, 0x04, 0x01};
    table<wired_cell<Kind>, 30> made{};
    for (unsigned place = 0; place < dashboard_glass::segments; ++place) {
        wired_cell<Kind>& owner = made.items[source.segment_at[place] / 8];
        const unsigned stroke = 7 - source.segment_at[place] % 8U;
        const spot here{static_cast<uint8_t>(place / 96 * 20 + 1 + place % 96 / 8), flags[place / 96]};
        if constexpr (Kind == wiring::strewn) {
            owner.spots[stroke] = here;
        } else {
            static_cast<spot&>(owner) = here;
        }
        if constexpr (Kind != wiring::alike) {
            owner.masks[stroke] = static_cast<uint8_t>(0x80 >> place % 8);
        }
    }
    return made;
}
TABLE constexpr auto cells = make_cells<wiring::KIND>();

__attribute__((always_inline)) inline void store(const spot& where, unsigned mask, unsigned bits) {
    uint8_t& held = frames.bytes[fetch(where.offset)];
    const unsigned change = (held ^ bits) & mask;
    if (change != 0) {
        held = static_cast<uint8_t>(held ^ change);
        frames.dirty |= fetch(where.flag);
    }
}

template <wiring Kind>
__attribute__((always_inline)) inline void put_inline(const wired_cell<Kind>* where, unsigned glyph) {
    if constexpr (Kind == wiring::alike) {
        store(*where, 0xFF, glyph);
    } else if constexpr (Kind == wiring::scrambled) {
        unsigned wired = 0;
#pragma GCC unroll 8
        for (unsigned stroke = 0; stroke < 8; ++stroke) {
            if ((glyph >> stroke & 1) != 0) {
                wired |= fetch(where->masks[stroke]);
            }
        }
        store(*where, 0xFF, wired);
    } else {
        for (unsigned stroke = 0; stroke < 8; ++stroke, glyph >>= 1) {
            store(where->spots[stroke], fetch(where->masks[stroke]), 0 - (glyph & 1));
        }
    }
}

void put(const cell* where, unsigned glyph) { put_inline(where, glyph); }

void dashes(const cell* first) {
    for (const cell* each = first; each != first + 3; ++each) {
        put(each, dash);
    }
}

__attribute__((always_inline)) inline unsigned take_digit(unsigned& rest) {
    const auto tenth = static_cast<unsigned>(uint32_t{rest} * 205 >> 11);
    const unsigned glyph = fetch(font.items['0' - ' ' + rest - tenth * 10]);
    rest = tenth;
    return glyph;
}

void count(const cell* first, unsigned rest) {
    if (rest > 999) {
        dashes(first);
        return;
    }
    const cell* each = first + 3;
    do {
        put_inline(--each, take_digit(rest));
    } while (rest != 0);
    while (each != first) {
        put(--each, 0);
    }
}

void with_point(const cell* first, unsigned rest, unsigned sign) {
    if (rest > (sign != 0 ? 99U : 999U)) {
        dashes(first);
        return;
    }
    put(first + 2, take_digit(rest));
    put(first + 1, take_digit(rest) | point);
    put(first, rest != 0 ? take_digit(rest) : sign);
}

bool words(const cell* first, const char* text) {
    for (const cell* each = first; each != first + 3; ++each) {
        unsigned glyph = 0;
        if (*text != '\0' && *text != '.' && !take_glyph(text, font, glyph)) {
            return false;
        }
        if (*text == '.') {
            glyph |= point;
            ++text;
        }
        put(each, glyph);
    }
    return *text == '\0';
}

OPAQUE void draw(const reading* now) {
    for (const cell* first = cells.items; first != cells.items + 30; first += 3) {
        if (now->shown == content::count) {
            count(first, now->count);
        } else if (now->shown == content::tenths) {
            const int32_t tenths = now->tenths;
            const uint32_t size =
                tenths < 0 ? 0 - static_cast<uint32_t>(tenths) : static_cast<uint32_t>(tenths);
            with_point(first, size > 999 ? 1000 : static_cast<unsigned>(size), tenths < 0 ? dash : 0);
        } else if (!words(first, now->text)) {
            dashes(first);
        }
    }
}
OPAQUE void flush() { flush_by_hand(frames, bu97540_order); }
} // namespace by_hand

reading readings[] = {{content::count, 7, 0, ""},    {content::count, 321, 0, ""},
                      {content::tenths, 0, -95, ""}, {content::text, 0, 0, "E.rr"},
                      {content::count, 1000, 0, ""}, {content::tenths, 0, 4, ""}};

WORKLOAD(const reading*, readings, readings + 1, readings + 2, readings + 3, readings + 4, readings + 5)
