// How a display reaches its bus.
#pragma once

#include "../support/traits.hpp"

namespace segframe {

/// The default bus of a `display`: none. Such a display can draw, and its frames leave through an `outbox`.
struct no_bus {};

namespace detail {

#if defined(__GNUC__) || defined(_MSC_VER)
/// True for a type that has no data and no constructor of its own.
template <class Type>
inline constexpr bool is_stateless = __is_empty(Type) && __is_trivial(Type) && __is_constructible(Type);
#else
template <class Type> inline constexpr bool is_stateless = is_same_v<Type, no_bus>;
#endif

/// Keeps a pointer to the bus.
template <class Bus, bool = is_stateless<Bus>> class bus_link {
  public:
    constexpr explicit bus_link(Bus& bus_to_use) : bus_{&bus_to_use} {}
    Bus& bus() const { return *bus_; }

  private:
    Bus* bus_;
};

template <class Bus> class bus_link<Bus&, false> {
    static_assert(always_false<Bus>, "segframe: name the bus's type without a reference");
};

/// One object of a bus with no state is as good as another, so no pointer is kept.
template <class Bus> class bus_link<Bus, true> {
  public:
    constexpr bus_link() = default;
    constexpr explicit bus_link(Bus& /*bus*/) {}
    static Bus bus() { return Bus{}; }
};

} // namespace detail
} // namespace segframe
