// Runs the parser in the compiler. Each instalment is a constant of its own, with its own allowance of steps.
#pragma once

#include "glass_parser.hpp"

namespace segframe::detail {

constexpr glass_parser<1> advanced(const glass_parser<1>& before) {
    glass_parser<1> parser = before;
    parser.advance();
    return parser;
}

template <const glass_table& Glass, size_t Instalments> struct parser_after {
    static constexpr glass_parser<1> value = advanced(parser_after<Glass, Instalments - 1>::value);
};

template <const glass_table& Glass> struct parser_after<Glass, 1> {
    static constexpr glass_parser<1> value = advanced(glass_parser<1>{access::state(Glass)});
};

template <const glass_table& Glass, size_t Instalments = 1> constexpr parsed_glass parse_in_instalments() {
    if constexpr (parser_after<Glass, Instalments>::value.done()) {
        return result_of(parser_after<Glass, Instalments>::value);
    } else {
        return parse_in_instalments<Glass, Instalments + 1>();
    }
}

/// The parsed form of a table, which every panel with that table shares.
template <const glass_table& Glass> inline constexpr parsed_glass parsed_for = parse_in_instalments<Glass>();

/// For use in `decltype` alone.
template <const glass_table& Glass, size_t... Index>
named<parsed_for<Glass>.name.text[Index]...> spell_name(index_sequence<Index...> /*letters*/);

/// True if the verdict of a panel is an error of its table, and that error is about a name.
template <class Panel> constexpr bool verdict_has_name() {
    return parsed_for<Panel::glass>.name.size != 0 &&
           parsed_for<Panel::glass>.report.found.cause == Panel::verdict.cause;
}

template <class Panel>
struct name_in_verdict<Panel, enable_if_t<is_same_v<decltype(Panel::glass), const glass_table&>>> {
    static constexpr size_t size = verdict_has_name<Panel>() ? parsed_for<Panel::glass>.name.size : 0;
    using type =
        conditional_t<size == 0, void, decltype(spell_name<Panel::glass>(make_index_sequence<size>{}))>;
};

} // namespace segframe::detail
