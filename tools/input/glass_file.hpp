// A glass table from a file, parsed by the code that the compiler runs.
#pragma once

#include <optional>

#include <segframe/host/screen.hpp>

#include "text_input.hpp"

namespace segframe::tool {

struct glass_options {
    std::string path;
    std::string first_pin;
    std::string wiring;
    std::string lettering = "standard";
};

/// "12", "S12" or "slave:S12".
pin pin_named(std::string_view text);

class glass_file {
  public:
    /// Without `chips`, only the table itself is checked.
    glass_file(text_input& input, const glass_options& options, const detail::chip_set* chips);

    // The table and the map point into the text.
    glass_file(const glass_file&) = delete;
    glass_file& operator=(const glass_file&) = delete;

    /// Each as "file:line: message", in the order of the lines.
    const std::vector<std::string>& faults() const { return faults_; }

    const glass_table& table() const { return table_; }
    const detail::glass_source& source() const { return detail::access::state(table_); }
    const detail::glass_map& map() const { return map_; }
    unsigned position_of(detail::link segment) const { return places_.at(segment).position; }

    template <class IsLit> host::screen screen(IsLit is_lit) const { return {table_, map_, is_lit}; }

  private:
    std::string text_;
    glass_table table_;
    detail::glass_map map_;
    detail::glass_places places_;
    std::vector<std::string> faults_;
};

/// Null without a path. Prints every fault, and fails, unless the table is good.
std::unique_ptr<glass_file> load_glass(const glass_options& options, const detail::chip_set* chips);

} // namespace segframe::tool
