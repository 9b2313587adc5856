// Allows for a capture's sampling, so that a legal signal is not reported as too fast.
//
// A logic analyser sees an edge only at its next sample. So a time between two edges can look up to one
// sample period shorter than it was. This error is the blur. At 24 MHz, a legal clock phase of 160 ns may
// look like 125 ns.
//
// 1. Find the sample period. The user or the file may state it. If not, it is calculated from the edges.
//    Every gap between two edges is a whole number of periods, so the period is the longest time that divides
//    the shortest gaps. If there is no such time, the blur is one tick: the step to which the file rounds its
//    times.
//
// 2. Decide whether the edges were sampled or are exact, as a simulator's are. Exact edges are also multiples
//    of one period. But that period is a multiple of 10 ns, and the clock phases have equal lengths. A
//    sampled clock has jitter, which the code calls a waver: neighbouring phases differ by one period.
//
// 3. Judge each time that the bus decoder measured below its minimum. It is a finding if it is too short by
//    at least the blur. Otherwise it is excused, which means not reported. For the clock cycle, the decoder
//    adds up the shortfall of a run of cycles. Only the two ends of a run are blurred, so a clock that is
//    slightly too fast is still found.
//
// 4. At the end, if the samples were too far apart to tell a legal time from a short one, say so once.
#pragma once

#include <array>
#include <optional>
#include <utility>

#include <segframe/host/model/bus_decoder.hpp>

namespace segframe::tool {

using sample_period = std::chrono::duration<double, std::nano>;

/// Follows the edges of one capture, and judges its short times.
class blur {
  public:
    /// The time between samples, where the file or the user gives it. The first to be given counts.
    void state_period(sample_period period) { stated_ = stated_.value_or(period); }

    /// Says that the file's times are rounded to this step.
    void state_tick(sample_period tick) { tick_ = std::max(tick_, tick); }

    /// Call it for each change of CE, the clock or data, in order.
    void take_edge(detail::instant time, detail::pin_levels before, detail::pin_levels after);

    /// Describes each time of the transfer that is too short by more than sampling can explain.
    std::vector<std::string> findings(const detail::transfer& sent, const bus_timing& limits);

    /// Returns the sample period if it was too long to tell whether every minimum time was kept.
    std::optional<sample_period> too_coarse(const bus_timing& limits) const;

  private:
    /// Keeps the shortest few of the different times that it is given, in nanoseconds and in ascending order.
    class shortest_few {
      public:
        void add(int64_t value) {
            // A steady clock repeats a few values, so a small cache saves nearly every search.
            int64_t& recent = recent_[cache_slot(value)];
            if (std::exchange(recent, value) != value) {
                insert(value);
            }
        }

        const std::vector<int64_t>& values() const { return values_; }

      private:
        static constexpr unsigned slot_bits = 4;

        /// Fibonacci hashing, which spreads the multiples of one period over the slots.
        static size_t cache_slot(int64_t value) {
            constexpr uint64_t golden_ratio = 0x9E37'79B9'7F4A'7C15;
            return static_cast<size_t>(static_cast<uint64_t>(value) * golden_ratio >> (64 - slot_bits));
        }

        void insert(int64_t value);

        std::array<int64_t, 1U << slot_bits> recent_{};
        std::vector<int64_t> values_;
    };

    struct estimate {
        sample_period period{};
        bool sampled = false; ///< false if the edges could as well be exact, as a simulator's are
    };

    estimate current() const;
    std::optional<double> refined_period(double guess) const;
    bool looks_sampled(double period) const;
    sample_period allowance(const estimate& grid, const bus_timing& limits) const;

    std::optional<sample_period> stated_;
    sample_period tick_{1};
    shortest_few gaps_;   ///< between any two edges
    shortest_few wavers_; ///< between the lengths of neighbouring clock phases
    std::optional<detail::instant> last_edge_;
    std::optional<detail::instant> last_clock_;
    std::optional<detail::instant> last_phase_;
    bool excused_ = false; ///< a short time was not reported, because sampling could explain it
};

} // namespace segframe::tool
