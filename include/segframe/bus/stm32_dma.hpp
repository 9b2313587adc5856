// SPI by DMA on ST's HAL. Include it through stm32_hal.hpp.
#pragma once

#include "../driver/outbox.hpp"
#include "stm32_spi.hpp"

namespace segframe {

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

} // namespace segframe
