// `segframe chips`
#include <segframe/host/model/latch.hpp>

#include "../chip/catalog.hpp"
#include "../common/strings.hpp"
#include "commands.hpp"

namespace segframe::tool {
namespace {

unsigned segment_count(const chip_table& chip) {
    unsigned segments = 0;
    for (const pin_run& run : chip.pins) {
        segments += run.role == pin_role::segment ? detail::display_bits_of(chip, run) : 0;
    }
    return segments;
}

} // namespace

void list_chips(const options& given) {
    constexpr std::string_view row = "{:<14} {:<7} {:<8} {:>8} {:>5} {:>6}  {}\n";
    std::string rows;
    for (const detail::resolved_chip* resolved : catalog()) {
        const chip_table& chip = resolved->table;
        const std::string drive = host::to_string(chip.duty);
        const bool name_fits = given.chip.name.empty() || upper(given.chip.name) == upper(chip.name);
        const bool duty_fits = given.chip.duty.empty() || given.chip.duty == drive;
        if (!name_fits || !duty_fits) {
            continue;
        }
        rows += fmt::format(row, chip.name, drive, fmt::format("{:02X}H", chip.address), segment_count(chip),
                            chip.keys.rows * chip.keys.columns, chip.ports.count,
                            host::to_string(resolved->evidence));
    }
    if (rows.empty()) {
        throw failure{"no chip has that name and duty: run `segframe chips` for the list"};
    }
    fmt::print(row, "chip", "duty", "address", "segments", "keys", "ports", "evidence");
    fmt::print("{}", rows);
    if (given.chip.name.empty()) {
        fmt::print("\npt6523 and sc75823 are the lc75823. {} is a master and a slave.\n"
                   "A placeholder's bit positions are a stand-in. Nothing here has run on a real chip.\n",
                   pair_name);
    }
}

} // namespace segframe::tool
