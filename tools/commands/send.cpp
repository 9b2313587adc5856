// `segframe send`
#include <CLI/CLI.hpp>

#ifdef __linux__
#include <segframe/bus/linux.hpp>
#endif

#include "../common/failure.hpp"
#include "commands.hpp"

namespace segframe::tool {

void add_board_flags(CLI::App& command, board_options& board) {
    command.add_option("--spi", board.spi_path, "The SPI device")->type_name("FILE")->capture_default_str();
    command.add_option("--gpio", board.gpio_path, "The GPIO chip")->type_name("FILE")->capture_default_str();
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

template <clock_idle Idle> void transmit(const options& given, const std::vector<frame_view>& frames) {
    linux_spi<Idle> port{
        {given.board.spi_path.c_str(), given.board.gpio_path.c_str(), linux_line{given.board.enable_line}}};
    if (!port.set_up()) {
        throw failure{"{}", port.error()};
    }
    linux_spi_bus<any_chip, Idle> bus{port};
    for (size_t sent = 0; sent < frames.size(); ++sent) {
        if (!bus.write(frames[sent].address(), frames[sent].payload(), frames[sent].payload_size())) {
            throw failure{"{} ({} of {} frames were sent)", port.error(), sent, frames.size()};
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
