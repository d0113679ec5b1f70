#include <fmt/format.h>

#include "engine/input/biometric_types.h"
#include "engine/input/cbeff.h"
#include "engine/input/search.h"
#include "engine/input/unknown_wrapper.h"

namespace sigconform {
namespace {

/// The place of bytes that are no numbered part of their wrapper, named by their offset in it.
InputPlace place_at(const InputPlace& place, ByteView wrapper, ByteView stretch) {
  InputPlace inner = place.inside({});
  inner.member += fmt::format("#@{}", stretch.data() - wrapper.data());
  return inner;
}

void take_block(Search& search, const CbeffBlock& block, InputPlace place) {
  if (block.parameters) place.header_parameters = block.parameters;
  if (block.parameters && (block.holds_record || search.options.parameters)) {
    search.pass_over(place, Fate::overridden_parameters, block.parameters->size());
  }
  if (block.holds_record || (search.options.format && !has_parameters(*search.options.format))) {
    unwrap(search, block.content, place);
  } else {
    const RecordBytes record = with_known_parameters(search, block.object, place);
    hand_over(search, record, identify(record), place, "as its data block holds no whole record");
  }
}

InputPlace in_unknown_wrapper(InputPlace place, std::size_t offset, std::size_t unexamined_bytes) {
  place.wrapping.unknown_header_size = offset;
  place.wrapping.unexamined_bytes = unexamined_bytes;
  return place;
}

/// We do not know what the objects of such a wrapper mean, but their lengths say where each ends.
bool walk_der(Search& search, ByteView bytes, const InputPlace& place) {
  std::vector<ByteView> values = der_values(bytes);
  if (values.empty()) return false;
  if (place.depth >= search.options.limits.max_nesting) return !search.open_wrapper(place, bytes.size());
  std::erase_if(values, [&](ByteView value) { return search.peek(value, place.inside({})) != Holding::record; });
  if (values.empty()) return false;
  std::size_t unexamined = bytes.size();
  for (const ByteView value : values) unexamined -= value.size();
  search.pass_over(place, Fate::around_records, unexamined);
  if (search.peeked) search.answer({});
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::optional<InputPlace> inner = search.place_of_part(place, {}, numbered_name(i, values.size()));
    const auto offset = static_cast<std::size_t>(values[i].data() - bytes.data());
    if (inner) unwrap(search, values[i], in_unknown_wrapper(*inner, offset, unexamined));
  }
  return true;
}

}  // namespace

void walk_cbeff(Search& search, ByteView bytes, const InputPlace& place) {
  const CbeffContent content = read_cbeff(bytes, search.options.limits);
  search.log(place, [&] { return "a CBEFF wrapper with " + count_of(content.blocks.size(), "data block"); });
  const std::uint64_t before = search.outcomes();
  for (std::size_t i = 0; i < content.blocks.size(); ++i) {
    const CbeffBlock& block = content.blocks[i];
    const std::optional<InputPlace> inner =
        search.place_of_part(place, "CBEFF", numbered_name(i, content.blocks.size()), block.wrapping);
    if (!inner) return;
    if (is_other_biometric_block(search, *inner, block.wrapping, block.content, block.parameters)) {
      search.pass_over(*inner, Fate::other_biometric_block, block.content.size());
    } else {
      take_block(search, block, *inner);
    }
  }
  for (const ByteView other : content.other_objects) {
    search.unwrap_or_pass_over(other, place_at(place, bytes, other), Fate::attachment);
  }
  if (content.problem) {
    search.report(place, *content.problem, bytes);
  } else if (search.came_to_nothing(place, before)) {
    search.report_foreign(place, only_other_types(content.blocks.size()), bytes);
  }
}

bool walk_unknown_wrapper(Search& search, ByteView bytes, const InputPlace& place) {
  if (walk_der(search, bytes, place)) return true;
  const UnknownWrapper wrapper = search_unknown_wrapper(bytes);
  if (wrapper.records.empty() && !wrapper.problem) return false;
  search.log(place, [&] {
    return fmt::format("an unknown wrapper with {}, and {} around them", count_of(wrapper.records.size(), "record"),
                       count_of(wrapper.unexamined_bytes, "byte"));
  });
  std::size_t last_end = 0;
  // Unwraps the bytes from the last record up to `end`, if they hold one. Their true end is not known, so that any
  // archive among them may seem damaged. Damage alone therefore does not count.
  const auto took_gap = [&](std::size_t end) {
    const ByteView gap = bytes.first(end).subspan(last_end);
    const InputPlace inner = in_unknown_wrapper(place_at(place, bytes, gap), last_end, wrapper.unexamined_bytes);
    if (search.peek(gap, inner) != Holding::record) return false;
    unwrap(search, gap, inner);
    return true;
  };
  const auto enter_gap = [&](std::size_t end) {
    if (end == last_end || wrapper.problem || took_gap(end)) return;
    search.pass_over(place_at(place, bytes, bytes.subspan(last_end)), Fate::around_records, end - last_end);
  };
  for (std::size_t i = 0; i < wrapper.records.size(); ++i) {
    const EmbeddedRecord& record = wrapper.records[i];
    const std::optional<InputPlace> inner = search.place_of_part(place, {}, numbered_name(i, wrapper.records.size()));
    if (!inner) return true;
    // The record may be a plain member of a known wrapper, whose other members must not be missed.
    const ByteView rest = bytes.subspan(last_end);
    if (i != 0 && last_end != record.offset && (archive_type(rest) || is_cbeff(rest) || !der_values(rest).empty()) &&
        took_gap(bytes.size()))
      return true;
    enter_gap(record.offset);
    last_end = record.offset + record.content.bytes.size();
    hand_over(search, record.content, record.identity,
              in_unknown_wrapper(*inner, record.offset, wrapper.unexamined_bytes),
              "by its identifier or version within the wrapper");
  }
  enter_gap(bytes.size());
  if (wrapper.problem) search.report(place, *wrapper.problem);
  return true;
}

}  // namespace sigconform
