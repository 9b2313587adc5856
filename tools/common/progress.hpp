// Shows how far long work has come, where standard error is a terminal.
#pragma once

#include <chrono>
#include <cstdio>

#include <fmt/format.h>
#include <unistd.h>

namespace segframe::tool {

/// One line of progress. It leaves the cursor at the start of that line, so whatever is printed next covers
/// it.
class progress_line {
  public:
    progress_line() = default;
    progress_line(const progress_line&) = delete;
    progress_line& operator=(const progress_line&) = delete;
    ~progress_line() { erase(); }

    /// Both counts are bytes, and `total` is 0 if it is not known. Short work shows nothing.
    void show(uint64_t done, uint64_t total) {
        if (!on_terminal_ || !is_long_work(done)) {
            return;
        }
        const std::string text = total != 0 ? fmt::format("decoding: {}%", done * 100 / total)
                                            : fmt::format("decoding: {} MB", done / 1'000'000);
        if (text != shown_) {
            shown_ = text;
            fmt::print(stderr, "{:<18}\r", text);
        }
    }

    void erase() noexcept {
        if (!shown_.empty()) {
            shown_.clear();
            static_cast<void>(std::fputs("                  \r", stderr));
        }
    }

  private:
    static constexpr uint64_t large_input = 4'000'000;

    bool is_long_work(uint64_t done) const {
        return done >= large_input || std::chrono::steady_clock::now() - start_ >= std::chrono::seconds{1};
    }

    bool on_terminal_ = isatty(STDERR_FILENO) != 0;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::string shown_;
};

} // namespace segframe::tool
