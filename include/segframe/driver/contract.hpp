// Checks on the types that a board supplies: buses, pins and SPIs.
#pragma once

#include "../diagnostics/warning.hpp"
#include "../support/detect.hpp"

namespace segframe::detail {

// `? 0 : 1` asks that the result can be used as a condition.
SEGFRAME_DETECT(has_write, instance<Type>().write(uint8_t{}, instance<const uint8_t*>(), size_t{}) ? 0 : 1);
SEGFRAME_DETECT(has_read, instance<Type>().read(uint8_t{}, instance<uint8_t*>(), size_t{}) ? 0 : 1);
SEGFRAME_DETECT(has_key_request, instance<Type>().key_request() ? 0 : 1);
SEGFRAME_DETECT(has_idle, instance<Type>().idle == clock_idle::low);
SEGFRAME_DETECT(has_chip_enable, instance<Type>().chip_enable(level::low));
SEGFRAME_DETECT(has_clock, instance<Type>().clock(level::low));
SEGFRAME_DETECT(has_data, instance<Type>().data(level::low));
SEGFRAME_DETECT(has_data_out, instance<Type>().data_out() == level::low);
SEGFRAME_DETECT(has_inhibit, instance<Type>().inhibit(level::low));
SEGFRAME_DETECT(has_wait, instance<Type>().wait(nanoseconds{}));
SEGFRAME_DETECT(has_begin, instance<Type>().begin(hertz{}));
SEGFRAME_DETECT(has_end, instance<Type>().end());
SEGFRAME_DETECT(has_transfer, instance<Type>().transfer(instance<uint8_t>()) ? 0 : 1);
SEGFRAME_DETECT(has_send_block, instance<Type>().send_block(instance<const uint8_t*>(), size_t{}) ? 0 : 1);

/// True if a call on the board's type succeeded. A result that is not `bool` gives a warning, because a
/// vendor's status code is 0 for success.
template <class Result> SEGFRAME_INLINE constexpr bool succeeded(const Result& result) {
    static_assert(warns_if<fault::status_code, !is_same_v<Result, bool>>());
    return static_cast<bool>(result);
}

/// For a constructor that is given a temporary, and would keep a pointer to it. That is a compile error. If
/// `Kept` is a `const` type it is only a warning, because released programs may pass such a temporary.
template <class Kept> constexpr bool refuses_temporary() {
    static_assert(is_const_v<Kept>,
                  "segframe: this keeps a pointer to its bus, pins or SPI: put that in a variable that "
                  "lives as long, and pass the variable");
    return warns_if<fault::kept_temporary, is_const_v<Kept>>();
}

} // namespace segframe::detail
