#include "survey.hpp"

#include <map>

#include "../chip/catalog.hpp"
#include "../common/counted.hpp"
#include "../report/report.hpp"
#include "playback.hpp"

namespace segframe::tool {
namespace {

/// Counts how many transfers fit one chip at one duty.
class candidate {
  public:
    explicit candidate(const detail::resolved_chip& resolved) : latch_{resolved} {}

    void take(const detail::transfer& sent) {
        if (!latch_.is_addressed(sent)) {
            return;
        }
        ++(fits(sent) ? good_ : bad_);
        shortened_ = shortened_ || latch_.is_shortened(sent);
    }

    /// Describes how well the chip fits, or returns nothing if it does not. A few transfers that do not fit
    /// are allowed. The DT code of another duty is not.
    std::optional<std::string> verdict() const {
        if (good_ <= bad_ || !detail::duty_matches(latch_.read())) {
            return std::nullopt;
        }
        if (resolved().evidence == evidence::placeholder) {
            return fmt::format("{}: only the address{} can be compared, as its layout is not known",
                               resolved().table.name, resolved().table.frame_bits != 0 ? " and length" : "");
        }
        size_t seen = 0;
        for (size_t frame = 0; frame < resolved().frames.size; ++frame) {
            seen += latch_.written(frame) ? 1U : 0U;
        }
        return fmt::format("{} {}: {} of {}, with {} of its {}{}", resolved().table.name,
                           host::to_string(resolved().table.duty), good_,
                           counted(good_ + bad_, "transfer fits", "transfers fit"), seen,
                           counted(resolved().frames.size, "frame"), shortened_ ? ", shortened" : "");
    }

  private:
    /// For a placeholder, only the length can be compared, and only if the datasheet states it.
    bool fits(const detail::transfer& sent) {
        if (resolved().evidence == evidence::placeholder) {
            const unsigned stated_bits = resolved().table.frame_bits;
            return stated_bits == 0 || sent.bits == stated_bits;
        }
        return latch_.identify(sent) && latch_.take(sent).errors.empty();
    }

    const detail::resolved_chip& resolved() const { return latch_.read().resolved; }

    detail::frame_latch latch_;
    size_t good_ = 0;
    size_t bad_ = 0;
    bool shortened_ = false;
};

/// Counts the transfers of each address and length, and tries each shipped chip on them.
class census {
  public:
    census() {
        // Chips whose layout is known come first, as their fit says more.
        for (const bool placeholders : {false, true}) {
            for (const detail::resolved_chip* resolved : catalog()) {
                if ((resolved->evidence == evidence::placeholder) == placeholders) {
                    candidates_.emplace_back(*resolved);
                }
            }
        }
    }

    void take(const detail::transfer& sent) {
        if (!cut_off_findings(sent).empty()) {
            ++cut_;
            return;
        }
        const std::pair kind{detail::reversed_byte(sent.address()), sent.bits};
        if (counts_.size() < most_kinds || counts_.count(kind) != 0) {
            ++counts_[kind];
        } else {
            ++unlisted_;
        }
        for (candidate& each : candidates_) {
            each.take(sent);
        }
    }

    void print() const {
        print_counts();
        print_fits();
    }

  private:
    void print_counts() const {
        fmt::print("address  bits  transfers\n");
        for (const auto& [kind, count] : counts_) {
            fmt::print("{:02X}H     {:>5}  {:>9}{}\n", kind.first, kind.second, count,
                       kind.first == detail::reversed_byte(detail::key_address) ? "  key read" : "");
        }
        if (unlisted_ != 0) {
            fmt::print("and {} of other addresses and lengths\n", unlisted_);
        }
        if (cut_ != 0) {
            fmt::print("and {} cut off, or without an address\n", cut_);
        }
    }

    /// The duties of a placeholder chip all give the same line, which is printed once.
    void print_fits() const {
        std::vector<std::string> fits;
        for (const candidate& each : candidates_) {
            if (const auto line = each.verdict(); line && (fits.empty() || fits.back() != *line)) {
                fits.push_back(*line);
            }
        }
        if (fits.empty()) {
            fmt::print("\nNo chip that segframe knows fits.\n");
        } else {
            fmt::print("\nChips that fit:\n  {}\n", fmt::join(fits, "\n  "));
        }
    }

    /// Limits the table, which noise on CE could otherwise make grow with the file.
    static constexpr size_t most_kinds = 200;

    std::map<std::pair<uint8_t, size_t>, size_t> counts_; ///< by address and number of bits
    std::vector<candidate> candidates_;
    size_t unlisted_ = 0; ///< transfers that the table had no room for
    size_t cut_ = 0;      ///< transfers whose start or end is missing
};

} // namespace

void survey(const options& given) {
    if (given.glass.given()) {
        throw failure{"{} needs --chip", given.glass.path.empty() ? "--dots" : "--glass"};
    }
    census seen;
    playback{given}.run(nullptr, [&](const detail::transfer& sent, const capture& from, bool wanted) {
        if (wanted && given.report == report_form::json) {
            transfer_effect found;
            found.base = from.timebase();
            found.errors = cut_off_findings(sent);
            fmt::print("{}", as_json(sent, found, nullptr));
        } else if (wanted) {
            seen.take(sent);
        }
    });
    if (given.report == report_form::words) {
        seen.print();
    }
}

} // namespace segframe::tool
