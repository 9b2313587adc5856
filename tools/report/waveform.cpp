#include "waveform.hpp"

#include <map>

#include <fmt/format.h>

#include <segframe/bus/bit_bang.hpp>

namespace segframe::tool {
namespace {

struct one_megahertz {
    static constexpr bus_timing timing{nanoseconds{500}, nanoseconds{1000}};
};

/// Stands in for the pins of a bit-banged bus, and writes each change as VCD.
class recorder {
  public:
    void chip_enable(level wanted) { change('e', wanted); }
    void clock(level wanted) { change('c', wanted); }
    void data(level wanted) { change('d', wanted); }
    void wait(nanoseconds time) { now_ += time.value; }

    std::string finish() const { return text_ + fmt::format("#{}\n", now_); }

  private:
    void change(char code, level wanted) {
        const auto [held, fresh] = levels_.insert({code, wanted});
        if (!fresh && held->second == wanted) {
            return;
        }
        held->second = wanted;
        if (now_ != stamped_) {
            stamped_ = now_;
            text_ += fmt::format("#{}\n", now_);
        }
        text_ += fmt::format("{}{}\n", wanted == level::high ? 1 : 0, code);
    }

    std::string text_ =
        "$version segframe $end\n$timescale 1 ns $end\n$scope module bus $end\n$var wire 1 e CE $end\n"
        "$var wire 1 c CL $end\n$var wire 1 d DI $end\n$upscope $end\n$enddefinitions $end\n#0\n";
    std::map<char, level> levels_;
    uint64_t now_ = 0;     ///< in nanoseconds
    uint64_t stamped_ = 0; ///< the last time that was written
};

template <clock_idle Idle> std::string record(const std::vector<frame_view>& frames) {
    constexpr nanoseconds gap{5000};
    recorder pins;
    bit_bang_bus<one_megahertz, recorder, Idle> bus{pins};
    pins.chip_enable(level::low);
    pins.clock(Idle == clock_idle::low ? level::low : level::high);
    pins.data(level::low);
    for (const frame_view& each : frames) {
        pins.wait(gap);
        bus.write(each.address(), each.payload(), each.payload_size());
    }
    pins.wait(gap);
    return pins.finish();
}

} // namespace

std::string waveform_of(const std::vector<frame_view>& frames, clock_idle idle) {
    return idle == clock_idle::low ? record<clock_idle::low>(frames) : record<clock_idle::high>(frames);
}

} // namespace segframe::tool
