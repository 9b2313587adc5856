// General-purpose and PWM ports at run time.
#pragma once

#include "../image/canvas.hpp"

namespace segframe {

/// As a port's value: follow the chip's PWM input pin.
struct external_pwm {};

namespace detail {

/// A port that the compiler has checked. Its places are constants, where `port{n}` looks them up.
template <class Plan, size_t Number> struct fixed_port;

struct port_place {
    unsigned level_position = 0;
    unsigned level_frame_bit = 0;
    unsigned pwm_steps = 0; ///< 0 for a port without a duty of its own
    unsigned enabled = 0;
};

template <class Plan> class ports {
    static constexpr const chip_table& table = Plan::chips.table();

    static constexpr list<port_place, table.ports.count * Plan::chips.members.size> find() {
        list<port_place, table.ports.count * Plan::chips.members.size> found;
        for (const member_chip& each : Plan::chips.members) {
            const control_reader chip = each.initial->read();
            for (unsigned port = 1; port <= table.ports.count; ++port) {
                const unsigned position = each.offset * 8 + chip.level_position(port);
                found.add({position, Plan::chips.frame_bit_at(position),
                           port <= size_of(table, fields::all_w::id).count ? chip.pwm_steps() : 0,
                           port <= chip.ports() ? 1U : 0U});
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

    /// Without it, S36 is a segment, and the glass may be on it.
    static constexpr bool has_pwm_input = Plan::chips.main().initial->read().any_set(fields::ep::id);

    template <class Index> static constexpr bool enabled(Index index) {
        constexpr size_t count = value.size;
        return index < count && of<&port_place::enabled>::at(index) != 0;
    }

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
        if (wanted.value > 255 || index >= duties::count) {
            return status::out_of_range;
        }
        if (offset != 0 && wanted.value == 0) {
            return set(store, index, false); // no code is off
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

    /// Duties are sent first, so one that was set since the last flush would run until PWM stops.
    template <class Store, class Index>
    static SEGFRAME_INLINE constexpr void drop_unsent_duty(Store& store, Index index) {
        if constexpr (duties::count != 0) {
            if (index < duties::count && store.touched(duties::place(size_t{index}).frame_bit)) {
                duties::write(store, size_t{index}, 0);
            }
        }
    }

    /// The level goes low too: PG is sent before it, so a stale high would flash when PWM next stops.
    template <class Store, class Index>
    static SEGFRAME_INLINE constexpr void leave_general(Store& store, Index index) {
        if (index >= general::count || general::place(index).write(store, false)) {
            level(index).write(store, false);
        }
    }

    /// With no EP bit left, the input pin would turn into an output and fight the signal on it. The bit of
    /// an unused port keeps it an input; if all are in use, the change is refused.
    template <class Store, class Index>
    static SEGFRAME_INLINE constexpr bool leave_external(Store& store, Index index) {
        if constexpr (has_pwm_input) {
            if (!external::place(index).read(store)) {
                return true;
            }
            bool held = false;
            for (size_t other = 0; other < external::count; ++other) {
                held = held || (other != index && external::place(other).read(store));
            }
            if (!held) {
                if (enabled(constant<external::count - 1>{})) {
                    return false;
                }
                external::place(constant<external::count - 1>{}).write(store, true);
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
