#include "quantities.hpp"

#include <cmath>

#include "strings.hpp"

namespace segframe::tool {
namespace {

/// The number, and the unit after it in capitals.
std::pair<std::optional<decimal>, std::string> with_unit(std::string_view text) {
    const size_t end = text.find_last_of("0123456789") + 1;
    return {decimal_in(trimmed(text.substr(0, end))), upper(trimmed(text.substr(end)))};
}

/// Days from a fixed one. The year starts in March, which puts the leap day last.
int64_t day_number(int64_t year, int64_t month, int64_t day) {
    const int64_t years = year - (month <= 2 ? 1 : 0);
    return years * 365 + years / 4 - years / 100 + years / 400 + (153 * ((month + 9) % 12) + 2) / 5 + day;
}

/// Seconds ahead of UTC in "", "Z", "+01", "+0100" or "-01:00".
std::optional<int64_t> zone_in(std::string_view text) {
    if (text.empty() || text == "Z" || text == "z") {
        return 0;
    }
    const std::optional<unsigned> hours = number_in(text.substr(1, 2));
    if (text.size() < 3 || (text[0] != '+' && text[0] != '-') || !hours) {
        return std::nullopt;
    }
    const std::optional<unsigned> minutes =
        text.size() == 3 ? 0 : number_in(text.substr(text[3] == ':' ? 4 : 3));
    return minutes ? std::optional{(text[0] == '-' ? -60 : 60) * (int64_t{*hours} * 60 + *minutes)}
                   : std::nullopt;
}

} // namespace

std::optional<decimal> decimal_in(std::string_view text) {
    const size_t minus = detail::dash_at(slice_of(text));
    size_t index = minus + (starts_with(text, "+") ? 1 : 0);
    double digits = 0;
    double scale = 1;
    const auto take_digits = [&](double step) {
        const size_t first = index;
        for (; index < text.size() && detail::is_digit(text[index]); ++index) {
            digits = digits * 10 + (text[index] - '0');
            scale *= step;
        }
        return index != first;
    };
    bool any = take_digits(1);
    bool whole = index == text.size() || (text[index] != '.' && text[index] != ',');
    if (!whole) {
        ++index;
        any = take_digits(10) || any;
    }
    if (index < text.size()) {
        const std::string_view rest = text.substr(index + 1);
        const std::optional<int> exponent = number_in<int>(rest.substr(starts_with(rest, "+") ? 1 : 0));
        if (detail::to_upper(text[index]) != 'E' || !exponent) {
            return std::nullopt;
        }
        digits *= std::pow(10.0, *exponent);
        whole = false;
    }
    return any ? std::optional{decimal{(minus != 0 ? -digits : digits) / scale, whole}} : std::nullopt;
}

std::optional<double> rate_in(std::string_view text) {
    const auto [number, unit] = with_unit(text);
    const size_t prefix = unit.empty() ? std::string_view::npos : std::string_view{"KMG"}.find(unit[0]);
    const std::string rest = unit.substr(prefix == std::string_view::npos ? 0 : 1);
    if (!number || !(rest.empty() || rest == "HZ" || rest == "S/S" || rest == "SPS")) {
        return std::nullopt;
    }
    const double rate = number->value * (prefix == 0 ? 1e3 : prefix == 1 ? 1e6 : prefix == 2 ? 1e9 : 1);
    return rate >= 1 && rate <= 1e12 ? std::optional{rate} : std::nullopt;
}

std::optional<double> sample_rate_in(std::string_view line) {
    std::string text = upper(line);
    const size_t label =
        std::min(text.find("SAMPLERATE:"), text.find("SAMPLE RATE:")); // sigrok's, or DSView's
    if (label == std::string::npos) {
        return std::nullopt;
    }
    text.erase(0, text.find(':', label) + 1);
    std::replace(text.begin(), text.end(), ',', '.');
    // A spreadsheet may have left quotes and separators after the unit, so the two parts are picked out.
    const double number = std::strtod(text.c_str(), nullptr);
    for (const std::string_view unit : {"GHZ", "MHZ", "KHZ", "GS/S", "MS/S", "KS/S"}) {
        if (contains(text, unit)) {
            return rate_in(fmt::format("{}{}", number, unit));
        }
    }
    return rate_in(fmt::format("{}", number));
}

std::optional<double> time_unit_in(std::string_view name) {
    constexpr std::pair<std::string_view, double> units[] = {
        {"S", 1e9},  {"SECONDS", 1e9},   {"MS", 1e6},        {"MILLISECONDS", 1e6},
        {"US", 1e3}, {"\xC2\xB5S", 1e3}, {"\xCE\xBCS", 1e3}, {"MICROSECONDS", 1e3},
        {"NS", 1},   {"NANOSECONDS", 1}, {"PS", 1e-3},       {"PICOSECONDS", 1e-3},
        {"FS", 1e-6}};
    for (const auto& [spelling, size] : units) {
        if (name == spelling) {
            return size;
        }
    }
    return std::nullopt;
}

std::optional<detail::instant> time_in(std::string_view text, double bare_unit) {
    const auto [number, unit] = with_unit(text);
    const std::optional<double> size = unit.empty() ? bare_unit : time_unit_in(unit);
    if (!number || !size || !(std::abs(number->value * *size) <= longest_time)) {
        return std::nullopt;
    }
    return detail::instant{std::llround(number->value * *size)};
}

std::optional<timestamp> timestamp_in(std::string_view text) {
    constexpr std::string_view shape = "0000-00-00T00:00:00";
    const auto fits = [](char wanted, char found) {
        return wanted == '0' ? detail::is_digit(found)
                             : wanted == detail::to_upper(found) || (wanted == 'T' && found == ' ');
    };
    if (text.size() < shape.size() || !std::equal(shape.begin(), shape.end(), text.begin(), fits)) {
        return std::nullopt;
    }
    const auto pair_at = [text](size_t place) {
        return int64_t{text[place] - '0'} * 10 + (text[place + 1] - '0');
    };
    timestamp found;
    size_t end = shape.size();
    if (end < text.size() && (text[end] == '.' || text[end] == ',')) {
        ++end;
        for (int64_t weight = 100'000'000; end < text.size() && detail::is_digit(text[end]); weight /= 10) {
            found.fraction += weight * (text[end++] - '0');
        }
    }
    const std::optional<int64_t> zone = zone_in(text.substr(end));
    if (!zone || pair_at(5) < 1 || pair_at(5) > 12 || pair_at(8) > 31 || pair_at(11) > 24 ||
        pair_at(14) > 59 || pair_at(17) > 60) {
        return std::nullopt;
    }
    const int64_t day = day_number(pair_at(0) * 100 + pair_at(2), pair_at(5), pair_at(8));
    found.seconds = ((day * 24 + pair_at(11)) * 60 + pair_at(14)) * 60 + pair_at(17) - *zone;
    return found;
}

} // namespace segframe::tool
