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

/// Counts the days from a fixed date. It takes March as the first month, which puts the leap day last.
int64_t day_number(int64_t year, int64_t month, int64_t day) {
    const int64_t years = year - (month <= 2 ? 1 : 0);
    const int64_t leap_days = years / 4 - years / 100 + years / 400;
    const int64_t months_since_march = (month + 9) % 12;
    const int64_t days_in_those_months =
        (153 * months_since_march + 2) / 5; // every five months have 153 days
    return years * 365 + leap_days + days_in_those_months + day;
}

/// Reads a time zone such as "", "Z", "+01", "+0100" or "-01:00", in seconds ahead of UTC.
std::optional<int64_t> zone_in(std::string_view text) {
    if (text.empty() || text == "Z" || text == "z") {
        return 0;
    }
    if (text.size() < 3 || (text[0] != '+' && text[0] != '-')) {
        return std::nullopt;
    }
    const std::string_view after_hours = text.substr(3);
    const std::optional<unsigned> hours = number_in(text.substr(1, 2));
    const std::optional<unsigned> minutes =
        after_hours.empty() ? 0 : number_in(after_hours.substr(starts_with(after_hours, ":") ? 1 : 0));
    if (!hours || !minutes) {
        return std::nullopt;
    }
    const int64_t seconds = (int64_t{*hours} * 60 + *minutes) * 60;
    return text[0] == '-' ? -seconds : seconds;
}

/// Removes a decimal fraction of a second from the start of the text, if it has one. Returns it in
/// nanoseconds.
int64_t take_fraction(std::string_view& text) {
    if (!starts_with(text, ".") && !starts_with(text, ",")) {
        return 0;
    }
    text.remove_prefix(1);
    int64_t fraction = 0;
    for (int64_t weight = 100'000'000; !text.empty() && detail::is_digit(text[0]); weight /= 10) {
        fraction += weight * (text[0] - '0');
        text.remove_prefix(1);
    }
    return fraction;
}

/// The factor that a prefix such as K stands for, or 1 for any other letter.
double factor_of(char prefix) {
    switch (prefix) {
    case 'K': return 1e3;
    case 'M': return 1e6;
    case 'G': return 1e9;
    default: return 1;
    }
}

} // namespace

std::optional<decimal> decimal_in(std::string_view text) {
    const size_t minus = detail::dash_at(slice_of(text));
    size_t index = minus + (starts_with(text, "+") ? 1 : 0);
    double digits = 0;
    double scale = 1;
    // Appends a run of digits. `step` is 10 after the decimal point, where each digit also scales the result
    // down.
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
    if (!any) {
        return std::nullopt;
    }
    return decimal{(minus != 0 ? -digits : digits) / scale, whole};
}

std::optional<double> rate_in(std::string_view text) {
    const auto [number, unit] = with_unit(text);
    const double factor = unit.empty() ? 1 : factor_of(unit[0]);
    const std::string base_unit = unit.substr(factor == 1 ? 0 : 1);
    if (!number || !(base_unit.empty() || base_unit == "HZ" || base_unit == "S/S" || base_unit == "SPS")) {
        return std::nullopt;
    }
    constexpr double fastest = 1e12;
    const double rate = number->value * factor;
    return rate >= 1 && rate <= fastest ? std::optional{rate} : std::nullopt;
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
    if (!number || !size || !is_in_range(number->value * *size)) {
        return std::nullopt;
    }
    return detail::instant{std::llround(number->value * *size)};
}

std::optional<timestamp> timestamp_in(std::string_view text) {
    constexpr std::string_view shape = "0000-00-00T00:00:00";
    const auto fits = [](char wanted, char found) {
        if (wanted == 'T') {
            return found == 'T' || found == 't' || found == ' ';
        }
        return wanted == '0' ? detail::is_digit(found) : found == wanted;
    };
    if (text.size() < shape.size() || !std::equal(shape.begin(), shape.end(), text.begin(), fits)) {
        return std::nullopt;
    }
    const auto pair_at = [text](size_t place) {
        return int64_t{text[place] - '0'} * 10 + (text[place + 1] - '0');
    };
    const int64_t year = pair_at(0) * 100 + pair_at(2);
    const int64_t month = pair_at(5);
    const int64_t day = pair_at(8);
    const int64_t hour = pair_at(11);
    const int64_t minute = pair_at(14);
    const int64_t second = pair_at(17);
    std::string_view rest = text.substr(shape.size());
    const int64_t fraction = take_fraction(rest);
    const std::optional<int64_t> zone = zone_in(rest);
    if (!zone || month < 1 || month > 12 || day > 31 || hour > 24 || minute > 59 || second > 60) {
        return std::nullopt;
    }
    return timestamp{((day_number(year, month, day) * 24 + hour) * 60 + minute) * 60 + second - *zone,
                     fraction};
}

} // namespace segframe::tool
