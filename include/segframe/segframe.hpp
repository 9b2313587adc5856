// Everything that firmware needs, except its chip: include that from <segframe/chips/...>.
#pragma once

#include "core/config.hpp"

#if SEGFRAME_SUPPORTED

#include "bus/bit_bang.hpp"
#include "bus/spi.hpp"
#include "core/pair.hpp"
#include "driver/display.hpp"
#include "driver/keypad.hpp"
#include "driver/panel.hpp"

#endif
