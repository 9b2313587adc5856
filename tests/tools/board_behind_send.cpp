// Linked into a second copy of the command: a modelled LC75824 behind the stand-in kernel, which says at exit
// what the chip was left with.
#include <cstdlib>

#include <segframe/chips/lc75824.hpp>

#include "support/kernel.hpp"

namespace {

class modelled_board {
  public:
    modelled_board() {
        wires_.connect(chip_);
        system_.interrupts = true;
        system_.chips = kernel::raspberry_pi_5();
        if (const char* const calls = std::getenv("CALLS_UNTIL_FAILURE")) {
            system_.calls_until_failure = std::strtoul(calls, nullptr, 10);
        }
    }

    modelled_board(const modelled_board&) = delete;
    modelled_board& operator=(const modelled_board&) = delete;

    ~modelled_board() {
        std::vector<unsigned> held;
        for (unsigned number = 1; chip_.showing() && number <= segframe::lc75824::display_bits; ++number) {
            if (chip_.holds(segframe::display_bit{number})) {
                held.push_back(number);
            }
        }
        fmt::print(stderr, "chip: {} frames, {} errors, {} files open, on: {}\n", chip_.frames_taken(),
                   chip_.errors().size(), system_.open_files(), fmt::join(held, " "));
    }

  private:
    segframe::host::chip_model chip_ = segframe::host::chip_model::of<segframe::lc75824>();
    segframe::host::wires wires_;
    kernel system_{wires_};
};

modelled_board board;

} // namespace
