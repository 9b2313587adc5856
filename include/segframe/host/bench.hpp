// A panel on the desk: its modelled chips, the wires to them and a bus.
#pragma once

#include <deque>

#include "../bus/bit_bang.hpp"
#include "model/wires.hpp"
#include "view/screen.hpp"

namespace segframe::detail {

/// What a panel's glass shows, if `is_lit` says which of the chip's segments are on.
template <class Panel, class IsLit> host::screen screen_where(const IsLit& is_lit) {
    return {Panel::glass, parsed_for<Panel::glass>.map, placed_for<typename Panel::plan, Panel::glass>.places,
            is_lit};
}

} // namespace segframe::detail

namespace segframe::host {

/// Everything that a test needs in place of a board: a model of the panel's chip, the wires to it, and a bus
/// on those wires. Give `bus()` to a display, and read the glass with `screen()`. What a bench returns by
/// reference must not outlive it.
template <class Panel, clock_idle Idle = clock_idle::low> class bench {
  public:
    /// The type of `bus()`, for `display<Panel, bus_type>` and `keypad<Panel, bus_type>`.
    using bus_type = bit_bang_bus<Panel, host::wires, Idle>;

    /// A chip that has just been powered on, on wires of its own.
    bench() : wires_{&own_wires_} {
        wires_->clock(Idle == clock_idle::low ? level::low : level::high);
        connect_chips();
    }

    /// A chip on the wires of another bench: `bench<other> second{first.wires()}`. The wires must outlive it.
    explicit bench(host::wires& shared) : wires_{&shared} { connect_chips(); }

    // The bus and the wires point into it.
    bench(const bench&) = delete;
    bench& operator=(const bench&) = delete;

    ~bench() {
        for (const chip_model& each : chips_) {
            wires_->disconnect(each);
        }
    }

    /// A bus on the wires, which keeps the chip's minimum times.
    bus_type& bus() { return bus_; }

    /// The wires. They keep the time, and are the INH pin for `display::begin`.
    host::wires& wires() { return *wires_; }

    /// The model of the chip; on a pair, of the master.
    chip_model& chip() { return chips_.front(); }

    /// The model of a pair's second chip. For any other panel, this does not compile.
    chip_model& slave() {
        static_assert(Panel::plan::chips.members.size == 2, "segframe: this panel has no slave");
        return chips_.back();
    }

    /// True if the segment is visible now. On a pair, `slave_pin(n)` names a pin of the slave.
    bool lit(segment place) const {
        const size_t member = place.pin.value / detail::slave_pins;
        if (member >= chips_.size() || (member != 0 && !master_drives_slave())) {
            return false;
        }
        place.pin.value %= detail::slave_pins;
        return chips_[member].lit(place);
    }

    /// What the glass shows now. It is a copy, which later frames do not change.
    host::screen screen() const {
        return detail::screen_where<Panel>([this](segment place) { return lit(place); });
    }

  private:
    void connect_chips() {
        for (const detail::member_chip& each : Panel::plan::chips.members) {
            wires_->connect(chips_.emplace_back(each.resolved()));
        }
        if (chips_.size() == 2) {
            chips_.front().clock_slave(chips_.back());
        }
    }

    /// A slave has no clock or commons of its own, so it shows nothing without the master's.
    bool master_drives_slave() const {
        const chip_model& master = chips_.front();
        for (const pin_claim& claim : Panel::plan::chips.table().claims) {
            if (claim.taken.role == pin_role::sync) {
                return master.showing() && master.role_of(claim.taken.first) == pin_role::sync;
            }
        }
        return false;
    }

    std::deque<chip_model> chips_;
    host::wires own_wires_;
    host::wires* wires_;
    bus_type bus_{*wires_};
};

/// What a modelled chip shows now on a panel's glass. Throws `std::invalid_argument` if the model is of
/// another chip or duty than the panel. For a pair, use a `bench`.
template <class Panel> screen screen_of(const chip_model& chip) {
    static_assert(Panel::plan::chips.members.size == 1,
                  "segframe: a pair is two models: use a bench, as in bench<panel> second{first.wires()}");
    const chip_table& wanted = Panel::plan::chips.table();
    const chip_table& given = detail::model_access::table(chip);
    if (std::string_view{given.name} != wanted.name ||
        detail::commons_of(given) != detail::commons_of(wanted)) {
        throw std::invalid_argument{
            fmt::format("segframe: the panel has the {} at 1/{} duty, but the model is the {} at 1/{} duty",
                        wanted.name, detail::commons_of(wanted), given.name, detail::commons_of(given))};
    }
    return detail::screen_where<Panel>([&chip](segment place) { return chip.lit(place); });
}

} // namespace segframe::host
