// Runs a capture from end to end, with what the command line says of its rate and of the stretch to show.
#pragma once

#include "../common/progress.hpp"
#include "../common/quantities.hpp"
#include "commands.hpp"

namespace segframe::tool {

class playback {
  public:
    explicit playback(const options& given) : given_{given}, input_{given.capture_path} {
        if (!given.rate.empty() && !rate_in(given.rate)) {
            throw failure{"--rate {}: expected a sample rate, such as 24MHz", given.rate};
        }
        if (const stretch asked = stretch_in(timebase::seconds); asked.first > asked.last) {
            throw failure{"--from {} is after --to {}", given.from, given.to};
        }
    }

    /// Calls `take(transfer, capture, wanted)` for every transfer, since earlier ones leave state behind.
    /// Returns what could not be checked, which it has printed too.
    template <class Take> std::optional<std::string> run(const bus_timing& limits, Take take) {
        progress_line progress;
        input_.on_progress([&progress](uint64_t done, uint64_t total) { progress.show(done, total); });
        std::optional<stretch> wanted; // the timebase is known only once the header has been read
        capture source{{given_.channels, rate_in(given_.rate)},
                       limits,
                       [&](const detail::transfer& sent, const capture& from) {
                           if (!wanted) {
                               wanted = stretch_in(from.timebase());
                           }
                           take(sent, from, sent.time >= wanted->first && sent.time <= wanted->last);
                       }};
        read_capture(input_, source);
        input_.on_progress(nullptr);
        progress.erase();
        std::optional<std::string> caveat = source.caveat();
        if (caveat) {
            warn(*caveat);
        }
        return caveat;
    }

    const std::string& name() const { return input_.name(); }

  private:
    struct stretch {
        detail::instant first;
        detail::instant last;
    };

    stretch stretch_in(timebase base) const {
        return {bound("--from", given_.from, base).value_or(detail::instant::min()),
                bound("--to", given_.to, base).value_or(detail::instant::max())};
    }

    static std::optional<detail::instant> bound(const char* option, const std::string& text, timebase base) {
        const bool samples = base == timebase::sample_numbers;
        const std::optional<detail::instant> time = time_in(text, samples ? 1 : 1e9);
        if (!text.empty() && (!time || (samples && !decimal_in(text)))) {
            throw failure{"{} {}: expected {}", option, text,
                          samples ? "a sample number, or give --rate" : "a time, such as 1.5 or 20ms"};
        }
        return time;
    }

    const options& given_;
    text_input input_;
};

} // namespace segframe::tool
