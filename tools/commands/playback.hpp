// Reads the capture that the command line names, from start to end.
#pragma once

#include <bitset>
#include <climits>

#include <segframe/host/model/latch.hpp>

#include "../chip/catalog.hpp"
#include "../common/progress.hpp"
#include "../common/quantities.hpp"
#include "commands.hpp"

namespace segframe::tool {

/// Applies --rate, --from and --to, shows progress, and warns of what could not be decoded.
class playback {
  public:
    /// Opens the file. Throws a `failure` if it cannot, or if one of those flags is wrong.
    explicit playback(const options& given) : given_{given}, input_{given.capture_path} {
        if (!given.rate.empty() && !rate_in(given.rate)) {
            throw failure{"--rate {}: expected a sample rate, such as 24MHz", given.rate};
        }
        if (const stretch asked = stretch_in(timebase::seconds); asked.first > asked.last) {
            throw failure{"--from {} is after --to {}", given.from, given.to};
        }
    }

    /// Calls `take(transfer, capture, wanted)` for every transfer. `wanted` is false outside --from and --to;
    /// those transfers are handed on too, because they set the chip's state. `chip` is null if none was
    /// named.
    ///
    /// At the end, it warns of what could not be decoded or checked, and returns those warnings as one text.
    template <class Take> std::optional<std::string> run(const chip_table* chip, Take take) {
        progress_line progress;
        input_.on_progress([&progress](uint64_t done, uint64_t total) { progress.show(done, total); });
        const transfer_test makes_sense = test_for(chip);
        std::optional<stretch> shown; // the timebase is known only once the header has been read
        const auto on_transfer = [&](const detail::transfer& sent, const capture& from) {
            if (!shown) {
                shown = stretch_in(from.timebase());
            }
            const bool wanted = sent.time >= shown->first && sent.time <= shown->last;
            ++transfers_;
            wanted_ += wanted ? 1U : 0U;
            sensible_ += makes_sense(sent) ? 1U : 0U;
            take(sent, from, wanted);
        };
        capture source{{given_.channels, rate_in(given_.rate)},
                       chip == nullptr ? no_time_limits : detail::limits_of(*chip),
                       on_transfer};
        read_capture(input_, source);
        input_.on_progress(nullptr);
        progress.erase();
        return warn_of_caveats(source, makes_sense);
    }

    /// The capture's path, or "standard input".
    const std::string& name() const { return input_.name(); }

  private:
    struct stretch {
        detail::instant first;
        detail::instant last;
    };

    /// A transfer makes sense if it goes to the named chip or to any shipped one, and has more than a byte of
    /// data. One byte is not enough, because each address looks like that when CE is inverted.
    static transfer_test test_for(const chip_table* chip) {
        std::bitset<UINT8_MAX + 1> on_the_wire;
        on_the_wire.set(detail::key_address);
        for (const detail::resolved_chip* each : catalog()) {
            on_the_wire.set(detail::reversed_byte(each->table.address));
        }
        if (chip != nullptr) {
            on_the_wire.set(detail::reversed_byte(chip->address));
        }
        return [on_the_wire](const detail::transfer& sent) {
            return sent.has_address && on_the_wire[sent.address()] && sent.bits > CHAR_BIT;
        };
    }

    std::optional<std::string> warn_of_caveats(const capture& source,
                                               const transfer_test& makes_sense) const {
        std::vector<std::string> caveats = source.caveats();
        if (wanted_ == 0) {
            caveats.emplace_back(transfers_ == 0 ? "CE never went high: check the channels"
                                                 : "no transfer lies between --from and --to");
        }
        // With the wrong wiring, a few transfers may still make sense by chance.
        const bool mostly_nonsense = 2 * sensible_ <= transfers_;
        if (const auto cause = mostly_nonsense ? source.diagnose(makes_sense) : std::nullopt) {
            caveats.push_back(*cause);
        }
        std::for_each(caveats.begin(), caveats.end(), warn);
        if (caveats.empty()) {
            return std::nullopt;
        }
        return fmt::format("{}", fmt::join(caveats, "; "));
    }

    stretch stretch_in(timebase base) const {
        return {bound("--from", given_.from, base).value_or(detail::instant::min()),
                bound("--to", given_.to, base).value_or(detail::instant::max())};
    }

    /// Reads the value of --from or --to. Returns nothing if the flag was not given.
    static std::optional<detail::instant> bound(const char* flag, const std::string& text, timebase base) {
        const bool samples = base == timebase::sample_numbers;
        const std::optional<detail::instant> time = time_in(text, samples ? 1 : 1e9);
        const bool has_needless_unit = samples && !decimal_in(text);
        if (!text.empty() && (!time || has_needless_unit)) {
            throw failure{"{} {}: expected {}", flag, text,
                          samples ? "a sample number, or give --rate" : "a time, such as 1.5 or 20ms"};
        }
        return time;
    }

    const options& given_;
    text_input input_;
    size_t transfers_ = 0;
    size_t wanted_ = 0;   ///< transfers between --from and --to
    size_t sensible_ = 0; ///< transfers that make sense
};

} // namespace segframe::tool
