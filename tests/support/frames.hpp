// Sends frames one at a time, in an order that the library would not choose.
#pragma once

#include <segframe/segframe.hpp>

template <class Bus> void write_frame(Bus& bus, const segframe::frame_view& frame) {
    bus.write(frame.address(), frame.payload(), frame.payload_size());
}
