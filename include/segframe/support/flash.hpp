// Tables that run-time code reads. On AVR they need a section and an instruction of their own.
#pragma once

#include "list.hpp"

// SEGFRAME_IN_FLASH keeps a constant table out of RAM. Read such a table only with `load`.
#if defined(__AVR__) && defined(__clang__)
#define SEGFRAME_IN_FLASH __attribute__((section(".progmem.data"))) // Clang ignores the progmem attribute
#elif defined(__AVR__)
#define SEGFRAME_IN_FLASH __attribute__((progmem))
#else
#define SEGFRAME_IN_FLASH
#endif

namespace segframe::detail {

/// Where some bytes are, which decides whether they must be read with `load`.
enum class kept_in : uint8_t { ram, flash };

#if defined(__GNUC__) && !defined(SEGFRAME_KNOWS_PHASE)
/// True in a constant expression and false at run time, for a compiler that has no built-in to tell.
///
/// The function is never inlined or copied, so at run time `yes` is not a known constant. Pass the address
/// that is being read. If that is known only at run time, the compiler cannot evaluate this call early.
#if !defined(__clang__)
__attribute__((noclone))
#endif
__attribute__((noinline, used)) constexpr bool
is_read_by_compiler(const void* /*stored*/, bool yes = true) {
    return __builtin_constant_p(yes);
}
#endif

#if defined(__AVR__)
/// True if flash has its own address space, so that an ordinary pointer cannot read it.
inline constexpr bool flash_is_apart = true;

/// Reads one byte of flash, at run time.
SEGFRAME_INLINE uint8_t flash_byte(const uint8_t* address) {
    uint8_t value;
    __asm__("lpm %0, Z" : "=r"(value) : "z"(address));
    return value;
}

/// Copies an object out of flash, at run time.
template <class Value> SEGFRAME_INLINE Value flash_value(const Value& stored) {
    Value value;
    for (size_t index = 0; index < sizeof(Value); ++index) {
        reinterpret_cast<uint8_t*>(&value)[index] =
            flash_byte(reinterpret_cast<const uint8_t*>(&stored) + index);
    }
    return value;
}

/// Reads an item of a table declared SEGFRAME_IN_FLASH.
template <class Value> SEGFRAME_INLINE constexpr Value load(const Value& stored) {
#ifdef SEGFRAME_KNOWS_PHASE
    return SEGFRAME_IN_COMPILER ? stored : flash_value(stored);
#else
    return is_read_by_compiler(&stored) ? stored : flash_value(stored);
#endif
}

/// True if the optimiser knows this byte. The object that holds it can then become immediate operands, and
/// needs no copy in RAM.
SEGFRAME_INLINE bool can_become_code(const uint8_t& stored) { return __builtin_constant_p(stored); }
#else
/// True if flash has its own address space, so that an ordinary pointer cannot read it.
inline constexpr bool flash_is_apart = false;

/// Always false here: a constant stays in flash without any help.
constexpr bool can_become_code(const uint8_t& /*stored*/) { return false; }

/// Reads an item of a table declared SEGFRAME_IN_FLASH.
template <class Value> SEGFRAME_INLINE constexpr Value load(const Value& stored) { return stored; }
#endif

/// The run-time part of `opaque`. It is a function of its own because C++17 allows no `asm` in a `constexpr`
/// function.
template <class Value> SEGFRAME_INLINE Value hide_value(Value value) {
#if defined(__GNUC__)
    __asm__("" : "+r"(value));
#endif
    return value;
}

/// Returns `value`, but hides it from the optimiser. Use it where the optimiser would make the program
/// larger: by copying the code that follows for each possible constant, or by turning a loop into `memcpy`.
template <class Value> SEGFRAME_INLINE constexpr Value opaque(Value value) {
    return SEGFRAME_AT_RUN_TIME ? hide_value(value) : value;
}

} // namespace segframe::detail
