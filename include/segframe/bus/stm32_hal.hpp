// Buses on ST's HAL. Include your family's HAL first; in a CubeMX project, that is "main.h".
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED && !defined(HAL_GPIO_MODULE_ENABLED)
#error "segframe: include your STM32 family's HAL, such as main.h, before <segframe/bus/stm32_hal.hpp>"
#elif SEGFRAME_SUPPORTED

#include "../driver/outbox.hpp"
#include "bit_bang.hpp"
#include "spi.hpp"

namespace segframe {

/// A pin that the program has already made an output or an input. `stm32_pin{}` is not connected.
struct stm32_pin {
    GPIO_TypeDef* bank = nullptr;
    uint16_t mask = 0;
};

namespace detail {

struct stm32_gpio {
    using pin = stm32_pin;

    static bool is_connected(pin target) { return target.bank != nullptr; }

    // The code that CubeMX generates has set the modes.
    static void make_output(pin target, level wanted) { write(target, wanted); }
    static void make_input(pin /*target*/) {}

    static void write(pin target, level wanted) {
        HAL_GPIO_WritePin(target.bank, target.mask, wanted == level::high ? GPIO_PIN_SET : GPIO_PIN_RESET);
    }

    static bool is_low(pin target) { return HAL_GPIO_ReadPin(target.bank, target.mask) == GPIO_PIN_RESET; }

    /// A counted loop, because `HAL_Delay` counts milliseconds, and not every core has a cycle counter.
    static void wait(nanoseconds time) {
        // The cycles are time * clock / 10^9. Shifts by 5, 20 and 4 divide by 2^29 instead, which needs no
        // division, and makes the wait longer. Each turn of the loop takes at least one cycle.
        const uint32_t time_units = (time.value >> 5) + 1;
        const uint32_t clock_units = (SystemCoreClock >> 20) + 1;
        for (uint32_t left = (time_units * clock_units >> 4) + 1; left != 0; --left) {
            __NOP();
        }
    }
};

} // namespace detail

/// Any four STM32 pins, for `bit_bang_bus`: `stm32_pins{ce, cl, di, do}`. DO is needed only for keys.
class stm32_pins : public detail::gpio_pins<detail::stm32_gpio> {
  public:
    using gpio_pins::gpio_pins;
};

/// The output pin that is wired to INH, for `display::begin`.
class stm32_inhibit : public detail::gpio_inhibit<detail::stm32_gpio> {
  public:
    using gpio_inhibit::gpio_inhibit;
};

#ifdef HAL_SPI_MODULE_ENABLED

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

/// Sends a display's frames by DMA, from an outbox of its own. The port must outlive it.
template <class Panel, clock_idle Idle = clock_idle::low> class stm32_dma {
  public:
    constexpr explicit stm32_dma(stm32_spi<Idle>& port) : port_{&port} {}

    /// Starts what has changed, and returns at once. `busy`: the last frames are still going out.
    /// `bus_error`: a transfer failed or timed out; its frames are tried again.
    template <class Display> status flush(Display& lcd) {
        end_overdue_transfer();
        if (box_.busy()) {
            return status::busy;
        }
        const bool failed = box_.unsent();
        lcd.hand_over(box_);
        if (box_.busy()) {
            port_->chip_enable(level::low);
            port_->begin(detail::rate_for(half));
            port_->result_ == HAL_OK ? start(part::address) : box_.failed();
        }
        return failed || box_.unsent() ? status::bus_error : status::ok;
    }

    /// While it is, leave the keys alone: they share the wires.
    bool busy() const { return box_.busy(); }

    /// For `HAL_SPI_TxCpltCallback`, which the HAL calls once the shifter is idle.
    void on_complete(const SPI_HandleTypeDef* handle) {
        if (!is_sending_on(handle)) {
            return;
        }
        if (sending_ == part::address) {
            switch_enable(level::high);
            start(part::payload);
            return;
        }
        sending_ = part::none;
        switch_enable(level::low);
        box_.sent();
        if (box_.busy()) {
            start(part::address);
        }
    }

    /// For `HAL_SPI_ErrorCallback`.
    void on_error(const SPI_HandleTypeDef* handle) {
        if (is_sending_on(handle)) {
            give_up(HAL_ERROR);
        }
    }

  private:
    enum class part : uint8_t { none, address, payload };

    static constexpr uint32_t half = detail::half_period(Panel::timing).value;

    bool is_sending_on(const SPI_HandleTypeDef* handle) const {
        return handle == port_->handle_ && sending_ != part::none;
    }

    /// The address goes by DMA too: a blocking call in an interrupt could wait for a tick that never comes.
    void start(part next) {
        const frame_view frame = box_.front();
        SPI_HandleTypeDef* const handle = port_->handle_;
        started_ = HAL_GetTick();
        sending_ = next;
        const HAL_StatusTypeDef result =
            handle->hdmatx == nullptr
                ? HAL_ERROR
                : HAL_SPI_Transmit_DMA(
                      handle, const_cast<uint8_t*>(next == part::address ? frame.begin() : frame.payload()),
                      static_cast<uint16_t>(next == part::address ? 1 : frame.payload_size()));
        if (result == HAL_ERROR) {
            HAL_SPI_Abort(handle); // the HAL stays busy when the DMA stream refuses
        }
        if (result != HAL_OK) {
            give_up(result);
        }
    }

    void end_overdue_transfer() {
        const uint32_t masked = __get_PRIMASK();
        __disable_irq();
        const bool overdue = sending_ != part::none && HAL_GetTick() - started_ > port_->time_out_.value;
        if (overdue) {
            sending_ = part::none;
        }
        __set_PRIMASK(masked);
        if (overdue) {
            HAL_SPI_Abort(port_->handle_);
            give_up(HAL_TIMEOUT);
        }
    }

    void give_up(HAL_StatusTypeDef reason) {
        sending_ = part::none;
        switch_enable(level::low);
        port_->result_ = reason;
        box_.failed();
    }

    void switch_enable(level wanted) { detail::switch_enable(*port_, wanted, nanoseconds{half}); }

    stm32_spi<Idle>* port_;
    outbox<Panel> box_;
    volatile uint32_t started_ = 0;
    volatile part sending_ = part::none;
};

#endif

} // namespace segframe

#endif
