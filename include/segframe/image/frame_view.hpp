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
    constexpr frame_view() = default;
    constexpr frame_view(const uint8_t* bytes, size_t count) : bytes_{bytes}, size_{count} {}

    template <size_t Size>
    constexpr frame_view(detail::kept_frame<Size>&& dying) : frame_view{dying.begin(), dying.size()} {
        static_assert(detail::warns_if<fault::kept_temporary, true, detail::constant<Size>>());
    }

    template <size_t Size> constexpr frame_view& operator=(detail::kept_frame<Size>&& dying) {
        return *this = frame_view{static_cast<detail::kept_frame<Size>&&>(dying)};
    }

    constexpr size_t size() const { return size_; }
    constexpr uint8_t operator[](size_t index) const { return bytes_[index]; }
    constexpr const uint8_t* begin() const { return bytes_; }
    constexpr const uint8_t* end() const { return bytes_ + size_; }

    constexpr uint8_t address() const { return bytes_[0]; }
    constexpr const uint8_t* payload() const { return bytes_ + 1; }
    constexpr size_t payload_size() const { return size_ - 1; }

    /// For `static_assert(image.frame<0>().equals({0x42, 0x00, ...}))`.
    template <size_t Size> constexpr bool equals(const uint8_t (&expected)[Size]) const {
        return *this == frame_view{expected, Size};
    }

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

    constexpr kept_frame&
    operator=(const kept_frame& other) { // NOLINT(bugprone-unhandled-self-assignment): a plain copy
        keep(other);
        return *this;
    }

  private:
    constexpr void keep(const frame_view& original) {
        for (size_t index = 0; index < original.size(); ++index) {
            this->items[index] = original[index];
        }
        frame_view::operator=(frame_view{this->items, original.size()});
    }
};

} // namespace detail
} // namespace segframe
