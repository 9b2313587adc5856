// The radio's inputs: someone tunes, changes the source, reads a song's title and turns it up.
#include "../radio/radio.hpp"
#include "script.hpp"

extern radio::readings news;

namespace {

/// The keys that are held, as the chip sends them: the first key is the highest bit.
uint32_t held = 0;
unsigned samples_taken = 0;

constexpr uint32_t bit_of(segframe::key wanted) {
    return 0x8000'0000 >> ((wanted.row - 1) * 5 + wanted.column - 1);
}

void set_title(const char* title) {
    for (char* to = news.title; (*to++ = *title++) != '\0';) {}
    news.new_title = true;
}

uint32_t ordinary_keys(unsigned pass) {
    switch (pass) {
    case 2:
    case 3:
    case 4: return bit_of(radio::forward);
    case 7: return bit_of({radio::preset_row, 3});
    case 14:
    case 20: return bit_of(radio::source);
    case 42:
    case 43: return bit_of(radio::louder);
    default: return 0;
    }
}

} // namespace

/// In a pass, the first sample is the request. A read then takes one junk bit, and the keys.
bool script_data_out() {
    const unsigned sample = samples_taken++;
    if (sample == 0) {
        return held == 0;
    }
    return sample >= 2 && (held << (sample - 2) & 0x8000'0000) != 0;
}

void script::set_ordinary_inputs(unsigned pass) {
    ticks = 2000 + 150 * uint32_t{pass};
    held = ordinary_keys(pass);
    samples_taken = 0;
    if (pass == 0) {
        set_title("HERE COMES THE SUN");
    }
    news.stereo = pass > 5;
    news.seeking = pass < 5;
    news.hours = 14;
    news.minutes = static_cast<uint8_t>(35 + pass / 16);
    news.seconds_played = static_cast<uint16_t>(pass / 12);
    news.outside_tenths = static_cast<int16_t>(static_cast<int>(pass / 4) * 5 - 25);
    news.inside_halves = static_cast<uint8_t>(41 + pass / 10);
}

void script::set_random_inputs() {
    ticks = ticks + below(300);
    samples_taken = 0;
    if (one_in(8)) {
        const uint32_t choices[] = {0,
                                    0,
                                    bit_of(radio::power),
                                    bit_of(radio::source),
                                    bit_of(radio::source),
                                    bit_of(radio::louder),
                                    bit_of(radio::quieter),
                                    bit_of(radio::louder) | bit_of(radio::quieter),
                                    bit_of(radio::forward),
                                    bit_of(radio::back),
                                    bit_of({radio::preset_row, 5})};
        held = choices[below(sizeof(choices) / sizeof(choices[0]))];
    }
    if (one_in(40)) {
        const char* const titles[] = {"", "HELP", "Paint It Black", "99 LUFTBALLONS - NENA"};
        set_title(titles[below(4)]);
    }
    news.stereo = one_in(2);
    news.seeking = one_in(4);
    news.alarm_set = one_in(2);
    news.hours = static_cast<uint8_t>(below(32));
    news.minutes = static_cast<uint8_t>(below(64));
    news.seconds_played = static_cast<uint16_t>(below(20));
    news.outside_tenths = static_cast<int16_t>((static_cast<int>(below(440)) - 220) * 5);
    news.outside_tenths = static_cast<int16_t>(news.outside_tenths + (one_in(10) ? 3 : 0));
    news.inside_halves = static_cast<uint8_t>(28 + below(36));
}
