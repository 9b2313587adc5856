// SPI by DMA on ST's HAL. Include it through stm32_hal.hpp.
#pragma once

#include "../driver/outbox.hpp"
#include "stm32_spi.hpp"

namespace segframe {

namespace detail {

/// Calls `work` with interrupts masked. It is not a guard object, because a destructor would link the
/// exception runtime into a program that is built without -fno-exceptions.
template <class Work> void with_interrupts_masked(Work work) {
    const uint32_t before = __get_PRIMASK();
    __disable_irq();
    work();
    __set_PRIMASK(before);
}

} // namespace detail

/// Sends a display's frames by DMA, while the program goes on drawing. It has an outbox of its own. Call
/// `flush` in the main loop, and `on_complete` and `on_error` in the HAL's callbacks.
template <class Panel, clock_idle Idle = clock_idle::low> class stm32_dma {
  public:
    /// The SPI must outlive this object. The constructor runs at start-up and is not `constexpr`, so that the
    /// object also works in an uncached section that the start-up code neither copies nor clears.
    explicit stm32_dma(stm32_spi<Idle>& spi_to_use) : spi_{&spi_to_use} {}

    /// Starts to send what has changed, and returns at once. `busy`: the last frames are still going out.
    /// `bus_error`: a transfer failed or timed out, and the SPI's `result` says why. Every frame is then sent
    /// again.
    template <class Display> status flush(Display& lcd) {
        serve_missed_interrupt();
        end_overdue_transfer();
        if (box_.busy()) {
            return status::busy;
        }
        const bool failed_before = box_.unsent();
        lcd.hand_over(box_);
        if (box_.busy()) {
            start_first_frame();
        }
        const bool failed = failed_before || box_.unsent();
        spi_->result_ = failed ? failure_ : HAL_OK;
        return failed ? status::bus_error : status::ok;
    }

    /// True while frames are going out. Do not read keys then, because they share the wires.
    bool busy() const { return box_.busy(); }

    /// Call it from `HAL_SPI_TxCpltCallback`. It starts the next transfer, and ignores any other SPI.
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

    /// Call it from `HAL_SPI_ErrorCallback`. The next `flush` reports the failure. It ignores any other SPI.
    void on_error(const SPI_HandleTypeDef* handle) {
        if (is_sending_on(handle)) {
            give_up(HAL_ERROR);
        }
    }

  private:
    enum class part : uint8_t { none, address, payload };

    static constexpr uint32_t half = detail::half_period(Panel::timing).value;

    bool is_sending_on(const SPI_HandleTypeDef* handle) const {
        return handle == spi_->handle_ && sending_ != part::none;
    }

    void start_first_frame() {
        spi_->chip_enable(level::low);
        if (const HAL_StatusTypeDef result = spi_->configure(detail::rate_for(half)); result == HAL_OK) {
            start(part::address);
        } else {
            give_up(result);
        }
    }

    /// The address goes by DMA too: a blocking call in an interrupt could wait for a tick that never comes.
    void start(part next) {
        const frame_view frame = box_.front();
        started_ = HAL_GetTick();
        sending_ = next;
        const HAL_StatusTypeDef result = next == part::address
                                             ? transmit(frame.begin(), 1)
                                             : transmit(frame.payload(), frame.payload_size());
        if (result == HAL_ERROR) {
            HAL_SPI_Abort(spi_->handle_); // the HAL stays busy when the DMA stream refuses
        }
        if (result != HAL_OK) {
            give_up(result);
        }
    }

    HAL_StatusTypeDef transmit(const uint8_t* bytes, size_t size) {
        if (spi_->handle_->hdmatx == nullptr) {
            return HAL_ERROR;
        }
        // The HAL unlocks its handle only after it has started the DMA. One byte can be done before that, and
        // its interrupt would then find the handle locked, and could not start the payload.
        HAL_StatusTypeDef result = HAL_OK;
        detail::with_interrupts_masked([&] {
            result =
                HAL_SPI_Transmit_DMA(spi_->handle_, const_cast<uint8_t*>(bytes), static_cast<uint16_t>(size));
        });
        return result;
    }

    /// The newer SPI ends a transfer in its own interrupt. If the program has not
    /// turned that on, each `flush` does that interrupt's work. The handler does nothing if no event is
    /// waiting.
    void serve_missed_interrupt() {
#ifdef SPI_IT_EOT
        detail::with_interrupts_masked([this] {
            if (sending_ != part::none) {
                HAL_SPI_IRQHandler(spi_->handle_);
            }
        });
#endif
    }

    void end_overdue_transfer() {
        bool overdue = false;
        detail::with_interrupts_masked([&] {
            overdue = sending_ != part::none && HAL_GetTick() - started_ > spi_->time_out_.value;
            if (overdue) {
                sending_ = part::none; // so that a late callback is ignored
            }
        });
        if (overdue) {
            HAL_SPI_Abort(spi_->handle_);
            give_up(HAL_TIMEOUT);
        }
    }

    void give_up(HAL_StatusTypeDef reason) {
        sending_ = part::none;
        switch_enable(level::low);
        failure_ = reason;
        spi_->result_ = reason;
        box_.failed();
    }

    void switch_enable(level wanted) { detail::switch_enable(*spi_, wanted, nanoseconds{half}); }

    stm32_spi<Idle>* spi_;
    outbox<Panel> box_;
    volatile uint32_t started_ = 0; ///< the HAL's tick when the present transfer started
    volatile part sending_ = part::none;
    HAL_StatusTypeDef failure_ = HAL_OK; ///< why the last failed transfer failed
};

} // namespace segframe
