#include "layout_file.hpp"

#include "../common/strings.hpp"
#include "layout_notation.hpp"

namespace segframe::tool {
namespace {

bool is_for_duty(const layout_block& each, const chip_table& chip) {
    return each.title.words.size() > 1 && each.title.words[1] == upper(host::to_string(chip.duty));
}

/// The block for this duty; or the chip's only one, since one layout may serve every duty.
const layout_block& choose_block(const std::vector<layout_block>& blocks, const chip_table& chip,
                                 const text_input& input) {
    std::vector<const layout_block*> for_chip;
    std::vector<const layout_block*> for_duty;
    for (const layout_block& each : blocks) {
        if (!each.title.words.empty() && each.title.words[0] != upper(chip.name)) {
            continue;
        }
        for_chip.push_back(&each);
        if (is_for_duty(each, chip)) {
            for_duty.push_back(&each);
        }
    }
    const std::vector<const layout_block*>& found = for_duty.empty() ? for_chip : for_duty;
    if (found.size() != 1) {
        throw failure{"{}: there is {} layout for the {} at {} duty", input.name(),
                      for_duty.empty() ? "no" : "more than one", chip.name, host::to_string(chip.duty)};
    }
    return *found[0];
}

/// The title may give the address, which must be the chip's, and DT, which replaces the table's.
void apply_title(const layout_block& chosen, chip_table& chip, const text_input& input) {
    const std::vector<std::string>& words = chosen.title.words;
    for (size_t index = 0; index < words.size(); ++index) {
        const std::string address = fmt::format("{:02X}H", chip.address);
        if (index > 0 && words[index - 1] == "ADDRESS" && words[index] != address) {
            throw failure{"{}:{}: the {}'s address is {}, not {}",
                          input.name(),
                          chosen.title.number,
                          chip.name,
                          address,
                          excerpt(words[index])};
        }
        if (starts_with(words[index], "DT=") && is_for_duty(chosen, chip)) {
            const std::string code = words[index].substr(3);
            if (code.empty() || code.find_first_not_of("01") != std::string::npos ||
                code.size() != std::string_view{chip.duty_bits}.size()) {
                throw failure{"{}:{}: the {}'s DT has {} bits", input.name(), chosen.title.number, chip.name,
                              std::string_view{chip.duty_bits}.size()};
            }
            chip.duty_bits = lasting(code);
        }
    }
}

} // namespace

detail::resolved_chip read_layout(text_input& input, const chip_table& chip) {
    const std::vector<layout_block> blocks = read_blocks(input, colons::mark_titles);
    const layout_block& chosen = choose_block(blocks, chip, input);
    chip_table table = chip;
    apply_title(chosen, table, input);
    return resolve_block(chosen, table, input);
}

} // namespace segframe::tool
