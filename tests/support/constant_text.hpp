// Text that a test builds in a constant expression, such as a large glass table.
#pragma once

#include <cstddef>

template <size_t Capacity> struct constant_text {
    char text[Capacity]{};
    size_t size = 0;

    constexpr void add(const char* part) {
        while (*part != '\0') {
            text[size++] = *part++;
        }
    }

    /// Adds the part, and then the number as two digits.
    constexpr void add(const char* part, unsigned number) {
        add(part);
        text[size++] = static_cast<char>('0' + number / 10);
        text[size++] = static_cast<char>('0' + number % 10);
    }
};
