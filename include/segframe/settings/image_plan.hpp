// A chip and its settings as one type, from which images and displays take their constants.
#pragma once

#include "../support/detect.hpp"
#include "../support/lookup.hpp"
#include "chip_set.hpp"
#include "settings.hpp"

namespace segframe::detail {

template <class Chip> inline constexpr settings<Chip> default_settings{};

constexpr chip_set chip_set_of(const initial_frames& single) { return chip_set{single}; }

/// True if the settings are for exactly this chip type.
template <class Chip> constexpr bool is_for(const settings<Chip>& /*given*/, const Chip* /*chip*/) {
    return true;
}
template <class Other> constexpr bool is_for(const Other& /*given*/, const void* /*chip*/) { return false; }

/// A copy reads the whole value, so this call is a constant expression only if the value is `constexpr`.
template <class Value> constexpr bool can_copy(Value /*copy*/) { return true; }

/// True if the variable was declared `constexpr`.
template <const auto& Value, class = void> inline constexpr bool is_constant = false;
template <const auto& Value>
inline constexpr bool is_constant<Value, decltype(void(constant<can_copy(Value)>{}))> = true;

/// Everything that the compiler knows about the frames of a chip with its settings.
template <class Chip, const auto& Settings> struct image_plan {
    static_assert(is_constant<Settings>, "segframe: declare the settings constexpr, outside any function");
    static_assert(is_for(Settings, static_cast<const Chip*>(nullptr)),
                  "segframe: the settings must be an sf::settings of this same chip, duty and layout");

    using chip = Chip;
    static constexpr problem verdict = Settings.verdict();
    static constexpr chip_set chips = chip_set_of(access::state(Settings));
    static constexpr size_t size = chips.size;
    static constexpr size_t frame_count = chips.frames.size;

    /// A set of frames, as the `frame_bit` of each.
    using frame_set = uint_holding<low_bits(frame_count)>;
    static constexpr auto all_frames = static_cast<frame_set>(low_bits(frame_count));

    static constexpr array<uint8_t, size> initial_bytes() {
        array<uint8_t, size> bytes{};
        chips.write_initial(bytes.items);
        return bytes;
    }
};

SEGFRAME_DETECT(has_plan, Type::plan::size);

template <class Panel, bool = has_plan<Panel>> struct panel_plan {
    static_assert(always_false<Panel>,
                  "segframe: this takes a panel, not a chip: use sf::panel<chip, glass>, or "
                  "sf::panel<chip> without a glass");
};
template <class Panel> struct panel_plan<Panel, true> {
    using type = typename Panel::plan;
};

/// The `image_plan` of a panel. Any other type gets an error that says what to write.
template <class Panel> using plan_of = typename panel_plan<Panel>::type;

/// Tables of where each frame is, in sending order. Entry n is the frame whose `frame_bit` is `1 << n`.
template <class Plan> struct sending_order {
    static constexpr const auto& value = Plan::chips.sending;
    using offsets = lookup<sending_order, &image_frame::offset>;
    using sizes = lookup<sending_order, &image_frame::size>;
};

} // namespace segframe::detail
