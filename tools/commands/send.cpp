// `segframe send`
#include <CLI/CLI.hpp>

#ifdef __linux__
#include <segframe/bus/linux.hpp>
#endif

#include "../common/counted.hpp"
#include "../common/failure.hpp"
#include "commands.hpp"

namespace segframe::tool {

void add_board_flags(CLI::App& command, board_options& board) {
    command.add_option("--spi", board.spi_path, "The SPI device")->type_name("FILE")->capture_default_str();
    command
        .add_option("--gpio", board.gpio_path,
                    "The GPIO chip. Without it: a Raspberry Pi's header, or else /dev/gpiochip0")
        ->type_name("FILE");
    command.add_option("--ce", board.enable_line, "The GPIO line that is wired to CE")
        ->type_name("LINE")
        ->required()
        ->check(CLI::Range(0, 65535));
}

#ifdef __linux__
namespace {

/// 1 MHz suits every chip, and loose wires.
struct any_chip {
    static constexpr bus_timing timing{nanoseconds{500}, nanoseconds{1000}, nanoseconds{1600}};
};

linux_wiring wiring_of(const board_options& board) {
    linux_wiring wiring;
    wiring.spi = board.spi_path.c_str();
    if (board.gpio_path) {
        wiring.gpio = board.gpio_path->c_str();
    }
    wiring.enable = linux_line{board.enable_line};
    return wiring;
}

template <clock_idle Idle> void transmit(const options& given, const std::vector<frame_view>& frames) {
    linux_spi<Idle> spi{wiring_of(given.board)};
    if (!spi.set_up()) {
        throw failure{"{}", spi.error()};
    }
    linux_spi_bus<any_chip, Idle> bus{spi};
    for (size_t sent = 0; sent < frames.size(); ++sent) {
        if (!bus.write(frames[sent].address(), frames[sent].payload(), frames[sent].payload_size())) {
            throw failure{"{} ({} of {} sent)", spi.error(), sent,
                          counted(frames.size(), "frame was", "frames were")};
        }
    }
}

} // namespace

void send(const options& given) {
    encode(given, [&given](const std::vector<frame_view>& frames) {
        given.idle == clock_idle::low ? transmit<clock_idle::low>(given, frames)
                                      : transmit<clock_idle::high>(given, frames);
    });
}
#else
void send(const options& /*given*/) {
    throw failure{"send needs Linux, for spidev and the GPIO character device"};
}
#endif

} // namespace segframe::tool
