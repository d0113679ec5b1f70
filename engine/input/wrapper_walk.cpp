#include "engine/input/wrapper_walk.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/input/biometric_types.h"
#include "engine/input/cbeff.h"
#include "engine/input/hand_over.h"
#include "engine/input/unwrap.h"

namespace sigconform {
namespace {

/// "#2" for one of several; nothing for the only one.
std::string numbered_name(std::size_t index, std::size_t count) {
  return count > 1 ? "#" + std::to_string(index + 1) : "";
}

class WrapperParts {
 public:
  WrapperParts(Search& search, const InputPlace& place) : search_(search), place_(place) {}

  /// The place of one part; nothing once the file has given too much.
  std::optional<InputPlace> place_of(std::string_view layer, const std::string& name, const Wrapping& stated) const {
    if (!search_.budget.spend(ExpansionBudget::cost_of_a_part)) return std::nullopt;
    InputPlace inner = place_.inside(layer);
    inner.member += name;
    if (stated.cbeff_owner || stated.cbeff_type || stated.names_signature) inner.wrapping = stated;
    return inner;
  }

  /// Counts the block if it holds another biometric type.
  bool passes_over(const InputPlace& inner, const Wrapping& stated, ByteView content,
                   std::optional<ByteView> parameters = {}) {
    if (!is_other_biometric_block(stated, content, parameters)) return false;
    search_.log(inner, [] { return "skipped, as it is declared as another biometric type"; });
    ++other_blocks_;
    ++search_.skipped.other_biometric_blocks;
    search_.skipped.bytes.in_other_biometric_blocks += content.size();
    return true;
  }

  bool gave_answers() const {
    return search_.answers != answers_before_ || search_.skipped.excluded != excluded_before_;
  }

  InputProblem only_other_types() const {
    return InputProblem::broken("it holds no signature record, only " + count_of(other_blocks_, "data block") +
                                " of another biometric type");
  }
  bool has_other_types() const { return other_blocks_ != 0; }

 private:
  Search& search_;
  const InputPlace& place_;
  std::uint64_t answers_before_ = search_.answers;
  std::uint64_t excluded_before_ = search_.skipped.excluded;
  std::size_t other_blocks_ = 0;
};

}  // namespace

void walk_cbeff(Search& search, ByteView bytes, const InputPlace& place) {
  const CbeffContent content = read_cbeff(bytes, search.options.limits);
  search.log(place, [&] { return "a CBEFF wrapper with " + count_of(content.blocks.size(), "data block"); });
  const bool forced_whole = search.options.format && !has_parameters(*search.options.format);
  std::uint64_t& unexamined = search.skipped.bytes.in_known_wrappers;
  unexamined += content.unexamined_bytes;
  WrapperParts parts(search, place);
  for (std::size_t i = 0; i < content.blocks.size(); ++i) {
    const CbeffBlock& block = content.blocks[i];
    std::optional<InputPlace> inner = parts.place_of("CBEFF", numbered_name(i, content.blocks.size()), block.wrapping);
    if (!inner) return;
    if (parts.passes_over(*inner, block.wrapping, block.content, block.parameters)) continue;
    inner->is_attachment = false;
    if (block.parameters) inner->header_parameters = block.parameters;
    if (block.parameters && (block.holds_record || search.options.parameters)) unexamined += block.parameters->size();
    if (block.holds_record || forced_whole) {
      unwrap(search, block.content, *inner);
    } else {
      const RecordBytes record = with_known_parameters(search, block.object, *inner);
      hand_over(search, record, identify(record), *inner, "as its data block holds no whole record");
    }
  }
  if (content.problem) {
    search.report(place, *content.problem, bytes);
  } else if (!parts.gave_answers() && !place.is_attachment) {
    search.report(place, parts.only_other_types(), bytes);
  }
}

void walk_document(Search& search, std::string_view kind, const DocumentContent& content, ByteView bytes,
                   const InputPlace& place) {
  search.log(place, [&] {
    return fmt::format("{} with {} that may hold a record", kind, count_of(content.blocks.size(), "value"));
  });
  if (content.blocks.empty()) {
    const InputProblem problem = content.problem.value_or(InputProblem::broken(content.without_records));
    // What a limit kept us from reading may hold a record.
    if (problem.state == FoundRecord::State::untestable) {
      search.report(place, problem, bytes);
    } else {
      search.report_foreign(place, problem, bytes);
    }
    return;
  }
  search.skipped.bytes.in_known_wrappers += content.unexamined_bytes;
  const auto is_declared = [](const DocumentBlock& block) { return block.path.empty(); };
  const auto declared =
      static_cast<std::size_t>(std::count_if(content.blocks.begin(), content.blocks.end(), is_declared));
  std::size_t number = 0;
  WrapperParts parts(search, place);
  for (const DocumentBlock& block : content.blocks) {
    std::optional<InputPlace> inner =
        is_declared(block) ? parts.place_of("a BDB element", numbered_name(number++, declared), block.wrapping)
                           : parts.place_of({}, "#" + block.path, block.wrapping);
    if (!inner) return;
    inner->is_attachment = !is_declared(block);
    if (is_declared(block) && parts.passes_over(*inner, block.wrapping, block.bytes)) continue;
    if (block.problem) {
      search.report(*inner, *block.problem);
    } else {
      unwrap(search, block.bytes, *inner);
    }
  }
  if (content.problem) {
    search.report(place, *content.problem, bytes);
  } else if (!parts.gave_answers() && !place.is_attachment) {
    search.report(place,
                  parts.has_other_types() ? parts.only_other_types() : InputProblem::broken(content.without_records),
                  bytes);
  }
}

void walk_unknown_wrapper(Search& search, const UnknownWrapper& wrapper, const InputPlace& place) {
  search.log(place, [&] {
    return fmt::format("an unknown wrapper with {}, and {} around them", count_of(wrapper.records.size(), "record"),
                       count_of(wrapper.unexamined_bytes, "byte"));
  });
  search.skipped.bytes.in_unknown_wrappers += wrapper.unexamined_bytes;
  const WrapperParts parts(search, place);
  for (std::size_t i = 0; i < wrapper.records.size(); ++i) {
    const EmbeddedRecord& record = wrapper.records[i];
    std::optional<InputPlace> inner = parts.place_of({}, numbered_name(i, wrapper.records.size()), {});
    if (!inner) return;
    inner->wrapping.unknown_header_size = record.offset;
    inner->wrapping.unexamined_bytes = wrapper.unexamined_bytes;
    hand_over(search, record.content, record.identity, *inner, "by its identifier or version within the wrapper");
  }
  if (wrapper.problem) search.report(place, *wrapper.problem);
}

}  // namespace sigconform
