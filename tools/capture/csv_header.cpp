#include "csv_header.hpp"

#include <cmath>

#include "../common/counted.hpp"
#include "../common/quantities.hpp"
#include "../common/strings.hpp"

namespace segframe::tool {
namespace {

constexpr size_t most_lines_above = 200;

/// The separator that the line has most of.
char separator_of(std::string_view line) {
    const auto count = [line](char wanted) { return std::count(line.begin(), line.end(), wanted); };
    constexpr std::string_view choices = "\t;|,";
    return *std::max_element(choices.begin(), choices.end(),
                             [&count](char left, char right) { return count(left) < count(right); });
}

/// A row of samples has levels, or a timestamp, and does not start with a word.
bool is_sample_row(const std::vector<std::string>& entries) {
    const std::string& first = entries[0];
    if (first.empty() || (!is_no_data(first) && std::isalpha(static_cast<uint8_t>(first[0])) != 0)) {
        return false;
    }
    return count_levels(entries) >= fewest_levels || timestamp_in(first);
}

enum class column_holds : uint8_t { levels, times, sample_numbers };

/// The words of a column's name, in capitals: "Time [ms]" gives TIME and MS.
std::vector<std::string> words_of_name(std::string_view name) { return split(upper(name), " _[]()"); }

column_holds content_of(std::string_view name) {
    const std::vector<std::string> words = words_of_name(name);
    const std::string first = words.empty() ? "" : words[0];
    if (starts_with(first, "SAMPLE")) {
        return column_holds::sample_numbers;
    }
    return starts_with(first, "TIME") || contains(first, "SECONDS") ? column_holds::times
                                                                    : column_holds::levels;
}

/// Each column is a wire of its own.
std::vector<channel> channels_named(const std::vector<std::string>& names) {
    std::vector<channel> channels;
    channels.reserve(names.size());
    for (const std::string& name : names) {
        const bool is_wire = !name.empty() && content_of(name) == column_holds::levels;
        channels.push_back({name, "", channels.size(), is_wire ? channel_kind::logic : channel_kind::time});
    }
    return channels;
}

class header_reader {
  public:
    header_reader(text_input& input, capture& into, std::optional<double> sample_rate)
        : input_{input}, into_{into} {
        header_.sample_rate = sample_rate;
    }

    csv_header run() {
        for (std::string_view raw; input_.line_number() < most_lines_above && input_.next(raw);) {
            const std::string line = to_utf8(raw);
            if (take_comment(trimmed(line))) {
                continue;
            }
            const char separator = separator_of(line);
            const std::vector<std::string> entries = entries_of(line, separator);
            if (is_sample_row(entries)) {
                input_.put_back();
                header_.separator = separator;
                return finish(entries.size());
            }
            if (entries.size() >= fewest_levels && likeness_to_names(entries) >= likeness_to_names(names_)) {
                names_ = entries;
                passed_over_ = {};
            } else if (!names_.empty() && decimal_in(entries[0])) {
                passed_over_.push_back(input_.line_number());
            }
        }
        if (likeness_to_names(names_) != recognition::usual_name ||
            input_.line_number() >= most_lines_above) {
            throw failure{"{}: this is neither VCD nor CSV with a row of channel names above rows of 0 and 1",
                          input_.name()};
        }
        return finish(names_.size());
    }

  private:
    /// A title may mention a channel, and a row of units may follow the names. So the names are the last of
    /// the rows that this rates highest.
    recognition likeness_to_names(const std::vector<std::string>& row) const {
        const bool has_times = std::any_of(row.begin(), row.end(), [](const std::string& name) {
            return content_of(name) != column_holds::levels;
        });
        return std::max(into_.recognises(channels_named(row)),
                        has_times ? recognition::other_name : recognition::none);
    }

    /// Returns true if the line is a comment, and takes what sigrok or DSView says in it. A comment that has
    /// been through a spreadsheet may be quoted, and have other separators.
    bool take_comment(std::string_view line) {
        const std::string_view starts[] = {";", "#", "META ", "\"; ", "\"META "};
        if (std::none_of(std::begin(starts), std::end(starts),
                         [line](std::string_view start) { return starts_with(line, start); })) {
            return false;
        }
        header_.sample_rate = header_.sample_rate ? header_.sample_rate : sample_rate_in(line);
        if (const size_t name = upper(line).find("LIBSIGROK "); name != std::string::npos) {
            sigrok_version_ = upper(line.substr(name));
        }
        if (const size_t colon = line.find("):");
            contains(upper(line), "CHANNELS (") && colon != std::string_view::npos) {
            std::string list{line.substr(colon + 2)};
            list.erase(std::remove(list.begin(), list.end(), '"'), list.end());
            sigrok_names_ = entries_of(list, separator_of(list));
        }
        return true;
    }

    /// By default sigrok heads each column "logic", and lists the names in a comment.
    void name_sigrok_columns(size_t columns) {
        if (names_.empty() && columns >= sigrok_names_.size()) {
            names_.assign(columns, "logic");
            if (columns > sigrok_names_.size()) {
                names_[0] = "Time";
            }
        }
        auto next = sigrok_names_.begin();
        for (std::string& name : names_) {
            if (upper(name) == "LOGIC" && next != sigrok_names_.end()) {
                name = *next++;
            }
        }
    }

    void find_time_column() {
        for (size_t index = 0; index < names_.size() && !header_.time_column; ++index) {
            const column_holds content =
                header_.columns[index] == 0 ? content_of(names_[index]) : column_holds::levels;
            if (content == column_holds::sample_numbers && !sample_column_) {
                sample_column_ = index;
            } else if (content == column_holds::times) {
                const std::optional<double> unit = time_unit_in(words_of_name(names_[index]).back());
                header_.time_column = index;
                header_.time_unit = unit.value_or(1e9);
                header_.whole_unit = unit || !header_.sample_rate
                                         ? std::nullopt
                                         : std::optional{sigrok_unit(*header_.sample_rate)};
            }
        }
    }

    /// The nanoseconds in sigrok's unit of time: the largest of seconds, milliseconds and so on that is no
    /// longer than a sample.
    static double sigrok_unit(double sample_rate) {
        double per_second = 1;
        while (per_second < sample_rate) {
            per_second *= 1000;
        }
        return 1e9 / per_second;
    }

    /// Returns nothing unless sigrok wrote the times, and its period is not a whole number of its units.
    std::optional<period_truncation> find_truncation(std::optional<double> rate) const {
        const std::string name = upper(names_[header_.time_column.value_or(0)]);
        const bool named_as_by_sigrok = ends_with(name, "SECONDS") && time_unit_in(name);
        if (!rate || (sigrok_version_.empty() && !named_as_by_sigrok)) {
            return std::nullopt;
        }
        const double unit = sigrok_unit(*rate);
        const double period = std::round(1e9 / unit) / *rate;
        if (unit != header_.whole_unit.value_or(header_.time_unit) || period == std::floor(period)) {
            return std::nullopt;
        }
        return period_truncation{std::floor(period), period, starts_with(sigrok_version_, "LIBSIGROK 0.5.")};
    }

    void warn_of_rows_passed_over() const {
        if (!passed_over_.empty()) {
            warn(fmt::format("{}:{}: {} left out from here on, for lack of three levels that are 0 or 1",
                             input_.name(), passed_over_.front(),
                             counted(passed_over_.size(), "row was", "rows were")));
        }
    }

    /// Works out the header, once the first row of samples has been found with this many columns.
    csv_header finish(size_t columns) {
        if (!sigrok_names_.empty()) {
            name_sigrok_columns(columns);
        }
        if (names_.empty()) {
            throw input_.at_line("the samples have no row of channel names above them");
        }
        header_.columns = into_.assign(channels_named(names_), input_.place());
        warn_of_rows_passed_over();
        find_time_column();
        const std::optional<double> rate_in_file = header_.sample_rate;
        header_.sample_rate = into_.settle_rate(header_.sample_rate);
        // Sample numbers are more exact than times, but need a rate to be checked against the minimum times.
        if (sample_column_ && (header_.sample_rate || !header_.time_column)) {
            header_.time_column = sample_column_;
            header_.time_unit = into_.count_samples(header_.sample_rate);
            header_.whole_unit.reset();
        }
        if (header_.time_column && header_.time_column != sample_column_) {
            header_.truncation = find_truncation(rate_in_file ? rate_in_file : header_.sample_rate);
        }
        if (!header_.time_column && !header_.sample_rate) {
            throw input_.at_line(
                "there is no time column, such as \"Time [s]\": if each row is a sample, give --rate");
        }
        return header_;
    }

    text_input& input_;
    capture& into_;
    csv_header header_;
    std::optional<size_t> sample_column_;
    std::vector<std::string> names_;
    std::vector<size_t>
        passed_over_; ///< the lines below the names that start with a number, but are no samples
    std::vector<std::string> sigrok_names_; ///< from the comment that lists the channels
    std::string sigrok_version_;            ///< such as "LIBSIGROK 0.5.2"; empty if no comment gives it
};

} // namespace

std::string_view bare(std::string_view entry) {
    entry = trimmed(entry);
    return entry.size() >= 2 && entry.front() == '"' && entry.back() == '"'
               ? trimmed(entry.substr(1, entry.size() - 2))
               : entry;
}

std::vector<std::string> entries_of(std::string_view line, char separator) {
    std::vector<std::string> entries;
    size_t start = 0;
    bool quoted = false;
    for (size_t index = 0; index <= line.size(); ++index) {
        if (index == line.size() || (line[index] == separator && !quoted)) {
            entries.emplace_back(bare(line.substr(start, index - start)));
            start = index + 1;
        } else if (line[index] == '"') {
            quoted = !quoted;
        }
    }
    return entries;
}

size_t count_levels(const std::vector<std::string>& entries) {
    const auto is_level = [](const std::string& entry) {
        const bool starts_as_level = starts_with(entry, "0") || starts_with(entry, "1");
        return is_no_data(entry) ||
               (starts_as_level && entry.find_first_not_of(".,0", 1) == std::string::npos);
    };
    return static_cast<size_t>(std::count_if(entries.begin(), entries.end(), is_level));
}

csv_header read_csv_header(text_input& input, capture& into, std::optional<double> sample_rate) {
    return header_reader{input, into, sample_rate}.run();
}

} // namespace segframe::tool
