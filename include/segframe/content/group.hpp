// Several icons, or several LEDs, that are switched as one.
#pragma once

#include "icon_list.hpp"

namespace segframe {
namespace detail {

/// Icons or LEDs that are switched as one. `sf::group` makes it. `Item` is an `icon` or a `led`.
template <class Item, size_t Count> struct item_group {
    Item items[Count];
};

/// Sees an icon, an LED or a group as a list of items. Anything else has none.
template <class Member> struct items_of {
    using type = void;
    static constexpr size_t count = 0;
};
template <class Item> struct one_item {
    using type = Item;
    static constexpr size_t count = 1;
    // NOLINTNEXTLINE(bugprone-return-const-ref-from-parameter): callers use the item at once
    static constexpr const Item& at(const Item& member, size_t /*index*/) { return member; }
};
template <class Plan, class Glass> struct items_of<icon<Plan, Glass>> : one_item<icon<Plan, Glass>> {};
template <> struct items_of<led> : one_item<led> {};
template <class Item, size_t Count> struct items_of<item_group<Item, Count>> {
    using type = Item;
    static constexpr size_t count = Count;

    /// Past the last item it is the last item again, which pads a small group to the size of a larger one.
    static constexpr const Item& at(const item_group<Item, Count>& member, size_t index) {
        return member.items[smaller(index, Count - 1)];
    }
};

/// Names the type of item that the members share, or fails to compile if they share none. Callers use it in
/// their return type, so that its message is the compiler's first error.
template <class... Members> struct common_item {
    static_assert(always_false<Members...>, "segframe: list at least one icon, from panel::icon(\"NAME\")");
};
template <class First, class... More> struct common_item<First, More...> {
    using first = typename items_of<First>::type;
    // If the first member is no item, any valid type will do. It keeps further errors away.
    using type = conditional_t<is_same_v<first, void>, led, first>;

    template <class Member> static constexpr bool fits() {
        if constexpr (items_of<Member>::count == 0) {
            return false;
        } else {
            return is_convertible_v<typename items_of<Member>::type, type>;
        }
    }
    static_assert(
        fits<First>() && (fits<More>() && ...),
        "segframe: list icons of one panel, each from panel::icon(\"NAME\"); or list LEDs, as sf::led{1}. "
        "For a bar of numbered names, write panel::bar<6>(\"FUEL{n}\")");
};

/// Appends `count` items of a member to an array.
template <class Item, class Member>
constexpr void append_items(Item*& next, const Member& member, size_t count) {
    for (size_t index = 0; index < count; ++index) {
        *next++ = items_of<Member>::at(member, index);
    }
}

template <class Item, size_t Count> struct glass_of<item_group<Item, Count>> : glass_of<Item> {};

template <class Item, size_t Count> struct setter<item_group<Item, Count>> {
    template <class Store, class Value>
    static SEGFRAME_INLINE constexpr status apply(Store& store, const item_group<Item, Count>& group,
                                                  Value lit) {
        static_assert(is_same_v<Value, bool>, "segframe: a group is set to true or false");
        return light_items</*FromFirst=*/true>(store, group.items, {0, lit ? Count : 0, /*in_range=*/true});
    }
};

/// A group is lit if all of its icons are.
template <class Store, class Item, size_t Count>
constexpr bool is_lit(const Store& store, const item_group<Item, Count>& group) {
    bool all = true;
    for (const Item& each : group.items) {
        all = all && is_lit(store, each);
    }
    return all;
}

} // namespace detail

/// Several icons as one. A group can stand wherever an icon can: in `set` and `lit`, as a step of a bar or a
/// choice, as the sign or half of a number, and in another group. A group of LEDs can be set, or be a step of
/// a bar of LEDs.
template <class... Members, class Item = typename detail::common_item<Members...>::type>
constexpr detail::item_group<Item, (0 + ... + detail::items_of<Members>::count)> group(Members... members) {
    detail::item_group<Item, (0 + ... + detail::items_of<Members>::count)> made{};
    Item* next = made.items;
    (detail::append_items(next, members, detail::items_of<Members>::count), ...);
    return made;
}

} // namespace segframe
