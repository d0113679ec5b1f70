#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"
#include "engine/diagnosis/edit.h"
#include "engine/diagnosis/search.h"

namespace sigconform {
namespace {

constexpr int usual_cost = 10;
constexpr int cost_with_zeros = 9;  // which bear the edit out
constexpr int rare_cost = 12;

template <typename... Ids>
constexpr unsigned only_channels(Ids... ids) {
  return (... | (1U << ids));
}

std::string_view general_id(const Edit& edit) {
  switch (edit.change) {
    case Change::size: return edit.amount == 0 ? "M-field-left-out" : "M-field-size";
    case Change::padded: return "M-field-size";
    case Change::swapped:
    case Change::transposed: return "M-field-order";
    case Change::reversed:
    case Change::mirrored: return "M-field-byte-order";
    case Change::decimal:
    case Change::prefixed:
    case Change::wide_text:
    case Change::floating:
    case Change::offset:
    case Change::true_as:
    case Change::undifferenced:
    case Change::unclosed: return "M-field-coding";
    default: return "M-field-value";
  }
}

std::string subject_of(const LayoutPart& part) {
  return fmt::format("{} {}", is_of_a_channel(part.id) ? "each" : "the", part.name);
}

class GeneralEdits {
 public:
  GeneralEdits(Format format, EditTable& table) : format_(format), table_(table) {}

  void add_all() {
    for_each_field(layout_of(format_), [&](const LayoutPart& part) {
      if (!has(part.id)) add_for_field(part);
      present_ |= fields_of(part.id);
    });
    add_swaps(layout_of(format_));
    add_for_several_fields();
    add_for_samples();
  }

 private:
  bool has(field::Id id) const { return (present_ & fields_of(id)) != 0; }

  void add(Edit edit, std::string title, int cost = usual_cost) {
    const auto is_same = [&](const Edit& known) {
      return std::tie(known.change, known.fields, known.amount, known.detail, known.channels) ==
             std::tie(edit.change, edit.fields, edit.amount, edit.detail, edit.channels);
    };
    if (std::ranges::any_of(table_.all, is_same)) return;
    const MistakeWords& general = *std::ranges::find(mistake_catalogue(), general_id(edit), &MistakeWords::id);
    edit.words = &table_.words.emplace_back(
        MistakeWords{general.id, std::move(title), general.wanted, general.repair, {}, general.number});
    edit.cost = cost;
    table_.all.push_back(edit);
  }

  void add_sizes(FieldSet fields, const std::string& subject, int own, unsigned channels = ~0U) {
    for (const int size : {1, 2, 3, 4, 8}) {
      if (size == own) continue;
      add({Change::size, fields, size, 0, channels},
          fmt::format("{} is written in {}; it takes {}", subject, count_of(static_cast<unsigned>(size), "byte"), own),
          size == 3 || size == 8 ? rare_cost : (size > own ? cost_with_zeros : usual_cost));
    }
    for (const int size : {1, 2, 3}) {
      if (size != 1 && size + own != 4) continue;
      add({Change::padded, fields, size, 0, channels},
          fmt::format("{} is followed by {} of padding", subject, count_of(static_cast<unsigned>(size), "byte")),
          size == 1 ? cost_with_zeros : rare_cost);
    }
  }

  void add_for_field(const LayoutPart& part) {
    const FieldSet fields = fields_of(part.id);
    const std::string subject = subject_of(part);
    const Coding coding = part.coding;
    if (coding == Coding::samples || coding == Coding::bytes || coding == Coding::shortest) return;
    // Any of the parts of the time could be the missing one. Those with the fewest values are the best borne out.
    // A device's type is more readily dropped than its vendor.
    const bool is_later = part.id == field::month || part.id == field::device_vendor;
    const int bias = is_later ? 1 : (part.id == field::minute || part.id == field::second ? -1 : 0);
    add({Change::size, fields}, subject + " is left out", usual_cost + bias);
    if (part.size != 0) add_sizes(fields, subject, part.size);
    if (part.size > 1) add({Change::reversed, fields}, subject + " is written with its lowest byte first");
    if (coding == Coding::bits) add({Change::mirrored, fields}, subject + " has its bits in the reverse order");
    if (coding == Coding::count) {
      add({Change::plus, fields, 1}, subject + " is one too small");
      add({Change::plus, fields, -1}, subject + " is one too great");
    }
    if (coding == Coding::text || coding == Coding::tag)
      add({Change::wrong, fields}, subject + " holds other bytes than the standard gives", rare_cost);
    if (coding == Coding::length || coding == Coding::der_length || part.id == field::algorithm ||
        (coding == Coding::count && part.id != field::quality_count)) {
      add({Change::wrong, fields}, subject + " does not agree with what follows it", rare_cost);
    }
    for (const int size : {1, 2, 4}) {
      if (coding == Coding::der_length)
        add({Change::size, fields, size}, fmt::format("{} is a plain number of size {}, and not DER", subject, size),
            11);
    }
    add_by_meaning(part.id, subject);
  }

  void add_by_meaning(field::Id id, const std::string& subject) {
    const FieldSet fields = fields_of(id);
    switch (id) {
      case field::year: return add({Change::plus, fields, 2000}, "the year is written without its century");
      case field::month: return add({Change::plus, fields, 1}, "the month is counted from 0, but January is 1");
      case field::quality_count:
        return add({Change::size, fields, 0, 1}, subject + " is left out before the one block");
      case field::preamble:
        add({Change::size, fields, 0, 0, only_channels(channel::S)}, "the preamble of S is left out");
        for (const std::uint32_t bits : {0x80U, 0xE0U, 0xF8U})
          add({Change::size, fields, 0, bits}, fmt::format("{} is left out, and would be {:X}", subject, bits));
        return;
      case field::scale:
        for (const int size : {4, 8})
          add({Change::floating, fields, size}, fmt::format("{} is an IEEE 754 number of {} bytes", subject, size));
        return add({Change::multiplied, fields, 1 << 16}, "16 is not added to the exponent of " + subject, rare_cost);
      case field::deviation:
        add({Change::offset, fields}, "the offset of signed values is added to every standard deviation");
        add({Change::zeros, fields_of(field::mean, id)}, "each mean and standard deviation is left at 0");
        if (holds_events(format_)) return;
        return add({Change::squared, fields}, subject + " is the variance, as the square root is not taken");
      case field::sample_count:
        if (holds_differences(format_)) add({Change::of_bytes, fields}, subject + " counts their bytes");
        return add({Change::of_values, fields}, subject + " counts the values of all channels");
      case field::compressed_length: return add({Change::with_itself, fields}, subject + " counts its own bytes");
      default: return;
    }
  }

  /// Each field and the next. The ends of a group that repeats or may be absent part them.
  void add_swaps(const LayoutPart& part) {
    const bool parts = part.is_group() ? part.occurs != Occurs::once
                                       : part.size == 0 || part.coding == Coding::text || part.coding == Coding::tag;
    if (parts) previous_ = nullptr;
    for (const LayoutPart& member : part.members) add_swaps(member);
    if (parts || part.is_group()) {
      if (parts) previous_ = nullptr;
      return;
    }
    if (const LayoutPart* const before = std::exchange(previous_, &part)) {
      const auto name = [](const LayoutPart& each) {
        return each.channel == no_channel ? std::string(each.name) : each.name_for(each.channel);
      };
      add({.change = Change::swapped,
           .fields = fields_of(before->id, part.id),
           .channels = before->channel == no_channel ? ~0U : 1U << before->channel,
           .first = before->id,
           .next = &part},
          fmt::format("the {} is written before the {}", name(part), name(*before)));
    }
  }

  void add_for_several_fields() {
    if (has(field::identifier)) {
      const FieldSet texts = fields_of(field::identifier, field::version);
      const std::string subject = "the identifier and the version ";
      add({Change::reversed, texts}, subject + "are written with their last byte first");
      for (const std::uint32_t letters : {3U, 4U}) {
        for (const int size : {1, 2, 4})
          add({Change::prefixed, texts, size, letters}, subject + "each have their length before them");
        for (const int place : {0, 1}) add({Change::wide_text, texts, place, letters}, subject + "are UTF-16 text");
      }
    }
    if (has(field::year)) {
      add({Change::decimal,
           fields_of(field::year, field::month, field::day, field::hour, field::minute, field::second)},
          "the capture time has one decimal digit in each half of a byte (BCD)");
      const FieldSet lengths = fields_of(field::record_length, field::representation_length);
      add({Change::as_meant, lengths}, "the lengths are those that the record would have without its other mistakes",
          8);
      add({Change::size, lengths, 2}, "the record length and the representation length take 2 bytes; they take 4");
    }
    if (!has(field::block_tag)) return;
    const FieldSet lengths = fields_of(field::parameters_length, field::limits_length, field::descriptions_length,
                                       field::block_length, field::body_length, field::extended_object_length);
    for (const int size : {2, 4})
      add({Change::size, lengths, size}, fmt::format("each length is a plain number of {} bytes, and not DER", size));
    add({Change::with_itself, lengths}, "each length counts its own bytes");
    add({Change::reversed, lengths}, "each length is written with its lowest byte first");
    add({Change::zeros, lengths}, "the lengths are left at 0");
    add({Change::size, fields_of(field::parameters_tag, field::parameters_length)},
        "the parameters lack their own tag and length");
    add({Change::size, fields_of(field::descriptions_tag, field::descriptions_length)},
        "the channel descriptions lack their own tag and length");
  }

  void add_for_samples() {
    using namespace channel;
    const FieldSet value = fields_of(field::value);
    const int own = format_info(format_).value_bytes;
    add_sizes(value, "each value of a sample", own, ~only_channels(S));
    add_sizes(value, "each value of T", own, only_channels(T));
    add({Change::size, value, 2 * own}, fmt::format("each value, also of S, is written in {} bytes", 2 * own));
    add({Change::transposed, value}, "all values of the first channel are written, then all of the second, and so on");
    add({Change::from_clock, value, 0, 0, only_channels(T)},
        t_is_interval(format_) ? "T keeps running; it must be the time since the sample before"
                               : "T is the time of a clock; it must start at 0");
    const unsigned unsigned_ones = only_channels(Z, T, DT, F, A, E, R);
    add({Change::offset, value | fields_of(field::minimum, field::maximum, field::mean), 0, 0, unsigned_ones},
        "the offset is added to channels that have no sign too");
    add({Change::offset, value, 0, 0, unsigned_ones}, "the offset is added to the samples of unsigned channels", 11);
    for (std::size_t first = 0; first < channel_count; ++first) {
      for (std::size_t second = first + 1; second < channel_count; ++second) {
        add({Change::swapped, value, 0, 0, only_channels(first, second)},
            fmt::format("the values of {} and {} stand in each other's place", all_channels[first].name,
                        all_channels[second].name));
      }
    }
    if (holds_events(format_)) return add_sizes(fields_of(field::event_type), "the type of each event", 1);
    add_sizes(value, "each value of S", 1, only_channels(S));
    add({Change::true_as, value, 0xFF, 0, only_channels(S)}, "S is written as FF while the pen touches; it must be 1");
    if (!holds_differences(format_)) return;
    const FieldSet difference = fields_of(field::difference);
    add({Change::backward, difference}, "each difference is the value before less this value, the wrong way round");
    add({Change::undifferenced, difference}, "the compressed data holds the values, and not their differences");
    add({Change::undifferenced, difference, 1}, "the compressed data holds the values, and not their differences");
    add({Change::undifferenced, difference, 1, 0, only_channels(S)}, "S is written as its values, not as differences");
    add({Change::unclosed, fields_of(field::samples)}, "the compressed stream is not closed, so its end is missing");
  }

  Format format_;
  EditTable& table_;
  FieldSet present_ = 0;
  const LayoutPart* previous_ = nullptr;
};

}  // namespace

void add_general_edits(Format format, EditTable& table) { GeneralEdits(format, table).add_all(); }

}  // namespace sigconform
