#include "capture.hpp"

#include "../common/quantities.hpp"
#include "../common/strings.hpp"

namespace segframe::tool {
namespace {

void read_text_capture(text_input& input, capture& into) {
    std::optional<double> rate;
    for (std::string_view line; input.next(line);) {
        line = trimmed(line);
        if (starts_with(line, "META ")) { // sigrok-cli prints it before either format
            rate = rate ? rate : sample_rate_in(line);
        } else if (!line.empty()) {
            input.put_back();
            into.settle_rate(rate);
            line[0] == '$' ? read_vcd(input, into) : read_csv(input, into, rate);
            return;
        }
    }
    throw failure{"{}: the file is empty", input.name()};
}

} // namespace

capture::capture(capture_options given, const bus_timing& timing, handler on_transfer)
    : given_{std::move(given)}, timing_{timing}, on_transfer_{std::move(on_transfer)} {}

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

void capture::feed(detail::instant time) {
    const detail::pin_levels now{(levels_ & enable_line) != 0, (levels_ & clock_line) != 0,
                                 (levels_ & data_line) != 0, (levels_ & data_out_line) != 0};
    const auto changed = static_cast<bus_lines>(committed_ ^ levels_);
    committed_ = levels_;
    if (!decoder_) {
        if ((seen_ & enable_line) != 0 && (seen_ & clock_line) != 0) {
            decoder_.emplace(timing_).start(time, now);
        }
        return;
    }
    if (changed != data_out_line) {
        blur_.take_edge(time, decoder_->levels(), now);
    }
    if ((unknown_ & data_line) != 0 && (changed & levels_ & clock_line) != 0 && now.enable &&
        !decoder_->reading()) {
        took_unknown_data_ = true;
    }
    if (const detail::transfer* const done = decoder_->update(time, now)) {
        hand_on(*done);
    }
}

void capture::hand_on(const detail::transfer& sent) {
    signal_errors_ =
        timebase_ == timebase::seconds ? blur_.findings(sent, timing_) : std::vector<std::string>{};
    if (std::exchange(took_unknown_data_, false)) {
        signal_errors_.emplace_back("the data line had no level at a clock edge, so its last one was taken");
    }
    on_transfer_(sent, *this);
}

void capture::finish() {
    if (const detail::transfer* const cut = decoder_ ? decoder_->finish() : nullptr) {
        hand_on(*cut);
    }
}

std::optional<std::string> capture::caveat() const {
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
    input.is_zip() ? read_sigrok_session(input, into) : read_text_capture(input, into);
    into.finish();
}

} // namespace segframe::tool
