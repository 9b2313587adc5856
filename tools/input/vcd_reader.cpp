// Value change dumps: declarations up to $enddefinitions, then times and changes.
#include <array>
#include <unordered_map>

#include "capture.hpp"
#include "strings.hpp"

namespace segframe::tool {
namespace {

class vcd_reader {
  public:
    vcd_reader(text_input& input, capture& into) : input_{input}, into_{into} {}

    void run() {
        read_declarations();
        for (std::string_view token; next(token);) {
            take_change(token);
        }
        into_.commit(time_);
    }

  private:
    static constexpr size_t most_channels = 4096;
    static constexpr size_t longest_section = 4096;

    bool next(std::string_view& token) {
        for (;;) {
            size_t start = 0;
            while (start < rest_.size() && is_space(rest_[start])) {
                ++start;
            }
            size_t end = start;
            while (end < rest_.size() && !is_space(rest_[end])) {
                ++end;
            }
            token = rest_.substr(start, end - start);
            rest_.remove_prefix(end);
            if (!token.empty()) {
                return true;
            }
            if (!input_.next(rest_)) {
                return false;
            }
        }
    }

    static bool is_space(char letter) { return static_cast<uint8_t>(letter) <= ' '; }

    /// The words up to $end. A long comment is cut, so that it costs no memory.
    std::vector<std::string> read_section() {
        std::vector<std::string> words;
        size_t size = 0;
        for (std::string_view token; next(token) && token != "$end";) {
            size += token.size();
            if (size <= longest_section) {
                words.emplace_back(token);
            }
        }
        return words;
    }

    void read_declarations() {
        std::vector<std::string> names;
        std::vector<std::string> codes;
        for (std::string_view token; next(token);) {
            const std::string keyword{token};
            if (keyword[0] != '$') {
                throw input_.at_line("expected a VCD keyword such as $var, not \"{}\"", excerpt(keyword));
            }
            const std::vector<std::string> words = read_section();
            if (keyword == "$timescale") {
                set_timescale(fmt::format("{}", fmt::join(words, "")));
            } else if (keyword == "$var" && words.size() >= 4 && words[1] == "1") {
                if (names.size() == most_channels) {
                    throw input_.at_line("the file has more than {} channels", most_channels);
                }
                codes.push_back(words[2]);
                names.push_back(to_utf8(fmt::format("{}", fmt::join(words.begin() + 3, words.end(), " "))));
            } else if (keyword == "$enddefinitions") {
                assign(names, codes);
                return;
            }
        }
        throw input_.at_line("the VCD file ends before $enddefinitions");
    }

    void assign(const std::vector<std::string>& names, const std::vector<std::string>& codes) {
        if (tick_ == 0) {
            throw input_.at_line("the VCD file has no $timescale");
        }
        const std::vector<capture::lines> assigned = into_.assign(names, input_);
        for (size_t index = 0; index < codes.size(); ++index) {
            (codes[index].size() == 1 ? short_codes_[static_cast<uint8_t>(codes[index][0])]
                                      : long_codes_[codes[index]]) |= assigned[index];
        }
    }

    void set_timescale(std::string_view text) {
        const size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
        const std::pair<std::string_view, double> members[] = {{"S", 1e9}, {"MS", 1e6},  {"US", 1e3},
                                                               {"NS", 1},  {"PS", 1e-3}, {"FS", 1e-6}};
        for (const auto& [name, size] : members) {
            if (upper(text.substr(digits)) == name) {
                tick_ = number_in(text.substr(0, digits)).value_or(0) * size;
            }
        }
        if (tick_ == 0 || tick_ > 1e12) {
            throw input_.at_line("cannot read the timescale \"{}\"", excerpt(text));
        }
        into_.set_resolution(detail::instant{static_cast<int64_t>(tick_)});
    }

    void take_change(std::string_view token) {
        switch (token[0]) {
        case '#': return take_time(token);
        case '0':
        case '1':
        case 'x':
        case 'X':
        case 'z':
        case 'Z': return take_value(token[0], token.substr(1));
        case 'b':
        case 'B':
        case 'r':
        case 'R':
        case 's':
        case 'S': {
            const char value = token[0] == 'b' || token[0] == 'B' ? token.back() : 'x';
            if (next(token)) {
                take_value(value, token);
            }
            return;
        }
        case '$':
            if (token == "$comment") {
                read_section();
            }
            return;
        default: throw input_.at_line("expected a time or a value, not \"{}\"", excerpt(token));
        }
    }

    void take_time(std::string_view token) {
        const std::optional<int64_t> ticks = number_in<int64_t>(token.substr(1));
        const double exact = static_cast<double>(ticks.value_or(0)) * tick_;
        const bool readable = ticks && exact <= longest_time && exact >= -longest_time;
        const detail::instant time{readable ? static_cast<int64_t>(exact + (exact < 0 ? -0.5 : 0.5)) : 0};
        if (!readable || (timed_ && time < time_)) {
            if (input_.cut_short() && rest_.empty()) {
                return; // the file stops in the middle of this number
            }
            throw input_.at_line("the time \"{}\" {}", excerpt(token),
                                 readable ? "is before the one above" : "cannot be read");
        }
        if (timed_ && *ticks != ticks_) {
            into_.commit(time_);
        }
        time_ = time;
        ticks_ = *ticks;
        timed_ = true;
    }

    void take_value(char value, std::string_view code) {
        capture::lines lines = code.size() == 1 ? short_codes_[static_cast<uint8_t>(code[0])] : 0;
        if (code.size() > 1) {
            const auto found = long_codes_.find(std::string{code});
            lines = found == long_codes_.end() ? 0 : found->second;
        }
        if (value == '0' || value == '1') {
            into_.set(lines, value == '1');
        } else if (value == 'z' || value == 'Z') {
            into_.release(lines);
        }
    }

    text_input& input_;
    capture& into_;
    std::string_view rest_;
    std::array<capture::lines, 256> short_codes_{};
    std::unordered_map<std::string, capture::lines> long_codes_;
    double tick_ = 0; ///< in nanoseconds
    int64_t ticks_ = 0;
    detail::instant time_{};
    bool timed_ = false;
};

} // namespace

void read_vcd(text_input& input, capture& into) { vcd_reader{input, into}.run(); }

} // namespace segframe::tool
