// Everything that firmware needs, except its chip: include that from <segframe/chips/...>.
#pragma once

#include "support/config.hpp"
#include "version.hpp"

#if SEGFRAME_SUPPORTED

#include "bus/bit_bang.hpp"
#include "bus/spi.hpp"
#include "driver/display.hpp"
#include "driver/gestures.hpp"
#include "driver/panel.hpp"
#include "settings/pair.hpp"

#endif
