#include "target.hpp"

#include "../common/strings.hpp"
#include "catalog.hpp"
#include "chip_file.hpp"
#include "layout_file.hpp"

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

void assign(detail::initial_frames& chip, std::string_view assignment) {
    const size_t equals = assignment.find('=');
    const std::string name = upper(assignment.substr(0, equals));
    const size_t letters = std::min(name.find_first_of("0123456789"), name.size());
    const std::optional<unsigned> element = number_in(name.substr(letters));
    if (equals == std::string_view::npos || letters < 1 || letters > 4 ||
        (letters < name.size() && !element)) {
        throw failure{"--set {}: expected a field and its bits, such as KM=110 or W1=100000000",
                      excerpt(assignment)};
    }
    const chip_table& table = chip.resolved().table;
    const detail::control_id field = detail::control_named(name.substr(0, letters));
    const unsigned count = detail::size_of(table, field).count;
    const std::string bits{assignment.substr(equals + 1)};
    // KM1 is a bit of KM in the datasheet, so only numbered fields take a number.
    const problem found = element && count == 1
                              ? problem{fault::unknown_field, field, *element}
                              : detail::write_raw(chip.resolved(), chip.bytes, field, element.value_or(1),
                                                  element.value_or(count), bits.c_str());
    if (found.cause == fault::unknown_field) {
        std::vector<std::string> names;
        for (const field_size& each : table.fields) {
            names.push_back(detail::name_of(each.id) +
                            (each.count > 1 ? fmt::format("1..{}", each.count) : ""));
        }
        throw failure{"--set {}: the {} has no field {}; it has {}", excerpt(assignment), table.name, name,
                      fmt::join(names, " ")};
    }
    if (found) {
        throw failure{"--set {}: {}", excerpt(assignment), host::to_string(found)};
    }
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
    const detail::resolved_chip& shipped = find_chip(pair ? "bu97540" : options.name, options.duty);
    const bool unknown = shipped.evidence == evidence::placeholder;
    if (options.placeholder && !unknown) {
        throw failure{"the {}'s layout is known: drop --placeholder-layout", shipped.table.name};
    }
    if (!options.layout_path.empty()) {
        if (pair) {
            throw failure{"--layout is for one chip: name bu97540 or bu97540-slave"};
        }
        text_input input{options.layout_path};
        resolved_.push_back(read_layout(input, shipped.table));
    } else if (unknown && !options.placeholder) {
        throw failure{"the bit positions of the {} are not known. Give --layout FILE, typed from the "
                      "datasheet's transfer-format "
                      "figure, or --placeholder-layout for a stand-in",
                      shipped.table.name};
    } else {
        resolved_.push_back(shipped);
    }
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
    initial_[0].write(fields::ss::id, 1);
    return chip_set_.emplace_back(initial_[0], initial_[1]);
}

} // namespace segframe::tool
