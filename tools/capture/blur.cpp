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
        last_clock_.reset(); // the clock pauses for CE, which is no wavering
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

/// Whether every gap is a whole number of periods, but for rounding. Each longer gap sharpens the period.
bool blur::fits_gaps(double& period) const {
    double known_from = std::round(static_cast<double>(gaps_.values().front()) / period);
    for (const int64_t each : gaps_.values()) {
        const auto gap = static_cast<double>(each);
        const double samples = std::round(gap / period);
        const double slack = tick_.count() * (1 + samples / known_from);
        if (slack > period / 2) {
            break;
        }
        if (std::abs(gap - samples * period) > slack) {
            return false;
        }
        period = gap / samples;
        known_from = samples;
    }
    return true;
}

blur::estimate blur::current() const {
    if (stated_) {
        return {std::max(*stated_, tick_), true};
    }
    constexpr unsigned most_samples_in_a_gap = 32;
    for (unsigned samples = 1; !gaps_.values().empty() && samples <= most_samples_in_a_gap; ++samples) {
        double period = static_cast<double>(gaps_.values().front()) / samples;
        if (period < 6 * tick_.count()) {
            break;
        }
        if (fits_gaps(period)) {
            const bool round = std::abs(std::remainder(period, 10)) < 0.25;
            const bool wavers =
                std::any_of(wavers_.values().begin(), wavers_.values().end(), [period](int64_t each) {
                    return std::lround(static_cast<double>(each) / period) == 1;
                });
            return {sample_period{period}, !round || wavers};
        }
    }
    return {tick_, true};
}

std::vector<std::string> blur::findings(const detail::transfer& sent, const bus_timing& limits) {
    if (sent.short_times.empty()) {
        return {};
    }
    const estimate grid = current();
    // Edges that share one step of a coarse grid say nothing, even if the rest look exact.
    const bool blurred = grid.sampled || grid.period.count() >= limits.phase.value;
    const double step = (blurred ? grid.period : tick_).count();
    const sample_period allowance{step == std::floor(step) ? step : step + 1};
    const auto certain = [allowance](const detail::short_time& each) { return each.shortfall >= allowance; };
    const bool too_fast =
        std::any_of(sent.short_times.begin(), sent.short_times.end(),
                    [&](const detail::short_time& each) { return each.of_clock && certain(each); });
    std::vector<std::string> found;
    for (const detail::short_time& each : sent.short_times) {
        if (certain(each) || (too_fast && each.of_clock) || (!grid.sampled && each.shortest.count() != 0)) {
            found.push_back(each.in_words());
        } else {
            excused_ = true;
        }
    }
    return found;
}

std::optional<sample_period> blur::too_coarse(const bus_timing& limits) const {
    const estimate grid = current();
    const double needed = limits.phase.value;
    if (needed == 0 || gaps_.values().empty() || grid.period.count() <= needed / 2) {
        return std::nullopt;
    }
    const bool close =
        grid.sampled && static_cast<double>(gaps_.values().front()) < needed + grid.period.count();
    return excused_ || close ? std::optional{grid.period} : std::nullopt;
}

} // namespace segframe::tool
