// The behaviour behind main.h: a stand-in HAL that leads to the model. It follows the sources of ST's HALs
// for the F0 and F4 (the older SPI) and for the H7 (the newer SPI). It is not one of them. Include it in one
// file.
#pragma once

#include <functional>

#include <main.h>

#include "support/chips.hpp"
#include "support/shifter.hpp"

namespace stm32_test {

inline constexpr auto board = sf::settings<quarter::bu97520>{}.key_rows(1);
using panel = sf::panel<quarter::bu97520, sf::no_glass, board>;

enum line : uint8_t { enable_line = 1, clock_line = 2, data_line = 4, key_line = 8, inhibit_line = 16 };

/// The older SPI stays on, and a DMA transfer ends in the stream's interrupt. The newer one is turned off
/// after each call, and a DMA transfer ends in the SPI's own interrupt.
enum class generation : uint8_t { older, newer };

struct stand_in_hal {
    static inline stand_in_hal* current = nullptr;

    sf::host::bench<panel> desk;
    GPIO_TypeDef bank;
    DMA_HandleTypeDef stream;
    SPI_HandleTypeDef spi{{16, SPI_POLARITY_LOW, SPI_PHASE_2EDGE, 2, 0, 0}, &stream, HAL_SPI_STATE_READY};
    sf::hertz source{72'000'000};
    std::function<void()> callback; ///< the program's HAL_SPI_TxCpltCallback

    generation kind = generation::older;
    bool spi_interrupt_is_on = true;
    bool one_byte_ends_early = false; ///< before HAL_SPI_Transmit_DMA has unlocked the handle
    bool stuck = false;               ///< the peripheral's flags never change
    bool stream_refuses = false;

    SPI_InitTypeDef registers = spi.Init; ///< only HAL_SPI_Init changes them
    uint32_t interrupt_mask = 0;
    uint32_t masked_ticks = 0; ///< counts the calls of HAL_GetTick with interrupts masked
    bool locked = false;
    bool in_interrupt = false;
    bool stream_interrupt_waits = false;
    bool end_of_transfer = false; ///< the newer SPI's flag
    uint8_t* queued = nullptr;
    uint16_t queued_size = 0;

    stand_in_hal() { current = this; }

    sf::clock_idle idle() const {
        return registers.CLKPolarity == SPI_POLARITY_LOW ? sf::clock_idle::low : sf::clock_idle::high;
    }

    void turn_off() {
        if (kind == generation::older || registers.MasterKeepIOState != SPI_MASTER_KEEP_IO_STATE_ENABLE) {
            desk.wires().float_clock();
        }
    }

    /// The newer SPI is turned off soon after its last rising edge. As the worst case, a clock below 500 kHz
    /// is then high for too short a time.
    sf::nanoseconds last_high_time(sf::nanoseconds half) const {
        const bool is_cut = kind == generation::newer && idle() == sf::clock_idle::low && half.value > 1000;
        return is_cut ? sf::nanoseconds{50} : half;
    }

    void shift(const uint8_t* sent, uint8_t* received, uint16_t size) {
        CHECK((size != 0 && registers.DataSize == 8 && registers.FirstBit == SPI_FIRSTBIT_MSB &&
               registers.CLKPhase == registers.CLKPolarity));
        const sf::nanoseconds half{uint64_t{500'000'000} * registers.BaudRatePrescaler / source.value};
        desk.wires().wait(half);
        desk.wires().clock(idle() == sf::clock_idle::low ? sf::level::low : sf::level::high);
        desk.wires().wait(half);
        for (uint16_t index = 0; index < size; ++index) {
            const uint8_t value =
                shift_byte(desk.wires(), sent[index], half, idle(), sf::bit_order::msb_first,
                           index + 1 == size ? last_high_time(half) : half);
            if (received != nullptr) {
                received[index] = value;
            }
        }
    }

    HAL_StatusTypeDef block(const uint8_t* sent, uint8_t* received, uint16_t size, uint32_t time_out) {
        if (spi.State != HAL_SPI_STATE_READY) {
            return HAL_BUSY;
        }
        if (stuck) {
            desk.wires().wait(sf::milliseconds{time_out});
            return HAL_TIMEOUT;
        }
        shift(sent, received, size);
        if (kind == generation::newer) {
            turn_off();
        }
        return HAL_OK;
    }

    /// The stream reads the buffer only now, so one that did not last would show.
    void finish_transfer() {
        REQUIRE((spi.State == HAL_SPI_STATE_BUSY_TX && !end_of_transfer));
        shift(queued, nullptr, queued_size);
        in_interrupt = true;
        if (kind == generation::older) {
            complete();
        } else {
            end_of_transfer = true;
            if (spi_interrupt_is_on) {
                HAL_SPI_IRQHandler(&spi);
            }
        }
        in_interrupt = false;
    }

    void complete() {
        spi.State = HAL_SPI_STATE_READY;
        callback();
    }

    void take_waiting_interrupt() {
        while (interrupt_mask == 0 && !in_interrupt && std::exchange(stream_interrupt_waits, false)) {
            finish_transfer();
        }
    }
};

inline stand_in_hal& hal() { return *stand_in_hal::current; }

// NOLINTBEGIN(readability-identifier-naming, bugprone-reserved-identifier, misc-definitions-in-headers): ST's
// names
extern "C" {
uint32_t SystemCoreClock = 72'000'000;

void __NOP() { hal().desk.wires().wait(sf::nanoseconds{1'000'000'000 / SystemCoreClock}); }
void __disable_irq() { hal().interrupt_mask = 1; }
uint32_t __get_PRIMASK() { return hal().interrupt_mask; }
void __set_PRIMASK(uint32_t mask) {
    hal().interrupt_mask = mask;
    hal().take_waiting_interrupt();
}
uint32_t HAL_GetTick() {
    hal().masked_ticks += hal().interrupt_mask;
    return hal().desk.wires().now().value;
}

void HAL_GPIO_WritePin(GPIO_TypeDef* /*bank*/, uint16_t mask, GPIO_PinState state) {
    using wires = sf::host::wires;
    const auto drive = mask == enable_line  ? &wires::chip_enable
                       : mask == clock_line ? &wires::clock
                       : mask == data_line  ? &wires::data
                                            : &wires::inhibit;
    (hal().desk.wires().*drive)(state == GPIO_PIN_SET ? sf::level::high : sf::level::low);
}

GPIO_PinState HAL_GPIO_ReadPin(GPIO_TypeDef* /*bank*/, uint16_t mask) {
    return mask == key_line && hal().desk.wires().data_out() == sf::level::high ? GPIO_PIN_SET
                                                                                : GPIO_PIN_RESET;
}

HAL_StatusTypeDef HAL_SPI_Init(SPI_HandleTypeDef* handle) {
    hal().registers = handle->Init;
    hal().turn_off();
    handle->State = HAL_SPI_STATE_READY;
    return HAL_OK;
}

HAL_SPI_StateTypeDef HAL_SPI_GetState(SPI_HandleTypeDef* handle) { return handle->State; }

HAL_StatusTypeDef HAL_SPI_Transmit(SPI_HandleTypeDef* /*handle*/, uint8_t* data, uint16_t size,
                                   uint32_t time_out) {
    return hal().block(data, nullptr, size, time_out);
}

HAL_StatusTypeDef HAL_SPI_TransmitReceive(SPI_HandleTypeDef* /*handle*/, uint8_t* sent, uint8_t* received,
                                          uint16_t size, uint32_t time_out) {
    return hal().block(sent, received, size, time_out);
}

HAL_StatusTypeDef HAL_SPI_Transmit_DMA(SPI_HandleTypeDef* handle, uint8_t* data, uint16_t size) {
    if (hal().locked || handle->State != HAL_SPI_STATE_READY) {
        return HAL_BUSY;
    }
    handle->State = HAL_SPI_STATE_BUSY_TX;
    if (hal().stream_refuses) {
        return HAL_ERROR;
    }
    hal().locked = true;
    hal().queued = data;
    hal().queued_size = size;
    hal().stream_interrupt_waits = hal().one_byte_ends_early && size == 1 && !hal().in_interrupt;
    hal().take_waiting_interrupt();
    hal().locked = false;
    return HAL_OK;
}

void HAL_SPI_IRQHandler(SPI_HandleTypeDef* /*handle*/) {
    if (std::exchange(hal().end_of_transfer, false)) {
        hal().turn_off();
        hal().complete();
    }
}

HAL_StatusTypeDef HAL_SPI_Abort(SPI_HandleTypeDef* handle) {
    hal().end_of_transfer = false;
    hal().turn_off();
    handle->State = HAL_SPI_STATE_READY;
    return HAL_OK;
}
}
// NOLINTEND(readability-identifier-naming, bugprone-reserved-identifier, misc-definitions-in-headers)

} // namespace stm32_test
