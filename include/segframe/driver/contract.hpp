// Checks on the types that a board supplies: buses, pins and ports.
#pragma once

#include "../diagnostics/warning.hpp"

namespace segframe::detail {

// SEGFRAME_DETECT(name, call) defines `name<Type>`: whether `instance<Type>().call` compiles.
#define SEGFRAME_DETECT(name, ...)                                          \
    template <class Type, class = void> inline constexpr bool name = false; \
    template <class Type>                                                   \
    inline constexpr bool name<Type, decltype(void(instance<Type>().__VA_ARGS__))> = true

SEGFRAME_DETECT(has_write, write(uint8_t{}, instance<const uint8_t*>(), size_t{}) ? 0 : 1);
SEGFRAME_DETECT(has_read, read(uint8_t{}, instance<uint8_t*>(), size_t{}) ? 0 : 1);
SEGFRAME_DETECT(has_key_request, key_request() ? 0 : 1);
SEGFRAME_DETECT(has_idle, idle == clock_idle::low);
SEGFRAME_DETECT(has_chip_enable, chip_enable(level::low));
SEGFRAME_DETECT(has_clock, clock(level::low));
SEGFRAME_DETECT(has_data, data(level::low));
SEGFRAME_DETECT(has_data_out, data_out() == level::low);
SEGFRAME_DETECT(has_inhibit, inhibit(level::low));
SEGFRAME_DETECT(has_wait, wait(nanoseconds{}));
SEGFRAME_DETECT(has_begin, begin(hertz{}));
SEGFRAME_DETECT(has_end, end());
SEGFRAME_DETECT(has_transfer, transfer(instance<uint8_t>()) ? 0 : 1);
SEGFRAME_DETECT(has_send_block, send_block(instance<const uint8_t*>(), size_t{}) ? 0 : 1);
#undef SEGFRAME_DETECT

/// Whether a call on the board's type succeeded.
template <class Result> SEGFRAME_INLINE constexpr bool succeeded(const Result& result) {
    static_assert(warns_if<fault::status_code, !is_same_v<Result, bool>>());
    return static_cast<bool>(result);
}

/// For a constructor that is given a temporary, and would keep a pointer to it. Only a constant one ever
/// compiled.
template <class Kept> constexpr bool refuses_temporary() {
    static_assert(is_const_v<Kept>,
                  "segframe: this keeps a pointer to its bus, pins or port: put that in a variable that "
                  "lives as long, and pass the variable");
    return warns_if<fault::kept_temporary, is_const_v<Kept>>();
}

} // namespace segframe::detail
