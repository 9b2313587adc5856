// Reads a text file line by line in constant memory, in UTF-8, UTF-16 or Windows-1252, with any line ends.
#pragma once

#include <cstdio>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "failure.hpp"

namespace segframe::tool {

struct file_closer {
    void operator()(std::FILE* file) const;
};
using file_handle = std::unique_ptr<std::FILE, file_closer>;

/// Told how many bytes have been read, and of how many; 0 if that is not known.
using progress_handler = std::function<void(uint64_t done, uint64_t total)>;

/// A file that is being read. Each member throws a `failure` that names the file if it cannot be read.
class text_input {
  public:
    static constexpr size_t longest_line = size_t{64} * 1024;

    /// Opens the file. The path "-" is standard input.
    explicit text_input(const std::string& path);

    /// Reads `content`, which must outlive this object. `name` is for messages.
    text_input(std::string name, std::string_view content);

    /// Gets the next line, without its line end, or returns false. The line is valid until the next call.
    /// UTF-16 has been converted; pass the line through `to_utf8` before keeping any of its text.
    bool next(std::string_view& line);

    /// True if the file is a zip archive. Call it before any `next`.
    bool is_zip();

    /// Hands over the whole file, in place of any `next`. A pipe is first copied to a temporary file, and
    /// must not give more than `most_bytes`.
    file_handle take_as_file(uint64_t most_bytes);

    /// Returns the file's bytes unconverted, in place of any `next`.
    std::string take_whole(size_t most_megabytes);

    /// Sets the function that is told of progress, by this object or by a reader that calls
    /// `report_progress`.
    void on_progress(progress_handler handler) { on_progress_ = std::move(handler); }
    void report_progress(uint64_t done, uint64_t total) const {
        if (on_progress_) {
            on_progress_(done, total);
        }
    }

    /// Makes `next` give the last line again.
    void put_back() { again_ = true; }

    /// Whether the last line lacked a line end, as when a file is cut short.
    bool cut_short() const { return cut_short_; }

    const std::string& name() const { return name_; }
    size_t line_number() const { return line_number_; }

    /// "file:line", for the last line.
    std::string place() const { return fmt::format("{}:{}", name_, line_number_); }

    /// A failure that names the file and the last line.
    template <class... Arguments>
    failure at_line(fmt::format_string<Arguments...> format, Arguments&&... arguments) const {
        return failure{"{}: {}", place(), fmt::format(format, std::forward<Arguments>(arguments)...)};
    }

    /// Prints a warning that names the file and the last line.
    void warn_at_line(std::string_view message) const { warn(fmt::format("{}: {}", place(), message)); }

  private:
    enum class encoding : uint8_t { unknown, bytes, utf16_little, utf16_big };

    void skip_line_feed();
    size_t measure_line();
    size_t read_block();
    bool refill();
    std::string_view detect_encoding(std::string_view block);
    void append_utf16(std::string_view block);

    std::string name_;
    file_handle file_;
    std::string_view memory_;
    std::vector<char> block_; ///< bytes as they were read
    std::string buffer_;      ///< text that has been converted
    std::string_view last_;
    progress_handler on_progress_;
    uint64_t file_size_ = 0; ///< 0 unless it is a regular file
    uint64_t bytes_read_ = 0;
    size_t peeked_ = 0;   ///< bytes that `is_zip` left in `block_`
    size_t position_ = 0; ///< of the next line in `buffer_`
    size_t line_number_ = 0;
    encoding encoding_ = encoding::unknown;
    uint32_t high_surrogate_ = 0;
    bool after_return_ = false; ///< the last line ended in CR, so an LF may follow
    bool cut_short_ = false;
    bool again_ = false; ///< `put_back` was called
};

/// Returns the text if it is valid UTF-8. Otherwise converts it from Windows-1252.
std::string to_utf8(std::string_view text);

} // namespace segframe::tool
