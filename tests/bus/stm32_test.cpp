// The STM32 buses, on a stand-in HAL that leads to the model.
#include "support/stm32/stand_in_hal.hpp"

#include <segframe/bus/stm32_hal.hpp>

namespace stm32_test {

struct stm32_board : stand_in_hal {
    sf::stm32_pin pin(line mask) { return {&bank, mask}; }
};

TEST_CASE_METHOD(stm32_board, "STM32 pins keep the chip's times at any core clock") {
    SystemCoreClock = GENERATE(2'000'000U, 480'000'000U, 72'000'000U);
    sf::stm32_pins pins{pin(enable_line), pin(clock_line), pin(data_line), pin(key_line)};
    sf::bit_bang_bus<panel, sf::stm32_pins> bus{pins};
    const sf::stm32_inhibit inhibit{pin(inhibit_line)};
    CHECK(sf::display<panel, decltype(bus)>{bus}.begin(inhibit) == sf::status::ok);
    check_inhibit(desk.chip(), inhibit);
    check_bus(desk, bus);
}

TEST_CASE_METHOD(stm32_board, "STM32 SPI finds a prescaler, whatever the handle was set to") {
    kind = GENERATE(generation::older, generation::newer);
    source = sf::hertz{GENERATE(4'000'000U, 50'000'000U, 80'000'000U)};
    const auto check = [this](auto port) {
        sf::stm32_spi_bus<panel, decltype(port)::idle> bus{port};
        check_bus(desk, bus);
        CHECK(sf::display<panel, decltype(bus)>{bus}.begin() == sf::status::ok); // a write after a read
        CHECK(desk.chip().errors() == no_errors);
    };
    SECTION("mode 0") { check(sf::stm32_spi<>{spi, source, pin(enable_line), pin(key_line)}); }
    SECTION("mode 3") {
        check(sf::stm32_spi<sf::clock_idle::high>{spi, source, pin(enable_line), pin(key_line)});
    }
}

TEST_CASE_METHOD(stm32_board, "each refusal of the HAL is a bus error that loses nothing") {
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

TEST_CASE_METHOD(stm32_board, "a source too fast for a key read is refused") {
    sf::stm32_spi<> port{spi, sf::hertz{84'000'000}, pin(enable_line)};
    uint8_t keys[4];
    CHECK_FALSE(sf::stm32_spi_bus<panel>{port}.read(0xC2, keys, 4));
    CHECK(port.result() == HAL_ERROR);
}

TEST_CASE_METHOD(stm32_board, "the newer SPI holds the clock line between the address and the payload") {
    kind = generation::newer;
    sf::stm32_spi<> port{spi, source, pin(enable_line)};
    sf::stm32_spi_bus<panel> bus{port};
    CHECK(sf::display<panel, decltype(bus)>{bus}.begin() == sf::status::ok);
    CHECK(desk.chip().errors() == no_errors);
}

TEST_CASE_METHOD(stm32_board, "the newer SPI reads every key with no clock pulse cut short") {
    kind = generation::newer;
    spi.Init.MasterKeepIOState = SPI_MASTER_KEEP_IO_STATE_ENABLE;
    sf::stm32_spi<> port{spi, source, pin(enable_line), pin(key_line)};
    sf::stm32_spi_bus<panel> bus{port};
    static constexpr auto all_rows = sf::settings<quarter::bu97520>{}.key_rows(6);
    using keyed = sf::panel<quarter::bu97520, sf::no_glass, all_rows>;
    sf::send(bus, keyed::image{});
    for (uint8_t row = 1; row <= 6; ++row) {
        for (uint8_t column = 1; column <= 5; ++column) {
            desk.chip().press({row, column});
            desk.wires().wait(sf::milliseconds{50});
            desk.chip().release({row, column});
            sf::key_state<keyed> keys;
            CHECK(sf::read_keys(bus, keys) == sf::status::ok);
            CHECK((keys.down({row, column}) && !keys.asleep()));
        }
    }
    CHECK(desk.chip().errors() == no_errors);
}

constexpr sf::segment early{30, sf::common{3}};
constexpr sf::segment late{2, sf::common{1}};

struct dma_board : stm32_board {
    sf::stm32_spi<> port{spi, source, pin(enable_line)};
    sf::stm32_dma<panel> dma{port};
    sf::display<panel> lcd;

    dma_board() {
        callback = [this] { dma.on_complete(&spi); };
        lcd.set(early);
    }

    void finish_all() {
        while (dma.busy()) {
            finish_transfer();
        }
    }
};

TEST_CASE_METHOD(dma_board, "DMA sends every change, whatever goes wrong on the way") {
    kind = GENERATE(generation::older, generation::newer);
    desk.chip().latch_cut_off_frames();
    CHECK(dma.flush(lcd) == sf::status::ok);
    finish_transfer();
    lcd.set(late);
    CHECK(dma.flush(lcd) == sf::status::busy);

    SECTION("nothing: another SPI's callbacks are ignored") {
        const SPI_HandleTypeDef other{};
        dma.on_complete(&other);
        dma.on_error(&other);
        finish_all();
        CHECK_FALSE(desk.lit(late));
        CHECK(dma.flush(lcd) == sf::status::ok);
        CHECK(desk.chip().errors() == no_errors);
    }
    SECTION("an error callback") {
        shift(queued, nullptr, 3);
        spi.State = HAL_SPI_STATE_READY;
        dma.on_error(&spi);
        CHECK(dma.flush(lcd) == sf::status::bus_error);
        CHECK(port.result() == HAL_ERROR);
    }
    SECTION("a stream that refuses") {
        stream_refuses = true;
        finish_transfer();
        CHECK(dma.flush(lcd) == sf::status::bus_error);
        stream_refuses = false;
        dma.flush(lcd);
    }
    finish_all();
    CHECK((desk.lit(early) && desk.lit(late)));
    CHECK(dma.flush(lcd) == sf::status::ok);
    CHECK((!dma.busy() && interrupt_mask == 0));
}

TEST_CASE_METHOD(dma_board, "the port shows a DMA time-out, although the same flush tries again") {
    dma.flush(lcd);
    desk.wires().wait(sf::milliseconds{12});
    CHECK(dma.flush(lcd) == sf::status::bus_error);
    CHECK(port.result() == HAL_TIMEOUT);
    CHECK(masked_ticks == 1); // no callback can come between reading the time and giving up
    finish_all();
    CHECK(desk.lit(early));
    CHECK(dma.flush(lcd) == sf::status::ok);
    CHECK(port.result() == HAL_OK);
}

TEST_CASE_METHOD(dma_board, "DMA leaves another user's transfer alone, and says why it did not start") {
    spi.State = HAL_SPI_STATE_BUSY_TX;
    CHECK(dma.flush(lcd) == sf::status::bus_error);
    CHECK((port.result() == HAL_BUSY && spi.State == HAL_SPI_STATE_BUSY_TX));
}

TEST_CASE_METHOD(dma_board, "the newer SPI sends every frame even if its own interrupt is off") {
    kind = generation::newer;
    spi_interrupt_is_on = false;
    CHECK(dma.flush(lcd) == sf::status::ok);
    for (size_t part = 0; part < 2 * panel::frame_count; ++part) {
        finish_transfer();
        desk.wires().wait(sf::milliseconds{20}); // a main loop that is slower than the time-out
        CHECK(dma.flush(lcd) != sf::status::bus_error);
    }
    CHECK((desk.lit(early) && !dma.busy()));
    CHECK(desk.chip().errors() == no_errors);
}

TEST_CASE_METHOD(dma_board, "an address that is sent before the HAL unlocks its handle loses no frame") {
    one_byte_ends_early = true;
    CHECK(dma.flush(lcd) == sf::status::ok);
    finish_all();
    CHECK(desk.lit(early));
    CHECK(desk.chip().errors() == no_errors);
}

} // namespace stm32_test
