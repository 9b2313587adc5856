// Blocking SPI on ST's HAL. Include it through stm32_hal.hpp.
#pragma once

#include "spi.hpp"
#include "stm32_gpio.hpp"

namespace segframe {

template <class Panel, clock_idle Idle> class stm32_dma;

/// A port for `spi_bus`, on an SPI that the program has initialised as a master. `source` is the clock that
/// its prescaler divides. For keys, `from_chip` is the MISO pin.
template <clock_idle Idle = clock_idle::low>
class stm32_spi : public detail::gpio_control<detail::stm32_gpio> {
  public:
    static constexpr clock_idle idle = Idle;

    constexpr stm32_spi(SPI_HandleTypeDef& handle, hertz source, stm32_pin enable, stm32_pin from_chip = {},
                        milliseconds time_out = milliseconds{10})
        : gpio_control{enable, from_chip}, handle_{&handle}, source_{source}, time_out_{time_out} {}

    void begin(hertz fastest) { result_ = configure(fastest); }

    /// `HAL_SPI_Transmit` returns once the shifter is idle. Older HALs want a pointer that is not const.
    bool send_block(const uint8_t* data, size_t size) {
        if (result_ == HAL_OK) {
            result_ = HAL_SPI_Transmit(handle_, const_cast<uint8_t*>(data), static_cast<uint16_t>(size),
                                       time_out_.value);
        }
        return result_ == HAL_OK;
    }

    bool transfer(uint8_t& value) {
        uint8_t sent = value;
        if (result_ == HAL_OK) {
            result_ = HAL_SPI_TransmitReceive(handle_, &sent, &value, 1, time_out_.value);
        }
        return result_ == HAL_OK;
    }

    void end() {}

    /// How the last transfer ended. It is `HAL_ERROR` too if no prescaler makes `source` slow enough.
    HAL_StatusTypeDef result() const { return result_; }

  private:
    template <class, clock_idle> friend class stm32_dma;

    HAL_StatusTypeDef configure(hertz fastest) {
        // HAL_SPI_Init would cut off another user's transfer.
        if (const auto state = HAL_SPI_GetState(handle_); state != HAL_SPI_STATE_READY) {
            return state == HAL_SPI_STATE_RESET ? HAL_ERROR : HAL_BUSY;
        }
        constexpr uint32_t prescalers[] = {SPI_BAUDRATEPRESCALER_2,   SPI_BAUDRATEPRESCALER_4,
                                           SPI_BAUDRATEPRESCALER_8,   SPI_BAUDRATEPRESCALER_16,
                                           SPI_BAUDRATEPRESCALER_32,  SPI_BAUDRATEPRESCALER_64,
                                           SPI_BAUDRATEPRESCALER_128, SPI_BAUDRATEPRESCALER_256};
        uint32_t reachable = fastest.value;
        for (const uint32_t prescaler : prescalers) {
            reachable *= 2;
            if (source_.value <= reachable) {
                return apply(prescaler);
            }
        }
        return HAL_ERROR;
    }

    HAL_StatusTypeDef apply(uint32_t prescaler) {
        bool changed = false;
        const auto want = [&changed](uint32_t& setting, uint32_t value) {
            changed = changed || setting != value;
            setting = value;
        };
        want(handle_->Init.BaudRatePrescaler, prescaler);
        want(handle_->Init.CLKPolarity, Idle == clock_idle::low ? SPI_POLARITY_LOW : SPI_POLARITY_HIGH);
        want(handle_->Init.CLKPhase, Idle == clock_idle::low ? SPI_PHASE_1EDGE : SPI_PHASE_2EDGE);
        want(handle_->Init.FirstBit, SPI_FIRSTBIT_MSB);
        want(handle_->Init.DataSize, SPI_DATASIZE_8BIT);
        return changed ? HAL_SPI_Init(handle_) : HAL_OK;
    }

    SPI_HandleTypeDef* handle_;
    hertz source_;
    milliseconds time_out_;
    HAL_StatusTypeDef result_ = HAL_OK;
};

template <class Chip, clock_idle Idle = clock_idle::low>
using stm32_spi_bus = spi_bus<Chip, stm32_spi<Idle>, Idle>;

} // namespace segframe
