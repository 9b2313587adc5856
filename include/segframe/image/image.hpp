// The image: every frame of a display, as an MSB-first SPI sends them, and nothing else.
#pragma once

#include "canvas.hpp"
#include "frame_view.hpp"

namespace segframe {

namespace detail {

// Not constexpr: a constant expression that reaches one fails, with its name in the message.
inline void content_does_not_fit_the_field() {}
inline void a_cell_cannot_show_this_character_point_or_colon() {}
inline void a_value_is_out_of_range_or_a_bitmap_is_not_the_size_of_its_cell() {}
inline void the_buffer_is_shorter_than_the_display_bits() {}
inline void the_segment_port_or_value_is_out_of_range() {}

constexpr void refuse_in_constant(status result) {
    if (result == status::overflow) {
        content_does_not_fit_the_field();
    }
    if (result == status::not_showable) {
        a_cell_cannot_show_this_character_point_or_colon();
    }
    if (result == status::out_of_range) {
        the_segment_port_or_value_is_out_of_range();
    }
}

template <class Plan, class Field, class Content>
constexpr status trial_print(Field field, const Content& content) {
    frame_store<Plan, false> scratch;
    return printer<Field>::print(scratch, field, content);
}

template <class Plan, class Target, class Value>
constexpr status trial_set(const Target& target, Value value) {
    frame_store<Plan, false> scratch;
    return setter<Target>::apply(scratch, target, value);
}

template <class Plan> struct layout_order {
    static constexpr const auto& value = Plan::chips.frames;
};

/// On a variable, the drawing calls change it and return a `status`. On a constant or a temporary they
/// return a changed copy, so they chain, and in a constant expression a failure is a compile error.
template <class Plan> class basic_image : public canvas<frame_store<Plan, false>> {
    using in_place = canvas<frame_store<Plan, false>>;

  public:
    static constexpr size_t frame_count = Plan::frame_count;

    using in_place::assign;
    using in_place::clear;
    using in_place::fill;
    using in_place::print;
    using in_place::set;

    template <class Field, class Content>
    [[nodiscard]] constexpr basic_image print(Field field, const Content& content) const& SEGFRAME_REFUSE_IF(
        trial_print<Plan>(field, content) == status::overflow, "the content does not fit the field")
        SEGFRAME_REFUSE_IF(trial_print<Plan>(field, content) == status::not_showable,
                           "a cell cannot show this character, point or colon")
            SEGFRAME_REFUSE_IF(trial_print<Plan>(field, content) == status::out_of_range,
                               "a value is out of range, or a bitmap is not the size of its cell") {
        basic_image changed = *this;
        const status result = changed.print(field, content);
        if (result == status::out_of_range) {
            a_value_is_out_of_range_or_a_bitmap_is_not_the_size_of_its_cell();
        }
        refuse_in_constant(result);
        return changed;
    }

    template <class Target, class Value = bool>
    [[nodiscard]] constexpr basic_image set(const Target& target, Value value) const& SEGFRAME_REFUSE_IF(
        trial_set<Plan>(target, value) != status::ok, "the segment, port or value is out of range") {
        basic_image changed = *this;
        refuse_in_constant(changed.set(target, value));
        return changed;
    }

    template <class Target>
    [[nodiscard]] constexpr basic_image
    set(const Target& target) const& SEGFRAME_REFUSE_IF(trial_set<Plan>(target, true) != status::ok,
                                                        "the segment, port or value is out of range") {
        return set(target, true);
    }

    template <class Field> [[nodiscard]] constexpr basic_image clear(Field field) const& {
        return print(field, nothing{});
    }

    [[nodiscard]] constexpr basic_image clear() const& {
        basic_image changed = *this;
        changed.clear();
        return changed;
    }

    [[nodiscard]] constexpr basic_image fill() const& {
        basic_image changed = *this;
        changed.fill();
        return changed;
    }

    template <class Bits> [[nodiscard]] constexpr basic_image assign(const Bits& bits) const& {
        basic_image changed = *this;
        if (changed.assign(bits) != status::ok) {
            the_buffer_is_shorter_than_the_display_bits();
        }
        return changed;
    }

    /// Frames are numbered from 0 in the order of the layout.
    template <size_t Index> constexpr frame_view frame() const& {
        static_assert(Index < frame_count,
                      "segframe: the layout has no such frame; they are numbered from 0");
        return frame_at(constant<Index>{});
    }

    /// Empty if there is no such frame.
    constexpr frame_view frame(size_t index) const& {
        return index < frame_count ? frame_at(index) : frame_view{};
    }

    // From a temporary, a frame is a copy, so that it is safe to keep with `auto`.
    template <size_t Index> constexpr auto frame() const&& { return kept{frame<Index>()}; }
    constexpr auto frame(size_t index) const&& { return kept{frame(index)}; }

    friend constexpr bool operator==(const basic_image& left, const basic_image& right) {
        return frame_view{left.state_.bytes.items, Plan::size} ==
               frame_view{right.state_.bytes.items, Plan::size};
    }
    friend constexpr bool operator!=(const basic_image& left, const basic_image& right) {
        return !(left == right);
    }

  private:
    using kept = kept_frame<sending_order<Plan>::sizes::largest>;

    template <class Index> constexpr frame_view frame_at(Index index) const {
        return {this->state_.bytes.items + lookup<layout_order<Plan>, &image_frame::offset>::at(index),
                lookup<layout_order<Plan>, &image_frame::size>::at(index)};
    }
};

} // namespace detail

/// The frames of a chip without a glass table. `panel::image` is this same type.
template <class Chip, const auto& Settings = detail::default_settings<Chip>>
using image = detail::basic_image<typename detail::checked<detail::image_plan<Chip, Settings>>::type>;

} // namespace segframe
