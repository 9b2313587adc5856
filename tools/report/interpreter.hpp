// Follows the transfers of a capture as a chip would, and says what each one did.
#pragma once

#include <segframe/host/model/latch.hpp>
#include <segframe/host/view/annotate.hpp>

#include "../capture/capture.hpp"
#include "../glass/glass_file.hpp"

namespace segframe::tool {

/// What one transfer did to the chip, and what was wrong with it.
struct transfer_effect {
    timebase base = timebase::seconds;
    size_t member = 0;           ///< the index of the chip that took it; 1 is the slave of a pair
    std::optional<size_t> frame; ///< the number of the frame, if the chip took one
    std::vector<detail::control_reading> settings; ///< the fields that changed
    std::vector<unsigned> turned_on;               ///< display bits
    std::vector<unsigned> turned_off;              ///< display bits
    std::vector<unsigned> keys;                    ///< KD numbers
    bool key_read = false;
    bool keys_seen = false;          ///< the read gave valid data
    bool asleep = false;             ///< the sleep-acknowledge bit of a key read
    bool changed = false;            ///< it changed a frame, or it is a new key press or release
    std::vector<std::string> errors; ///< the findings; every report prints them under this name
};

/// Every place where a pin and a common of these chips cross, pin by pin.
std::vector<segment> segments_of(const detail::chip_set& chips);

/// The finding for a transfer whose start or end is not in the capture. Empty for a whole transfer.
std::vector<std::string> cut_off_findings(const detail::transfer& sent);

/// Holds the frames that a chip, or a pair, has latched so far.
class interpreter {
  public:
    /// `chips` gives the settings to assume until the capture shows them. The glass may be null.
    interpreter(const detail::chip_set& chips, const glass_file* glass);

    /// Applies the next transfer. `source` is the capture that it comes from.
    transfer_effect take(const detail::transfer& sent, const capture& source);

    /// Names a display bit with its pin, common and segment: "D57 (S15:COM1, FUEL)".
    std::string name_of(unsigned display_bit) const;
    const chip_table& table() const { return chips_.table(); }

    const detail::chip_set& chips() const { return chips_; }
    const std::vector<detail::frame_latch>& latches() const { return latches_; }

    /// Returns a function that tells whether a `segment` is lit after the last transfer.
    auto lit_now() const {
        std::vector<detail::pin_roles> roles;
        std::vector<bool> showing;
        for (const detail::frame_latch& each : latches_) {
            roles.emplace_back(each.read());
            showing.push_back(!each.read().asleep() && !each.read().blanked());
        }
        return [this, roles = std::move(roles), showing = std::move(showing)](segment place) {
            const size_t member = place.pin.value / detail::slave_pins;
            const unsigned pin = place.pin.value % detail::slave_pins;
            return showing[member] && roles[member][pin] == pin_role::segment && holds(member, place);
        };
    }

    /// What the glass shows after the last transfer; null without a glass.
    const host::screen* screen() const { return screen_ ? &*screen_ : nullptr; }

  private:
    void take_frame(size_t member, const detail::transfer& sent, transfer_effect& found);
    bool check_key_read(const detail::transfer& sent, const capture& source, transfer_effect& found) const;
    void take_keys(const detail::transfer& sent, const capture& source, transfer_effect& found);
    void redraw();

    static size_t index_of(segment place) {
        return size_t{place.pin.value} * most_commons + place.common.value - 1;
    }
    bool holds(size_t member, segment place) const {
        const unsigned position = positions_[index_of(place)];
        return position != detail::nowhere && detail::bit_at(latches_[member].read().bytes, position);
    }

    static constexpr size_t most_commons = 8;

    const detail::chip_set& chips_;
    const glass_file* glass_;
    std::vector<detail::frame_latch> latches_;
    std::vector<std::string> bit_names_; ///< by display bit
    std::vector<unsigned> positions_;    ///< of each segment, in its own chip's frames
    std::optional<host::screen> screen_;
    uint32_t last_keys_ = 0;
    detail::instant last_read_{};
};

} // namespace segframe::tool
