// The STM32 buses, on a stand-in HAL that leads to the model. Its returns and states follow the source of
// ST's STM32F4 HAL; it is not that HAL.
#include <main.h>

#include <segframe/bus/stm32_hal.hpp>

#include "support/chips.hpp"
#include "support/shifter.hpp"

namespace stm32_test {

inline constexpr auto board = sf::settings<quarter::bu97520>{}.key_rows(1);
using panel = sf::panel<quarter::bu97520, sf::no_glass, board>;

enum line : uint8_t { enable_line = 1, clock_line = 2, data_line = 4, key_line = 8, inhibit_line = 16 };

struct stand_in_hal {
    static inline stand_in_hal* current = nullptr;

    sf::host::bench<panel> desk;
    GPIO_TypeDef bank;
    DMA_HandleTypeDef stream;
    SPI_HandleTypeDef spi{{16, SPI_POLARITY_LOW, SPI_PHASE_2EDGE, 2, 0}, &stream, HAL_SPI_STATE_READY};
    SPI_InitTypeDef registers = spi.Init; ///< only HAL_SPI_Init changes them
    sf::hertz source{72'000'000};
    bool stuck = false; ///< the peripheral's flags never change
    bool stream_refuses = false;
    uint32_t interrupt_mask = 0;
    uint8_t* queued = nullptr;
    uint16_t queued_size = 0;

    stand_in_hal() { current = this; }

    sf::stm32_pin pin(line mask) { return {&bank, mask}; }

    HAL_StatusTypeDef shift(const uint8_t* sent, uint8_t* received, uint16_t size, uint32_t time_out) {
        if (spi.State != HAL_SPI_STATE_READY) {
            return HAL_BUSY;
        }
        if (stuck) {
            desk.wires().wait(sf::milliseconds{time_out});
            return HAL_TIMEOUT;
        }
        CHECK((registers.DataSize == 8 && registers.FirstBit == SPI_FIRSTBIT_MSB &&
               registers.CLKPhase == registers.CLKPolarity));
        const sf::nanoseconds half{uint64_t{500'000'000} * registers.BaudRatePrescaler / source.value};
        for (uint16_t index = 0; index < size; ++index) {
            const uint8_t value = shift_byte(
                desk.wires(), sent[index], half,
                registers.CLKPolarity == SPI_POLARITY_LOW ? sf::clock_idle::low : sf::clock_idle::high);
            if (received != nullptr) {
                received[index] = value;
            }
        }
        return size == 0 ? HAL_ERROR : HAL_OK;
    }

    /// The stream reads the buffer only now, so one that did not last would show.
    void finish_transfer(sf::stm32_dma<panel>& dma) {
        REQUIRE(spi.State == HAL_SPI_STATE_BUSY_TX);
        spi.State = HAL_SPI_STATE_READY;
        shift(queued, nullptr, queued_size, 0);
        dma.on_complete(&spi);
    }

    void finish_all(sf::stm32_dma<panel>& dma) {
        while (dma.busy()) {
            finish_transfer(dma);
        }
    }
};

stand_in_hal& hal() { return *stand_in_hal::current; }

// NOLINTBEGIN(readability-identifier-naming, bugprone-reserved-identifier): ST's names
extern "C" {
uint32_t SystemCoreClock = 72'000'000;

void __NOP() { hal().desk.wires().wait(sf::nanoseconds{1'000'000'000 / SystemCoreClock}); }
void __disable_irq() { hal().interrupt_mask = 1; }
uint32_t __get_PRIMASK() { return hal().interrupt_mask; }
void __set_PRIMASK(uint32_t mask) { hal().interrupt_mask = mask; }
uint32_t HAL_GetTick() { return hal().desk.wires().now().value; }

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
    handle->State = HAL_SPI_STATE_READY;
    return HAL_OK;
}

HAL_SPI_StateTypeDef HAL_SPI_GetState(SPI_HandleTypeDef* handle) { return handle->State; }

HAL_StatusTypeDef HAL_SPI_Transmit(SPI_HandleTypeDef* /*handle*/, uint8_t* data, uint16_t size,
                                   uint32_t time_out) {
    return hal().shift(data, nullptr, size, time_out);
}

HAL_StatusTypeDef HAL_SPI_TransmitReceive(SPI_HandleTypeDef* /*handle*/, uint8_t* sent, uint8_t* received,
                                          uint16_t size, uint32_t time_out) {
    return hal().shift(sent, received, size, time_out);
}

HAL_StatusTypeDef HAL_SPI_Transmit_DMA(SPI_HandleTypeDef* handle, uint8_t* data, uint16_t size) {
    if (handle->State != HAL_SPI_STATE_READY) {
        return HAL_BUSY;
    }
    handle->State = HAL_SPI_STATE_BUSY_TX;
    hal().queued = data;
    hal().queued_size = size;
    return hal().stream_refuses ? HAL_ERROR : HAL_OK;
}

HAL_StatusTypeDef HAL_SPI_Abort(SPI_HandleTypeDef* handle) {
    handle->State = HAL_SPI_STATE_READY;
    return HAL_OK;
}
}
// NOLINTEND(readability-identifier-naming, bugprone-reserved-identifier)

TEST_CASE_METHOD(stand_in_hal, "STM32 pins keep the chip's times at any core clock") {
    SystemCoreClock = GENERATE(2'000'000U, 480'000'000U, 72'000'000U);
    sf::stm32_pins pins{pin(enable_line), pin(clock_line), pin(data_line), pin(key_line)};
    sf::bit_bang_bus<panel, sf::stm32_pins> bus{pins};
    const sf::stm32_inhibit inhibit{pin(inhibit_line)};
    CHECK(sf::display<panel, decltype(bus)>{bus}.begin(inhibit) == sf::status::ok);
    check_bus(desk, bus);
}

TEST_CASE_METHOD(stand_in_hal, "STM32 SPI finds a prescaler, whatever the handle was set to") {
    source = sf::hertz{GENERATE(4'000'000U, 50'000'000U, 80'000'000U)};
    const auto check = [this](auto port) {
        sf::stm32_spi_bus<panel, decltype(port)::idle> bus{port};
        check_bus(desk, bus);
    };
    SECTION("mode 0") { check(sf::stm32_spi<>{spi, source, pin(enable_line), pin(key_line)}); }
    SECTION("mode 3") {
        check(sf::stm32_spi<sf::clock_idle::high>{spi, source, pin(enable_line), pin(key_line)});
    }
}

TEST_CASE_METHOD(stand_in_hal, "each refusal of the HAL is a bus error that loses nothing") {
    sf::stm32_spi<> port{spi, source, pin(enable_line)};
    sf::stm32_spi_bus<panel> bus{port};
    sf::display<panel, decltype(bus)> lcd{bus};
    const auto expected = GENERATE(HAL_BUSY, HAL_ERROR, HAL_TIMEOUT);
    stuck = expected == HAL_TIMEOUT;
    spi.State = expected == HAL_BUSY ? HAL_SPI_STATE_BUSY_TX
                : stuck              ? HAL_SPI_STATE_READY
                                     : HAL_SPI_STATE_RESET;
    CHECK(lcd.begin() == sf::status::bus_error);
    CHECK(port.result() == expected);

    stuck = false;
    spi.State = HAL_SPI_STATE_READY;
    CHECK(lcd.flush() == sf::status::ok);
    CHECK(desk.chip().showing());
}

TEST_CASE_METHOD(stand_in_hal, "a source too fast for a key read is refused") {
    sf::stm32_spi<> port{spi, sf::hertz{84'000'000}, pin(enable_line)};
    uint8_t keys[4];
    CHECK_FALSE(sf::stm32_spi_bus<panel>{port}.read(0xC2, keys, 4));
    CHECK(port.result() == HAL_ERROR);
}

TEST_CASE_METHOD(stand_in_hal, "DMA sends every change, whatever goes wrong on the way") {
    constexpr sf::segment early{30, sf::common{3}};
    constexpr sf::segment late{2, sf::common{1}};
    sf::stm32_spi<> port{spi, source, pin(enable_line)};
    sf::stm32_dma<panel> dma{port};
    sf::display<panel> lcd;
    lcd.set(early);
    CHECK(dma.flush(lcd) == sf::status::ok);
    finish_transfer(dma);
    lcd.set(late);
    CHECK(dma.flush(lcd) == sf::status::busy);

    SECTION("nothing: another SPI's callbacks are ignored") {
        const SPI_HandleTypeDef other{};
        dma.on_complete(&other);
        dma.on_error(&other);
        finish_all(dma);
        CHECK_FALSE(desk.lit(late));
        CHECK(dma.flush(lcd) == sf::status::ok);
        CHECK(desk.chip().errors() == no_errors);
    }
    SECTION("an error callback") {
        spi.State = HAL_SPI_STATE_READY;
        dma.on_error(&spi);
        CHECK(dma.flush(lcd) == sf::status::bus_error);
    }
    SECTION("a callback that never comes") {
        desk.wires().wait(sf::milliseconds{12});
        CHECK(dma.flush(lcd) == sf::status::bus_error);
    }
    SECTION("a stream that refuses") {
        stream_refuses = true;
        finish_transfer(dma);
        CHECK(dma.flush(lcd) == sf::status::bus_error);
        stream_refuses = false;
        dma.flush(lcd);
    }
    finish_all(dma);
    CHECK((desk.lit(early) && desk.lit(late)));
    CHECK(dma.flush(lcd) == sf::status::ok);
    CHECK((!dma.busy() && interrupt_mask == 0));
}

} // namespace stm32_test
