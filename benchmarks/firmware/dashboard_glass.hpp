// A made-up glass of thirty digits with points, on S1 to S60 of a chip at 1/4 duty, in three wirings.
#pragma once

#include <segframe/segframe.hpp>

enum class wiring : uint8_t {
    alike,     ///< each digit is one byte, in the same order
    scrambled, ///< each digit is one byte, but no two are in the same order
    strewn     ///< any stroke is anywhere
};

struct dashboard_glass {
    static constexpr unsigned segments = 240;

    /// For each display bit from D1: its cell from 0, times 8, plus its stroke in the order D E G F DP C B A.
    uint8_t segment_at[segments]{};
    char text[2000]{};
    size_t size = 0;

    constexpr explicit dashboard_glass(wiring kind) {
        uint8_t cells[30]{};
        shuffle(cells, 30, kind == wiring::scrambled);
        for (unsigned place = 0; place < segments; place += 8) {
            shuffle(segment_at + place, 8, kind == wiring::scrambled);
            for (unsigned index = place; index < place + 8; ++index) {
                segment_at[index] = static_cast<uint8_t>(segment_at[index] + cells[place / 8] * 8);
            }
        }
        if (kind == wiring::strewn) {
            shuffle(segment_at, segments, true);
        }
        const char* const strokes[] = {"D ", "E ", "G ", "F ", "DP ", "C ", "B ", "A "};
        add("PIN COM1 COM2 COM3 COM4");
        for (unsigned place = 0; place < segments; ++place) {
            if (place % 4 == 0) {
                add("\nS");
                add(place / 4 + 1, " ");
            }
            add(segment_at[place] / 8U + 1, strokes[segment_at[place] % 8]);
        }
    }

  private:
    constexpr void shuffle(uint8_t* items, unsigned count, bool wanted) {
        for (unsigned index = 0; index < count; ++index) {
            seed_ = seed_ * 1664525 + 1013904223;
            const auto other = wanted ? static_cast<unsigned>((seed_ >> 16) % (index + 1)) : index;
            items[index] = items[other];
            items[other] = static_cast<uint8_t>(index);
        }
    }

    constexpr void add(const char* part) {
        while (*part != '\0') {
            text[size++] = *part++;
        }
    }

    constexpr void add(unsigned number, const char* after) {
        text[size++] = static_cast<char>('0' + number / 10);
        text[size++] = static_cast<char>('0' + number % 10);
        add(after);
    }

    uint32_t seed_ = 1;
};
