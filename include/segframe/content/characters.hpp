// The ways in which text is read: up to a terminator or a count, and from RAM or flash.
#pragma once

#include "../font/font.hpp"
#include "../support/detect.hpp"
#include "../support/flash.hpp"

namespace segframe::detail {

/// Reads a character by loading the whole aligned word that holds it, on a little-endian core. The load is
/// volatile, so that the optimiser cannot make it narrower.
SEGFRAME_INLINE char character_from_word(const char* address) {
    const auto number = reinterpret_cast<uintptr_t>(address);
    const uintptr_t place_in_word = number % sizeof(uint32_t);
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    const uint32_t word = *reinterpret_cast<const volatile uint32_t*>(number - place_in_word);
    return static_cast<char>(word >> (8 * place_in_word));
}

/// Reads one character of a string that Arduino's F() has put in flash. An ESP8266 crashes on a read from
/// flash that is not an aligned word, and its `pgm_read_byte` exists only if Arduino.h was included first.
SEGFRAME_INLINE char flash_character(const char* address) {
#if defined(ESP8266) || defined(ARDUINO_ARCH_ESP8266)
    return character_from_word(address);
#elif defined(pgm_read_byte)
    return static_cast<char>(pgm_read_byte(address));
#else
    return load(*address);
#endif
}

// A reader gives the bytes of some text. `peek` is the next byte, or NUL at the end. `skip` moves past a byte
// that is not NUL.

/// Reads a C string.
template <kept_in Memory> struct terminated_chars {
    const char* data;

    SEGFRAME_INLINE constexpr char peek() const {
        return Memory == kept_in::flash ? flash_character(data) : *data;
    }
    SEGFRAME_INLINE constexpr void skip() { ++data; }
};

/// Reads characters that end at a terminator or after `size` of them, whichever comes first.
struct counted_chars {
    const char* data;
    size_t size;

    SEGFRAME_INLINE constexpr char peek() const { return size == 0 ? '\0' : *data; }
    SEGFRAME_INLINE constexpr void skip() {
        ++data;
        --size;
    }
};

/// As a size: the characters end only at a terminator.
inline constexpr size_t up_to_terminator = ~size_t{0};

/// A copy of an array of characters, with a terminator after it.
template <size_t Size> struct terminated_copy {
    char characters[Size + 1];

    /// Reads each character once, and none after a terminator.
    template <class Character>
    constexpr explicit terminated_copy(const Character (&given)[Size]) : characters{} {
        for (size_t index = 0; index < Size; ++index) {
            characters[index] = given[index];
            if (characters[index] == '\0') {
                return;
            }
        }
    }

    constexpr const char* c_str() const { return characters; }
};

SEGFRAME_DETECT(has_data_and_size, accept<const char*>(instance<Type>().data()),
                accept<size_t>(instance<Type>().size()));
SEGFRAME_DETECT(has_c_str, accept<const char*>(instance<Type>().c_str()));

/// True for a type such as `std::string_view`, which points to characters that it does not own.
SEGFRAME_DETECT(is_view, instance<Type>().remove_prefix(size_t{}));

/// True for text that is given by `data()` and `size()`, and not as a pointer.
template <class Type>
inline constexpr bool is_text_range =
    has_data_and_size<const Type> && !is_convertible_v<const Type, const char*>;

/// The size of an array of characters; 0 for anything else.
template <class Type> inline constexpr size_t array_size = 0;
template <size_t Size> inline constexpr size_t array_size<char[Size]> = Size;
template <size_t Size> inline constexpr size_t array_size<volatile char[Size]> = Size;

/// True for the class to which Arduino's F() points. Each core declares it in a namespace of its own
/// choosing, so this looks for its name in the compiler's name for this function.
template <class Type> constexpr bool is_flash_helper() {
#if defined(__GNUC__)
    const char* const wanted = "__FlashStringHelper";
    size_t matched = 0;
    for (const char* next = __PRETTY_FUNCTION__; *next != '\0' && wanted[matched] != '\0'; ++next) {
        matched = *next == wanted[matched] ? matched + 1 : 0;
    }
    return wanted[matched] == '\0';
#else
    return false;
#endif
}

/// True for the type that Arduino's F() returns.
template <class Type> inline constexpr bool is_flash_string = false;
template <class Type> inline constexpr bool is_flash_string<Type*> = is_flash_helper<Type>();
template <> inline constexpr bool is_flash_string<const char*> = false;
template <> inline constexpr bool is_flash_string<char*> = false;

} // namespace segframe::detail
