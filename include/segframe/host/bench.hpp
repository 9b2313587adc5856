// A panel on the desk: its modelled chips, the wires to them and a bus.
#pragma once

#include <deque>

#include "../bus/bit_bang.hpp"
#include "model/wires.hpp"
#include "view/screen.hpp"

namespace segframe::host {

template <class Panel, clock_idle Idle = clock_idle::low> class bench {
  public:
    using bus_type = bit_bang_bus<Panel, host::wires, Idle>;

    bench() {
        wires_.clock(Idle == clock_idle::low ? level::low : level::high);
        for (const detail::member_chip& each : Panel::plan::chips.members) {
            wires_.connect(chips_.emplace_back(each.resolved()));
        }
        if (chips_.size() == 2) {
            chips_.front().clock_slave(chips_.back());
        }
    }

    // The bus and the wires point into it.
    bench(const bench&) = delete;
    bench& operator=(const bench&) = delete;

    bus_type& bus() { return bus_; }
    host::wires& wires() { return wires_; }
    chip_model& chip() { return chips_.front(); }

    chip_model& slave() {
        static_assert(Panel::plan::chips.members.size == 2, "segframe: this panel has no slave");
        return chips_.back();
    }

    bool lit(segment place) const {
        const size_t member = place.pin.value / detail::slave_pins;
        // A slave has no clock or commons of its own.
        const bool clocked =
            member == 0 || (chips_.front().showing() && chips_.front().role_of(link_pin()) == pin_role::sync);
        place.pin.value %= detail::slave_pins;
        return member < chips_.size() && clocked && chips_[member].lit(place);
    }

    /// What the glass shows now.
    host::screen screen() const {
        return {Panel::glass, detail::parsed_for<Panel::glass>.map,
                detail::placed_for<typename Panel::plan, Panel::glass>.places,
                [this](segment place) { return lit(place); }};
    }

  private:
    static pin link_pin() {
        for (const pin_claim& claim : Panel::plan::chips.table().claims) {
            if (claim.taken.role == pin_role::sync) {
                return claim.taken.first;
            }
        }
        return {};
    }

    std::deque<chip_model> chips_;
    host::wires wires_;
    bus_type bus_{wires_};
};

} // namespace segframe::host
