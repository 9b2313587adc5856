// Frames as a VCD waveform, made by the library's own bit-banged bus.
#pragma once

#include <string>
#include <vector>

#include <segframe/image/image.hpp>

namespace segframe::tool {

/// Returns a VCD file that sends the frames on the channels CE, CL and DI, with a 1 MHz clock.
std::string waveform_of(const std::vector<frame_view>& frames, clock_idle idle);

} // namespace segframe::tool
