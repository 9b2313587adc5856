// `segframe decode`
#include "../common/counted.hpp"
#include "../common/file.hpp"
#include "../report/page/page.hpp"
#include "../report/report.hpp"
#include "commands.hpp"
#include "playback.hpp"
#include "survey.hpp"

namespace segframe::tool {
namespace {

/// In words, a transfer is printed only if it changed something or has a finding. In JSON, every one is.
void print_transfer(report_form form, const detail::transfer& sent, const transfer_effect& found,
                    const interpreter& chip) {
    if (form == report_form::json) {
        fmt::print("{}", as_json(sent, found, chip.screen()));
    } else if (found.changed || !found.errors.empty()) {
        fmt::print("{}\n", in_words(sent, found, chip));
    }
}

} // namespace

void decode(const options& given) {
    check_paths({given.capture_path, given.glass.path, given.chip.layout_path, given.artwork_path},
                {given.html_path});
    if (given.chip.name.empty()) {
        survey(given);
        return;
    }
    playback source{given};
    target chosen{given.chip};
    const detail::chip_set& chips = chosen.configure(target::baseline::library_defaults, {});
    const std::unique_ptr<glass_file> glass = load_glass(given.glass, &chips);
    interpreter chip{chips, glass.get()};
    std::optional<replay_page> page;
    if (!given.html_path.empty()) {
        page.emplace(chip, glass.get(), given.artwork_path);
    }

    const bool printing = given.html_path != "-";
    size_t transfers = 0;
    size_t flagged = 0; // transfers with findings
    const auto take = [&](const detail::transfer& sent, const capture& from, bool wanted) {
        const transfer_effect found = chip.take(sent, from);
        if (!wanted) {
            return;
        }
        ++transfers;
        flagged += found.errors.empty() ? 0U : 1U;
        if (page) {
            page->add(sent, found);
        }
        if (printing) {
            print_transfer(given.report, sent, found, chip);
        }
    };
    const std::optional<std::string> caveat = source.run(&chips.table(), take);
    if (printing && given.report == report_form::words) {
        fmt::print("{}, {} flagged\n", counted(transfers, "transfer"), flagged);
    }
    if (page) {
        write_file(given.html_path, page->finish(source.name(), caveat));
    }
}

} // namespace segframe::tool
