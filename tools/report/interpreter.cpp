#include "interpreter.hpp"

#include <segframe/driver/keypad.hpp>

#include "../common/counted.hpp"

namespace segframe::tool {
namespace {

/// The numbers that are in `these` but not in `others`, each with `offset` added. Both lists must be sorted.
std::vector<unsigned> only_in(const std::vector<unsigned>& these, const std::vector<unsigned>& others,
                              unsigned offset) {
    std::vector<unsigned> found;
    std::set_difference(these.begin(), these.end(), others.begin(), others.end(), std::back_inserter(found));
    for (unsigned& each : found) {
        each += offset;
    }
    return found;
}

/// With a clock that rests low, the first bit of a key read comes before the chip has driven any data.
unsigned bits_before_keys(const detail::transfer& sent) { return sent.idle == clock_idle::low ? 1 : 0; }

} // namespace

std::vector<segment> segments_of(const detail::chip_set& chips) {
    std::vector<segment> found;
    for (size_t member = 0; member < chips.members.size; ++member) {
        for (unsigned number = 1; number <= detail::most_pins; ++number) {
            for (unsigned line = 1; line <= detail::commons_of(chips.table()); ++line) {
                const segment place{member == 0 ? pin{number} : slave_pin(number), common{line}};
                if (chips.display_bit_at(place.pin.value, line) != 0) {
                    found.push_back(place);
                }
            }
        }
    }
    return found;
}

std::vector<std::string> cut_off_findings(const detail::transfer& sent) {
    if (!sent.ended) {
        return {"the capture ends in the middle of this transfer"};
    }
    if (!sent.has_address) {
        return {"no address: the capture starts in the middle of this transfer, or CE rose too early"};
    }
    return {};
}

interpreter::interpreter(const detail::chip_set& chips, const glass_file* glass)
    : chips_{chips}, glass_{glass}, bit_names_(chips.display_bits + 1),
      positions_(chips.members.size * detail::slave_pins * most_commons, detail::nowhere) {
    for (const detail::member_chip& each : chips.members) {
        std::copy_n(each.initial->bytes, each.resolved().size,
                    latches_.emplace_back(each.resolved()).bytes().begin());
    }
    for (const segment place : segments_of(chips)) {
        const unsigned number = chips.display_bit_at(place.pin.value, place.common.value);
        const detail::member_chip& owner = chips.members[place.pin.value / detail::slave_pins];
        bit_names_[number] = fmt::format("{}:COM{}", detail::pin_name(place.pin.value), place.common.value);
        positions_[index_of(place)] =
            detail::position_of(owner.resolved(), display_bit{number - owner.bits_before});
    }
    for (size_t index = 0; glass != nullptr && index < glass->map().segments.size; ++index) {
        const detail::glass_segment& each = glass->map().segments[index];
        if (each.name_size != 0) { // the dots of a grid that is made with `from` have no names
            bit_names_[glass->places().of[index].number] +=
                ", " + detail::printable({glass->map().name_of(each).data, each.name_size});
        }
    }
    redraw();
}

std::string interpreter::name_of(unsigned display_bit) const {
    return bit_names_[display_bit].empty() ? fmt::format("D{}", display_bit)
                                           : fmt::format("D{} ({})", display_bit, bit_names_[display_bit]);
}

transfer_effect interpreter::take(const detail::transfer& sent, const capture& source) {
    transfer_effect found;
    found.base = source.timebase();
    found.errors = cut_off_findings(sent);
    if (!found.errors.empty()) {
        return found;
    }
    const auto addressed = std::find_if(latches_.begin(), latches_.end(),
                                        [&sent](const auto& each) { return each.is_addressed(sent); });
    if (addressed != latches_.end()) {
        take_frame(static_cast<size_t>(addressed - latches_.begin()), sent, found);
    } else if (sent.address() == detail::key_address && table().keys.rows != 0) {
        take_keys(sent, source, found);
    } else {
        const uint8_t address = detail::reversed_byte(sent.address());
        found.errors.push_back(fmt::format(
            "unknown address {:02X}H: the {} is at {:02X}H{}", address, table().name, table().address,
            sent.address() == table().address ? ", so the bit order is reversed" : ""));
        return found;
    }
    found.errors.insert(found.errors.end(), source.signal_findings().begin(), source.signal_findings().end());
    return found;
}

void interpreter::take_frame(size_t member, const detail::transfer& sent, transfer_effect& found) {
    detail::frame_latch& latch = latches_[member];
    const std::vector<uint8_t> old_bytes = latch.bytes();
    const std::optional<size_t> frame = latch.identify(sent);
    const bool first = frame && !latch.written(*frame);
    detail::latch_result result = latch.take(sent);
    found.errors = std::move(result.errors);
    found.frame = frame;
    found.member = member;
    found.changed = result.changed;
    if (!frame || !result.changed) {
        return;
    }

    const detail::control_reader before{latch.read().resolved, old_bytes.data()};
    const std::vector<detail::control_reading> old_fields = detail::read_controls(before, *frame);
    const std::vector<detail::control_reading> fields = detail::read_controls(latch.read(), *frame);
    for (size_t index = 0; index < fields.size(); ++index) {
        // The first time that a frame is seen, there is nothing to compare it with.
        const bool worth_reporting =
            first ? !fields[index].routine : fields[index].bits != old_fields[index].bits;
        if (worth_reporting) {
            found.settings.push_back(fields[index]);
        }
    }
    const std::vector<unsigned> old_bits = detail::set_display_bits(before, *frame);
    const std::vector<unsigned> bits = detail::set_display_bits(latch.read(), *frame);
    found.turned_on = only_in(bits, old_bits, chips_.members[member].bits_before);
    found.turned_off = only_in(old_bits, bits, chips_.members[member].bits_before);
    redraw();
}

/// Adds the findings of a key read. Returns true if its data can be used.
bool interpreter::check_key_read(const detail::transfer& sent, const capture& source,
                                 transfer_effect& found) const {
    const size_t fewest_bits = bits_before_keys(sent) + table().keys.rows * table().keys.columns + 1U;
    const size_t usual_bits = detail::key_bytes(table().keys) * 8;
    const size_t most_bits = usual_bits + 1; // factory firmware has been seen to give one clock too many
    if (sent.bits < fewest_bits || sent.bits > most_bits) {
        found.errors.push_back(fmt::format("wrong length: {} in a key read, expected {}",
                                           counted(sent.bits, "bit"), usual_bits));
        if (sent.bits < usual_bits) {
            return false;
        }
    }
    if (!source.has_data_out()) {
        found.errors.emplace_back("the keys cannot be seen: the capture has no data-out channel");
        return false;
    }
    if (!sent.requested) {
        found.errors.emplace_back("keys were read without a request, so the data is invalid");
        return false;
    }
    return true;
}

void interpreter::take_keys(const detail::transfer& sent, const capture& source, transfer_effect& found) {
    found.key_read = true;
    found.keys_seen = check_key_read(sent, source, found);
    if (!found.keys_seen) {
        return;
    }
    const unsigned count = table().keys.rows * table().keys.columns;
    const unsigned first_bit = bits_before_keys(sent);
    uint32_t keys = 0;
    for (unsigned number = 1; number <= count; ++number) {
        if (detail::bit_at(sent.read.data(), first_bit + number - 1)) {
            found.keys.push_back(number);
            keys |= detail::key_bit(number);
        }
    }
    found.asleep = detail::bit_at(sent.read.data(), first_bit + count);
    // The chip repeats its request while keys are held. So after two wait times with no read, the same keys
    // are a new press.
    const std::chrono::milliseconds held{2 * detail::key_wait(*chips_.main().initial).value};
    found.changed = keys != last_keys_ || sent.time - last_read_ > held;
    last_keys_ = keys;
    last_read_ = sent.time;
}

void interpreter::redraw() {
    if (glass_ != nullptr) {
        screen_ = glass_->screen(lit_now());
    }
}

} // namespace segframe::tool
