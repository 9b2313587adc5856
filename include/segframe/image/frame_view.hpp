// One frame of an image.
#pragma once

#include "../diagnostics/warning.hpp"
#include "../support/list.hpp"

namespace segframe {
namespace detail {
template <size_t Size> class kept_frame;
} // namespace detail

/// One frame: the address byte, then the payload. It points into an image, which must outlive it.
class frame_view {
  public:
    /// An empty view, which stands for no frame.
    constexpr frame_view() = default;

    /// A view of `count` bytes, of which the first is the address. They are not copied.
    constexpr frame_view(const uint8_t* bytes, size_t count) : bytes_{bytes}, size_{count} {}

    /// A view of a frame of a temporary image. The compiler warns, because the bytes last only until the end
    /// of the statement. Keep such a frame with `auto`.
    template <size_t Size>
    constexpr frame_view(detail::kept_frame<Size>&& dying) : frame_view{dying.begin(), dying.size()} {
        static_assert(detail::warns_if<fault::kept_temporary, true, detail::constant<Size>>());
    }

    /// Assigns a frame of a temporary image. The compiler warns, because the bytes last only until the end of
    /// the statement.
    template <size_t Size> constexpr frame_view& operator=(detail::kept_frame<Size>&& dying) {
        return *this = frame_view{static_cast<detail::kept_frame<Size>&&>(dying)};
    }

    /// The number of bytes, including the address. It is 0 for an empty view.
    constexpr size_t size() const { return size_; }

    /// One byte, where 0 is the address. The index is not checked.
    constexpr uint8_t operator[](size_t index) const { return bytes_[index]; }

    /// The start of the bytes, at the address.
    constexpr const uint8_t* begin() const { return bytes_; }
    constexpr const uint8_t* end() const { return bytes_ + size_; }

    /// The byte that is sent with CE low, as an MSB-first SPI sends it. The view must not be empty.
    constexpr uint8_t address() const { return bytes_[0]; }

    /// The bytes that are sent with CE high, as an MSB-first SPI sends them. The view must not be empty.
    constexpr const uint8_t* payload() const { return bytes_ + 1; }

    /// The number of bytes after the address. It is 0 for an empty view.
    constexpr size_t payload_size() const { return size_ == 0 ? 0 : size_ - 1; }

    /// True if the frame is exactly these bytes, with the address first:
    /// `static_assert(image.frame<0>().equals({0x42, 0x00, ...}))`.
    template <size_t Size> constexpr bool equals(const uint8_t (&expected)[Size]) const {
        return *this == frame_view{expected, Size};
    }

    /// True if the two frames have the same size and the same bytes.
    friend constexpr bool operator==(const frame_view& left, const frame_view& right) {
        bool equal = left.size_ == right.size_;
        for (size_t index = 0; equal && index < left.size_; ++index) {
            equal = left[index] == right[index];
        }
        return equal;
    }
    friend constexpr bool operator!=(const frame_view& left, const frame_view& right) {
        return !(left == right);
    }

  private:
    const uint8_t* bytes_ = nullptr;
    size_t size_ = 0;
};

namespace detail {

/// A frame of a temporary image, with its own copy of the bytes.
template <size_t Size> class kept_frame : private array<uint8_t, Size>, public frame_view {
  public:
    constexpr explicit kept_frame(const frame_view& original) : array<uint8_t, Size>{} { keep(original); }
    constexpr kept_frame(const kept_frame& other) : array<uint8_t, Size>{}, frame_view{} { keep(other); }

    // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): copying bytes onto themselves is harmless
    constexpr kept_frame& operator=(const kept_frame& other) {
        keep(other);
        return *this;
    }

  private:
    /// Copies the bytes, and points this view at the copy.
    constexpr void keep(const frame_view& original) {
        for (size_t index = 0; index < original.size(); ++index) {
            this->items[index] = original[index];
        }
        frame_view::operator=(frame_view{this->items, original.size()});
    }
};

} // namespace detail
} // namespace segframe
