#include "chip_file.hpp"

#include "../common/strings.hpp"
#include "layout_notation.hpp"

namespace segframe::tool {
namespace {

class table_maker {
  public:
    table_maker(const layout_block& chosen, const text_input& input)
        : input_{input}, line_{chosen.title.number} {
        read_title(chosen.title.words);
        for (const numbered_line& frame : chosen.frames) {
            line_ = frame.number;
            std::for_each(frame.words.begin(), frame.words.end(),
                          [this](const std::string& word) { take(word); });
        }
        line_ = chosen.title.number;
    }

    bool lacks_every_width() const {
        return table_.fields.size != 0 && std::all_of(table_.fields.begin(), table_.fields.end(),
                                                      [](const field_size& each) { return each.width == 0; });
    }

    chip_table finish() {
        for (const field_size& each : table_.fields) {
            if (each.width == 0) {
                throw refusal("{0} needs its width once, as in {0}:2", detail::name_of(each.id));
            }
        }
        const unsigned commons = detail::commons_of(table_);
        if (display_bits_ % commons != 0) {
            throw refusal("{} display bits are no whole number of pins at {} duty", display_bits_,
                          host::to_string(table_.duty));
        }
        if (table_.address == 0) {
            throw refusal("the title of a new chip gives its address, as in \"mychip 1/4: address 44H\"");
        }
        if (const unsigned width = detail::size_of(table_, fields::dt::id).width;
            std::string_view{table_.duty_bits}.size() != width) {
            throw refusal("DT has {} bits in the frames, so the title must give as many, as in DT=01", width);
        }
        table_.pins = {pins(1, display_bits_ / commons)};
        if (detail::has_control(table_, fields::all_w::id)) {
            table_.pwm.steps = 1U << detail::size_of(table_, fields::all_w::id).width;
        }
        return table_;
    }

  private:
    template <class... Arguments>
    failure refusal(fmt::format_string<Arguments...> format, Arguments&&... arguments) const {
        return failure{"{}:{}: {}", input_.name(), line_,
                       fmt::format(format, std::forward<Arguments>(arguments)...)};
    }

    void read_title(const std::vector<std::string>& words) {
        const std::string name = lower(words[0]);
        if (name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-") != std::string::npos ||
            name[0] < 'a') {
            throw refusal("a chip's name is a letter, then letters, digits, - and _");
        }
        table_.name = lasting(name);
        const duty duties[] = {duty::static_drive, duty::half,    duty::third, duty::quarter,
                               duty::fifth,        duty::seventh, duty::eighth};
        const auto* const found = std::find_if(std::begin(duties), std::end(duties), [&words](duty each) {
            return words.size() > 1 && upper(host::to_string(each)) == words[1];
        });
        if (found == std::end(duties)) {
            throw refusal("after a new chip's name comes its duty: static, 1/2, 1/3, 1/4, 1/5, 1/7 or 1/8");
        }
        table_.duty = *found;
        for (size_t index = 2; index < words.size(); ++index) {
            const std::string_view word = words[index];
            if (words[index - 1] == "ADDRESS" && word.back() == 'H') {
                table_.address = number_in<uint8_t>(word.substr(0, word.size() - 1), 16).value_or(0);
            } else if (starts_with(word, "DT=") &&
                       word.find_first_not_of("01", 3) == std::string_view::npos) {
                table_.duty_bits = lasting(word.substr(3));
            }
        }
    }

    void take(std::string_view word) {
        const detail::layout_item item = item_in(word, input_, line_);
        const size_t colon = word.find(':');
        if (item.field == detail::control_id::none) {
            if (colon != std::string_view::npos) {
                throw refusal("only a field has a width, not \"{}\"", excerpt(word));
            }
            if (item.kind == detail::item_kind::display) {
                display_bits_ = std::max(display_bits_, item.last);
            } else if (item.kind == detail::item_kind::direction && table_.direction_bits == 0) {
                table_.direction_bits = item.last;
            }
            return;
        }
        if (!detail::has_control(table_, item.field) && !table_.fields.add({item.field, 0, 1})) {
            throw refusal("a chip has at most {} fields", table_.fields.capacity);
        }
        field_size& size = *std::find_if(table_.fields.begin(), table_.fields.end(),
                                         [&item](const field_size& each) { return each.id == item.field; });
        size.count = std::max(size.count, item.last);
        if (colon != std::string_view::npos) {
            const unsigned width = number_in(word.substr(colon + 1)).value_or(0);
            if (width < 1 || width > 15 || (size.width != 0 && size.width != width)) {
                throw refusal("\"{}\": a field has one width, from 1 to 15 bits", excerpt(word));
            }
            size.width = width;
        }
    }

    const text_input& input_;
    size_t line_;
    chip_table table_;
    unsigned display_bits_ = 0;
};

} // namespace

std::optional<detail::resolved_chip> read_own_chip(text_input& input, std::string_view name,
                                                   std::string_view wanted_duty) {
    std::vector<layout_block> blocks = read_blocks(input, colons::may_give_widths);
    const auto is_other_chip = [name](const layout_block& each) {
        return each.title.words.empty() || each.title.words[0] != upper(name);
    };
    blocks.erase(std::remove_if(blocks.begin(), blocks.end(), is_other_chip), blocks.end());
    if (blocks.empty()) {
        return std::nullopt;
    }
    const auto is_other_duty = [wanted_duty](const layout_block& each) {
        return !wanted_duty.empty() && !each.title_has(upper(wanted_duty));
    };
    blocks.erase(std::remove_if(blocks.begin(), blocks.end(), is_other_duty), blocks.end());
    if (blocks.size() != 1) {
        throw failure{"{}: there {} for the {}: give the --duty of one", input.name(),
                      blocks.empty() ? "is no layout at that duty" : "are several layouts", excerpt(name)};
    }
    table_maker maker{blocks[0], input};
    return maker.lacks_every_width() ? std::nullopt
                                     : std::optional{resolve_block(blocks[0], maker.finish(), input)};
}

} // namespace segframe::tool
