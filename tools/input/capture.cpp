#include "capture.hpp"

#include "strings.hpp"

namespace segframe::tool {

capture::capture(channel_names wanted, const bus_timing& timing, handler on_transfer)
    : wanted_{std::move(wanted)}, timing_{timing}, on_transfer_{std::move(on_transfer)} {}

std::vector<capture::role> capture::roles() const {
    return {{enable, "--ce", wanted_.enable, {"CE", "SCE"}},
            {clock, "--clock", wanted_.clock, {"CL", "SCL", "CLK"}},
            {data, "--data", wanted_.data, {"DI", "SDI"}},
            {data_out, "--data-out", wanted_.data_out, {"DO", "SDO"}}};
}

/// Channels whose whole name fits; failing those, channels with a word that does, as in "LCD-CE".
std::vector<size_t> capture::candidates(const role& wanted, const std::vector<std::string>& channels) {
    const auto usual = [&wanted](const std::string& name) {
        return std::find(wanted.usual.begin(), wanted.usual.end(), name) != wanted.usual.end();
    };
    std::vector<size_t> whole;
    std::vector<size_t> partial;
    for (size_t index = 0; index < channels.size(); ++index) {
        const std::string name = upper(channels[index]);
        const std::vector<std::string> words = split(name, " -_./:()[]");
        if (wanted.given.empty() ? usual(name) : name == upper(wanted.given)) {
            whole.push_back(index);
        } else if (wanted.given.empty() && std::any_of(words.begin(), words.end(), usual)) {
            partial.push_back(index);
        }
    }
    return whole.empty() ? partial : whole;
}

bool capture::recognises(const std::vector<std::string>& channels) const {
    const std::vector<role> all = roles();
    return std::any_of(all.begin(), all.end(),
                       [&channels](const role& each) { return !candidates(each, channels).empty(); });
}

std::vector<capture::lines> capture::assign(const std::vector<std::string>& channels,
                                            const text_input& input) {
    const std::string listed = fmt::format("{:.400}", fmt::format("{}", fmt::join(channels, ", ")));
    std::vector<lines> assigned(channels.size());
    for (const role& each : roles()) {
        const std::vector<size_t> found = candidates(each, channels);
        if (found.empty() && each.line == data_out && each.given.empty()) {
            continue;
        }
        if (found.size() != 1) {
            throw input.at_line("{} channel is named {}: choose one with {}. The channels are: {}",
                                found.empty() ? "no" : "more than one",
                                each.given.empty() ? fmt::format("{}", fmt::join(each.usual, " or "))
                                                   : each.given,
                                each.option, listed);
        }
        if (assigned[found[0]] != 0) {
            throw input.at_line("channel {} would be two lines of the bus: choose another with {}",
                                excerpt(channels[found[0]]), each.option);
        }
        assigned[found[0]] = each.line;
        has_data_out_ = each.line == data_out;
    }
    return assigned;
}

void capture::feed(detail::instant time) {
    const detail::pin_levels now{(levels_ & enable) != 0, (levels_ & clock) != 0, (levels_ & data) != 0,
                                 (levels_ & data_out) != 0};
    committed_ = levels_;
    if (decoder_) {
        if (const detail::transfer* const done = decoder_->update(time, now)) {
            on_transfer_(*done, *this);
        }
    } else if ((seen_ & (enable | clock)) == (enable | clock)) {
        decoder_.emplace(timing_, resolution_).start(time, now);
    }
}

void capture::finish() {
    if (const detail::transfer* const cut = decoder_ ? decoder_->finish() : nullptr) {
        on_transfer_(*cut, *this);
    }
}

std::optional<double> sample_rate_in(std::string_view line) {
    constexpr std::string_view key = "SAMPLERATE:";
    std::string text = upper(line);
    const size_t start = text.find(key);
    if (start == std::string::npos) {
        return std::nullopt;
    }
    text.erase(0, start + key.size());
    std::replace(text.begin(), text.end(), ',', '.');
    const double scale = contains(text, "GHZ")   ? 1e9
                         : contains(text, "MHZ") ? 1e6
                         : contains(text, "KHZ") ? 1e3
                                                 : 1;
    const double rate = std::strtod(text.c_str(), nullptr) * scale;
    return rate >= 1 && rate <= 1e12 ? std::optional{rate} : std::nullopt;
}

void read_capture(text_input& input, capture& into) {
    std::optional<double> rate;
    for (std::string_view line; input.next(line);) {
        line = trimmed(line);
        if (starts_with(line, "META ")) { // sigrok-cli prints it before either format
            rate = rate ? rate : sample_rate_in(line);
        } else if (!line.empty()) {
            input.put_back();
            if (rate) {
                into.set_resolution(detail::instant{static_cast<int64_t>(1e9 / *rate)});
            }
            line[0] == '$' ? read_vcd(input, into) : read_csv(input, into, rate);
            into.finish();
            return;
        }
    }
    throw failure{"{}: the file is empty", input.name()};
}

} // namespace segframe::tool
