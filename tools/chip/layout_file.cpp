#include "layout_file.hpp"

#include "../common/counted.hpp"
#include "../common/strings.hpp"
#include "layout_notation.hpp"

namespace segframe::tool {
namespace {

bool is_for_duty(const layout_block& each, const chip_table& chip) {
    return each.title.words.size() > 1 && each.title.words[1] == upper(host::to_string(chip.duty));
}

/// The layout for this chip and duty. Failing that, it is the chip's only layout, because one may serve every
/// duty. A layout without a title is for any chip.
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

/// A title may give the address, as in "address 42H". It must be the chip's.
void check_address(const layout_block& chosen, const chip_table& chip, const text_input& input) {
    const std::vector<std::string>& words = chosen.title.words;
    const std::string address = fmt::format("{:02X}H", chip.address);
    for (size_t index = 1; index < words.size(); ++index) {
        if (words[index - 1] == "ADDRESS" && words[index] != address) {
            throw failure{"{}:{}: the {}'s address is {}, not {}",
                          input.name(),
                          chosen.title.number,
                          chip.name,
                          address,
                          excerpt(words[index])};
        }
    }
}

/// A title for this duty may give its code, as in "DT=01". That replaces the code in the chip's table.
void take_duty_code(const layout_block& chosen, chip_table& chip, const text_input& input) {
    constexpr std::string_view prefix = "DT=";
    const size_t width = std::string_view{chip.duty_bits}.size();
    for (const std::string& word : chosen.title.words) {
        if (!starts_with(word, prefix) || !is_for_duty(chosen, chip)) {
            continue;
        }
        const std::string code = word.substr(prefix.size());
        const bool is_binary = !code.empty() && code.find_first_not_of("01") == std::string::npos;
        if (!is_binary || code.size() != width) {
            throw failure{"{}:{}: the {}'s DT has {}", input.name(), chosen.title.number, chip.name,
                          counted(width, "bit")};
        }
        chip.duty_bits = lasting(code);
    }
}

} // namespace

detail::resolved_chip read_layout(text_input& input, const chip_table& chip) {
    const std::vector<layout_block> blocks = read_blocks(input, colons::mark_titles);
    const layout_block& chosen = choose_block(blocks, chip, input);
    chip_table table = chip;
    check_address(chosen, table, input);
    take_duty_code(chosen, table, input);
    return resolve_block(chosen, table, input);
}

} // namespace segframe::tool
