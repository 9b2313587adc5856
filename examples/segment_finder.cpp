// Finds the segments of a glass that has no datasheet: it lights them one at a time, asks what each is,
// and prints the pin table. On a board, `ask` is you at a serial terminal. Here the model stands in for the
// radio face, and answers for you.
#include <segframe/chips/lc75853.hpp>
#include <segframe/host/host.hpp>

#include "glasses/toyota.hpp"

namespace sf = segframe;

namespace {

using chip = sf::lc75853;
using bare = sf::panel<chip>; // no glass table yet

constexpr unsigned highest_pin = 99; // no chip has more

/// Returns the pin table. `ask` returns the name of the segment that is lit, or "-" if none is.
template <class Bus, class Ask> std::string find_segments(Bus& bus, Ask ask) {
    sf::display<bare, Bus> lcd{bus};
    lcd.begin();

    std::string table = "PIN";
    for (unsigned common = 1; common <= chip::commons; ++common) {
        table += fmt::format("\tCOM{}", common);
    }
    for (unsigned pin = 1; pin <= highest_pin; ++pin) {
        for (unsigned common = 1; common <= chip::commons; ++common) {
            lcd.clear();
            if (lcd.set(sf::segment{pin, sf::common{common}}) != sf::status::ok) {
                break; // not a segment pin
            }
            lcd.flush();
            if (common == 1) {
                table += fmt::format("\nS{}", pin);
            }
            table += fmt::format("\t{}", ask());
        }
    }
    return table;
}

using face = sf::panel<chip, glasses::toyota>;

/// Answers as a person who looks at the glass would. Strokes that light together are joined with +.
std::string what_is_lit(const sf::host::screen& shown) {
    std::vector<std::string> found = shown.icons();
    for (const size_t cell : shown.cells()) {
        for (const char* letters : {"A", "B", "C", "D", "E", "F", "G", "H", "J", "K", "L", "M", "N", "DP"}) {
            const std::string name = fmt::format("{}{}", cell, letters);
            if (face::has(name.c_str()) && shown.lit(name)) {
                found.push_back(name);
            }
        }
    }
    return found.empty() ? "-" : fmt::format("{}", fmt::join(found, "+"));
}

} // namespace

int main() {
    sf::host::bench<face> desk;
    const std::string table = find_segments(desk.bus(), [&desk] { return what_is_lit(desk.screen()); });
    fmt::print("{}\n", table);

    if (const sf::problem found = sf::check_panel<chip>(sf::glass_table{table.data(), table.size()})) {
        fmt::print(stderr, "{}\n", found);
        return 1;
    }
}
