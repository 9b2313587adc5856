// The one way in which the library asks whether a type has a member.
#pragma once

#include "traits.hpp"

// SEGFRAME_DETECT(name, expression) defines `name<Type>`, which is true if the expression compiles. In the
// expression, `Type` is the type and `instance<Type>()` is an object of it.
#define SEGFRAME_DETECT(name, ...)                                          \
    template <class Type, class = void> inline constexpr bool name = false; \
    template <class Type> inline constexpr bool name<Type, decltype(void((__VA_ARGS__)))> = true
