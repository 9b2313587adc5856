// A capture as one HTML page. The data goes in as JSON, whose shape page.js describes.
#pragma once

#include <map>

#include "../interpreter.hpp"

namespace segframe::tool {

// The text of page.html, page.css and page.js, which CMake puts into the program.
extern const char* const page_html;
extern const char* const page_css;
extern const char* const page_js;

/// Collects the transfers of a capture, and makes the page of `decode --html` from them.
class replay_page {
  public:
    /// The page leaves out any transfers after this many, and says so.
    static constexpr size_t most_transfers = 10'000;

    /// `chip` must outlive the page. Without a glass, which is then null, the page draws a grid of pins and
    /// commons. With an empty `artwork_path`, it draws the glass's cells in rows.
    replay_page(const interpreter& chip, const glass_file* glass, const std::string& artwork_path);

    /// Adds a transfer, and what the chip holds after it. Call it right after the interpreter has taken the
    /// transfer.
    void add(const detail::transfer& sent, const transfer_effect& found);

    /// Returns the HTML. `caveat` is a note for the top of the page. Prints a warning if transfers were left
    /// out.
    std::string finish(const std::string& capture_name, const std::optional<std::string>& caveat) const;

  private:
    struct shown_segment {
        segment place;
        std::string name;
    };

    /// The number of a text in the page's list. Transfers repeat much of each other, so each text is kept
    /// once.
    size_t text_number(const std::string& text);

    // The state of the chip after the last transfer.
    std::string lit_segments() const;
    std::vector<size_t> held_frames();
    std::vector<size_t> settings_in_frame(const transfer_effect& found);

    std::string frame_number_json(const transfer_effect& found) const;
    std::string segments_json() const;
    std::string frames_json() const;
    std::string texts_json() const;
    std::string title(const std::string& capture_name) const;
    std::string left_out_note() const;
    std::vector<std::string> notes(const std::optional<std::string>& caveat) const;

    const interpreter& chip_;
    std::string drawing_; ///< SVG; empty without a glass
    std::vector<shown_segment> segments_;
    std::map<std::string, size_t> texts_; ///< each with its number
    std::vector<std::string> transfers_;  ///< each as JSON
    size_t left_out_ = 0;                 ///< transfers after `most_transfers`
    std::string first_left_out_time_;
};

} // namespace segframe::tool
