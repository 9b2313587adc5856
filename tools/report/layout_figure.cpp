#include "layout_figure.hpp"

#include <segframe/host/view/annotate.hpp>
#include <segframe/host/view/svg.hpp>

#include "../common/counted.hpp"
#include "layout_text.hpp"

namespace segframe::tool {
namespace {

const char* colour_of(detail::item_kind kind) {
    switch (kind) {
    case detail::item_kind::control: return "#ffe9b8";
    case detail::item_kind::direction: return "#ffd0d0";
    case detail::item_kind::display: return "#d6e8ff";
    default: return "#eeeeee";
    }
}

std::string caption_of(const detail::resolved_chip& chip, const detail::piece& run) {
    switch (run.kind) {
    case detail::item_kind::control: return detail::name_of(chip, run);
    case detail::item_kind::direction: return "DD";
    case detail::item_kind::display: return "Display data";
    default: return "Fixed";
    }
}

/// Draws one frame under another. A long run is cut short in the middle, as in the datasheets.
class figure {
  public:
    void add_chip(const detail::resolved_chip& chip) {
        top_ += 28;
        text(margin, top_ - 8, "start", 14, title_of(chip));
        for (size_t frame = 0; frame < chip.frames.size; ++frame) {
            add_frame(chip, frame);
            top_ += row_height;
        }
    }

    std::string finish() const {
        return fmt::format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} {1}\" "
            "font-family=\"sans-serif\">\n<rect width=\"{0}\" height=\"{1}\" fill=\"white\"/>\n{2}</svg>\n",
            width_, top_, body_);
    }

  private:
    static constexpr size_t margin = 10;
    static constexpr size_t first_box = 44;
    static constexpr size_t box = 26;
    static constexpr size_t row_height = 128;
    static constexpr unsigned shown_at_each_end = 2;
    static constexpr unsigned longest_whole_field = 9; ///< in bits

    // How far each line of a frame lies below the top of its row, in pixels.
    static constexpr size_t enable_high = 6;
    static constexpr size_t enable_low = 20;
    static constexpr size_t clock_high = 30;
    static constexpr size_t clock_low = 44;
    static constexpr size_t box_top = 54;
    static constexpr size_t box_text = 68;
    static constexpr size_t bracket_top = 80;
    static constexpr size_t caption_text = 97;
    static constexpr size_t count_text = 109;

    void text(size_t x, size_t y, std::string_view anchor, unsigned size, std::string_view words) {
        body_ += fmt::format("<text x=\"{}\" y=\"{}\" text-anchor=\"{}\" font-size=\"{}\">{}</text>\n", x, y,
                             anchor, size, detail::xml_escaped(words));
    }

    void path(const std::string& data) {
        body_ += fmt::format("<path d=\"{}\" fill=\"none\" stroke=\"black\"/>\n", data);
    }

    void add_bit(std::string_view name, std::string_view colour) {
        body_ +=
            fmt::format("<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"22\" fill=\"{}\" stroke=\"black\"/>",
                        left_, top_ + box_top, box, colour);
        text(left_ + box / 2, top_ + box_text, "middle", name.size() > 3 ? 8 : 10, name);
        clock_ += fmt::format("V{}h{}V{}h{}", top_ + clock_low, box / 2, top_ + clock_high, box / 2);
        left_ += box;
    }

    void add_gap() {
        text(left_ + box / 2, top_ + box_text, "middle", 10, "…");
        clock_ += fmt::format("m{} 0", box);
        left_ += box;
    }

    void add_caption(size_t from, std::string_view what, unsigned bits) {
        path(fmt::format("M{} {}v5H{}v-5", from + 2, top_ + bracket_top, left_ - 2));
        text((from + left_) / 2, top_ + caption_text, "middle", 10, what);
        text((from + left_) / 2, top_ + count_text, "middle", 9, counted(bits, "bit"));
    }

    void add_piece(const detail::resolved_chip& chip, const detail::piece& run) {
        const size_t from = left_;
        const unsigned longest_whole =
            run.kind == detail::item_kind::control ? longest_whole_field : 2 * shown_at_each_end + 1;
        for (unsigned index = 0; index < run.bits; ++index) {
            const bool near_an_end = index < shown_at_each_end || index + shown_at_each_end >= run.bits;
            if (run.bits <= longest_whole || near_an_end) {
                const std::string name = bit_name(chip, run, index);
                add_bit(name.substr(name.find('=') + 1), colour_of(run.kind)); // the box of DD=1 says only 1
            } else if (index == shown_at_each_end) {
                add_gap();
            }
        }
        add_caption(from, caption_of(chip, run), run.bits);
    }

    void add_frame(const detail::resolved_chip& chip, size_t frame) {
        left_ = first_box;
        clock_ = fmt::format("M{} {}", left_, top_ + clock_low);
        text(margin, top_ + enable_low - 2, "start", 11, "CE");
        text(margin, top_ + clock_low - 2, "start", 11, "CL");
        text(margin, top_ + box_text + 1, "start", 11, "DI");
        for (const char each : detail::binary(detail::reversed_byte(chip.table.address), 8)) {
            add_bit({&each, 1}, "white");
        }
        add_caption(first_box, fmt::format("Address {:02X}H, lowest bit first", chip.table.address), 8);
        const size_t rise = left_;
        for (const detail::piece& run : chip.pieces) {
            if (run.frame == frame) {
                add_piece(chip, run);
            }
        }
        path(clock_ + fmt::format("V{}h12", top_ + clock_low));
        path(fmt::format("M{} {}H{}V{}H{}V{}h8", first_box, top_ + enable_low, rise, top_ + enable_high,
                         left_ + 4, top_ + enable_low));
        text((rise + left_) / 2, top_ + enable_low - 1, "middle", 10,
             fmt::format("Frame {}: {} bits", frame, (chip.frames[frame].size - 1) * 8));
        width_ = std::max(width_, left_ + 12 + margin);
    }

    std::string body_;
    std::string clock_; ///< the path of the current frame's clock
    size_t left_ = 0;   ///< where the next box goes
    size_t top_ = 0;    ///< of the current frame's row
    size_t width_ = 0;
};

} // namespace

std::string figure_of(const std::deque<detail::resolved_chip>& chips) {
    figure drawn;
    for (const detail::resolved_chip& each : chips) {
        drawn.add_chip(each);
    }
    return drawn.finish();
}

} // namespace segframe::tool
