#include "opening.hpp"

#include <algorithm>

#include <fmt/ranges.h>

namespace segframe::tool {
namespace {

enum class enable_is : uint8_t { as_captured, inverted };

/// One way in which the probes or the firmware might be wrong.
struct trial {
    rewiring connection;
    enable_is enable = enable_is::as_captured;
};

/// Every order of CE, clock and data, then data exchanged with data-out; each also with CE inverted.
std::vector<trial> all_trials() {
    std::vector<rewiring> connections;
    rewiring order;
    do {
        connections.push_back(order);
    } while (std::next_permutation(order.source.begin(), order.source.end() - 1));
    connections.push_back({{0, 1, 3, 2}});

    std::vector<trial> trials;
    for (const enable_is enable : {enable_is::as_captured, enable_is::inverted}) {
        for (const rewiring& connection : connections) {
            trials.push_back({connection, enable});
        }
    }
    return trials;
}

/// Decodes the changes as the trial would have them, and hands each complete transfer to `take`.
template <class Take> void replay(const std::vector<line_change>& changes, const trial& tried, Take take) {
    std::optional<detail::bus_decoder> decoder;
    for (const line_change& change : changes) {
        const line_state state = tried.connection.of(change.state);
        detail::pin_levels levels = state.levels();
        if (tried.enable == enable_is::inverted) {
            levels.enable = !levels.enable;
        }
        if (!decoder && state.can_decode()) {
            decoder.emplace(no_time_limits).start(change.time, levels);
        } else if (const detail::transfer* done = decoder ? decoder->update(change.time, levels) : nullptr) {
            take(*done);
        }
    }
}

/// The trial under which most transfers make sense. At least half of its transfers must, since a few can by
/// chance.
std::optional<trial> best_trial(const std::vector<line_change>& changes, const transfer_test& makes_sense) {
    std::optional<trial> best;
    size_t best_count = 0;
    for (const trial& tried : all_trials()) {
        size_t all = 0;
        size_t sensible = 0;
        replay(changes, tried, [&](const detail::transfer& sent) {
            ++all;
            sensible += makes_sense(sent) ? 1U : 0U;
        });
        if (sensible > best_count && 2 * sensible >= all) {
            best = tried;
            best_count = sensible;
        }
    }
    return best;
}

/// Returns nothing for the trial that changes nothing.
std::optional<std::string> trial_in_words(const trial& tried,
                                          const std::array<std::string, line_count>& channels) {
    constexpr std::array<const char*, line_count> line_names{"CE", "clock", "data", "data-out"};
    std::vector<std::string> moved;
    std::vector<std::string> flags;
    for (size_t line = 0; line < line_count; ++line) {
        if (const size_t source = tried.connection.source[line]; source != line) {
            moved.emplace_back(line_names[line]);
            flags.push_back(channel_flag(line, channels[source]));
        }
    }
    std::vector<std::string> causes;
    if (!moved.empty()) {
        causes.push_back(
            fmt::format("{} seem swapped: try {}", fmt::join(moved, " and "), fmt::join(flags, " ")));
    }
    if (tried.enable == enable_is::inverted) {
        causes.emplace_back("CE seems inverted: the chip needs it low during the address and high during the "
                            "data. Check the firmware, and any inverter between the probe and the chip");
    }
    if (causes.empty()) {
        return std::nullopt;
    }
    return fmt::format("{}", fmt::join(causes, ". Also, "));
}

/// In plain SPI, the select line is active for every clock pulse. Here, CE is low for the eight of the
/// address.
std::optional<std::string> plain_spi_in_words(const std::vector<line_change>& changes) {
    constexpr size_t stray_pulses = 1; // a pin may rise once as it is set up
    constexpr size_t byte_pulses = 8;
    size_t pulses_while_low = 0;
    size_t pulses_while_high = 0;
    size_t enable_edges = 0;
    for (size_t index = 1; index < changes.size(); ++index) {
        if (!changes[index - 1].state.can_decode()) {
            continue;
        }
        const detail::pin_levels before = changes[index - 1].state.levels();
        const detail::pin_levels after = changes[index].state.levels();
        enable_edges += before.enable != after.enable ? 1U : 0U;
        if (!before.clock && after.clock) {
            ++(before.enable ? pulses_while_high : pulses_while_low);
        }
    }
    const auto [fewer, more] = std::minmax(pulses_while_low, pulses_while_high);
    if (enable_edges < 2 || fewer > stray_pulses || more < byte_pulses) {
        return std::nullopt;
    }
    return fmt::format(
        "this looks like plain SPI: CE is {} for all the bytes. The chip needs CE low during the "
        "address byte, and high during the data",
        pulses_while_high > pulses_while_low ? "high" : "low");
}

} // namespace

std::optional<rewiring> opening::order_by_activity(bus_lines unnamed) const {
    std::array<size_t, line_count> edges{};
    for (size_t index = 1; index < changes_.size(); ++index) {
        const line_state& before = changes_[index - 1].state;
        const int changed = (before.high ^ changes_[index].state.high) & before.seen;
        for (size_t line = 0; line < line_count; ++line) {
            edges[line] += (changed & line_at(line)) != 0 ? 1U : 0U;
        }
    }

    constexpr size_t quietest_first[] = {0, 2, 1}; // CE, data, clock
    std::vector<size_t> lines;
    std::copy_if(std::begin(quietest_first), std::end(quietest_first), std::back_inserter(lines),
                 [unnamed](size_t line) { return (unnamed & line_at(line)) != 0; });
    std::vector<size_t> wires = lines;
    std::sort(wires.begin(), wires.end(),
              [&edges](size_t left, size_t right) { return edges[left] < edges[right]; });

    rewiring connection;
    for (size_t rank = 0; rank < lines.size(); ++rank) {
        if (rank > 0 && edges[wires[rank]] == edges[wires[rank - 1]]) {
            return std::nullopt;
        }
        connection.source[lines[rank]] = wires[rank];
    }
    return connection;
}

void opening::rewire(const rewiring& connection) {
    for (line_change& change : changes_) {
        change.state = connection.of(change.state);
    }
}

std::optional<std::string> opening::diagnose(const transfer_test& makes_sense,
                                             const std::array<std::string, line_count>& channels) const {
    const std::optional<trial> best = best_trial(changes_, makes_sense);
    return best ? trial_in_words(*best, channels) : plain_spi_in_words(changes_);
}

} // namespace segframe::tool
