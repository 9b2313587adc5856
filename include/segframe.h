// The Arduino IDE and PlatformIO find the library by this header.
#pragma once

#include "segframe/segframe.hpp"
