#include "target.hpp"

#include "../common/strings.hpp"
#include "catalog.hpp"
#include "chip_file.hpp"
#include "layout_file.hpp"
#include "layout_notation.hpp"

namespace segframe::tool {
namespace {

std::string chip_names() {
    std::vector<std::string_view> names;
    for (const detail::resolved_chip* resolved : catalog()) {
        if (names.empty() || names.back() != resolved->table.name) {
            names.emplace_back(resolved->table.name);
        }
    }
    return fmt::format("{}, {}, pt6523, sc75823", fmt::join(names, ", "), pair_name);
}

/// The name under which the catalog lists a chip, in capitals.
std::string listed_name(std::string_view name) {
    return upper(name) == "PT6523" || upper(name) == "SC75823" ? "LC75823" : upper(name);
}

bool is_shipped(std::string_view name) {
    return std::any_of(catalog().begin(), catalog().end(),
                       [wanted = listed_name(name)](const detail::resolved_chip* each) {
                           return upper(each->table.name) == wanted;
                       });
}

const detail::resolved_chip& find_chip(std::string_view name, std::string_view wanted_duty) {
    const std::string wanted = listed_name(name);
    std::vector<const detail::resolved_chip*> found;
    std::vector<std::string> duties;
    for (const detail::resolved_chip* resolved : catalog()) {
        if (upper(resolved->table.name) != wanted) {
            continue;
        }
        duties.push_back(host::to_string(resolved->table.duty));
        if (wanted_duty.empty() || upper(duties.back()) == upper(wanted_duty)) {
            found.push_back(resolved);
        }
    }
    if (duties.empty()) {
        throw failure{"unknown chip \"{}\": the chips are {}. A layout file can define another, if it gives "
                      "each field's width, as in P:2",
                      excerpt(name), chip_names()};
    }
    if (found.size() != 1) {
        throw failure{"the {} needs --duty, one of {}", name, fmt::join(duties, ", ")};
    }
    return *found[0];
}

/// An argument of --set, such as KM=110 or W1=100000000.
struct assignment {
    std::string name; ///< with the element's number
    detail::control_id field = detail::control_id::none;
    std::optional<unsigned> element;
    std::string bits;
};

assignment read_assignment(std::string_view text) {
    const size_t equals = text.find('=');
    const std::string name = upper(text.substr(0, equals));
    const size_t letters = std::min(name.find_first_of("0123456789"), name.size());
    const std::optional<unsigned> element = number_in(name.substr(letters));
    const bool good_name =
        letters >= 1 && letters <= longest_field_name && (letters == name.size() || element);
    if (equals == std::string_view::npos || !good_name) {
        throw failure{"--set {}: expected a field and its bits, such as KM=110 or W1=100000000",
                      excerpt(text)};
    }
    return {name, detail::control_named(name.substr(0, letters)), element,
            std::string{text.substr(equals + 1)}};
}

/// Such as "P DR W1..9".
std::string field_names(const chip_table& table) {
    std::vector<std::string> names;
    for (const field_size& each : table.fields) {
        names.push_back(detail::name_of(each.id) + (each.count > 1 ? fmt::format("1..{}", each.count) : ""));
    }
    return fmt::format("{}", fmt::join(names, " "));
}

problem write_assignment(detail::initial_frames& chip, const assignment& wanted) {
    const unsigned count = detail::size_of(chip.resolved().table, wanted.field).count;
    // In a datasheet, KM1 is one bit of KM. So only a field with several elements takes a number.
    if (wanted.element && count == 1) {
        return {fault::unknown_field, wanted.field, *wanted.element};
    }
    const unsigned first = wanted.element.value_or(1);
    const unsigned last = wanted.element.value_or(count);
    return detail::write_raw(chip.resolved(), chip.bytes, wanted.field, first, last, wanted.bits.c_str());
}

void assign(detail::initial_frames& chip, std::string_view text) {
    const assignment wanted = read_assignment(text);
    const chip_table& table = chip.resolved().table;
    const problem found = write_assignment(chip, wanted);
    if (found.cause == fault::unknown_field) {
        throw failure{"--set {}: the {} has no field {}; it has {}", excerpt(text), table.name, wanted.name,
                      field_names(table)};
    }
    if (found) {
        throw failure{"--set {}: {}", excerpt(text), host::to_string(found)};
    }
}

/// A shipped chip with the layout that the flags choose: a file's, or the library's own.
detail::resolved_chip with_chosen_layout(const detail::resolved_chip& shipped, const chip_options& options) {
    const bool unknown = shipped.evidence == evidence::placeholder;
    if (options.placeholder && !unknown) {
        throw failure{"the {}'s layout is known: drop --placeholder-layout", shipped.table.name};
    }
    if (!options.layout_path.empty()) {
        text_input input{options.layout_path};
        return read_layout(input, shipped.table);
    }
    if (unknown && !options.placeholder) {
        throw failure{"the bit positions of the {} are not known. Give --layout FILE, typed from the "
                      "datasheet's transfer-format figure, or --placeholder-layout for a stand-in",
                      shipped.table.name};
    }
    return shipped;
}

} // namespace

target::target(const chip_options& options) {
    const bool pair = upper(options.name) == upper(pair_name);
    if (!pair && !is_shipped(options.name) && !options.layout_path.empty()) {
        text_input input{options.layout_path};
        if (const auto own = read_own_chip(input, options.name, options.duty)) {
            resolved_.push_back(*own);
            defined_by_file_ = true;
            return;
        }
    }
    if (pair && !options.layout_path.empty()) {
        throw failure{"--layout is for one chip: name bu97540 or bu97540-slave"};
    }
    resolved_.push_back(
        with_chosen_layout(find_chip(pair ? "bu97540" : options.name, options.duty), options));
    if (pair) {
        resolved_.push_back(find_chip("bu97540-slave", options.duty));
    }
    if (resolved_[0].evidence == evidence::placeholder) {
        warn("this layout is a placeholder: do not expect it to match a real chip");
    }
}

const detail::chip_set& target::configure(baseline start, const std::vector<std::string>& assignments) {
    chip_set_.clear();
    initial_.clear();
    for (const detail::resolved_chip& resolved : resolved_) {
        detail::initial_frames& chip =
            initial_.emplace_back(start == baseline::zeros ? detail::initial_frames{resolved}
                                                           : detail::initial_frames::defaults(resolved));
        for (const std::string& each : assignments) {
            assign(chip, each);
        }
    }
    if (initial_.size() == 1) {
        return chip_set_.emplace_back(initial_[0]);
    }
    initial_[0].write(fields::ss::id, 1); // the master clocks its slave
    return chip_set_.emplace_back(initial_[0], initial_[1]);
}

} // namespace segframe::tool
