// A chip and its settings as one type, from which images and displays take their constants.
#pragma once

#include "columns.hpp"
#include "device.hpp"
#include "settings.hpp"

namespace segframe::detail {

template <class Chip> inline constexpr settings<Chip> default_settings{};

constexpr device device_of(const board& single) { return device{single}; }

template <class Chip> constexpr bool is_for(const settings<Chip>& /*given*/, const Chip* /*chip*/) {
    return true;
}
template <class Other> constexpr bool is_for(const Other& /*given*/, const void* /*chip*/) { return false; }

template <class Value> constexpr bool can_copy(Value /*copy*/) { return true; }
template <const auto& Value, class = void> inline constexpr bool is_constant = false;
template <const auto& Value>
inline constexpr bool is_constant<Value, decltype(void(constant<can_copy(Value)>{}))> = true;

template <class Chip, const auto& Board> struct setup {
    static_assert(is_constant<Board>, "segframe: declare the settings constexpr, outside any function");
    static_assert(is_for(Board, static_cast<const Chip*>(nullptr)),
                  "segframe: the settings must be an sf::settings of this same chip, duty and layout");

    using chip = Chip;
    static constexpr problem verdict = Board.verdict();
    static constexpr device chips = device_of(access::state(Board));
    static constexpr size_t size = chips.size;
    static constexpr size_t frame_count = chips.frames.size;

    using frame_set = uint_holding<low_bits(frame_count)>;
    static constexpr auto all_frames = static_cast<frame_set>(low_bits(frame_count));

    static constexpr array<uint8_t, size> initial_bytes() {
        array<uint8_t, size> bytes{};
        chips.write_initial(bytes.items);
        return bytes;
    }
};

template <class Panel, class = void> struct panel_setup {
    static_assert(never<Panel>, "segframe: this takes a panel, not a chip: use sf::panel<chip, glass>, or "
                                "sf::panel<chip> without a glass");
};
template <class Panel> struct panel_setup<Panel, decltype(void(Panel::setup::size))> {
    using type = typename Panel::setup;
};
template <class Panel> using setup_of = typename panel_setup<Panel>::type;

/// The frames in sending order: step n is the frame whose flag is `1 << n`.
template <class Setup> struct sending_order {
    static constexpr const auto& value = Setup::chips.sending;
    using offsets = column<sending_order, &device_frame::offset>;
    using sizes = column<sending_order, &device_frame::size>;
};

/// Frame bytes that can be drawn on. With `Tracked`, it also keeps the set of frames that changed.
template <class Setup, bool Tracked> struct frame_store;

template <class Setup> struct frame_store<Setup, false> {
    using setup = Setup;
    SEGFRAME_IN_FLASH static constexpr array<uint8_t, Setup::size> initial = Setup::initial_bytes();

    array<uint8_t, Setup::size> bytes = load(initial);

    constexpr void touch(unsigned /*flags*/) {}
};

template <class Setup> struct frame_store<Setup, true> {
    using setup = Setup;

    // First, because a Cortex-M0 reaches only the first 32 bytes in one instruction.
    typename Setup::frame_set pending = Setup::all_frames;
    uint8_t refresh_step = 0;
    array<uint8_t, Setup::size> bytes = load(frame_store<Setup, false>::initial);

    SEGFRAME_INLINE constexpr void touch(unsigned flags) {
        // With one frame there is no other flag to keep, which saves a load.
        pending = static_cast<typename Setup::frame_set>(Setup::frame_count == 1 ? flags : pending | flags);
    }
};

} // namespace segframe::detail
