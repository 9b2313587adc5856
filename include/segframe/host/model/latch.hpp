// The frames that a chip holds, and its rules for taking a new one.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>

#include "../words.hpp"
#include "bus_decoder.hpp"

namespace segframe::detail {

/// What became of one transfer.
struct latch_result {
    std::optional<size_t> frame; ///< the one that was taken
    bool changed = false;        ///< true if its bits changed, or if it came for the first time
    std::vector<std::string> errors;
};

/// The frames that a chip holds. It decides which frame a transfer is, and checks its length and its fixed
/// bits.
class frame_latch {
  public:
    /// `resolved` must outlive the latch.
    explicit frame_latch(const resolved_chip& resolved)
        : resolved_{&resolved}, bytes_(resolved.size), fixed_(resolved.size), written_(resolved.frames.size) {
        write_skeleton(resolved, bytes_.data());
        skeleton_ = bytes_;
        find_fixed_bits();
    }

    control_reader read() const { return {*resolved_, bytes_.data()}; }
    std::vector<uint8_t>& bytes() { return bytes_; }
    bool written(size_t frame) const { return written_[frame]; }
    bool all_written() const { return std::find(written_.begin(), written_.end(), false) == written_.end(); }

    /// True if every frame that the chip cannot do without has come.
    bool enough_written() const {
        if (resolved_->table.leeway != leeway::later_frames_optional) {
            return all_written();
        }
        return std::all_of(resolved_->pieces.begin(), resolved_->pieces.end(), [this](const piece& run) {
            return run.kind != item_kind::control || written_[run.frame];
        });
    }

    /// Counts every frame as not yet written, as after a reset.
    void forget() { written_.assign(written_.size(), false); }

    /// True if the transfer has this chip's address.
    bool is_addressed(const transfer& sent) const {
        return sent.has_address && sent.address() == reversed_byte(resolved_->table.address);
    }

    /// The frame that a transfer would be, going by its DD and its length.
    std::optional<size_t> identify(const transfer& sent) const {
        const std::optional<size_t> frame = by_direction(sent);
        const bool fits = frame && (sent.bits == bits_in(*frame) || is_shortened(sent));
        return fits ? frame : std::nullopt;
    }

    /// True if the chip allows a short frame, and this transfer is one: it lacks only some display bits at
    /// its start.
    bool is_shortened(const transfer& sent) const {
        return resolved_->table.leeway == leeway::short_frame && sent.bits < bits_in(0) &&
               sent.bits + resolved_->display_bits >= bits_in(0);
    }

    /// From now on, `take` latches a transfer of the wrong length too, as the frame that its last bits name.
    void accept_any_length() { any_length_ = true; }

    /// Latches a transfer. One of the wrong length is an error, and is ignored unless `accept_any_length` was
    /// called. The LC75805's datasheet says that it is ignored; for the others this is assumed.
    latch_result take(const transfer& sent) {
        latch_result result{identify(sent), false, {}};
        if (result.frame) {
            const size_t frame = *result.frame;
            const std::vector<uint8_t> given =
                is_shortened(sent) ? ending_in(sent, frame, held(frame)) : sent.bytes;
            result.changed = store(frame, given);
            if (const std::vector<unsigned> clocks = wrong_fixed_bits(frame); !clocks.empty()) {
                result.errors.push_back("non-zero padding: fixed bits are wrong at clock " +
                                        number_ranges(clocks, ""));
            }
            return result;
        }
        result.errors.push_back(why_not_a_frame(sent));
        result.frame = any_length_ ? by_direction(sent) : std::nullopt;
        if (result.frame) {
            // The worst case: every bit that did not arrive becomes the opposite of what it was.
            std::vector<uint8_t> opposite = held(*result.frame);
            std::transform(opposite.begin(), opposite.end(), opposite.begin(), std::bit_not<uint8_t>{});
            result.changed = store(*result.frame, ending_in(sent, *result.frame, opposite));
        }
        return result;
    }

  private:
    static constexpr unsigned address_bits = 8;

    /// A bit is fixed unless it belongs to a control field, or is the display bit of a pin that exists.
    void find_fixed_bits() {
        const chip_table& table = resolved_->table;
        std::vector<bool> has_pin(resolved_->display_bits + 1);
        for (unsigned pin = 1; pin <= most_pins; ++pin) {
            for (unsigned common = 1; common <= commons_of(table); ++common) {
                has_pin[display_bit_of(table, pin, common)] = true;
            }
        }
        for (const piece& run : resolved_->pieces) {
            for (unsigned index = 0; index < run.bits; ++index) {
                const bool is_segment = run.kind == item_kind::display && has_pin[run.first + index];
                put_bit(fixed_.data(), run.position + index, !is_segment && run.kind != item_kind::control);
            }
        }
        if (table.leeway == leeway::short_frame) {
            put_bit(fixed_.data(), resolved_->size * 8 - 1, false); // such a chip ignores its last bit
        }
    }

    /// The length of a frame's payload.
    size_t bits_in(size_t frame) const { return size_t{resolved_->frames[frame].size - 1} * 8; }

    /// A copy of one frame, with its address byte.
    std::vector<uint8_t> held(size_t frame) const {
        const uint8_t* const first = bytes_.data() + resolved_->frames[frame].offset;
        return {first, first + resolved_->frames[frame].size};
    }

    /// Returns `whole` with its last bits replaced by those of the transfer, as in a shift register.
    std::vector<uint8_t> ending_in(const transfer& sent, size_t frame, std::vector<uint8_t> whole) const {
        const auto sent_end = static_cast<unsigned>(address_bits + sent.bits);
        const auto frame_end = static_cast<unsigned>(address_bits + bits_in(frame));
        for (unsigned back = 1; back <= std::min(sent.bits, bits_in(frame)); ++back) {
            put_bit(whole.data(), frame_end - back, bit_at(sent.bytes.data(), sent_end - back));
        }
        return whole;
    }

    /// Keeps the payload of `given` as this frame. Returns true if that changed it, or is its first.
    bool store(size_t frame, const std::vector<uint8_t>& given) {
        const frame_extent& extent = resolved_->frames[frame];
        bool changed = !written_[frame];
        written_[frame] = true;
        for (unsigned index = 1; index < extent.size; ++index) {
            changed = changed || bytes_[extent.offset + index] != given[index];
            bytes_[extent.offset + index] = given[index];
        }
        return changed;
    }

    /// The clocks of a frame, counted from 1, at which a bit with a fixed value has the other one.
    std::vector<unsigned> wrong_fixed_bits(size_t frame) const {
        std::vector<unsigned> clocks;
        const frame_extent& extent = resolved_->frames[frame];
        for (unsigned index = 1; index < extent.size; ++index) {
            const unsigned offset = extent.offset + index;
            const auto wrong = static_cast<uint8_t>((bytes_[offset] ^ skeleton_[offset]) & fixed_[offset]);
            for (unsigned place = 0; wrong != 0 && place < 8; ++place) {
                if (bit_at(&wrong, place)) {
                    clocks.push_back((index - 1) * 8 + place + 1);
                }
            }
        }
        return clocks;
    }

    /// The frame whose DD the transfer ends in.
    std::optional<size_t> by_direction(const transfer& sent) const {
        const unsigned width = resolved_->table.direction_bits;
        if (sent.bits < width || sent.bits > transfer::most_bytes * 8) {
            return std::nullopt;
        }
        const unsigned direction =
            bits_at(sent.bytes.data(), static_cast<unsigned>(address_bits + sent.bits) - width, width);
        for (size_t frame = 0; frame < resolved_->frames.size; ++frame) {
            if (resolved_->frames[frame].direction == direction) {
                return frame;
            }
        }
        return std::nullopt;
    }

    std::string why_not_a_frame(const transfer& sent) const {
        std::vector<size_t> lengths;
        for (size_t frame = 0; frame < resolved_->frames.size; ++frame) {
            if (std::find(lengths.begin(), lengths.end(), bits_in(frame)) == lengths.end()) {
                lengths.push_back(bits_in(frame));
            }
        }
        if (std::find(lengths.begin(), lengths.end(), sent.bits) != lengths.end()) {
            const std::optional<size_t> frame = by_direction(sent);
            if (!frame) {
                return "unknown DD: no frame of this chip ends in these bits";
            }
            lengths = {bits_in(*frame)};
        }
        return fmt::format("wrong length: {} {}, expected {}", sent.bits, sent.bits == 1 ? "bit" : "bits",
                           fmt::join(lengths, " or "));
    }

    const resolved_chip* resolved_;
    std::vector<uint8_t> bytes_;
    std::vector<uint8_t> skeleton_; ///< the frames with only their fixed bits set
    std::vector<uint8_t> fixed_;    ///< a mask of the bits that must equal the skeleton's
    std::vector<bool> written_;
    bool any_length_ = false;
};

} // namespace segframe::detail
