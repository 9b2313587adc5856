// General-purpose and PWM ports at run time.
//
// A port is in one of three modes. Its PG bit makes it general-purpose, at the level of its level bit. Its EP
// bit makes it follow the chip's PWM input pin. With neither bit, it runs PWM at the duty in its W field. A
// port that has no PG bit is general-purpose unless its EP bit is set.
//
// The bits of one port can be in several frames, which arrive one after another. So each change also tidies
// the bits of the mode that it leaves, and the port never passes through a state that nobody asked for.
#pragma once

#include "../image/canvas.hpp"

namespace segframe {

/// `lcd.set(port, sf::external_pwm{})` makes a port of the BU97601 follow the chip's PWM input pin. It does
/// not compile unless the settings have an `external_pwm_port`.
struct external_pwm {};

namespace detail {

/// A port that the compiler has checked. The positions of its bits are constants. For `port{n}`, they are
/// read from a table at run time.
template <class Plan, size_t Number> struct fixed_port;

/// What run-time code needs to know about one port.
struct port_place {
    unsigned level_position = 0; ///< of its level bit in the image
    unsigned level_frame_bit = 0;
    unsigned pwm_steps = 0; ///< 0 for a port without a duty of its own
    unsigned enabled = 0;   ///< 1 if the settings make its pin a port
};

/// The ports of a chip or pair. An `Index` counts them from 0; it is a `size_t`, or a `constant` for a
/// `fixed_port`.
template <class Plan> class ports {
    static constexpr const chip_table& table = Plan::chips.table();

    static constexpr list<port_place, table.ports.count * Plan::chips.members.size> find() {
        list<port_place, table.ports.count * Plan::chips.members.size> found;
        for (const member_chip& each : Plan::chips.members) {
            const control_reader chip = each.initial->read();
            for (unsigned port = 1; port <= table.ports.count; ++port) {
                const bool has_duty = port <= size_of(table, fields::all_w::id).count;
                port_place place;
                place.level_position = each.offset * 8 + chip.level_position(port);
                place.level_frame_bit = Plan::chips.frame_bit_at(place.level_position);
                place.pwm_steps = has_duty ? chip.pwm_steps() : 0;
                place.enabled = port <= chip.ports() ? 1 : 0;
                found.add(place);
            }
        }
        return found;
    }

    template <auto Member> using of = lookup<ports, Member>;
    using general = control_places<Plan, fields::pg::id>;
    using external = control_places<Plan, fields::ep::id>;
    using duties = control_places<Plan, fields::all_w::id>;

  public:
    static constexpr auto value = find();

    /// Whether the settings make the BU97601's S36 the PWM input. If not, that pin is a segment, and the
    /// glass may use it.
    static constexpr bool has_pwm_input = Plan::chips.main().initial->read().any_set(fields::ep::id);

    /// Whether the port exists, and the settings make its pin a port.
    template <class Index> static constexpr bool enabled(Index index) {
        constexpr size_t count = value.size;
        return index < count && of<&port_place::enabled>::at(index) != 0;
    }

    /// Makes the port general-purpose, at this level.
    template <class Store, class Index>
    static SEGFRAME_INLINE constexpr status set(Store& store, Index index, bool high) {
        if (index < general::count) {
            general::place(index).write(store, true);
        } else if (!leave_external(store, index)) {
            return status::out_of_range;
        }
        level(index).write(store, high);
        if (!high) {
            drop_unsent_duty(store, index);
        }
        return status::ok;
    }

    template <class Store, class Index>
    static constexpr status set(Store& store, Index index, segframe::level wanted) {
        return set(store, index, wanted == segframe::level::high);
    }

    template <class Store, class Index>
    static SEGFRAME_INLINE constexpr status set(Store& store, Index index, brightness wanted) {
        constexpr unsigned offset = table.pwm.offset;
        if (wanted.value > brightness::full().value || index >= duties::count) {
            return status::out_of_range;
        }
        if (offset != 0 && wanted.value == 0) {
            return set(store, index,
                       false); // on this chip even code 0 gives a pulse, so the port goes low instead
        }
        return start_pwm(store, index, steps_for(wanted, of<&port_place::pwm_steps>::at(index)) - offset);
    }

    template <class Store, class Index>
    static SEGFRAME_INLINE constexpr status set(Store& store, Index index, pwm_code wanted) {
        constexpr unsigned offset = table.pwm.offset;
        if (index >= duties::count || wanted.value > of<&port_place::pwm_steps>::at(index) - offset) {
            return status::out_of_range;
        }
        return start_pwm(store, index, wanted.value);
    }

    template <class Store, class Index>
    static constexpr status set(Store& store, Index index, external_pwm /*source*/) {
        static_assert(has_pwm_input,
                      "segframe: external PWM needs its input pin: add external_pwm_port to the settings");
        external::place(index).write(store, true);
        leave_general(store, index);
        drop_unsent_duty(store, index);
        return status::ok;
    }

    template <class Store, class Index, class Value>
    static constexpr status set(Store& /*store*/, Index /*index*/, Value /*value*/) {
        static_assert(always_false<Value>,
                      "segframe: a port is set to true, false, sf::brightness{0 to 255}, "
                      "sf::pwm_code{n} or sf::external_pwm{}");
        return status::out_of_range;
    }

  private:
    template <class Index> static SEGFRAME_INLINE constexpr bit_place<Plan> level(Index index) {
        return bit_place<Plan>::at(of<&port_place::level_position>::at(index),
                                   of<&port_place::level_frame_bit>::at(index));
    }

    template <class Store, class Index>
    static SEGFRAME_INLINE constexpr status start_pwm(Store& store, Index index, unsigned code) {
        static_assert(duties::count != 0, "segframe: this chip has no PWM ports");
        if (!leave_external(store, index)) {
            return status::out_of_range;
        }
        duties::write(store, index, code);
        leave_general(store, index);
        return status::ok;
    }

    /// Sets the port's duty to 0 if its frame is waiting to be sent. Duties are sent before the bit that
    /// stops PWM, so a duty that was set since the last flush would run for a moment.
    template <class Store, class Index>
    static SEGFRAME_INLINE constexpr void drop_unsent_duty(Store& store, Index index) {
        if constexpr (duties::count != 0) {
            if (index < duties::count && store.touched(duties::place(size_t{index}).frame_bit)) {
                duties::write(store, size_t{index}, 0);
            }
        }
    }

    /// Clears the port's PG bit, and its level bit too. PG is sent before the level, so an old high level
    /// would flash when PWM next stops.
    template <class Store, class Index>
    static SEGFRAME_INLINE constexpr void leave_general(Store& store, Index index) {
        // `write` returns whether the bit changed, which means that the port was general-purpose.
        if (index >= general::count || general::place(index).write(store, false)) {
            level(index).write(store, false);
        }
    }

    template <class Store, class Index>
    static SEGFRAME_INLINE constexpr bool another_is_external(const Store& store, Index index) {
        bool found = false;
        for (size_t other = 0; other < external::count; ++other) {
            found = found || (other != index && external::place(other).read(store));
        }
        return found;
    }

    /// Clears the port's EP bit. If no EP bit were set, the PWM input pin would become an output, and drive
    /// against the external signal. So this first sets the EP bit of the highest port, if no other is set. If
    /// that port is in use, this changes nothing and returns false.
    template <class Store, class Index>
    static SEGFRAME_INLINE constexpr bool leave_external(Store& store, Index index) {
        if constexpr (has_pwm_input) {
            if (!external::place(index).read(store)) {
                return true;
            }
            if (!another_is_external(store, index)) {
                using last_port = constant<external::count - 1>;
                if (enabled(last_port{})) {
                    return false;
                }
                external::place(last_port{}).write(store, true);
            }
            external::place(index).write(store, false);
        }
        return true;
    }
};

template <class Plan, size_t Number> struct fixed_port {
    static constexpr problem verdict = Plan::verdict || ports<Plan>::enabled(Number - 1)
                                           ? problem{}
                                           : problem{fault::port_not_in_use, Number};
};

template <class Plan, size_t Number> struct setter<fixed_port<Plan, Number>> {
    template <class Store, class Value>
    static constexpr status apply(Store& store, fixed_port<Plan, Number> /*port*/, Value value) {
        require_own<Store, Plan>();
        static_assert(!one_of<Value, brightness, pwm_code> || ports<Plan>::value[Number - 1].pwm_steps != 0,
                      "segframe: this port has no PWM of its own: set it to true or false");
        return ports<Plan>::set(store, constant<Number - 1>{}, value);
    }
};

template <> struct setter<port> {
    template <class Store, class Value>
    static constexpr status apply(Store& store, port target, Value value) {
        using all = ports<typename Store::plan>;
        static_assert(all::value.size != 0, "segframe: this chip has no ports");
        const size_t index = target.value - 1;
        return all::enabled(index) ? all::set(store, index, value) : status::out_of_range;
    }
};

} // namespace detail
} // namespace segframe
