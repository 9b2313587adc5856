// A master and a slave that drive one glass.
#pragma once

#include "image_plan.hpp"

namespace segframe {

/// A master and a slave as one chip type, for a glass that is too large for one chip. A glass table names the
/// slave's pins as `slave:S12`. Both must have the same duty.
template <class Master, class Slave> struct chip_pair {
    static_assert(Master::duty == Slave::duty, "segframe: master and slave must have the same duty");

    using master = Master;
    using slave = Slave;

    /// The less certain of the two chips' evidence.
    static constexpr segframe::evidence evidence = detail::larger(Master::evidence, Slave::evidence);
    static constexpr segframe::duty duty = Master::duty;
    static constexpr bus_timing timing = Master::timing;
    static constexpr unsigned commons = Master::commons;

    /// The highest D number. The slave's display bits follow the master's.
    static constexpr unsigned display_bits = Master::display_bits + Slave::display_bits;
};

namespace detail {

/// The fields on which a master and its slave must agree. The slave's segments lie over the master's commons,
/// so both chips must make the same waveforms.
inline constexpr control_id shared_controls[] = {fields::dt::id, fields::dr::id, fields::fl::id,
                                                 fields::fc::id, fields::ct::id, fields::sc::id,
                                                 fields::bu::id};

struct initial_pair {
    initial_frames master;
    initial_frames slave;
};

constexpr chip_set chip_set_of(const initial_pair& both) { return chip_set{both.master, both.slave}; }

} // namespace detail

/// The settings of a pair: those of its master and those of its slave.
template <class Master, class Slave> class settings<chip_pair<Master, Slave>> {
  public:
    using chip = chip_pair<Master, Slave>;

    /// Slave settings that agree with a master's. Add the slave's own ports to them.
    static constexpr settings<Slave> slave_of(const settings<Master>& master) {
        settings<Slave> slave;
        for (const detail::control_id field : detail::shared_controls) {
            detail::access::state(slave).write(field, detail::access::state(master).read().code(field));
        }
        detail::access::state(slave).follow(detail::access::state(master));
        return slave;
    }

    /// The master's settings, and `slave_of(master)` for the slave.
    constexpr explicit settings(const settings<Master>& master = {}) : settings{master, slave_of(master)} {}

    /// Each chip's own settings. It also sets SS, so that the master clocks the slave. If the two disagree on
    /// duty, bias, inversion, frame rate, contrast, blanking or sleep, `verdict()` says so.
    constexpr settings(const settings<Master>& master, const settings<Slave>& slave)
        : state_{detail::access::state(master), detail::access::state(slave)} {
        state_.master.write(fields::ss::id, 1);
        state_.slave.follow(state_.master);
    }

    /// The first error in either chip's settings, or else the first field on which they disagree.
    constexpr problem verdict() const {
        detail::first_problem report{state_.master.verdict()};
        report(state_.slave.verdict());
        for (const detail::control_id field : detail::shared_controls) {
            const unsigned of_master = state_.master.read().code(field);
            const unsigned of_slave = state_.slave.read().code(field);
            // BU also chooses the keys that wake the chip, and a slave has no keys. So only sleep must agree.
            const bool sleep_agrees = (of_master == 0) == (of_slave == 0);
            const bool agree = field == fields::bu::id ? sleep_agrees : of_master == of_slave;
            if (!agree) {
                report({fault::pair_mismatch, field});
            }
        }
        return report.found;
    }

  private:
    friend detail::access;
    detail::initial_pair state_;
};

} // namespace segframe
