// The entities that an XML file declares for itself.
#include <segframe/host/view/xml_entities.hpp>

#include "support/catch.hpp"

namespace xml_entities_test {

using segframe::detail::xml_entities;
using names = std::set<std::string>;

struct expansion {
    std::string text;
    names left_out;
};

expansion expand(const std::string& declarations, const std::string& text) {
    const std::string file = R"(<!DOCTYPE svg PUBLIC "-//W3C//DTD" "svg.dtd" [)" + declarations + "]><svg/>";
    pugi::xml_document document;
    REQUIRE(document.load_string(file.c_str(), xml_entities::parse_options));
    xml_entities entities{document};
    std::string expanded = entities.expanded(text);
    return {std::move(expanded), entities.left_out()};
}

TEST_CASE("an entity is replaced by its text, which may use other entities") {
    const std::string declared = R"(<!ENTITY st0 "fill:&ink;;"> <!ENTITY ink 'red'> <!ENTITY ink "blue">
        <!ENTITY font "font-family:'A>B'"> <!ENTITY degree "&#176;C">)";
    CHECK(expand(declared, "&st0;&st0; &font;").text == "fill:red;fill:red; font-family:'A>B'");
    CHECK(expand(declared, "21&degree;").text == "21°C");
    CHECK(expand(declared, "&st0;").left_out.empty());
}

TEST_CASE("XML's own references are decoded once, and a lone ampersand stays") {
    const expansion found = expand(R"(<!ENTITY a "x">)", "&amp;a; &lt;&#x41;&gt; <b> R&D; B & B &");
    CHECK(found.text == "&a; <A> <b> R B & B &");
    CHECK(found.left_out == names{"&D;"});
}

TEST_CASE("an entity that names a file, holds markup or is not declared is left out, and named") {
    const expansion found = expand(R"(<!ENTITY file SYSTEM "other.txt"> <!ENTITY shape "<rect/>">
        <!-- <!ENTITY old "x"> --> <?note <!ENTITY old "x"> ?> <!ENTITY % inner "x"> <!ATTLIST rect fill CDATA "red">)",
                                   "[&file;&shape;&old;&inner;]");
    CHECK(found.text == "[]");
    CHECK(found.left_out == names{"&file;", "&shape;", "&old;", "&inner;", "ATTLIST"});
}

TEST_CASE("expansion is limited in depth and in size") {
    CHECK_THROWS_WITH(expand(R"(<!ENTITY a "&b;"><!ENTITY b "&a;">)", "&a;"),
                      "entities are nested more than 16 deep");

    // Each level uses the one below ten times.
    for (const size_t innermost_size : {size_t{0}, size_t{1000}}) {
        std::string declared = fmt::format(R"(<!ENTITY e0 "{}">)", std::string(innermost_size, 'x'));
        for (int level = 1; level <= 12; ++level) {
            declared += fmt::format(R"(<!ENTITY e{0} "{1}{1}{1}{1}{1}{1}{1}{1}{1}{1}">)", level,
                                    fmt::format("&e{};", level - 1));
        }
        CHECK(expand(declared, "&e2;").text.size() == 100 * innermost_size);
        CHECK_THROWS_WITH(expand(declared, "&e12;"), "entities expand past the limit of 32 MB");
    }
}

} // namespace xml_entities_test
