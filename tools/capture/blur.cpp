#include "blur.hpp"

#include <algorithm>
#include <cmath>

namespace segframe::tool {

void blur::shortest_few::insert(int64_t value) {
    constexpr size_t most = 48;
    if (value <= 0 || (values_.size() == most && value >= values_.back())) {
        return;
    }
    const auto place =
        std::find_if(values_.begin(), values_.end(), [value](int64_t each) { return each >= value; });
    if (place == values_.end() || *place != value) {
        values_.insert(place, value);
        values_.resize(std::min(values_.size(), most));
    }
}

void blur::take_edge(detail::instant time, detail::pin_levels before, detail::pin_levels after) {
    if (last_edge_) {
        gaps_.add((time - *last_edge_).count());
    }
    last_edge_ = time;
    if (before.enable != after.enable) {
        last_clock_.reset(); // the clock pauses around an edge of CE, and that must not count as wavering
        last_phase_.reset();
    } else if (before.clock != after.clock) {
        if (last_clock_) {
            const detail::instant phase = time - *last_clock_;
            wavers_.add(std::abs((phase - last_phase_.value_or(phase)).count()));
            last_phase_ = phase;
        }
        last_clock_ = time;
    }
}

/// Tests a guess at the period, in nanoseconds: every gap must be a whole number of periods, apart from the
/// file's rounding. Each longer gap gives the period more exactly. Returns that period, or nothing if a gap
/// does not fit.
std::optional<double> blur::refined_period(double guess) const {
    double period = guess;
    double measured_over = std::round(static_cast<double>(gaps_.values().front()) / period); // in samples
    for (const int64_t each : gaps_.values()) {
        const auto gap = static_cast<double>(each);
        const double samples = std::round(gap / period);
        // The gap may be wrong by one tick, and the period by one tick in `measured_over` samples.
        const double tolerance = tick_.count() * (1 + samples / measured_over);
        if (tolerance > period / 2) {
            break; // a gap this long would fit any period
        }
        if (std::abs(gap - samples * period) > tolerance) {
            return std::nullopt;
        }
        period = gap / samples;
        measured_over = samples;
    }
    return period;
}

/// False if the edges could be exact: the period is a multiple of 10 ns, and the clock never wavers by one
/// period.
bool blur::looks_sampled(double period) const {
    constexpr double round_step = 10;
    constexpr double tolerance = 0.25;
    const bool is_round = std::abs(std::remainder(period, round_step)) < tolerance;
    const auto is_one_period = [period](int64_t waver) {
        return std::lround(static_cast<double>(waver) / period) == 1;
    };
    return !is_round || std::any_of(wavers_.values().begin(), wavers_.values().end(), is_one_period);
}

/// Tries the shortest gap as the period, then half of it, then a third, and so on.
blur::estimate blur::current() const {
    if (stated_) {
        return {std::max(*stated_, tick_), true};
    }
    constexpr unsigned most_samples_in_a_gap = 32;
    constexpr double fewest_ticks_in_a_period = 6; // below this, the file's rounding makes any period fit
    for (unsigned samples = 1; !gaps_.values().empty() && samples <= most_samples_in_a_gap; ++samples) {
        const double guess = static_cast<double>(gaps_.values().front()) / samples;
        if (guess < fewest_ticks_in_a_period * tick_.count()) {
            break;
        }
        if (const std::optional<double> period = refined_period(guess)) {
            return {sample_period{*period}, looks_sampled(*period)};
        }
    }
    return {tick_, true};
}

/// The smallest shortfall that sampling and rounding cannot explain. A time that is too short by at least
/// this much is certainly too short.
sample_period blur::allowance(const estimate& grid, const bus_timing& limits) const {
    // If the period is at least the minimum time, two edges can fall on the same sample. So allow a whole
    // period then, even if the other edges look exact.
    const bool blurred = grid.sampled || grid.period.count() >= limits.phase.value;
    const double step = (blurred ? grid.period : tick_).count();
    // Times are rounded to whole nanoseconds, which adds up to one more if the step has a fraction.
    return sample_period{step == std::floor(step) ? step : step + 1};
}

std::vector<std::string> blur::findings(const detail::transfer& sent, const bus_timing& limits) {
    if (sent.short_times.empty()) {
        return {};
    }
    const estimate grid = current();
    const sample_period least = allowance(grid, limits);
    const auto is_certain = [least](const detail::short_time& each) { return each.shortfall >= least; };
    const bool clock_is_too_fast =
        std::any_of(sent.short_times.begin(), sent.short_times.end(),
                    [&](const detail::short_time& each) { return each.of_clock && is_certain(each); });
    std::vector<std::string> found;
    for (const detail::short_time& each : sent.short_times) {
        const bool shows_the_fast_clock = clock_is_too_fast && each.of_clock;
        // Two edges with the same time stamp are closer than the file can tell, so a time of 0 proves
        // nothing.
        const bool is_exact = !grid.sampled && each.shortest.count() != 0;
        if (is_certain(each) || shows_the_fast_clock || is_exact) {
            found.push_back(each.in_words());
        } else {
            excused_ = true;
        }
    }
    return found;
}

std::optional<sample_period> blur::too_coarse(const bus_timing& limits) const {
    const estimate grid = current();
    const double minimum = limits.phase.value;
    const bool fine_enough = grid.period.count() <= minimum / 2;
    if (minimum == 0 || gaps_.values().empty() || fine_enough) {
        return std::nullopt;
    }
    const auto shortest_gap = static_cast<double>(gaps_.values().front());
    const bool could_hide_a_short_time = grid.sampled && shortest_gap < minimum + grid.period.count();
    return excused_ || could_hide_a_short_time ? std::optional{grid.period} : std::nullopt;
}

} // namespace segframe::tool
