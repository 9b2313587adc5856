// Checks on the types that a board supplies: buses, pins and ports.
#pragma once

#include "../diagnostics/warning.hpp"
#include "../support/detect.hpp"

namespace segframe::detail {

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
