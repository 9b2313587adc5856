// Turns pin levels into transfers, and checks them against a chip's minimum times.
#pragma once

#include <array>
#include <chrono>
#include <string>
#include <vector>

#include <fmt/format.h>

#include "../../driver/keys.hpp"

namespace segframe::detail {

/// A time since the start of a capture or a test, or a length of time.
using instant = std::chrono::nanoseconds;

/// The four lines of the bus; true is high.
struct pin_levels {
    bool enable = false;
    bool clock = false;
    bool data = false;
    bool data_out = true;
};

/// A time that was measured below its minimum.
struct short_time {
    const char* rule = ""; ///< which time it is, such as "clock high"
    instant shortest = instant::max();
    nanoseconds minimum;
    instant shortfall{};   ///< how much too short it was; for the clock cycle, the sum over a run of cycles
    bool of_clock = false; ///< it is the clock's high time, low time or cycle

    std::string in_words() const {
        return fmt::format("timing: {} is {} ns, below the minimum of {} ns", rule, shortest.count(),
                           minimum.value);
    }
};

/// An address, and the bits that followed it while CE was high.
struct transfer {
    /// Longer transfers are counted but not kept, so that a stuck CE costs no memory.
    static constexpr size_t most_bytes = 2 * most_chip_bytes;

    instant time{};             ///< when CE rose
    std::vector<uint8_t> bytes; ///< the address, then data-in; a last partial byte is filled with zeros
    std::vector<uint8_t> read;  ///< data-out
    size_t bits = 0;            ///< clocks with CE high
    clock_idle idle = clock_idle::low; ///< the clock's level when CE rose
    bool requested = false;            ///< data-out was low before CE rose
    bool has_address = false;          ///< eight clocks came before CE rose
    bool ended = true;                 ///< false if the capture stopped first
    std::vector<short_time> short_times;

    /// The address byte as it was on the wire, with its first bit highest.
    uint8_t address() const { return bytes.front(); }
};

/// Describes each time of the transfer that was too short. It makes no allowance for sampling.
inline std::vector<std::string> broken_times(const transfer& sent) {
    std::vector<std::string> words;
    words.reserve(sent.short_times.size());
    for (const short_time& each : sent.short_times) {
        words.push_back(each.in_words());
    }
    return words;
}

/// Follows the lines of the bus as a chip does. It reads data at each rising edge of the clock.
class bus_decoder {
  public:
    explicit bus_decoder(const bus_timing& timing) : timing_{timing} {}

    /// Sets the levels that the lines have at the start. They do not count as edges.
    void start(instant now, pin_levels levels) {
        levels_ = levels;
        if (levels.enable) {
            open(now);
        }
    }

    /// Takes the levels after a change. If CE fell, returns the transfer, which is valid until the next call.
    /// Otherwise returns null.
    const transfer* update(instant now, pin_levels next) {
        if (next.data != levels_.data) {
            if (!reading()) {
                check(data_hold, now - rose_, timing_.phase);
            }
            data_changed_ = now;
        }
        if (next.clock != levels_.clock) {
            on_clock(now, next);
        }
        const pin_levels before = levels_;
        levels_ = next;
        if (next.enable == before.enable) {
            return nullptr;
        }
        // CE's wait time runs from the clock's last edge, and its hold time from the last rising one.
        check(enable_wait, now - (next.enable ? larger(rose_, fell_) : rose_), timing_.phase);
        enable_changed_ = now;
        if (next.enable) {
            open(now);
            current_.requested = !before.data_out;
            return nullptr;
        }
        return close();
    }

    /// The transfer that was under way when the capture stopped, or null.
    const transfer* finish() {
        current_.ended = false;
        return levels_.enable ? close() : nullptr;
    }

    /// True during a key read, when the chip ignores the data line.
    bool reading() const {
        return levels_.enable && current_.has_address && current_.address() == key_address;
    }
    pin_levels levels() const { return levels_; }

  private:
    enum rule : uint8_t {
        clock_high,
        clock_low,
        clock_cycle,
        data_setup,
        data_hold,
        enable_wait,
        enable_setup,
        read_low,
        rule_count
    };

    /// The worst case of one rule, in the transfer that is being received.
    struct worst_case {
        short_time measured;
        size_t clock = 0; ///< the value of `clocks_` when the rule was last broken
    };

    static constexpr size_t address_bits = 8;

    /// Earlier than any edge, but not so early that a difference overflows.
    static constexpr instant long_ago = instant::min() / 2;

    void check(rule which, instant taken, nanoseconds minimum) {
        if (taken < instant{minimum.value}) {
            note(which, taken, minimum, instant{minimum.value} - taken);
        }
    }

    /// Adds up how much too short a run of clock cycles is. Sampling moves only the two ends of a run, so the
    /// sum can prove that the clock is too fast where a single cycle cannot. A pause ends the run.
    void check_cycle(instant taken) {
        const instant needed{timing_.cycle.value};
        const bool paused = taken >= 2 * needed;
        cycles_short_by_ = paused ? instant{} : larger(instant{}, cycles_short_by_ + needed - taken);
        if (taken < needed) {
            note(clock_cycle, taken, timing_.cycle, cycles_short_by_);
        }
    }

    void note(rule which, instant taken, nanoseconds minimum, instant shortfall) {
        constexpr const char* names[] = {
            "clock high", "clock low",   "clock cycle", "data set-up",
            "data hold",  "clock to CE", "CE to clock", "clock low in a key read"};
        short_time& measured = worst_[which].measured;
        measured.rule = names[which];
        measured.shortest = smaller(measured.shortest, taken);
        measured.minimum = minimum;
        measured.shortfall = larger(measured.shortfall, shortfall);
        measured.of_clock = which == clock_high || which == clock_low || which == clock_cycle;
        worst_[which].clock = clocks_;
    }

    void on_clock(instant now, pin_levels next) {
        if (levels_.enable) {
            check(enable_setup, now - enable_changed_, timing_.phase);
        }
        if (!next.clock) {
            check(clock_high, now - rose_, timing_.phase);
            fell_ = now;
            return;
        }
        ++clocks_;
        check(clock_low, now - fell_, timing_.phase);
        check_cycle(now - rose_);
        if (!reading()) {
            check(data_setup, now - data_changed_, timing_.phase);
        } else if (fell_ > enable_changed_) {
            check(read_low, now - fell_, timing_.read_low);
        }
        rose_ = now;
        if (levels_.enable) {
            append(next);
        } else {
            address_ = static_cast<uint8_t>(address_ << 1 | (next.data ? 1 : 0));
        }
    }

    void append(pin_levels sampled) {
        const size_t index = current_.bits++;
        if (index / 8 >= transfer::most_bytes) {
            return;
        }
        if (index % 8 == 0) {
            current_.bytes.push_back(0);
            current_.read.push_back(0);
        }
        const uint8_t mask = mask_of(static_cast<unsigned>(index));
        current_.bytes.back() |= sampled.data ? mask : uint8_t{0};
        current_.read.back() |= sampled.data_out ? mask : uint8_t{0};
    }

    void open(instant now) {
        current_.time = now;
        current_.bytes.assign(1, address_);
        current_.read.clear();
        current_.bits = 0;
        current_.idle = levels_.clock ? clock_idle::high : clock_idle::low;
        current_.has_address = clocks_ >= address_bits;
        // What came before the address was for another device on the same clock.
        for (worst_case& each : worst_) {
            if (clocks_ > address_bits && each.clock + address_bits <= clocks_) {
                each = {};
            }
        }
    }

    const transfer* close() {
        current_.short_times.clear();
        for (const worst_case& each : worst_) {
            if (each.measured.shortest != instant::max()) {
                current_.short_times.push_back(each.measured);
            }
        }
        worst_ = {};
        clocks_ = 0;
        address_ = 0;
        return &current_;
    }

    bus_timing timing_;
    instant cycles_short_by_{};
    pin_levels levels_;
    instant rose_ = long_ago; ///< the clock's last rising edge
    instant fell_ = long_ago; ///< the clock's last falling edge
    instant data_changed_ = long_ago;
    instant enable_changed_ = long_ago;
    size_t clocks_ = 0;   ///< rising edges since CE last fell
    uint8_t address_ = 0; ///< the last eight bits while CE was low
    std::array<worst_case, rule_count> worst_{};
    transfer current_;
};

} // namespace segframe::detail
