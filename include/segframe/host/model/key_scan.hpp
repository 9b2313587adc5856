// The key matrix and the scan circuit of a modelled chip.
#pragma once

#include <optional>

#include "bus_decoder.hpp"

namespace segframe::detail {

/// Keys are sets of `key_bit`.
class key_scan {
  public:
    struct conditions {
        uint32_t scanned = 0; ///< keys on the lines that are driven
        uint32_t in_use = 0;  ///< and on those that would be if it were awake
        bool asleep = false;
        instant duration{};
    };

    explicit key_scan(const key_table& table) : rows_{table.rows}, columns_{table.columns} {}

    void hold(instant now, key which, bool down) {
        const uint32_t pressed_bit = key_bit((which.row - 1U) * columns_ + which.column);
        held_ = down ? held_ | pressed_bit : held_ & ~pressed_bit;
        look(now);
    }

    void fit_diodes(instant now, bool fitted) {
        diodes_ = fitted;
        look(now);
    }

    void configure(instant now, const conditions& next) {
        conditions_ = next;
        look(now);
    }

    /// Two scans that disagree start again, so a request comes only for keys that stayed as they were.
    void advance(instant now) {
        while (scan_ends_ && *scan_ends_ <= now) {
            const instant ended = *scan_ends_;
            scan_ends_.reset();
            if (!disturbed_) {
                report_ = sensed_ | (woke_ ? key_bit(rows_ * columns_ + 1) : 0);
            }
            look(ended);
        }
    }

    bool requesting() const { return report_ != 0; }

    /// KD1 in the highest bit, then the other keys and SA.
    uint32_t report() const { return report_; }

    void restart(instant now) {
        report_ = 0;
        scan_ends_.reset();
        look(now);
    }

  private:
    void look(instant now) {
        const uint32_t sensed = sense();
        disturbed_ = disturbed_ || sensed != sensed_;
        sensed_ = sensed;
        if (!scan_ends_ && !requesting() && sensed != 0) {
            scan_ends_ = now + conditions_.duration;
            disturbed_ = false;
            woke_ = conditions_.asleep;
        }
    }

    /// Without diodes, current sneaks between rows that share a column, and each sees the other's keys.
    uint32_t sense() const {
        uint32_t keys = held_;
        for (unsigned pass = 0; !diodes_ && pass < rows_; ++pass) {
            for (unsigned row = 0; row < rows_; ++row) {
                for (unsigned other = 0; other < rows_; ++other) {
                    const uint32_t theirs = keys << (other * columns_) & first_keys(columns_);
                    if ((keys << (row * columns_) & theirs) != 0) {
                        keys |= theirs >> (row * columns_);
                    }
                }
            }
        }
        // A row that is not live in sleep is driven all the same, through any key that joins it to one that
        // is.
        uint32_t driven = conditions_.scanned;
        for (unsigned row = 0; !diodes_ && row < rows_; ++row) {
            for (unsigned live = 0; live < rows_; ++live) {
                const uint32_t theirs =
                    (keys & conditions_.scanned) << (live * columns_) & first_keys(columns_);
                driven |=
                    (keys << (row * columns_) & theirs) != 0 ? first_keys(columns_) >> (row * columns_) : 0;
            }
        }
        return keys & driven & conditions_.in_use;
    }

    unsigned rows_;
    unsigned columns_;
    conditions conditions_;
    uint32_t held_ = 0;
    uint32_t sensed_ = 0;
    uint32_t report_ = 0;
    std::optional<instant> scan_ends_;
    bool diodes_ = true;
    bool disturbed_ = false;
    bool woke_ = false;
};

} // namespace segframe::detail
