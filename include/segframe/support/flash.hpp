// Tables that run-time code reads. On AVR they need a section and an instruction of their own.
#pragma once

#include "list.hpp"

#if defined(__AVR__) && defined(__clang__)
#define SEGFRAME_IN_FLASH __attribute__((section(".progmem.data"))) // Clang ignores the progmem attribute
#elif defined(__AVR__)
#define SEGFRAME_IN_FLASH __attribute__((progmem))
#else
#define SEGFRAME_IN_FLASH
#endif

namespace segframe::detail {

enum class kept_in : uint8_t { ram, flash };

#if defined(__GNUC__) && !defined(SEGFRAME_KNOWS_PHASE)
/// Only a constant expression can see `yes` through a call that is neither inlined nor copied. The pointer
/// keeps the call itself from being taken for one.
#if !defined(__clang__)
__attribute__((noclone))
#endif
__attribute__((noinline, used)) constexpr bool
is_read_by_compiler(const void* /*stored*/, bool yes = true) {
    return __builtin_constant_p(yes);
}
#endif

#if defined(__AVR__)
inline constexpr bool flash_is_apart = true;

SEGFRAME_INLINE uint8_t flash_byte(const uint8_t* address) {
    uint8_t value;
    __asm__("lpm %0, Z" : "=r"(value) : "z"(address));
    return value;
}

template <class Value> SEGFRAME_INLINE Value flash_value(const Value& stored) {
    Value value;
    for (size_t index = 0; index < sizeof(Value); ++index) {
        reinterpret_cast<uint8_t*>(&value)[index] =
            flash_byte(reinterpret_cast<const uint8_t*>(&stored) + index);
    }
    return value;
}

template <class Value> SEGFRAME_INLINE constexpr Value load(const Value& stored) {
#ifdef SEGFRAME_KNOWS_PHASE
    return SEGFRAME_IN_COMPILER ? stored : flash_value(stored);
#else
    return is_read_by_compiler(&stored) ? stored : flash_value(stored);
#endif
}

/// Whether the optimiser knows this byte, so that the object holding it need not be in RAM.
SEGFRAME_INLINE bool can_become_code(const uint8_t& stored) { return __builtin_constant_p(stored); }
#else
inline constexpr bool flash_is_apart = false;

constexpr bool can_become_code(const uint8_t& /*stored*/) { return false; }

/// Reads an item of a table declared SEGFRAME_IN_FLASH.
template <class Value> SEGFRAME_INLINE constexpr Value load(const Value& stored) { return stored; }
#endif

/// The same value, which the optimiser no longer knows. Otherwise it copies the code that follows for each
/// constant that can reach it.
template <class Value> SEGFRAME_INLINE Value hide_value(Value value) {
#if defined(__GNUC__)
    __asm__("" : "+r"(value));
#endif
    return value;
}

template <class Value> SEGFRAME_INLINE constexpr Value opaque(Value value) {
    return SEGFRAME_AT_RUN_TIME ? hide_value(value) : value;
}

} // namespace segframe::detail
