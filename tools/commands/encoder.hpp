// Draws what the command line asks for into a chip's frames.
#pragma once

#include <numeric>

#include <segframe/host/format.hpp>

#include "../common/strings.hpp"
#include "../glass/advice.hpp"
#include "../glass/glass_file.hpp"

namespace segframe::tool {

/// The frames of a chip or a pair, for `encode` and `send`. A request that cannot be met throws a `failure`.
class encoder {
  public:
    /// Starts with the chips' settings and no segment lit. The glass may be null. Both must outlive the
    /// encoder.
    encoder(const detail::chip_set& chips, const glass_file* glass)
        : chips_{chips}, glass_{glass}, bytes_(chips.size) {
        chips.write_initial(bytes_.data());
    }

    /// Does one --on. The name is a segment of the glass, a display bit such as D57, or a pin and common such
    /// as S12:COM3. The glass comes first, because it may well have an icon called D1.
    void light(std::string_view name) { detail::put_bit(bytes_.data(), position_of(name), true); }

    /// Does one --text, such as "1-4=12.5". There must be a glass.
    void print(std::string_view request) {
        const size_t equals = request.find('=');
        const std::optional<detail::cell_run> run = cells_named(request.substr(0, equals));
        if (equals == std::string_view::npos || !run) {
            throw failure{"--text {}: expected cells and text, such as 1-4=12.5", excerpt(request)};
        }
        if (const problem found = detail::check_cells(glass_->map(), *run)) {
            throw failure{"--text {}: {}", excerpt(request), host::to_string(found)};
        }
        print_advice(*glass_, advice_on(*glass_, *run));
        auto store = [this](detail::link each, bool lit) {
            detail::put_bit(bytes_.data(), glass_->places().at(each).position, lit);
        };
        const detail::interpreted_cells cells{glass_->map(), glass_->source().glyphs, *run};
        const status result = detail::write_content(cells, store, request.substr(equals + 1));
        if (result == status::overflow) {
            throw failure{"--text {}: the text does not fit these cells", excerpt(request)};
        }
        if (result != status::ok) {
            throw failure{"--text {}: a cell cannot show its character, point or colon: "
                          "`segframe check` lists what each can",
                          excerpt(request)};
        }
    }

    /// Calls `visit(frame, controls, index)` for each frame, in the order of the DD codes, a pair's master
    /// first. `controls` reads the control fields of the frame's chip, and `index` is the frame's place in
    /// the layout.
    template <class Visit> void each_frame(Visit visit) const {
        for (const detail::member_chip& each : chips_.members) {
            const auto& frames = each.resolved().frames;
            std::vector<size_t> order(frames.size);
            std::iota(order.begin(), order.end(), 0);
            std::sort(order.begin(), order.end(), [&frames](size_t left, size_t right) {
                return frames[left].direction < frames[right].direction;
            });
            for (const size_t frame : order) {
                const uint8_t* const bytes = bytes_.data() + each.offset;
                visit(frame_view{bytes + frames[frame].offset, frames[frame].size},
                      detail::control_reader{each.resolved(), bytes}, frame);
            }
        }
    }

    /// What the glass shows. There must be a glass.
    host::screen screen() const {
        const detail::bit_runs runs = detail::bit_runs_of(chips_);
        return glass_->screen([&](segment place) {
            const unsigned number = chips_.display_bit_at(place.pin.value, place.common.value);
            return detail::bit_at(bytes_.data(), detail::position_in(runs, number));
        });
    }

    /// The frames, in the order that the library sends them. They point into the encoder.
    std::vector<frame_view> frames_to_send() const {
        std::vector<frame_view> frames;
        for (const detail::image_frame& each : chips_.sending) {
            frames.emplace_back(bytes_.data() + each.offset, each.size);
        }
        return frames;
    }

  private:
    /// The segment of the glass with this name, or 0. A name may keep the quotes that it has in the table.
    detail::link find_on_glass(std::string_view name) const {
        if (glass_ == nullptr) {
            return 0;
        }
        if (const detail::link named = glass_->map().find_name(slice_of(name), glass_->source());
            named != 0) {
            return named;
        }
        const bool quoted = name.size() > 2 && name.front() == '\'' && name.back() == '\'';
        return quoted ? glass_->map().find_name(slice_of(name.substr(1, name.size() - 2)), glass_->source())
                      : detail::link{0};
    }

    /// The bit of `bytes_` that a name of --on stands for.
    unsigned position_of(std::string_view name) const {
        if (const detail::link named = find_on_glass(name); named != 0) {
            return glass_->places().at(named).position;
        }
        const unsigned number = detail::number_after("D", slice_of(name));
        return number != detail::not_a_number ? position_of_display_bit(name, number)
                                              : position_of_crossing(name);
    }

    /// For a name such as D57. In a pair, the slave's display bits follow the master's.
    unsigned position_of_display_bit(std::string_view name, unsigned number) const {
        if (number < 1 || number > chips_.display_bits) {
            throw failure{"--on {}: this chip has D1 to D{} at this duty", excerpt(name),
                          chips_.display_bits};
        }
        const bool is_on_slave = number > chips_.members[0].resolved().display_bits;
        const detail::member_chip& owner = chips_.members[is_on_slave ? 1 : 0];
        return owner.offset * 8 +
               detail::position_of(owner.resolved(), display_bit{number - owner.bits_before});
    }

    /// Finishes the sentence "S12 is ...", for a pin that drives no segments.
    static const char* why_no_segment(fault cause) {
        switch (cause) {
        case fault::pin_not_on_chip: return "not a pin of this chip";
        case fault::pin_is_key: return "a key line: to free it, try --set KM=110, or K=11 on a Sanyo chip";
        default: return "not a segment at this duty and with these settings; its D number can still be set";
        }
    }

    /// For a name such as S12:COM3.
    unsigned position_of_crossing(std::string_view name) const {
        const size_t colon = name.rfind(':');
        const unsigned common = colon == std::string_view::npos
                                    ? detail::not_a_number
                                    : detail::common_label(slice_of(name.substr(colon + 1)));
        if (common == detail::not_a_number) {
            throw failure{"--on {}: expected D57, S12:COM3 or {}", excerpt(name),
                          glass_ == nullptr ? "an icon, with --glass" : "an icon of this glass"};
        }
        const unsigned pin = pin_named(name.substr(0, colon)).value;
        if (const fault cause = detail::fault_of(chips_, pin); cause != fault::none) {
            throw failure{"--on {}: {} is {}", excerpt(name), detail::pin_name(pin), why_no_segment(cause)};
        }
        const unsigned number = chips_.display_bit_at(pin, common);
        if (number == 0) {
            throw failure{"--on {}: this duty has COM1 to COM{}", excerpt(name),
                          detail::commons_of(chips_.table())};
        }
        return detail::position_in(detail::bit_runs_of(chips_), number);
    }

    const detail::chip_set& chips_;
    const glass_file* glass_;
    std::vector<uint8_t> bytes_;
};

} // namespace segframe::tool
