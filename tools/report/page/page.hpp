// A capture as one HTML page. The data goes in as JSON, whose shape page.js describes.
#pragma once

#include <map>

#include "../interpreter.hpp"

namespace segframe::tool {

extern const char* const page_html;
extern const char* const page_css;
extern const char* const page_js;

class replay_page {
  public:
    static constexpr size_t most_transfers = 10'000;

    /// The glass may be null, and the path empty.
    replay_page(const interpreter& chip, const glass_file* glass, const std::string& artwork_path);

    /// Call it once the interpreter has taken the transfer.
    void add(const detail::transfer& sent, const transfer_effect& found);

    std::string finish(const std::string& capture_name, const std::optional<std::string>& caveat) const;

  private:
    struct shown_segment {
        segment place;
        std::string name;
    };

    /// Most transfers repeat most of what others say, so each text is kept once, and named by its number.
    size_t text_number(const std::string& text);
    std::string segments_json() const;
    std::string frames_json() const;

    const interpreter& chip_;
    std::string drawing_;
    std::vector<shown_segment> segments_;
    std::map<std::string, size_t> texts_;
    std::vector<std::string> transfers_;
    size_t cut_ = 0;
    std::string first_cut_;
};

} // namespace segframe::tool
