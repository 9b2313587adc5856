// A glass table from a file, parsed by the code that the compiler runs.
#pragma once

#include <optional>

#include <segframe/host/view/screen.hpp>

#include "../common/text_input.hpp"
#include "glass_options.hpp"

namespace segframe::tool {

class glass_file {
  public:
    /// Reads and checks the table. Without `chips`, it is not checked against a chip. Throws `failure` for an
    /// option that cannot be read; errors in the table go to `faults`.
    glass_file(text_input& input, glass_options options, const detail::chip_set* chips);

    // The table and the map point into the text and the options.
    glass_file(const glass_file&) = delete;
    glass_file& operator=(const glass_file&) = delete;

    /// The errors, each as "file:line: message", in the order of the lines.
    const std::vector<std::string>& faults() const { return faults_; }

    const glass_table& table() const { return table_; }
    const detail::glass_source& source() const { return detail::access::state(table_); }
    const detail::glass_map& map() const { return map_; }
    const std::string& name() const { return name_; }
    const detail::glass_places& places() const { return places_; }

    /// What the glass shows, where `is_lit` says for each `segment` whether it is on.
    template <class IsLit> host::screen screen(const IsLit& is_lit) const {
        return {table_, map_, places_, is_lit};
    }

  private:
    std::string name_;
    std::string text_;
    glass_options options_;
    glass_table table_;
    detail::glass_map map_;
    detail::glass_places places_;
    std::vector<std::string> faults_;
};

/// The glass that the options name, or null if they name none. It prints every warning. If the table has
/// errors, it prints them all and throws `failure`.
std::unique_ptr<glass_file> load_glass(const glass_options& options, const detail::chip_set* chips);

} // namespace segframe::tool
