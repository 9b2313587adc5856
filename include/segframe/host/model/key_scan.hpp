// The key matrix and the scan circuit of a modelled chip.
#pragma once

#include <optional>

#include "bus_decoder.hpp"

namespace segframe::detail {

/// The chip's key scan. It starts when a key is sensed. If the keys stay the same until it ends, the chip
/// asks for a read and holds them until then. A set of keys is a `uint32_t` of `key_bit`s.
class key_scan {
  public:
    struct conditions {
        uint32_t scanned = 0; ///< keys on the lines that are driven
        uint32_t in_use = 0;  ///< keys on the lines that are driven when the chip is awake
        bool asleep = false;
        instant duration{};
    };

    explicit key_scan(const key_table& table) : rows_{table.rows}, columns_{table.columns} {}

    /// Presses or releases a key.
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

    /// Lets time pass. A scan during which the keys changed starts again, and reports nothing.
    void advance(instant now) {
        while (scan_ends_ && *scan_ends_ <= now) {
            const instant ended = *scan_ends_;
            scan_ends_.reset();
            if (!disturbed_) {
                const uint32_t sleep_acknowledge = key_bit(rows_ * columns_ + 1);
                report_ = sensed_ | (began_asleep_ ? sleep_acknowledge : 0);
            }
            look(ended);
        }
    }

    /// True while the chip asks for a read.
    bool requesting() const { return report_ != 0; }

    /// What a read gives: KD1 in the highest bit, then the other keys and SA.
    uint32_t report() const { return report_; }

    /// Forgets the report and scans again, as after a read or a reset.
    void restart(instant now) {
        report_ = 0;
        scan_ends_.reset();
        look(now);
    }

  private:
    /// Senses the keys, and starts a scan if one is down and none is running.
    void look(instant now) {
        const uint32_t sensed = sense();
        disturbed_ = disturbed_ || sensed != sensed_;
        sensed_ = sensed;
        if (!scan_ends_ && !requesting() && sensed != 0) {
            scan_ends_ = now + conditions_.duration;
            disturbed_ = false;
            began_asleep_ = conditions_.asleep;
        }
    }

    /// The keys of one row, counted from 0, moved to the place of the first row.
    uint32_t row_of(uint32_t keys, unsigned row) const {
        return keys << (row * columns_) & first_keys(columns_);
    }

    /// The keys that the chip sees.
    uint32_t sense() const {
        if (diodes_) {
            return held_ & conditions_.scanned & conditions_.in_use;
        }
        const uint32_t keys = with_ghosts(held_);
        return keys & driven_through(keys) & conditions_.in_use;
    }

    /// Without diodes, two rows with a key down in the same column are joined, and each sees the other's
    /// keys.
    uint32_t with_ghosts(uint32_t keys) const {
        for (unsigned pass = 0; pass < rows_; ++pass) {
            for (unsigned row = 0; row < rows_; ++row) {
                for (unsigned other = 0; other < rows_; ++other) {
                    if ((row_of(keys, row) & row_of(keys, other)) != 0) {
                        keys |= row_of(keys, other) >> (row * columns_);
                    }
                }
            }
        }
        return keys;
    }

    /// All keys of the rows that are driven. Without diodes, that includes each row that is joined to a live
    /// one.
    uint32_t driven_through(uint32_t keys) const {
        uint32_t driven = conditions_.scanned;
        for (unsigned row = 0; row < rows_; ++row) {
            for (unsigned live = 0; live < rows_; ++live) {
                if ((row_of(keys, row) & row_of(keys & conditions_.scanned, live)) != 0) {
                    driven |= first_keys(columns_) >> (row * columns_);
                }
            }
        }
        return driven;
    }

    unsigned rows_;
    unsigned columns_;
    conditions conditions_;
    uint32_t held_ = 0;
    uint32_t sensed_ = 0;
    uint32_t report_ = 0;
    std::optional<instant> scan_ends_;
    bool diodes_ = true;
    bool disturbed_ = false; ///< the keys changed during this scan
    bool began_asleep_ = false;
};

} // namespace segframe::detail
