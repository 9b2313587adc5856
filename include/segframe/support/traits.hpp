// The few type utilities we need, because AVR and Zephyr have no <type_traits>.
#pragma once

#include "config.hpp"

namespace segframe::detail {

template <class...> inline constexpr bool always_false = false;

template <class Left, class Right> inline constexpr bool is_same_v = false;
template <class Type> inline constexpr bool is_same_v<Type, Type> = true;

// NOLINTNEXTLINE(misc-redundant-expression): several options may be equally false
template <class Type, class... Options> inline constexpr bool one_of = (is_same_v<Type, Options> || ...);

/// Plain `char` and `bool` are left out: they are a character and a switch, not numbers.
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

/// The smallest type that stores `Largest`.
template <uint32_t Largest>
using uint_holding =
    conditional_t<(Largest <= 0xFF), uint8_t, conditional_t<(Largest <= 0xFFFF), uint16_t, uint32_t>>;

/// The type to compute in: narrower ones cost a 32-bit core an extension after each step.
#if defined(__AVR__)
template <class Unsigned> using fast = Unsigned;
#else
template <class Unsigned>
using fast = conditional_t<(sizeof(Unsigned) < sizeof(unsigned)), unsigned, Unsigned>;
#endif

/// For use in `decltype` alone.
template <class Type> Type& instance();

template <class Type> void accept(Type value);
template <class From, class To, class = void> inline constexpr bool is_convertible_v = false;
template <class From, class To>
inline constexpr bool is_convertible_v<From, To, decltype(accept<To>(instance<From>()))> = true;

/// For an overload that catches what is given in place of a `Wanted`.
template <class Given, class Wanted> using unless = enable_if_t<!is_convertible_v<const Given, Wanted>, bool>;

/// An index that the compiler knows, where a run-time one would also do.
template <size_t Value> struct constant {
    constexpr operator size_t() const { return Value; }
};

template <size_t... Index> struct index_sequence {};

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

template <class Integer> constexpr bool is_negative(Integer value) {
    if constexpr (is_signed_v<Integer>) {
        return value < 0;
    } else {
        return false;
    }
}

/// Under UBSan, GCC cannot compare the address of a constant with null. In the compiler, using null is an
/// error anyway.
constexpr bool is_null(const void* pointer) { return !SEGFRAME_IN_COMPILER && pointer == nullptr; }

template <class Value> constexpr Value larger(Value left, Value right) { return left < right ? right : left; }
template <class Value> constexpr Value smaller(Value left, Value right) {
    return left < right ? left : right;
}

constexpr uint32_t low_bits(size_t count) { return count >= 32 ? ~uint32_t{0} : (uint32_t{1} << count) - 1; }

/// The number of bits up to the highest one that is set.
constexpr unsigned bit_width(uint32_t value) {
    unsigned width = 0;
    for (; value != 0; value >>= 1) {
        ++width;
    }
    return width;
}

/// The one friend of the public types, through which the layers reach each other's state.
struct access {
    template <class Owner> static SEGFRAME_INLINE constexpr auto& state(Owner& owner) { return owner.state_; }
};

} // namespace segframe::detail
