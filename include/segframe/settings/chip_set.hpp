// One chip or a pair, with its settings, seen as a single run of frames.
#pragma once

#include "initial_frames.hpp"
#include "sending_stage.hpp"

namespace segframe::detail {

/// One chip of a chip set.
struct member_chip {
    const initial_frames* initial = nullptr;
    unsigned offset = 0;      ///< of its first byte
    unsigned bits_before = 0; ///< display bits on earlier chips
    pin_roles roles;

    constexpr const resolved_chip& resolved() const { return initial->resolved(); }
};

/// Where one frame is in the image, in bytes, with its address.
struct image_frame {
    unsigned offset = 0;
    unsigned size = 0;
    unsigned frame_bit = 0; ///< the one bit that stands for it in a set of frames; lower bits go first
};

/// One chip, or a master and its slave, with their frames one after another as in an image. A slave's pins
/// have `slave_pins` added, and its D numbers follow the master's. The initial frames must outlive it.
struct chip_set {
    list<member_chip, 2> members;
    list<image_frame, 2 * most_frames> frames;  ///< in layout order
    list<image_frame, 2 * most_frames> sending; ///< in sending order
    unsigned size = 0;                          ///< of the image, in bytes
    unsigned display_bits = 0;

    template <class... Settings>
    constexpr explicit chip_set(const initial_frames& first, const Settings&... more) {
        add(first);
        (add(more), ...);
        queue(sending_stage::duties);
        queue(sending_stage::others);
        queue(sending_stage::led_switches);
        queue(sending_stage::display_switch);
    }

    /// The only chip, or the master.
    constexpr const member_chip& main() const { return members[0]; }
    constexpr const chip_table& table() const { return main().resolved().table; }

    constexpr pin_role role_of(unsigned pin) const {
        const unsigned member = pin / slave_pins;
        return member < members.size ? members[member].roles[pin % slave_pins] : pin_role::absent;
    }

    /// True if a glass may use this pin. That includes the table's `doubtful_key_pin`: if the pin is a key
    /// line after all, the chip ignores its display bits.
    constexpr bool can_draw_on(unsigned pin) const {
        return role_of(pin) == pin_role::segment ||
               (role_of(pin) == pin_role::key && pin == table().doubtful_key_pin);
    }

    /// The D number of a segment, counted through both chips. It is 0 if there is no such segment.
    constexpr unsigned display_bit_at(unsigned pin, unsigned common) const {
        if (pin / slave_pins >= members.size) {
            return 0;
        }
        const member_chip& owner = members[pin / slave_pins];
        const unsigned own = display_bit_of(owner.resolved().table, pin % slave_pins, common);
        return own == 0 ? 0 : owner.bits_before + own;
    }

    /// The segment that has a D number. Its pin is 0 if there is none.
    constexpr segment segment_at(unsigned number) const {
        segment place;
        for (unsigned index = 0; index < members.size; ++index) {
            const chip_table& chip = members[index].resolved().table;
            unsigned first = members[index].bits_before + 1;
            for (const pin_run& run : chip.pins) {
                if (run.role == pin_role::segment && is_in_run(number, first, display_bits_of(chip, run))) {
                    const unsigned commons = commons_of(chip);
                    const unsigned offset = (number - first) % commons;
                    place.pin.value = index * slave_pins + run.first + (number - first) / commons;
                    place.common.value =
                        chip.commons == common_order::ascending ? offset + 1 : commons - offset;
                    return place;
                }
                first += display_bits_of(chip, run);
            }
        }
        return place;
    }

    /// The `frame_bit` of the frame that holds a bit position of the image.
    constexpr unsigned frame_bit_at(unsigned position) const {
        for (const image_frame& each : frames) {
            if (is_in_run(position / 8, each.offset, each.size)) {
                return each.frame_bit;
            }
        }
        return 0;
    }

    constexpr void write_initial(uint8_t* bytes) const {
        for (const member_chip& each : members) {
            for (unsigned index = 0; index < each.resolved().size; ++index) {
                bytes[each.offset + index] = each.initial->bytes[index];
            }
        }
    }

  private:
    constexpr void add(const initial_frames& initial) {
        members.add({&initial, size, display_bits, pin_roles{initial.read()}});
        for (const frame_extent& each : initial.resolved().frames) {
            frames.add({size + each.offset, each.size, 0});
        }
        size += initial.resolved().size;
        display_bits += initial.resolved().display_bits;
    }

    /// Appends the frames of one stage to `sending`. The slave gets its display switch before the master
    /// does, because a sleeping master gives it no clock.
    constexpr void queue(sending_stage stage) {
        const bool slave_first = stage == sending_stage::display_switch;
        for (size_t turn = 0; turn < members.size; ++turn) {
            const size_t member = slave_first ? members.size - 1 - turn : turn;
            const resolved_chip& chip = members[member].resolved();
            const size_t before = member == 0 ? 0 : main().resolved().frames.size;
            for (size_t own = 0; own < chip.frames.size; ++own) {
                if (stage_of(chip, own) == stage) {
                    frames[before + own].frame_bit = 1U << sending.size;
                    sending.add(frames[before + own]);
                }
            }
        }
    }
};

/// Consecutive display bits that are also consecutive on the wire.
struct bit_run {
    unsigned first = 0; ///< the first D number
    unsigned count = 0;
    unsigned position = 0; ///< of the first bit in the image
    unsigned frame_bit = 0;
};

using bit_runs =
    list<bit_run, 2 * (decltype(layout_table::items)::capacity + decltype(chip_table::pins)::capacity)>;

/// Where the display bits are in the image. Each run is the overlap of a run of segment pins with a piece of
/// the layout, so the bits of unbonded pins are left out.
constexpr bit_runs bit_runs_of(const chip_set& chips) {
    bit_runs runs;
    for (const member_chip& each : chips.members) {
        unsigned first = 1;
        for (const pin_run& pins : each.resolved().table.pins) {
            const unsigned end = first + display_bits_of(each.resolved().table, pins);
            for (const piece& part : each.resolved().pieces) {
                if (part.kind != item_kind::display || pins.role != pin_role::segment) {
                    continue;
                }
                const unsigned from = larger(first, part.first);
                const unsigned to = smaller(end, part.first + part.bits);
                const unsigned position = each.offset * 8 + part.position + from - part.first;
                if (from < to) {
                    runs.add({each.bits_before + from, to - from, position, chips.frame_bit_at(position)});
                }
            }
            first = end;
        }
    }
    return runs;
}

/// The position of a D number in the image, or `nowhere`.
constexpr unsigned position_in(const bit_runs& runs, unsigned number) {
    for (const bit_run& run : runs) {
        if (is_in_run(number, run.first, run.count)) {
            return run.position + number - run.first;
        }
    }
    return nowhere;
}

/// Consecutive pins that are segments under the settings.
struct segment_run {
    unsigned first_pin = 0;
    unsigned count = 0;
    unsigned first_bit = 0; ///< the lowest D number of the first pin
};

/// The pins that a glass may use.
constexpr list<segment_run, 32> segment_runs_of(const chip_set& chips) {
    list<segment_run, 32> runs;
    for (unsigned index = 0; index < chips.members.size; ++index) {
        const member_chip& each = chips.members[index];
        for (const pin_run& pins : each.resolved().table.pins) {
            bool previous_usable = false;
            for (unsigned pin = pins.first; pin <= pins.last; ++pin) {
                const bool usable = chips.can_draw_on(index * slave_pins + pin);
                if (usable && !previous_usable) {
                    runs.add({index * slave_pins + pin, 0,
                              each.bits_before + first_display_bit(each.resolved().table, pin)});
                }
                if (usable) {
                    ++runs[runs.size - 1].count;
                }
                previous_usable = usable;
            }
        }
    }
    return runs;
}

} // namespace segframe::detail
