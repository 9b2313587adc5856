// Blocking SPI on ST's HAL. Include it through stm32_hal.hpp.
#pragma once

#include "spi.hpp"
#include "stm32_gpio.hpp"

namespace segframe {

namespace detail {

/// True on the families whose HAL turns the SPI off after each call: H5, H7, MP1, U3, U5, WBA and the like.
#ifdef SPI_MASTER_KEEP_IO_STATE_ENABLE
inline constexpr bool stm32_spi_is_newer = true;
#else
inline constexpr bool stm32_spi_is_newer = false;
#endif

} // namespace detail

template <class Panel, clock_idle Idle> class stm32_dma;

/// An STM32's SPI and a pin for CE, for `spi_bus` or `stm32_dma`. The program initialises the SPI as a
/// master. This class then sets its mode, bit order and prescaler. `result` says why a transfer failed.
template <clock_idle Idle = clock_idle::low>
class stm32_spi : public detail::gpio_control<detail::stm32_gpio> {
  public:
    /// The level at which the clock rests.
    static constexpr clock_idle idle = Idle;

    /// `source` is the clock that the SPI's prescaler divides. For keys, `from_chip` is the MISO pin. A
    /// transfer that takes longer than `time_out` fails. The handle must outlive this object.
    constexpr stm32_spi(SPI_HandleTypeDef& hal_handle, hertz source, stm32_pin enable,
                        stm32_pin from_chip = {}, milliseconds time_out = milliseconds{10})
        : gpio_control{enable, from_chip}, handle_{&hal_handle}, source_{source}, time_out_{time_out} {}

    /// Sets the SPI up for a transfer at no more than this rate. If it cannot, that transfer fails.
    void begin(hertz fastest) { result_ = configure(fastest); }

    /// Sends the bytes, and returns after the last clock edge. Returns false on a failure.
    bool send_block(const uint8_t* data, size_t size) {
        if (result_ == HAL_OK) {
            // Older HALs want a pointer that is not const.
            result_ = HAL_SPI_Transmit(handle_, const_cast<uint8_t*>(data), static_cast<uint16_t>(size),
                                       time_out_.value);
        }
        return result_ == HAL_OK;
    }

    /// Sends one byte of a key read, and replaces it with the byte received. Returns false on a failure.
    bool transfer(uint8_t& value) {
        uint8_t sent = value;
        if (result_ == HAL_OK) {
            result_ = HAL_SPI_TransmitReceive(handle_, &sent, &value, 1, time_out_.value);
        }
        if (may_borrow_mode_3 && handle_->Init.CLKPolarity == SPI_POLARITY_HIGH) {
            value = delayed_by_one_bit(value);
        }
        return result_ == HAL_OK;
    }

    /// Does nothing, because the HAL has no transactions.
    void end() {}

    /// The HAL's code for the last write or read, or for the last `stm32_dma::flush`. It is `HAL_ERROR` too
    /// if no prescaler makes `source` slow enough.
    HAL_StatusTypeDef result() const { return result_; }

  private:
    template <class, clock_idle> friend class stm32_dma;

    // The newer SPI reports the end of a transfer at its last rising edge, and the HAL then turns it off. In
    // mode 0 that cuts a slow clock's last pulse short. In mode 3 the clock is already at rest. So slow
    // transfers, which are the key reads, use mode 3 on that SPI even if mode 0 was asked for.
    static constexpr bool may_borrow_mode_3 = detail::stm32_spi_is_newer && Idle == clock_idle::low;
    static constexpr uint32_t slow_below_hertz = 1'000'000;

    /// In mode 3 the chip gives each key bit one clock earlier. This puts the bits where mode 0 has them.
    uint8_t delayed_by_one_bit(uint8_t received) {
        const auto delayed = static_cast<uint8_t>(last_received_ << 7 | received >> 1);
        last_received_ = received;
        return delayed;
    }

    HAL_StatusTypeDef configure(hertz fastest) {
        // HAL_SPI_Init would cut off another user's transfer.
        if (const auto state = HAL_SPI_GetState(handle_); state != HAL_SPI_STATE_READY) {
            return state == HAL_SPI_STATE_RESET ? HAL_ERROR : HAL_BUSY;
        }
        const bool borrows_mode_3 = may_borrow_mode_3 && fastest.value < slow_below_hertz;
        constexpr uint32_t prescalers[] = {SPI_BAUDRATEPRESCALER_2,   SPI_BAUDRATEPRESCALER_4,
                                           SPI_BAUDRATEPRESCALER_8,   SPI_BAUDRATEPRESCALER_16,
                                           SPI_BAUDRATEPRESCALER_32,  SPI_BAUDRATEPRESCALER_64,
                                           SPI_BAUDRATEPRESCALER_128, SPI_BAUDRATEPRESCALER_256};
        uint32_t fastest_source = fastest.value;
        for (const uint32_t prescaler : prescalers) {
            fastest_source *= 2;
            if (source_.value <= fastest_source) {
                return apply(prescaler, borrows_mode_3 ? clock_idle::high : Idle);
            }
        }
        return HAL_ERROR;
    }

    /// Initialises the SPI again, unless it already has these settings.
    HAL_StatusTypeDef apply(uint32_t prescaler, clock_idle rest) {
        bool changed = false;
        const auto want = [&changed](uint32_t& setting, uint32_t value) {
            changed = changed || setting != value;
            setting = value;
        };
        want(handle_->Init.BaudRatePrescaler, prescaler);
        want(handle_->Init.CLKPolarity, rest == clock_idle::low ? SPI_POLARITY_LOW : SPI_POLARITY_HIGH);
        want(handle_->Init.CLKPhase, rest == clock_idle::low ? SPI_PHASE_1EDGE : SPI_PHASE_2EDGE);
        want(handle_->Init.FirstBit, SPI_FIRSTBIT_MSB);
        want(handle_->Init.DataSize, SPI_DATASIZE_8BIT);
#ifdef SPI_MASTER_KEEP_IO_STATE_ENABLE
        // Without this, the clock line floats between the address and the payload, while CE rises.
        want(handle_->Init.MasterKeepIOState, SPI_MASTER_KEEP_IO_STATE_ENABLE);
#endif
        return changed ? HAL_SPI_Init(handle_) : HAL_OK;
    }

    SPI_HandleTypeDef* handle_;
    hertz source_;
    milliseconds time_out_;
    HAL_StatusTypeDef result_ = HAL_OK;
    uint8_t last_received_ = 0;
};

/// A bus on an `stm32_spi`. `Chip` gives the minimum times: a chip, a panel or `shared_by`.
template <class Chip, clock_idle Idle = clock_idle::low>
using stm32_spi_bus = spi_bus<Chip, stm32_spi<Idle>, Idle>;

} // namespace segframe
