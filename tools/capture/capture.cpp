#include "capture.hpp"

#include "../common/counted.hpp"
#include "../common/quantities.hpp"
#include "../common/strings.hpp"

namespace segframe::tool {
namespace {

/// A VCD file starts with a keyword such as $date. Any other text is taken as CSV.
void read_text_capture(text_input& input, capture& into) {
    std::optional<double> rate;
    for (std::string_view line; input.next(line);) {
        line = trimmed(line);
        if (starts_with(line, "META ")) { // sigrok-cli prints it before either format
            rate = rate ? rate : sample_rate_in(line);
        } else if (!line.empty()) {
            input.put_back();
            into.settle_rate(rate);
            return line[0] == '$' ? read_vcd(input, into) : read_csv(input, into, rate);
        }
    }
    throw failure{"{}: the file is empty", input.name()};
}

} // namespace

std::string seconds_of(detail::instant time) {
    constexpr int64_t one_second = 1'000'000'000;
    const int64_t size = std::abs(time.count());
    return fmt::format("{}{}.{:09}", time.count() < 0 ? "-" : "", size / one_second, size % one_second);
}

std::string time_in_words(detail::instant time, timebase base) {
    return base == timebase::sample_numbers ? fmt::format("sample {}", time.count())
                                            : seconds_of(time) + " s";
}

capture::capture(capture_options given, const bus_timing& timing, handler on_transfer)
    : given_{std::move(given)}, timing_{timing}, on_transfer_{std::move(on_transfer)} {}

std::vector<bus_lines> capture::assign(const std::vector<channel>& channels, const std::string& place) {
    lines_ = find_lines(given_.channels, channels, place);
    place_of_names_ = place;
    return std::move(lines_.lines_of_channel);
}

std::optional<double> capture::settle_rate(std::optional<double> in_file) {
    const std::optional<double> rate = given_.sample_rate ? given_.sample_rate : in_file;
    if (rate) {
        blur_.state_period(sample_period{1e9 / *rate});
    }
    return rate;
}

double capture::count_samples(std::optional<double> rate) {
    if (!rate) {
        timebase_ = timebase::sample_numbers;
    }
    return 1e9 / rate.value_or(1e9);
}

/// This runs for every edge, so the decoder is inlined into it.
[[gnu::flatten]] void capture::take_change(detail::instant time) {
    committed_ = state_;
    const line_change change{time, connection_ ? connection_->of(state_) : state_};
    if (!opening_.is_full()) {
        keep(change);
    } else {
        decode(change);
    }
}

/// While some lines are unnamed, the changes are only kept. They are decoded once the lines are known.
[[gnu::noinline]] void capture::keep(const line_change& change) {
    opening_.add(change);
    if (lines_.unnamed == 0) {
        decode(change);
    } else if (opening_.is_full()) {
        identify_unnamed_lines();
    }
}

void capture::identify_unnamed_lines() {
    const std::optional<rewiring> found = opening_.order_by_activity(lines_.unnamed);
    const std::array<std::string, line_count> in_file_order = lines_.channel_of_line;
    std::vector<std::string> flags;
    for (size_t line = 0; line < line_count; ++line) {
        if (found) {
            lines_.channel_of_line[line] = in_file_order[found->source[line]];
        }
        if ((lines_.unnamed & line_at(line)) != 0) {
            flags.push_back(found ? channel_flag(line, lines_.channel_of_line[line]) : line_flags[line]);
        }
    }
    if (!found) {
        throw failure{
            "{}: neither the names nor the signals say which channel is which: give {}. The channels "
            "are: {}, {}, {}",
            place_of_names_,
            fmt::join(flags, " and "),
            excerpt(in_file_order[0]),
            excerpt(in_file_order[1]),
            excerpt(in_file_order[2])};
    }
    warn(fmt::format("{}: the names do not say which channel is which, so this is assumed: {}",
                     place_of_names_, fmt::join(flags, " ")));

    lines_.unnamed = 0;
    connection_ = found;
    opening_.rewire(*found);
    for (const line_change& change : opening_.changes()) {
        decode(change);
    }
}

void capture::decode(const line_change& change) {
    const line_state& state = change.state;
    const auto changed = static_cast<bus_lines>(decoded_.high ^ state.high);
    decoded_ = state;
    const detail::pin_levels now = state.levels();
    if (!decoder_) {
        if (state.can_decode()) {
            decoder_.emplace(timing_).start(change.time, now);
        }
        return;
    }
    track_gaps(change);
    if (changed == 0) {
        return;
    }
    if (changed !=
        data_out_line) { // the chip drives data-out, so its edges say nothing of the sender's timing
        blur_.take_edge(change.time, decoder_->levels(), now);
    }
    if ((state.unknown & data_line) != 0) {
        const bool clock_rose = (changed & clock_line) != 0 && now.clock;
        took_unknown_data_ |= clock_rose && now.enable && !decoder_->reading();
    }
    if (const detail::transfer* const done = decoder_->update(change.time, now)) {
        hand_on(*done);
    }
}

/// A gap that never ends is not counted: it is the end of the recording.
void capture::track_gaps(const line_change& change) {
    const bool inside = (change.state.unknown & (enable_line | clock_line)) != 0;
    if (inside == gaps_.inside) {
        return;
    }
    gaps_.inside = inside;
    if (!inside) {
        ++gaps_.count;
    } else if (gaps_.count == 0) {
        gaps_.first = change.time;
    }
}

[[gnu::noinline]] void capture::hand_on(const detail::transfer& sent) {
    signal_findings_ =
        timebase_ == timebase::seconds ? blur_.findings(sent, timing_) : std::vector<std::string>{};
    if (std::exchange(took_unknown_data_, false)) {
        signal_findings_.emplace_back(
            "the data line had no level at a clock edge, so its last one was taken");
    }
    on_transfer_(sent, *this);
}

void capture::finish() {
    if (lines_.unnamed != 0) {
        identify_unnamed_lines();
    }
    if (const detail::transfer* const cut = decoder_ ? decoder_->finish() : nullptr) {
        hand_on(*cut);
    }
}

std::vector<std::string> capture::caveats() const {
    std::vector<std::string> sentences;
    if (gaps_.count != 0) {
        sentences.push_back(
            fmt::format("the capture has {} in which CE or the clock has no level, so transfers "
                        "may be missing. The first starts at {}",
                        counted(gaps_.count, "gap"), time_in_words(gaps_.first, timebase_)));
    }
    if (const std::optional<std::string> timing = timing_caveat()) {
        sentences.push_back(*timing);
    }
    return sentences;
}

std::optional<std::string> capture::timing_caveat() const {
    if (timebase_ == timebase::sample_numbers) {
        return "the file has no sample rate, so timing was not checked, and times are sample numbers: give "
               "--rate";
    }
    const std::optional<sample_period> period =
        timebase_ == timebase::seconds ? blur_.too_coarse(timing_) : std::nullopt;
    if (!period) {
        return std::nullopt;
    }
    return fmt::format(
        "samples are {:.0f} ns apart, too coarse to tell whether every minimum time of {} ns was kept",
        period->count(), timing_.phase.value);
}

void read_capture(text_input& input, capture& into) {
    if (input.is_zip()) {
        read_sigrok_session(input, into);
    } else {
        read_text_capture(input, into);
    }
    into.finish();
}

} // namespace segframe::tool
