#include "text_input.hpp"

#include <cerrno>
#include <cstring>
#include <filesystem>

#include "strings.hpp"

namespace segframe::tool {
namespace {

constexpr size_t block_size = size_t{64} * 1024;

constexpr uint32_t replacement_code = 0xFFFD;

void append_utf8(std::string& text, uint32_t code) {
    constexpr uint32_t first_code_of_size[] = {0x80, 0x800, 0x10000}; // of two, three and four bytes
    constexpr uint32_t lead_bits[] = {0x00, 0xC0, 0xE0, 0xF0};
    const auto continuations =
        static_cast<unsigned>(std::count_if(std::begin(first_code_of_size), std::end(first_code_of_size),
                                            [code](uint32_t first) { return code >= first; }));
    text += static_cast<char>(lead_bits[continuations] | code >> (6 * continuations));
    for (unsigned left = continuations; left-- > 0;) {
        text += static_cast<char>(0x80 | (code >> (6 * left) & 0x3F));
    }
}

/// False for a line end, and for the control characters that only a binary file has.
bool continues_line(char byte) { return static_cast<uint8_t>(byte) > '\r' || byte == '\t' || byte == '\f'; }

/// Counts the zero bytes at even places, or with a `parity` of 1 at odd places.
size_t zeros_in(std::string_view block, size_t parity) {
    size_t count = 0;
    for (size_t index = parity; index < block.size(); index += 2) {
        count += block[index] == '\0' ? 1U : 0U;
    }
    return count;
}

} // namespace

std::string to_utf8(std::string_view text) {
    std::string_view rest = text;
    while (!rest.empty() && detail::decode_utf8(rest.data(), rest.size()).size != 0) {
        rest.remove_prefix(detail::decode_utf8(rest.data(), rest.size()).size);
    }
    if (rest.empty()) {
        return std::string{text};
    }

    // Bytes 80 to 9F. Every other byte is its own code point.
    constexpr uint16_t windows_1252[] = {0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
                                         0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD,
                                         0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                         0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    std::string converted;
    for (const char each : text) {
        const auto code = static_cast<uint8_t>(each);
        append_utf8(converted, code >= 0x80 && code < 0xA0 ? windows_1252[code - 0x80] : code);
    }
    return converted;
}

void file_closer::operator()(std::FILE* file) const {
    if (file != stdin) {
        static_cast<void>(std::fclose(file));
    }
}

text_input::text_input(const std::string& path)
    : name_{path == "-" ? "standard input" : path},
      file_{path == "-" ? stdin : std::fopen(path.c_str(), "rb")}, block_(block_size) {
    if (!file_) {
        throw failure{"{}: cannot open: {}", path, std::strerror(errno)};
    }
    std::error_code unknown;
    const uintmax_t size = std::filesystem::file_size(path, unknown);
    file_size_ = unknown || path == "-" ? 0 : size;
}

text_input::text_input(std::string name, std::string_view content)
    : name_{std::move(name)}, memory_{content}, block_(block_size) {}

/// Passes over the LF of a CR LF pair.
void text_input::skip_line_feed() {
    const bool has_more = position_ < buffer_.size() || refill();
    if (has_more && buffer_[position_] == '\n') {
        ++position_;
    }
}

/// Reads until the buffer holds the whole of the next line. Returns that line's size.
inline size_t text_input::measure_line() {
    size_t size = 0;
    for (;;) {
        // The string's own terminator stops the scan at the end of the buffer.
        const char* const start = buffer_.data() + position_;
        while (continues_line(start[size])) {
            ++size;
        }
        if (size > longest_line) {
            throw failure{"{}:{}: the line is longer than {} bytes", name_, line_number_ + 1, longest_line};
        }
        if (position_ + size < buffer_.size() || !refill()) {
            return size;
        }
    }
}

bool text_input::next(std::string_view& line) {
    if (std::exchange(again_, false)) {
        line = last_;
        return true;
    }
    if (std::exchange(after_return_, false)) {
        skip_line_feed();
    }
    const size_t size = measure_line();
    cut_short_ = position_ + size == buffer_.size();
    if (cut_short_ && size == 0) {
        return false;
    }
    ++line_number_;
    const char end = buffer_[position_ + size];
    if (!cut_short_ && end != '\n' && end != '\r') {
        throw at_line("this is a binary file, not text: it holds the byte {:02X}", int{end});
    }
    const char* const start = buffer_.data() + position_;
    line = {start, size};
    last_ = {start, size};
    position_ += size + (cut_short_ ? 0 : 1);
    after_return_ = end == '\r';
    return true;
}

bool text_input::is_zip() {
    peeked_ = read_block();
    return starts_with({block_.data(), peeked_}, "PK\x03\x04") ||
           starts_with({block_.data(), peeked_}, "PK\x05\x06");
}

file_handle text_input::take_as_file(uint64_t most_bytes) {
    const bool is_pipe = file_size_ == 0;
    file_handle whole = is_pipe ? file_handle{std::tmpfile()} : std::move(file_);
    while (is_pipe && whole) {
        const size_t size = read_block();
        if (size == 0) {
            break;
        }
        if (bytes_read_ > most_bytes) {
            throw failure{"{}: more than {} GB came through a pipe: name a file instead", name_,
                          most_bytes >> 30};
        }
        if (std::fwrite(block_.data(), 1, size, whole.get()) != size) {
            whole.reset();
        }
    }
    if (!whole || std::fseek(whole.get(), 0, SEEK_SET) != 0) {
        throw failure{"{}: cannot copy it to a temporary file: {}", name_, std::strerror(errno)};
    }
    return whole;
}

std::string text_input::take_whole(size_t most_megabytes) {
    std::string whole;
    while (const size_t size = read_block()) {
        if (whole.append(block_.data(), size).size() > most_megabytes << 20) {
            throw failure{"{}: the file is past the limit of {} MB", name_, most_megabytes};
        }
    }
    return whole;
}

size_t text_input::read_block() {
    if (peeked_ != 0) {
        return std::exchange(peeked_, 0);
    }
    if (!file_) {
        const size_t size = memory_.copy(block_.data(), block_.size());
        memory_.remove_prefix(size);
        return size;
    }
    const size_t size = std::fread(block_.data(), 1, block_.size(), file_.get());
    if (std::ferror(file_.get()) != 0) {
        throw failure{"{}: cannot read: {}", name_, std::strerror(errno)};
    }
    bytes_read_ += size;
    report_progress(bytes_read_, file_size_);
    return size;
}

/// Drops the lines that have been read, and appends a block. Returns false at the end of the file.
bool text_input::refill() {
    buffer_.erase(0, std::exchange(position_, 0));
    const size_t before = buffer_.size();
    std::string_view block{block_.data(), read_block()};
    if (encoding_ == encoding::unknown) {
        block = detect_encoding(block);
    }
    if (encoding_ == encoding::bytes) {
        buffer_ += block;
    } else {
        append_utf16(block);
    }
    return buffer_.size() > before;
}

/// Sets the encoding from the first block. Returns that block without its byte-order mark.
std::string_view text_input::detect_encoding(std::string_view block) {
    using namespace std::string_view_literals;
    if (starts_with(block, "PK\x03\x04")) {
        throw failure{"{}: this is a binary file (a zip archive, such as .xlsx): save it as text", name_};
    }
    if (starts_with(block, "\xFF\xFE\0\0"sv) || starts_with(block, "\0\0\xFE\xFF"sv)) {
        throw failure{"{}: this is UTF-32: save it as UTF-8", name_};
    }
    if (starts_with(block, "\xFF\xFE") || starts_with(block, "\xFE\xFF")) {
        encoding_ = block[0] == '\xFF' ? encoding::utf16_little : encoding::utf16_big;
        return block.substr(2);
    }
    // Without a byte-order mark, UTF-16 of mostly ASCII text has a zero in every other byte.
    const size_t even = zeros_in(block, 0);
    const size_t odd = zeros_in(block, 1);
    const bool one_half_is_mostly_zero = std::max(even, odd) * 3 > block.size();
    const bool other_half_has_few_zeros = std::min(even, odd) * 50 <= block.size();
    if (one_half_is_mostly_zero && other_half_has_few_zeros) {
        encoding_ = odd > even ? encoding::utf16_little : encoding::utf16_big;
        return block;
    }
    encoding_ = encoding::bytes;
    if (even + odd != 0) {
        throw failure{"{}: this is a binary file, not text: it holds zero bytes", name_};
    }
    return block.substr(starts_with(block, "\xEF\xBB\xBF") ? 3 : 0);
}

void text_input::append_utf16(std::string_view block) {
    // A code point above FFFF is a high surrogate, then a low one. Each holds ten of its bits.
    constexpr uint32_t first_high_surrogate = 0xD800;
    constexpr uint32_t first_low_surrogate = 0xDC00;
    constexpr uint32_t last_low_surrogate = 0xDFFF;
    const size_t high = encoding_ == encoding::utf16_big ? 0 : 1;
    for (size_t index = 0; index + 1 < block.size(); index += 2) {
        const uint32_t unit = uint32_t{static_cast<uint8_t>(block[index + high])} << 8 |
                              static_cast<uint8_t>(block[index + 1 - high]);
        const uint32_t before = std::exchange(high_surrogate_, 0);
        if (unit < 0x80) {
            buffer_ += static_cast<char>(unit);
        } else if (unit >= first_high_surrogate && unit < first_low_surrogate) {
            high_surrogate_ = unit;
        } else if (unit >= first_low_surrogate && unit <= last_low_surrogate) {
            const uint32_t code =
                0x10000 + ((before - first_high_surrogate) << 10) + (unit - first_low_surrogate);
            append_utf8(buffer_, before == 0 ? replacement_code : code);
        } else {
            append_utf8(buffer_, unit);
        }
    }
}

} // namespace segframe::tool
