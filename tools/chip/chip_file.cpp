#include "chip_file.hpp"

#include "../common/counted.hpp"
#include "../common/strings.hpp"
#include "layout_notation.hpp"

namespace segframe::tool {
namespace {

/// Works out a chip table from a layout: the title gives the name, duty and address, and the frames give the
/// fields and the number of pins.
class table_maker {
  public:
    table_maker(const layout_block& chosen, const text_input& input)
        : input_{input}, line_{chosen.title.number} {
        read_title(chosen.title.words);
        for (const numbered_line& frame : chosen.frames) {
            line_ = frame.number;
            for (const std::string& word : frame.words) {
                take(word);
            }
        }
        line_ = chosen.title.number;
    }

    bool lacks_every_width() const {
        return table_.fields.size != 0 && std::all_of(table_.fields.begin(), table_.fields.end(),
                                                      [](const field_size& each) { return each.width == 0; });
    }

    /// Returns the table. Throws `failure` if the layout left out something that a table needs.
    chip_table finish() {
        for (const field_size& each : table_.fields) {
            if (each.width == 0) {
                throw error("{0} needs its width once, as in {0}:2", detail::name_of(each.id));
            }
        }
        const unsigned commons = detail::commons_of(table_);
        if (display_bits_ % commons != 0) {
            throw error("D1 to D{} are no whole number of pins at {} duty", display_bits_,
                        host::to_string(table_.duty));
        }
        if (table_.address == 0) {
            throw error("the title of a new chip gives its address, as in \"mychip 1/4: address 44H\"");
        }
        if (const unsigned width = detail::size_of(table_, fields::dt::id).width;
            std::string_view{table_.duty_bits}.size() != width) {
            throw error("DT has {} in the frames, so the title must give as many, as in DT=01",
                        counted(width, "bit"));
        }
        table_.pins = {pins(1, display_bits_ / commons)};
        if (detail::has_control(table_, fields::all_w::id)) {
            table_.pwm.steps = 1U << detail::size_of(table_, fields::all_w::id).width;
        }
        return table_;
    }

  private:
    /// An error at the line that is being read.
    template <class... Arguments>
    failure error(fmt::format_string<Arguments...> format, Arguments&&... arguments) const {
        return failure{"{}:{}: {}", input_.name(), line_,
                       fmt::format(format, std::forward<Arguments>(arguments)...)};
    }

    void read_title(const std::vector<std::string>& words) {
        read_name(lower(words[0]));
        read_duty(words.size() > 1 ? words[1] : "");
        for (size_t index = 2; index < words.size(); ++index) {
            read_address_or_duty_code(words[index - 1], words[index]);
        }
    }

    void read_name(const std::string& name) {
        const bool starts_with_letter = name[0] >= 'a';
        if (name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-") != std::string::npos ||
            !starts_with_letter) {
            throw error("a chip's name is a letter, then letters, digits, - and _");
        }
        table_.name = lasting(name);
    }

    void read_duty(std::string_view word) {
        for (const duty each : {duty::static_drive, duty::half, duty::third, duty::quarter, duty::fifth,
                                duty::seventh, duty::eighth}) {
            if (upper(host::to_string(each)) == word) {
                table_.duty = each;
                return;
            }
        }
        throw error("after a new chip's name comes its duty: static, 1/2, 1/3, 1/4, 1/5, 1/7 or 1/8");
    }

    /// Reads "address 44H" or "DT=01". `finish` reports either if it is missing, or could not be read.
    void read_address_or_duty_code(std::string_view word_before, std::string_view word) {
        constexpr std::string_view duty_code = "DT=";
        if (word_before == "ADDRESS" && word.back() == 'H') {
            table_.address = number_in<uint8_t>(word.substr(0, word.size() - 1), 16).value_or(0);
        } else if (starts_with(word, duty_code) &&
                   word.find_first_not_of("01", duty_code.size()) == std::string_view::npos) {
            table_.duty_bits = lasting(word.substr(duty_code.size()));
        }
    }

    /// Learns what one word of a frame says about the chip.
    void take(std::string_view word) {
        const detail::layout_item item = item_in(word, input_, line_);
        const bool has_width = contains(word, ":");
        if (item.field != detail::control_id::none) {
            field_size& size = field_named(item.field);
            size.count = std::max(size.count, item.last);
            if (has_width) {
                take_width(word, size);
            }
        } else if (has_width) {
            throw error("only a field has a width, not \"{}\"", excerpt(word));
        } else if (item.kind == detail::item_kind::display) {
            display_bits_ = std::max(display_bits_, item.last);
        } else if (item.kind == detail::item_kind::direction && table_.direction_bits == 0) {
            table_.direction_bits = item.last;
        }
    }

    /// The table's entry for a field. A new one has one element, and no width yet.
    field_size& field_named(detail::control_id id) {
        for (field_size& each : table_.fields) {
            if (each.id == id) {
                return each;
            }
        }
        if (!table_.fields.add({id, 0, 1})) {
            throw error("a chip has at most {} fields", table_.fields.capacity);
        }
        return table_.fields[table_.fields.size - 1];
    }

    void take_width(std::string_view word, field_size& size) const {
        constexpr unsigned widest = 15;
        const unsigned width = number_in(word.substr(word.find(':') + 1)).value_or(0);
        const bool differs_from_earlier = size.width != 0 && size.width != width;
        if (width < 1 || width > widest || differs_from_earlier) {
            throw error("\"{}\": a field has one width, from 1 to {} bits", excerpt(word), widest);
        }
        size.width = width;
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
    if (maker.lacks_every_width()) {
        return std::nullopt;
    }
    return resolve_block(blocks[0], maker.finish(), input);
}

} // namespace segframe::tool
