// Value change dumps: declarations up to $enddefinitions, then times and changes.
#include <array>
#include <unordered_map>

#include "../common/quantities.hpp"
#include "../common/strings.hpp"
#include "capture.hpp"

namespace segframe::tool {
namespace {

/// Verilog writes a name with unusual characters after a backslash, and VHDL between two. They are not part
/// of the name, so \CE is CE.
std::string unescaped_name(std::string_view name) {
    if (name.size() > 1 && name.front() == '\\') {
        name.remove_prefix(1);
        name.remove_suffix(name.back() == '\\' ? 1 : 0);
    }
    return to_utf8(name);
}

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
    static constexpr size_t most_name_bytes = size_t{64} << 20;
    static constexpr size_t longest_section = 4096;

    /// Gets the next word of the file. Returns false at the end.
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

    /// Returns the words up to $end. Only the start of a long comment is kept, to limit memory.
    std::vector<std::string> read_section() {
        std::vector<std::string> words;
        const std::string start = input_.place();
        size_t size = 0;
        for (std::string_view token; next(token);) {
            if (token == "$end") {
                return words;
            }
            size += token.size();
            if (size <= longest_section) {
                words.emplace_back(token);
            }
        }
        warn(fmt::format("{}: this section has no $end, so the rest of the file was left out", start));
        return words;
    }

    void read_declarations() {
        for (std::string_view token; next(token);) {
            const std::string keyword{token};
            if (keyword[0] != '$') {
                throw input_.at_line("expected a VCD keyword such as $var, not \"{}\"", excerpt(keyword));
            }
            const std::vector<std::string> words = read_section();
            if (keyword == "$timescale") {
                set_timescale(fmt::format("{}", fmt::join(words, "")));
            } else if (keyword == "$comment") {
                take_comment(words);
            } else if (keyword == "$scope") {
                scope_starts_.push_back(scope_.size());
                scope_ += words.size() < 2 ? "" : unescaped_name(words.back()) + ".";
                spend(scope_.size() - scope_starts_.back());
            } else if (keyword == "$upscope" && !scope_starts_.empty()) {
                scope_.resize(scope_starts_.back());
                scope_starts_.pop_back();
            } else if (keyword == "$var") {
                declare(words);
            } else if (keyword == "$enddefinitions") {
                assign();
                return;
            }
        }
        throw input_.at_line("the VCD file ends before $enddefinitions");
    }

    /// sigrok writes "Acquisition with 3/8 channels at 24 MHz".
    void take_comment(const std::vector<std::string>& words) {
        if (words.size() == 7 && words[0] == "Acquisition" && words[4] == "at") {
            into_.settle_rate(rate_in(words[5] + words[6]));
        }
    }

    /// The words are a type, a width, a code and a name, which may be followed by an index such as [0].
    void declare(const std::vector<std::string>& words) {
        if (words.size() < 4) {
            input_.warn_at_line("this $var lacks a type, a width, a code or a name, and was left out");
            return;
        }
        const std::string& type = words[0];
        const std::string& code = words[2];
        std::string name = unescaped_name(words[3]);
        for (size_t index = 4; index < words.size(); ++index) {
            name += " " + to_utf8(words[index]);
        }
        // Some simulators give a real the width 1.
        const bool is_logic =
            words[1] == "1" && !contains(type, "real") && type != "string" && type != "event";
        spend(name.size() + scope_.size() + code.size());
        const size_t signal = signals_.emplace(code, signals_.size()).first->second;
        channels_.push_back({name, scope_, signal, is_logic ? channel_kind::logic : channel_kind::not_logic});
    }

    /// Counts the memory that names take, and fails if it grows too large.
    void spend(size_t size) {
        name_bytes_ += size + sizeof(channel);
        if (name_bytes_ > most_name_bytes) {
            throw input_.at_line("the names of the signals take more than {} MB: dump fewer scopes",
                                 most_name_bytes >> 20);
        }
    }

    /// Finds the lines of the bus among the signals, and notes them for each code.
    void assign() {
        if (tick_ == 0) {
            throw input_.at_line("the VCD file has no $timescale");
        }
        const std::vector<bus_lines> assigned = into_.assign(channels_, input_.place());
        std::vector<bus_lines> on_signal(signals_.size());
        for (size_t index = 0; index < assigned.size(); ++index) {
            on_signal[channels_[index].signal] |= assigned[index];
        }
        for (const auto& [code, signal] : signals_) {
            if (code.size() == 1) {
                short_codes_[static_cast<uint8_t>(code[0])] = on_signal[signal];
            } else {
                long_codes_[code] = on_signal[signal];
            }
        }
    }

    void set_timescale(std::string_view text) {
        const size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
        tick_ = number_in(text.substr(0, digits)).value_or(0) *
                time_unit_in(upper(text.substr(digits))).value_or(0);
        constexpr double longest_tick = 1e12; // 1,000 s
        if (tick_ == 0 || tick_ > longest_tick) {
            throw input_.at_line("cannot read the timescale \"{}\"", excerpt(text));
        }
        into_.state_tick(sample_period{tick_});
    }

    void take_change(std::string_view token) {
        if (token.size() == 2 && (token[0] == '0' || token[0] == '1')) { // nearly every change
            into_.set(lines_with_code({&token[1], 1}), token[0] == '1');
            return;
        }
        switch (detail::to_upper(token[0])) {
        case '#': return take_time(token);
        case '0':
        case '1':
        case 'X':
        case 'Z':
        case 'L': // VHDL simulators write these five too
        case 'H':
        case 'U':
        case 'W':
        case '-': return take_value(token[0], token.substr(1));
        case 'B': return take_value_then_code(token.back()); // a vector, whose lowest bit is last
        case 'R':
        case 'S': return take_value_then_code('x'); // a real or a string
        case '$':
            if (token == "$comment") {
                read_section();
            }
            return;
        default: throw input_.at_line("expected a time or a value, not \"{}\"", excerpt(token));
        }
    }

    /// Takes a value whose code is the next word.
    void take_value_then_code(char value) {
        if (std::string_view code; next(code)) {
            take_value(value, code);
        } else {
            warn_of_cut();
        }
    }

    /// True if the last word ends a file that has no line end. The word may then be incomplete.
    bool at_cut() const { return input_.cut_short() && rest_.empty(); }

    void reject_time(std::string_view token, std::string_view fault) const {
        if (!at_cut()) {
            throw input_.at_line("the time \"{}\" {}", excerpt(token), fault);
        }
        warn_of_cut();
    }

    /// A new time ends the sample before it.
    void take_time(std::string_view token) {
        const std::optional<int64_t> ticks = number_in<int64_t>(token.substr(1));
        const double exact = static_cast<double>(ticks.value_or(0)) * tick_;
        if (!ticks || !is_in_range(exact)) {
            return reject_time(token, "cannot be read");
        }
        const detail::instant time = nearest_instant(exact);
        if (timed_ && time < time_) {
            return reject_time(token, "is before the one above");
        }
        if (timed_ && *ticks != ticks_) {
            into_.commit(time_);
        }
        time_ = time;
        ticks_ = *ticks;
        timed_ = true;
    }

    void warn_of_cut() const { input_.warn_at_line("the last line is cut short, and its end was left out"); }

    /// The lines of the bus that the signal with this code carries. Most signals carry none.
    bus_lines lines_with_code(std::string_view code) {
        if (code.size() == 1) {
            if (const std::optional<bus_lines> lines = short_codes_[static_cast<uint8_t>(code[0])]) {
                return *lines;
            }
        } else if (const auto found = long_codes_.find(code); found != long_codes_.end()) {
            return found->second;
        }
        warn_of_undeclared(code);
        return 0;
    }

    void warn_of_undeclared(std::string_view code) {
        if (at_cut()) {
            warn_of_cut();
        } else if (!std::exchange(warned_of_undeclared_, true)) {
            input_.warn_at_line(
                fmt::format("no $var has the code \"{}\". This change was left out, and so is any "
                            "later one of an undeclared signal",
                            excerpt(code)));
        }
    }

    void take_value(char value, std::string_view code) {
        const bus_lines lines = lines_with_code(code);
        switch (detail::to_upper(value)) {
        case '0':
        case 'L': return into_.set(lines, false);
        case '1':
        case 'H': return into_.set(lines, true);
        case 'Z': return into_.release(lines);
        default: return into_.lose(lines);
        }
    }

    text_input& input_;
    capture& into_;
    std::string_view rest_;                                      ///< of the current line
    std::array<std::optional<bus_lines>, 256> short_codes_{};    ///< for the codes of one character
    std::unordered_map<std::string_view, bus_lines> long_codes_; ///< the keys point into `signals_`
    std::vector<channel> channels_;
    std::unordered_map<std::string, size_t> signals_; ///< the number of each code
    std::string scope_;
    std::vector<size_t> scope_starts_;
    size_t name_bytes_ = 0;
    double tick_ = 0;   ///< in nanoseconds
    int64_t ticks_ = 0; ///< the last time, as the file gives it
    detail::instant time_{};
    bool timed_ = false; ///< a time has been read
    bool warned_of_undeclared_ = false;
};

} // namespace

void read_vcd(text_input& input, capture& into) { vcd_reader{input, into}.run(); }

} // namespace segframe::tool
