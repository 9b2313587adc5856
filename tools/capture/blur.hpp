// How far sampling may have moved a capture's edges, and so which short times are really too short.
#pragma once

#include <array>
#include <optional>
#include <utility>

#include <segframe/host/model/bus_decoder.hpp>

namespace segframe::tool {

using sample_period = std::chrono::duration<double, std::nano>;

class blur {
  public:
    /// The time between samples, where the file or the user gives it. The first to be given counts.
    void state_period(sample_period period) { stated_ = stated_.value_or(period); }

    /// The file's times are rounded to this.
    void state_tick(sample_period tick) { tick_ = std::max(tick_, tick); }

    void take_edge(detail::instant time, detail::pin_levels before, detail::pin_levels after);

    /// The times of a transfer that no blur can explain.
    std::vector<std::string> findings(const detail::transfer& sent, const bus_timing& limits);

    /// The sample period, if it was too coarse to tell whether some time was kept.
    std::optional<sample_period> too_coarse(const bus_timing& limits) const;

  private:
    /// The shortest few distinct values of a length of time.
    class shortest_few {
      public:
        void add(int64_t value) {
            // A steady clock repeats a few values without end.
            int64_t& recent = recent_[static_cast<uint64_t>(value) * 0x9E37'79B9'7F4A'7C15 >> 60];
            if (std::exchange(recent, value) != value) {
                insert(value);
            }
        }

        const std::vector<int64_t>& values() const { return values_; }

      private:
        void insert(int64_t value);

        std::array<int64_t, 16> recent_{};
        std::vector<int64_t> values_;
    };

    struct estimate {
        sample_period period{};
        bool sampled = false; ///< false if the edges could as well be exact, as a simulator's are
    };

    estimate current() const;
    bool fits_gaps(double& period) const;

    std::optional<sample_period> stated_;
    sample_period tick_{1};
    shortest_few gaps_;   ///< between any two edges
    shortest_few wavers_; ///< between the lengths of neighbouring clock phases
    std::optional<detail::instant> last_edge_;
    std::optional<detail::instant> last_clock_;
    std::optional<detail::instant> last_phase_;
    bool excused_ = false;
};

} // namespace segframe::tool
