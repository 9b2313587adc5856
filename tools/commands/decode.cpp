// `segframe decode`
#include "../commands.hpp"
#include "../decoding/survey.hpp"
#include "../output/report.hpp"

namespace segframe::tool {

void decode(const options& given) {
    if (given.capture_path == "-" && (given.glass.path == "-" || given.chip.layout_path == "-")) {
        throw failure{"only one file can come from standard input"};
    }
    text_input input{given.capture_path};
    if (given.chip.name.empty()) {
        survey(given, input);
        return;
    }
    target chosen{given.chip};
    const detail::chip_set& chips = chosen.configure(target::baseline::library_defaults, {});
    const std::unique_ptr<glass_file> glass = load_glass(given.glass, &chips);
    interpreter chip{chips, glass.get()};

    size_t transfers = 0;
    size_t flagged = 0;
    capture source{given.channels, detail::limits_of(chips.table()),
                   [&](const detail::transfer& sent, const capture& from) {
                       const finding found = chip.take(sent, from);
                       ++transfers;
                       flagged += found.errors.empty() ? 0U : 1U;
                       if (given.report == report_form::json) {
                           fmt::print("{}", as_json(sent, found, chip.screen()));
                       } else if (found.changed || !found.errors.empty()) {
                           fmt::print("{}\n", in_words(sent, found, chip));
                       }
                   }};
    read_capture(input, source);
    if (given.report == report_form::words) {
        fmt::print("{} transfers, {} flagged\n", transfers, flagged);
    }
    if (transfers == 0) {
        warn("CE never went high: check the channels");
    }
}

} // namespace segframe::tool
