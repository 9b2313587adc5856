// Reads a text file line by line in constant memory, however it was saved.
#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "../failure.hpp"

namespace segframe::tool {

class text_input {
  public:
    static constexpr size_t longest_line = size_t{64} * 1024;

    /// "-" is standard input.
    explicit text_input(const std::string& path);

    /// Reads from memory, which must outlive it.
    text_input(std::string name, std::string_view content);

    /// The line is valid until the next call, and has no line end. UTF-16 has been converted;
    /// pass the line through `to_utf8` before keeping any of its text.
    bool next(std::string_view& line);

    /// Makes `next` give the last line again.
    void put_back() { again_ = true; }

    /// Whether the last line lacked a line end, as when a file is cut short.
    bool cut_short() const { return cut_short_; }

    const std::string& name() const { return name_; }
    size_t line_number() const { return line_number_; }

    /// A failure that names the file and the last line.
    template <class... Arguments>
    failure at_line(fmt::format_string<Arguments...> format, Arguments&&... arguments) const {
        return failure{"{}:{}: {}", name_, line_number_,
                       fmt::format(format, std::forward<Arguments>(arguments)...)};
    }

  private:
    enum class encoding : uint8_t { unknown, bytes, utf16_little, utf16_big };

    struct closer {
        void operator()(std::FILE* file) const;
    };

    size_t read_block();
    bool refill();
    std::string_view detect_encoding(std::string_view block);
    void append_utf16(std::string_view block);

    std::string name_;
    std::unique_ptr<std::FILE, closer> file_;
    std::string_view memory_;
    std::vector<char> block_;
    std::string buffer_;
    std::string_view last_;
    size_t position_ = 0;
    size_t line_number_ = 0;
    encoding encoding_ = encoding::unknown;
    uint32_t high_surrogate_ = 0;
    bool after_return_ = false;
    bool cut_short_ = false;
    bool again_ = false;
};

/// Text that is not valid UTF-8 is taken as Windows-1252.
std::string to_utf8(std::string_view text);

} // namespace segframe::tool
