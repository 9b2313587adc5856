// One chip or a pair, with its settings, seen as a single run of frames.
#pragma once

#include "initial_frames.hpp"

namespace segframe::detail {

struct member_chip {
    const initial_frames* initial = nullptr;
    unsigned offset = 0;      ///< of its first byte
    unsigned bits_before = 0; ///< display bits on earlier chips
    pin_roles roles;

    constexpr const resolved_chip& resolved() const { return initial->resolved(); }
};

struct image_frame {
    unsigned offset = 0;
    unsigned size = 0;
    unsigned frame_bit = 0; ///< this frame in a set of frames; lower frame_bits are sent first
};

/// Duties go before the frame that starts PWM, so that no period runs at the old duty, and an LED's channel
/// before the frame that switches it on. The frame that turns the display on goes last, so that nothing shows
/// until everything has arrived.
inline constexpr unsigned last_rank = 3;

constexpr unsigned sending_rank(const resolved_chip& resolved, size_t frame) {
    const auto holds = [&](control_id wanted) {
        bool found = false;
        for (const piece& run : resolved.pieces) {
            found = found || (run.frame == frame && run.kind == item_kind::control && run.field == wanted);
        }
        return found;
    };
    if (resolved.table.sent_in_order) {
        return 1;
    }
    if (holds(fields::sc::id) || holds(resolved.table.sleep_field)) {
        return last_rank;
    }
    return holds(fields::lt::id) ? 2 : holds(fields::all_w::id) ? 0 : 1;
}

/// The initial frames must outlive it.
struct chip_set {
    list<member_chip, 2> members;
    list<image_frame, 2 * most_frames> frames;  ///< in layout order
    list<image_frame, 2 * most_frames> sending; ///< in sending order
    unsigned size = 0;
    unsigned display_bits = 0;

    template <class... Settings>
    constexpr explicit chip_set(const initial_frames& first, const Settings&... more) {
        add(first);
        (add(more), ...);
        for (unsigned rank = 0; rank <= last_rank; ++rank) {
            queue(rank);
        }
    }

    constexpr const member_chip& main() const { return members[0]; }
    constexpr const chip_table& table() const { return main().resolved().table; }

    constexpr pin_role role_of(unsigned pin) const {
        return pin / slave_pins < members.size ? members[pin / slave_pins].roles[pin % slave_pins]
                                               : pin_role::absent;
    }

    /// A chip ignores the display bits of a key pin, so one that may not be a key pin after all stays in use.
    constexpr bool can_draw_on(unsigned pin) const {
        return role_of(pin) == pin_role::segment ||
               (role_of(pin) == pin_role::key && pin == table().doubtful_key_pin);
    }

    /// The D number of a segment, counted through both chips, or 0.
    constexpr unsigned display_bit_at(unsigned pin, unsigned common) const {
        if (pin / slave_pins >= members.size) {
            return 0;
        }
        const member_chip& owner = members[pin / slave_pins];
        const unsigned own = display_bit_of(owner.resolved().table, pin % slave_pins, common);
        return own == 0 ? 0 : owner.bits_before + own;
    }

    /// The reverse; pin 0 if no pin has that bit.
    constexpr segment segment_at(unsigned number) const {
        segment place;
        for (unsigned index = 0; index < members.size; ++index) {
            const chip_table& chip = members[index].resolved().table;
            unsigned first = members[index].bits_before + 1;
            for (const pin_run& run : chip.pins) {
                if (number - first < display_bits_of(chip, run) && run.role == pin_role::segment) {
                    const unsigned commons = commons_of(chip);
                    place.pin.value = index * slave_pins + run.first + (number - first) / commons;
                    place.common.value =
                        common_offset(chip.commons, commons, (number - first) % commons + 1) + 1;
                    return place;
                }
                first += display_bits_of(chip, run);
            }
        }
        return place;
    }

    constexpr unsigned frame_bit_at(unsigned position) const {
        for (const image_frame& each : frames) {
            if (position / 8 - each.offset < each.size) {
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

    /// Sleep goes to the slave first, while it has a clock.
    constexpr void queue(unsigned rank) {
        for (size_t turn = 0; turn < members.size; ++turn) {
            const size_t member = rank == last_rank ? members.size - 1 - turn : turn;
            const resolved_chip& chip = members[member].resolved();
            const size_t before = member == 0 ? 0 : main().resolved().frames.size;
            for (size_t own = 0; own < chip.frames.size; ++own) {
                if (sending_rank(chip, own) == rank) {
                    frames[before + own].frame_bit = 1U << sending.size;
                    sending.add(frames[before + own]);
                }
            }
        }
    }
};

/// Consecutive display bits that are also consecutive on the wire.
struct bit_run {
    unsigned first = 0;
    unsigned count = 0;
    unsigned position = 0;
    unsigned frame_bit = 0;
};

using bit_runs =
    list<bit_run, 2 * (decltype(layout_table::items)::capacity + decltype(chip_table::pins)::capacity)>;

/// Where the display bits are. Those of pins that the package lacks are left out.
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

constexpr unsigned position_in(const bit_runs& runs, unsigned number) {
    for (const bit_run& run : runs) {
        if (number - run.first < run.count) {
            return run.position + number - run.first;
        }
    }
    return nowhere;
}

/// Consecutive pins that are segments under the settings.
struct segment_run {
    unsigned first_pin = 0;
    unsigned count = 0;
    unsigned first_bit = 0;
};

constexpr list<segment_run, 32> segment_runs_of(const chip_set& chips) {
    list<segment_run, 32> runs;
    for (unsigned index = 0; index < chips.members.size; ++index) {
        const member_chip& each = chips.members[index];
        for (const pin_run& pins : each.resolved().table.pins) {
            bool open = false;
            for (unsigned pin = pins.first; pin <= pins.last; ++pin) {
                const bool usable = chips.can_draw_on(index * slave_pins + pin);
                if (usable && !open) {
                    runs.add({index * slave_pins + pin, 0,
                              each.bits_before + first_display_bit(each.resolved().table, pin)});
                }
                if (usable) {
                    ++runs[runs.size - 1].count;
                }
                open = usable;
            }
        }
    }
    return runs;
}

} // namespace segframe::detail
