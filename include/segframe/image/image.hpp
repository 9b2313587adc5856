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

/// Stops a constant expression unless `result` is `ok`. At run time it does nothing.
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

/// What `print` would return. It prints into a store of its own.
template <class Plan, class Field, class Content>
constexpr status trial_print(Field field, const Content& content) {
    frame_store<Plan, false> scratch;
    return printer<Field>::print(scratch, field, content);
}

/// What `set` would return. It writes to a store of its own.
template <class Plan, class Target, class Value>
constexpr status trial_set(const Target& target, Value value) {
    frame_store<Plan, false> scratch;
    return setter<Target>::apply(scratch, target, value);
}

/// The frames in the order of the layout, as rows for `lookup`.
template <class Plan> struct layout_order {
    static constexpr const auto& value = Plan::chips.frames;
};

/// Every frame of a display, ready to send. A new image has the settings in it, and every segment off. On a
/// variable, the drawing calls change the image in place. On a constant or a temporary they return a changed
/// copy, so that they can be chained.
template <class Plan> class basic_image : public canvas<frame_store<Plan, false>> {
    using in_place = canvas<frame_store<Plan, false>>;

  public:
    /// The number of frames, for both chips of a pair.
    static constexpr size_t frame_count = Plan::frame_count;

    using in_place::assign;
    using in_place::clear;
    using in_place::fill;
    using in_place::print;
    using in_place::set;

    // clang-format off
    /// Returns a copy in which a field shows this content. In a constant expression, content that cannot be
    /// shown is a compile error. At run time no failure is reported: the copy has dashes in the field, or is
    /// unchanged if the content is not valid. To get a `status`, call `print` on a variable.
    template <class Field, class Content>
    [[nodiscard]] constexpr basic_image print(Field field, const Content& content) const&
        SEGFRAME_REFUSE_IF(trial_print<Plan>(field, content) == status::overflow,
                           "the content does not fit the field")
        SEGFRAME_REFUSE_IF(trial_print<Plan>(field, content) == status::not_showable,
                           "a cell cannot show this character, point or colon")
        SEGFRAME_REFUSE_IF(trial_print<Plan>(field, content) == status::out_of_range,
                           "a value is out of range, or a bitmap is not the size of its cell") {
        // clang-format on
        basic_image changed = *this;
        const status result = changed.print(field, content);
        if (result == status::out_of_range) {
            a_value_is_out_of_range_or_a_bitmap_is_not_the_size_of_its_cell();
        }
        refuse_in_constant(result);
        return changed;
    }

    /// Returns a copy in which an icon, segment, bar or output has this value. In a constant expression, a
    /// target or value that is out of range is a compile error. At run time no failure is reported. To get a
    /// `status`, call `set` on a variable.
    template <class Target, class Value = bool>
    [[nodiscard]] constexpr basic_image set(const Target& target, Value value) const& SEGFRAME_REFUSE_IF(
        trial_set<Plan>(target, value) != status::ok, "the segment, port or value is out of range") {
        basic_image changed = *this;
        refuse_in_constant(changed.set(target, value));
        return changed;
    }

    /// Returns a copy in which an icon, segment or output is on. In a constant expression, a target that does
    /// not exist is a compile error. At run time it gives an unchanged copy.
    template <class Target>
    [[nodiscard]] constexpr basic_image
    set(const Target& target) const& SEGFRAME_REFUSE_IF(trial_set<Plan>(target, true) != status::ok,
                                                        "the segment, port or value is out of range") {
        return set(target, true);
    }

    /// Returns a copy in which every cell of a field is off.
    template <class Field> [[nodiscard]] constexpr basic_image clear(Field field) const& {
        return print(field, nothing{});
    }

    /// Returns a copy in which every segment is off. Ports, LEDs and settings stay.
    [[nodiscard]] constexpr basic_image clear() const& {
        basic_image changed = *this;
        changed.clear();
        return changed;
    }

    /// Returns a copy in which every segment is on. Ports, LEDs and settings stay.
    [[nodiscard]] constexpr basic_image fill() const& {
        basic_image changed = *this;
        changed.fill();
        return changed;
    }

    /// Returns a copy with every segment set from `packed_bits` or from bools, D1 first. In a constant
    /// expression, too few bits are a compile error. At run time they give an unchanged copy.
    template <class Bits> [[nodiscard]] constexpr basic_image assign(const Bits& bits) const& {
        basic_image changed = *this;
        if (changed.assign(bits) != status::ok) {
            the_buffer_is_shorter_than_the_display_bits();
        }
        return changed;
    }

    /// A view of one frame, counted from 0 in the order of the layout. It does not compile if there is no
    /// such frame. The image must outlive the view.
    template <size_t Index> constexpr frame_view frame() const& {
        static_assert(Index < frame_count,
                      "segframe: the layout has no such frame; they are numbered from 0");
        return frame_at(constant<Index>{});
    }

    /// A view of one frame, counted from 0 in the order of the layout. Its `size()` is 0 if there is no such
    /// frame. The image must outlive the view.
    constexpr frame_view frame(size_t index) const& {
        return index < frame_count ? frame_at(index) : frame_view{};
    }

    /// A copy of one frame of a temporary image, counted from 0. It does not compile if there is no such
    /// frame. Keep the result with `auto`: a `frame_view` would outlive the bytes.
    template <size_t Index> constexpr auto frame() const&& { return kept{frame<Index>()}; }

    /// A copy of one frame of a temporary image, counted from 0. Its `size()` is 0 if there is no such frame.
    /// Keep the result with `auto`: a `frame_view` would outlive the bytes.
    constexpr auto frame(size_t index) const&& { return kept{frame(index)}; }

    /// True if all bytes of all frames are equal, including the ports, LEDs and settings.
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

/// Every frame of a chip with these settings, ready to send. It needs no glass table, and `panel::image` is
/// this same type. Settings with an error do not compile.
template <class Chip, const auto& Settings = detail::default_settings<Chip>>
using image = detail::basic_image<typename detail::checked<detail::image_plan<Chip, Settings>>::type>;

} // namespace segframe
