// The few type utilities we need, because AVR and Zephyr have no <type_traits>.
#pragma once

#include "config.hpp"

namespace segframe::detail {

/// False, but only once a template is used. It lets a `static_assert` reject one overload.
template <class...> inline constexpr bool always_false = false;

template <class Left, class Right> inline constexpr bool is_same_v = false;
template <class Type> inline constexpr bool is_same_v<Type, Type> = true;

/// True if `Type` is one of the `Options`.
// NOLINTNEXTLINE(misc-redundant-expression): several options may be equally false
template <class Type, class... Options> inline constexpr bool one_of = (is_same_v<Type, Options> || ...);

/// True for the integer types. Plain `char` and `bool` are left out: they are a character and a switch.
template <class Type>
inline constexpr bool is_integer = one_of<Type, signed char, unsigned char, short, unsigned short, int,
                                          unsigned, long, unsigned long, long long, unsigned long long>;

template <class Type> inline constexpr bool is_floating_point_v = one_of<Type, float, double, long double>;

template <bool Condition, class Then, class Else> struct conditional {
    using type = Then;
};
template <class Then, class Else> struct conditional<false, Then, Else> {
    using type = Else;
};
template <bool Condition, class Then, class Else>
using conditional_t = typename conditional<Condition, Then, Else>::type;

template <bool Condition, class Type> struct enable_if {};
template <class Type> struct enable_if<true, Type> {
    using type = Type;
};
template <bool Condition, class Type = void> using enable_if_t = typename enable_if<Condition, Type>::type;

template <class Type> struct remove_cv {
    using type = Type;
};
template <class Type> struct remove_cv<const Type> : remove_cv<Type> {};
template <class Type> struct remove_cv<volatile Type> : remove_cv<Type> {};
template <class Type> struct remove_cv<const volatile Type> : remove_cv<Type> {};
template <class Type> using remove_cv_t = typename remove_cv<Type>::type;

template <class Type> inline constexpr bool is_const_v = false;
template <class Type> inline constexpr bool is_const_v<const Type> = true;

/// The smallest unsigned type that can hold the value `Largest`.
template <uint32_t Largest>
using uint_holding =
    conditional_t<(Largest <= 0xFF), uint8_t, conditional_t<(Largest <= 0xFFFF), uint16_t, uint32_t>>;

/// The fastest type that is at least as wide as `Unsigned`. On a 32-bit core, arithmetic in a narrower type
/// costs an extra instruction after each step.
#if defined(__AVR__)
template <class Unsigned> using fast = Unsigned;
#else
template <class Unsigned>
using fast = conditional_t<(sizeof(Unsigned) < sizeof(unsigned)), unsigned, Unsigned>;
#endif

/// An object of any type, like `std::declval`. It has no definition, so use it only in `decltype`.
template <class Type> Type& instance();

/// In `decltype`, `accept<Type>(value)` compiles only if the value converts implicitly to `Type`.
template <class Type> void accept(Type value);

template <class From, class To, class = void> inline constexpr bool is_convertible_v = false;
template <class From, class To>
inline constexpr bool is_convertible_v<From, To, decltype(accept<To>(instance<From>()))> = true;

/// Enables an overload only if `Given` does not convert to `Wanted`. Such an overload catches an argument of
/// the wrong type, and says what to write instead.
template <class Given, class Wanted> using unless = enable_if_t<!is_convertible_v<const Given, Wanted>, bool>;

/// An index that the compiler knows. It converts to `size_t`, so one template can take either kind of index.
template <size_t Value> struct constant {
    constexpr operator size_t() const { return Value; }
};

template <size_t... Index> struct index_sequence {};

/// From the sequence 0 to n - 1, makes the sequence of 2n indexes, or of 2n + 1 if `Odd`. Doubling keeps the
/// depth of templates small for a long sequence.
template <class Half, bool Odd> struct doubled;
template <size_t... Index> struct doubled<index_sequence<Index...>, false> {
    using type = index_sequence<Index..., (sizeof...(Index) + Index)...>;
};
template <size_t... Index> struct doubled<index_sequence<Index...>, true> {
    using type = index_sequence<Index..., (sizeof...(Index) + Index)..., 2 * sizeof...(Index)>;
};
template <size_t Count> struct counted : doubled<typename counted<Count / 2>::type, Count % 2 == 1> {};
template <> struct counted<0> {
    using type = index_sequence<>;
};
template <size_t Count> using make_index_sequence = typename counted<Count>::type;

template <class Integer> inline constexpr bool is_signed_v = static_cast<Integer>(-1) < Integer{0};

/// `value < 0`, without the compiler's warning for an unsigned type.
template <class Integer> constexpr bool is_negative(Integer value) {
    if constexpr (is_signed_v<Integer>) {
        return value < 0;
    } else {
        return false;
    }
}

/// True for a null pointer at run time. In a constant expression it is always false, because GCC with UBSan
/// cannot compare the address of a constant with null. Reading through null is a compile error there anyway.
constexpr bool is_null(const void* pointer) { return !SEGFRAME_IN_COMPILER && pointer == nullptr; }

template <class Value> constexpr Value larger(Value left, Value right) { return left < right ? right : left; }
template <class Value> constexpr Value smaller(Value left, Value right) {
    return left < right ? left : right;
}

/// A mask of the lowest `count` bits. A count above 32 gives all 32.
constexpr uint32_t low_bits(size_t count) { return count >= 32 ? ~uint32_t{0} : (uint32_t{1} << count) - 1; }

/// The number of bits up to the highest one that is set.
constexpr unsigned bit_width(uint32_t value) {
    unsigned width = 0;
    for (; value != 0; value >>= 1) {
        ++width;
    }
    return width;
}

/// Lets the library read the private `state_` of a public type. Each such type names `access` as its friend,
/// and so needs no accessors that a program could call.
struct access {
    template <class Owner> static SEGFRAME_INLINE constexpr auto& state(Owner& owner) { return owner.state_; }
};

} // namespace segframe::detail
