// Everything for the host: the model, reading and drawing the glass, and fmt formatters.
#pragma once

#include "../segframe.hpp"

#if SEGFRAME_SUPPORTED

#include "bench.hpp"
#include "format.hpp"
#include "view/svg.hpp"

#endif
