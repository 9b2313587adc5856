// The cluster by hand: the smallest C that we could write for this one glass. It sends the same bytes as
// ../cluster.
//
// It has the library's checks. A number that does not fit, or that a cell cannot show, becomes dashes. A bad
// minute changes nothing. Bars and choices stay in range. Only frames that changed are sent. A time slightly
// before the last one counts as no time. No LED flashes: the channels never change here, so it is enough to
// send them first.
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "../hooks.h"

#if defined(__AVR__)
#define TABLE __attribute__((section(".progmem.data")))
typedef uint8_t small; // the fastest type for a small number

static inline uint8_t fetch(const uint8_t* stored) {
    uint8_t value;
    __asm__("lpm %0, Z" : "=r"(value) : "z"(stored));
    return value;
}
#else
#define TABLE
typedef unsigned small;

static inline uint8_t fetch(const uint8_t* stored) { return *stored; }
#endif

// The inputs, laid out as in ../cluster/screens.hpp.

enum { odo, trip_a, trip_b };
enum { editing_clock };

struct vehicle {
    uint16_t speed, rpm;
    uint32_t odo_km, trip_tenths[2];
    uint8_t hours, minutes, gear, fuel_percent, units, shown;
    bool left, right, beam, oil, night;
} bike;

struct edit {
    uint8_t item, digit;
    uint32_t service_km;
} editing;

volatile bool in_settings;
volatile uint32_t ticks;

// The frames, without their address. A *position* counts their bits from the first.

enum { segments_at = 0, lamps_at = 20, channels_at = 34, frames_end = 54 };
enum { channels_frame = 1, lamps_frame = 2, segments_frame = 4 }; // in the order that they are sent

// clang-format off
static struct {
    uint8_t pending, next_refresh;
    uint8_t bytes[frames_end];
} lcd = {channels_frame | lamps_frame | segments_frame, channels_frame, {
    [segments_at + 18] = 0x05, 0x01,
    [lamps_at + 7] = 0x0F, 0xFF, 0xC0, 0x00, 0x00, 0x00, 0x06,
    [channels_at] = 0x92, 0x40, 0x00, 0x90, [channels_at + 17] = 0x12, 0x00, 0x05}};

#define AT(pin, common) (((pin) - 1) * 4 + (common) - 1)
#define LED(number) (8 * lamps_at + (number) - 1)
#define DUTY(index) (8 * lamps_at + 60 + (index))
#define NONE 0xFF

/// The positions of strokes A to G of each cell, and of its point or colon. The gear has G1, G2, H, L, J+M, K and N.
TABLE static const uint8_t cells[] = {
    NONE,      AT(4, 4),  NONE,      NONE,      NONE,      NONE,      NONE,      NONE,
    AT(5, 1),  AT(5, 2),  AT(5, 3),  AT(5, 4),  AT(4, 3),  AT(4, 1),  AT(4, 2),  NONE,
    AT(6, 1),  AT(7, 1),  AT(7, 3),  AT(6, 4),  AT(6, 3),  AT(6, 2),  AT(7, 2),  NONE,
    AT(26, 4), AT(26, 3), AT(26, 2), AT(26, 1), AT(27, 2), AT(27, 4), AT(27, 3), NONE,
    AT(24, 4), AT(24, 3), AT(24, 2), AT(24, 1), AT(25, 2), AT(25, 4), AT(25, 3), NONE,
    AT(22, 4), AT(22, 3), AT(22, 2), AT(22, 1), AT(23, 2), AT(23, 4), AT(23, 3), NONE,
    AT(20, 4), AT(20, 3), AT(20, 2), AT(20, 1), AT(21, 2), AT(21, 4), AT(21, 3), NONE,
    AT(18, 4), AT(18, 3), AT(18, 2), AT(19, 1), AT(19, 2), AT(19, 4), AT(19, 3), AT(18, 1),
    AT(16, 4), AT(16, 3), AT(16, 2), AT(16, 1), AT(17, 2), AT(17, 4), AT(17, 3), NONE,
    AT(28, 2), AT(28, 1), AT(28, 3), NONE,      NONE,      NONE,      NONE,      NONE,
    AT(30, 1), AT(30, 2), AT(30, 3), AT(28, 4), AT(29, 3), AT(29, 1), AT(29, 2), AT(29, 4),
    AT(32, 1), AT(32, 2), AT(32, 3), AT(30, 4), AT(31, 3), AT(31, 1), AT(31, 2), NONE,
    AT(35, 1), AT(35, 2), AT(35, 3), AT(32, 4), AT(33, 3), AT(33, 1), AT(33, 2), NONE,
    AT(11, 1), AT(14, 1), AT(14, 2), AT(11, 4), AT(11, 3), AT(11, 2), AT(12, 2), AT(13, 3),
    AT(12, 1), AT(13, 4), AT(13, 1), AT(13, 2), AT(12, 3)};

/// T1 to T12, U1 to U12, and FUEL1 to FUEL6.
TABLE static const uint8_t bars[] = {
    AT(1, 1), AT(1, 4), AT(2, 4), AT(2, 1), AT(3, 1), AT(3, 4), AT(8, 4), AT(8, 1), AT(9, 1), AT(9, 4), AT(10, 4), AT(10, 1),
    AT(1, 2), AT(1, 3), AT(2, 3), AT(2, 2), AT(3, 2), AT(3, 3), AT(8, 3), AT(8, 2), AT(9, 2), AT(9, 3), AT(10, 3), AT(10, 2),
    AT(15, 1), AT(15, 2), AT(15, 3), AT(15, 4), AT(14, 4), AT(14, 3)};

/// KMH, MPH, ODO, A, B, TRIP and PUMP; then WRENCH.
TABLE static const uint8_t icons[] = {AT(7, 4), AT(12, 4), AT(27, 1), AT(23, 1), AT(25, 1), AT(21, 1), AT(17, 1), AT(33, 4)};

/// Neutral, left, right, beam, oil, fuel and the two backlights; then the duties of channels 1 and 2, lowest bit first.
TABLE static const uint8_t lamps[] = {
    LED(1), LED(2), LED(3), LED(4), LED(9), LED(10), LED(47), LED(48),
    DUTY(0), DUTY(1), DUTY(2), DUTY(3), DUTY(4), DUTY(5), DUTY(6),
    DUTY(7), DUTY(8), DUTY(9), DUTY(10), DUTY(11), DUTY(12), DUTY(13)};
// clang-format on

enum { speed = 0, odometer = 3, clock = 9, gear = 13 }; // the first cell of each field
enum { colon_at = 8 * (clock + 1) + 7 };
enum { dash = 0x40, mark = 0x80, letter_n = 0x336, letter_s = 0x18D };

TABLE static const uint8_t digits[] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};
TABLE static const uint8_t hello[] = {0x76, 0x79, 0x38, 0x38, 0x3F};

/// Gives each position its bit of `bits`, lowest first, and marks the frames that change.
__attribute__((noinline)) static void put(const uint8_t* positions, small count, uint32_t bits) {
    const uint8_t* const end = positions + count;
    do {
        const small position = fetch(positions++);
        uint8_t* const held = &lcd.bytes[position / 8];
        const small place = ~position & 7;
        if ((((small)*held >> place ^ bits) & 1) != 0 && position != NONE) {
            *held ^= (uint8_t)(1 << place);
            lcd.pending |= position < 8 * lamps_at ? segments_frame : lamps_frame;
        }
        bits >>= 1;
    } while (positions != end);
}

static void put_cell(small cell, unsigned strokes) {
    put(cells + (size_t)cell * 8, cell == gear ? 13 : 8, strokes);
}

/// Gives every segment the same value.
static void flood(small value) {
    for (small index = 0; index < 18; ++index) {
        const uint8_t next = (uint8_t)(index == 17 ? value & 0xF0 : value);
        if (lcd.bytes[index] != next) {
            lcd.bytes[index] = next;
            lcd.pending |= segments_frame;
        }
    }
}

static small take_digit(uint32_t* value) {
    uint32_t tenth = (*value >> 1) + (*value >> 2);
    tenth += tenth >> 4;
    tenth += tenth >> 8;
    tenth += tenth >> 16;
    tenth >>= 3;
    small digit = (small)(*value - tenth * 10);
    if (digit > 9) {
        digit -= 10;
        ++tenth;
    }
    *value = tenth;
    return digit;
}

/// The style of a number, in one argument: its cells, its least number of digits, and whether it has its
/// mark.
#define STYLE(first, count, least) ((first) | ((first) + (count)) << 4 | (least) << 8)
#define WITH_MARK ((unsigned)mark << 8)

/// The gear's middle bar has two halves.
static void put_strokes(small cell, unsigned strokes) {
    put_cell(cell, cell == gear ? strokes | (strokes & dash) << 1 : strokes);
}

static void print(unsigned style, uint32_t value) {
    const small first = style & 0xF;
    const small end = style >> 4 & 0xF;
    int due = (int)(style >> 8 & 0xF);
    bool fits = true;
    for (small cell = end; cell-- != first; --due) {
        unsigned strokes = 0;
        if (value != 0 || due > 0) {
            const small digit = take_digit(&value);
            // The first cell of the speed has only 1, and that of the clock only 1 and 2.
            if ((cell == speed && digit > 1) || (cell == clock && digit > 2)) {
                fits = false;
            }
            strokes = fetch(&digits[digit]) | (style >> 8 & mark);
        }
        put_strokes(cell, strokes);
    }
    if (value != 0 || !fits) {
        for (small cell = first; cell != end; ++cell) {
            put_strokes(cell, dash);
        }
    }
}

static void print_clock(unsigned colon) {
    if (bike.minutes < 60) {
        print(STYLE(clock, 4, 3) | colon, bike.hours * 100U + bike.minutes);
    }
}

/// A bit for each step that a share lights, to the nearest step.
static unsigned steps_lit(unsigned value, unsigned whole, small steps) {
    unsigned lit = 0;
    for (uint32_t left = (uint32_t)value * steps + whole / 2; left >= whole && steps != 0;
         left -= whole, --steps) {
        lit = lit << 1 | 1;
    }
    return lit;
}

static void put_bars(uint32_t tacho, uint32_t fuel) {
    put(bars, sizeof(bars), tacho | tacho << 12 | fuel << 24);
}

struct blinker {
    uint32_t phase_began;
    bool running, dark;
};
static struct blinker half_second, cursor, indicator;

/// It takes one turn of the loop for each phase that has passed, where the library's time has a bound.
static bool is_lit(struct blinker* blink, unsigned phase, uint32_t now) {
    if (!blink->running) {
        blink->running = true;
        blink->phase_began = now;
    }
    if ((now - blink->phase_began) >> 24 != 0xFF) {
        while (now - blink->phase_began >= phase) {
            blink->phase_began += phase;
            blink->dark = !blink->dark;
        }
    }
    return !blink->dark;
}

static bool draw_sweep(uint32_t since) {
    if (since < 400) {
        flood(0xFF);
        put(lamps, 6, 0x3F);
        return true;
    }
    flood(0);
    if (since >= 2000) {
        return false;
    }
    const unsigned up = (unsigned)(since < 1200 ? since - 400 : 2000 - since);
    put_bars(steps_lit(up, 800, 12), steps_lit(up, 800, 6));
    print(STYLE(speed, 3, 1), ((uint32_t)up * 199 >> 5) * 5243 >> 17); // divides by 32, and then by 25
    for (small index = 0; index < sizeof(hello); ++index) {
        put_cell((small)(odometer + index), fetch(&hello[index]));
    }
    return true;
}

static void draw_riding(uint32_t now) {
    print(STYLE(speed, 3, 1), bike.speed > 199 ? 199 : bike.speed);
    if (bike.shown == odo) {
        print(STYLE(odometer, 6, 1), bike.odo_km);
    } else {
        print(STYLE(odometer, 6, 2) | WITH_MARK, bike.trip_tenths[bike.shown == trip_b]);
    }
    const unsigned units = bike.units < 2 ? bike.units + 1U : 0;
    const unsigned meter = bike.shown <= trip_b ? 4U << bike.shown : 0;
    put(icons, 7, units | meter | (bike.shown == odo ? 0x40 : 0x60));

    const bool lit = is_lit(&half_second, 500, now);
    print_clock(lit ? WITH_MARK : 0);
    if (bike.gear == 0) {
        put_cell(gear, letter_n);
    } else {
        print(STYLE(gear, 1, 1), bike.gear);
    }
    put_bars(steps_lit(bike.rpm, 12000, 12), steps_lit(bike.fuel_percent, 100, 6));
    if (bike.fuel_percent < 17) {
        put(bars + 24, 1, lit);
    }
}

static void draw_settings(uint32_t now) {
    flood(0);
    put_cell(gear, letter_s);
    small first = odometer;
    if (editing.item == editing_clock) {
        first = clock;
        print_clock(0);
    } else {
        put(icons + 7, 1, 1);
        print(STYLE(odometer, 6, 6), editing.service_km);
    }
    if (!is_lit(&cursor, 250, now)) {
        put_cell((small)(first + editing.digit), 0);
    }
    put(&cells[colon_at], 1, first == clock);
}

static void draw_lamps(uint32_t now) {
    // Channel 1 at 20% and channel 2 at 35%, or both at 100%; and the two backlights.
    uint32_t bits = bike.night ? (25UL | 44UL << 7) << 8 | 0xC0 : 0x3FFFC0;
    bits |= (unsigned)((bike.gear == 0) | bike.beam << 3 | bike.oil << 4 | (bike.fuel_percent < 17) << 5);
    const unsigned turning = (unsigned)(bike.left << 1 | bike.right << 2);
    if (turning != 0 && is_lit(&indicator, 333, now)) {
        bits |= turning;
    }
    put(lamps, sizeof(lamps), bits);
}

// The wires, with the pins and waits of ../pins.hpp.

// NOLINTBEGIN(performance-no-int-to-ptr)
__attribute__((always_inline)) static inline void set_pin(uint8_t mask, bool high) {
#if defined(RECORDED)
    script_record_pin(mask, high);
#elif defined(__AVR__)
    if (high) {
        *(volatile uint8_t*)0x25 |= mask;
    } else {
        *(volatile uint8_t*)0x25 &= (uint8_t)~mask;
    }
#else
    *(volatile uint32_t*)(high ? 0x50000508 : 0x5000050C) = mask;
#endif
}
// NOLINTEND(performance-no-int-to-ptr)

__attribute__((always_inline)) static inline void wait(unsigned nanoseconds) {
    for (unsigned left = nanoseconds >> 7; left != 0; --left) {
        __asm__ volatile("");
    }
}

static void send_byte(small value) {
    small mask = 0x80;
    do {
        set_pin(CLOCK_PIN, false);
        set_pin(DATA_PIN, (value & mask) != 0);
        wait(160);
        set_pin(CLOCK_PIN, true);
        wait(160);
    } while ((mask >>= 1) != 0);
}

static void switch_enable(bool high) {
    set_pin(CLOCK_PIN, false);
    wait(160);
    set_pin(CHIP_ENABLE_PIN, high);
    wait(160);
}

/// Sends the frames that changed. They lie in `lcd.bytes` in the reverse of their sending order.
static void flush(void) {
    TABLE static const uint8_t bounds[] = {frames_end, channels_at, lamps_at, segments_at};
    for (const uint8_t* bound = bounds; lcd.pending != 0; lcd.pending >>= 1, ++bound) {
        if ((lcd.pending & 1) != 0) {
            set_pin(CHIP_ENABLE_PIN, false);
            send_byte(0xE1);
            switch_enable(true);
            for (small index = fetch(bound + 1); index != fetch(bound); ++index) {
                send_byte(lcd.bytes[index]);
            }
            switch_enable(false);
        }
    }
}

int main(void) {
    set_pin(INHIBIT_PIN, false);
    flush();
    wait(10000);
    set_pin(INHIBIT_PIN, true);
    while (draw_sweep(ticks)) {
        flush();
        ADVANCE_TIME();
    }
    while (ANOTHER_PASS()) {
        const uint32_t now = ticks;
        if (in_settings) {
            draw_settings(now);
        } else {
            draw_riding(now);
        }
        draw_lamps(now);
        DRAWING_ENDS();
        lcd.pending |= lcd.next_refresh;
        lcd.next_refresh =
            (uint8_t)(lcd.next_refresh == segments_frame ? channels_frame : lcd.next_refresh << 1);
        flush();
    }
    return 0;
}
