// The extra frame that keeps an LED from flashing while it changes channel.
//
// The LC75805 has the LEDs' switches and the channels' duties in one frame, and the channel of each LED in
// another. The two cannot arrive at the same moment. So a lit LED that changes channel can be briefly at the
// old duty of its new channel, or fully on just before it is switched off. The eye sees that as a flash.
//
// A flush prevents it in three steps:
//
// 1. It finds the LEDs at risk: those that have a new channel, and that the chip may have on. `led_history`
//    records both facts.
// 2. If there is one, and the frame of switches is to be sent too, it first sends a *dark frame*. That is a
//    copy of the frame of switches, in which every LED that has a new channel is off.
// 3. It sends the pending frames as usual: the channels, then the switches, which light those LEDs again. If
//    none of them is to be lit again, the dark frame equals the real frame and replaces it.
//
// After a failed write, it is not known what arrived. Every LED then counts as lit, and the changes of
// channel count as not yet sent.
#pragma once

#include "../image/frame_store.hpp"

namespace segframe::detail {

/// The dark frame of one flush. Its bytes have no value until `prepare`.
template <class Plan> class dark_frame {
    using store = frame_store<Plan, true>;

    static constexpr size_t frame_offset = switch_bytes_of<Plan>.frame.offset;
    static constexpr unsigned frame_bit = switch_bytes_of<Plan>.frame.frame_bit;
    static constexpr size_t first_switches = switch_bytes_of<Plan>.offset - frame_offset;
    static constexpr size_t switch_count = switch_bytes_of<Plan>.count;

  public:
    /// In bytes, with the address.
    static constexpr size_t size = switch_bytes_of<Plan>.frame.size;

    /// Builds the frame, and returns true if it must be sent before the pending frames. Call it just before
    /// those are sent: it records in the history which LEDs they light.
    SEGFRAME_INLINE bool prepare(store& frames) {
        fast<uint8_t> at_risk = 0;
        fast<uint8_t> lit_again = 0;
        for (size_t index = 0; index < size; ++index) {
            // `opaque` keeps this loop from becoming a call that links memcpy.
            bytes_[index] = opaque(frames.bytes.items[frame_offset + index]);
        }
        for (size_t index = 0; index < switch_count; ++index) {
            uint8_t& switches = bytes_[first_switches + index];
            const fast<uint8_t> lit = switches;
            const fast<uint8_t> moved = frames.moved[index];
            at_risk |= moved & frames.maybe_lit[index];
            lit_again |= moved & lit;
            frames.maybe_lit[index] = static_cast<uint8_t>(lit);
            switches = static_cast<uint8_t>(lit & ~moved);
        }
        if (at_risk == 0 || !frames.touched(frame_bit)) {
            return false;
        }
        if (lit_again == 0) {
            frames.pending = static_cast<typename Plan::frame_set>(frames.pending & ~frame_bit);
        }
        return true;
    }

    const uint8_t* bytes() const { return bytes_; }

  private:
    uint8_t bytes_[size];
};

} // namespace segframe::detail
