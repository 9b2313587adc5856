// Buses on ST's HAL. Include your family's HAL first; in a CubeMX project, that is "main.h".
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED && !defined(HAL_GPIO_MODULE_ENABLED)
#error "segframe: include your STM32 family's HAL, such as main.h, before <segframe/bus/stm32_hal.hpp>"
#elif SEGFRAME_SUPPORTED

#include "stm32_gpio.hpp"

#ifdef HAL_SPI_MODULE_ENABLED
#include "stm32_dma.hpp"
#include "stm32_spi.hpp"
#endif

#endif
