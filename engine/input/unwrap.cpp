#include "engine/input/unwrap.h"

#include "engine/decode/data_block.h"
#include "engine/decode/identify.h"
#include "engine/input/archive_type.h"
#include "engine/input/archive_walk.h"
#include "engine/input/biometric_types.h"
#include "engine/input/cbeff.h"
#include "engine/input/foreign_content.h"
#include "engine/input/text_forms.h"
#include "engine/input/unknown_wrapper.h"
#include "engine/input/wrapped_parts.h"
#include "engine/input/xml_blocks.h"

namespace sigconform {
namespace {

/// The tag 5F2E reads "_.", so text can begin with it. A true length, or a zero byte, says that it is a block.
bool is_text_by_chance(ByteView bytes) {
  if (!starts_with(bytes, "_.") || bytes.size() < 4 || bytes[2] >= 0x80 || bytes[2] + 3U == bytes.size()) return false;
  const std::optional<std::string> text = plain_text(bytes);
  return text && valid_utf8(*text) == *text;
}

class Unwrapper {
 public:
  Unwrapper(Search& search, ByteView bytes, const InputPlace& place)
      : search_(search), options_(search.options), bytes_(bytes), place_(place) {}

  void run() {
    const Identity identity = identify(record_bytes(bytes_));
    const bool has_header = identity.has_header();
    if (const std::optional<ArchiveType> kind = has_header ? std::nullopt : archive_type(bytes_)) {
      walk_archive(search_, ArchiveSource(bytes_), *kind, place_);
    } else if (place_.inclusion == Inclusion::members_only) {
      ++search_.skipped.excluded;
    } else if (!has_header && is_cbeff(bytes_)) {
      if (may_go_deeper()) open_cbeff();
    } else if (has_header || (identity.format && !is_text_by_chance(bytes_))) {
      hand_over(record_bytes(bytes_), identity);
    } else if (const std::optional<std::string> marked = describe_marked(bytes_)) {
      give_up(*marked);
    } else if (std::optional<std::string> text = plain_text(bytes_)) {
      open_text(std::move(*text));
    } else if (const RecordSigns signs = record_signs(bytes_); signs.any()) {
      hand_over(record_bytes(bytes_), {signs.format});
    } else {
      open_unknown_wrapper();
    }
  }

 private:
  /// For bytes that are known to be a data block.
  void run_on_block() { hand_over(record_bytes(bytes_), identify(record_bytes(bytes_))); }

  RecordBytes record_bytes(ByteView bytes) const {
    if (options_.parameters) return {bytes, ByteView(*options_.parameters), true};
    return {bytes, place_.header_parameters};
  }

  void hand_over(RecordBytes content, Identity identity) {
    std::optional<Format> format = options_.format ? options_.format : identity.format;
    if (!format) {
      search_.report(place_, InputProblem::untestable(std::move(identity.not_covered)), content.bytes);
      return;
    }
    std::optional<ParametersFile> beside;
    if (has_parameters(*format) && place_.sibling != nullptr && !split_compact(content).parameters) {
      beside = (*place_.sibling)();
    }
    if (beside && beside->problem) {
      search_.report(place_, {beside->problem->state, "its .params file is of no use: " + beside->problem->cause});
      return;
    }
    if (beside) {
      content.parameters = beside->bytes;
      if (!options_.format) format = identify(content).format.value_or(*format);
    }
    if (!has_parameters(*format)) {
      content.parameters.reset();
      content.parameters_forced = false;
    } else if (content.parameters_forced) {
      unexamined().in_known_wrappers += content.bytes.size() - split_compact(content).block.size();
    }
    search_.visit({.member = place_.member, .format = *format, .content = content, .wrapping = place_.wrapping});
  }

  UnexaminedBytes& unexamined() { return search_.skipped.bytes; }

  /// For what no wrapper claims.
  void give_up(const std::string& description) {
    if (options_.format && !bytes_.empty()) {
      hand_over(record_bytes(bytes_), {});
      return;
    }
    const std::string layer =
        place_.decoded_from.empty() ? "" : "decoded from " + std::string(place_.decoded_from) + ", ";
    search_.report(place_, InputProblem::broken(layer + description), bytes_);
  }

  bool may_go_deeper() const {
    if (place_.depth < options_.limits.max_nesting) return true;
    search_.report(place_, InputProblem::too_deep(options_.limits));
    return false;
  }

  /// The place of one of a wrapper's data blocks; nothing once the file has given too much.
  std::optional<InputPlace> part_place(std::string_view layer, std::size_t index, std::size_t count,
                                       const Wrapping& stated) const {
    if (!search_.budget.spend(ExpansionBudget::cost_of_a_part)) return std::nullopt;
    InputPlace inner = place_.inside(layer);
    if (count > 1) inner.member += "#" + std::to_string(index + 1);
    if (stated.cbeff_owner || stated.cbeff_type || stated.names_signature) inner.wrapping = stated;
    return inner;
  }

  /// Counts the block if it holds another biometric type.
  bool passes_over(const Wrapping& stated, ByteView content, std::optional<ByteView> parameters = {}) {
    if (!is_other_biometric_block(stated, content, parameters)) return false;
    ++other_blocks_;
    ++search_.skipped.other_biometric_blocks;
    unexamined().in_other_biometric_blocks += content.size();
    return true;
  }

  void finish_wrapper(std::size_t blocks, std::size_t unexamined_bytes, const std::optional<InputProblem>& problem) {
    unexamined().in_known_wrappers += unexamined_bytes;
    if (problem) {
      search_.report(place_, *problem, bytes_);
    } else if (other_blocks_ == blocks) {
      search_.report(place_,
                     InputProblem::broken("it holds no signature record, only " + count_of(blocks, "data block") +
                                          " of another biometric type"),
                     bytes_);
    }
  }

  void open_cbeff() {
    const CbeffContent content = read_cbeff(bytes_, options_.limits);
    const bool forced_whole = options_.format && !has_parameters(*options_.format);
    for (std::size_t i = 0; i < content.blocks.size(); ++i) {
      const CbeffBlock& block = content.blocks[i];
      std::optional<InputPlace> inner = part_place("CBEFF", i, content.blocks.size(), block.wrapping);
      if (!inner) return;
      if (passes_over(block.wrapping, block.content, block.parameters)) continue;
      if (block.parameters) inner->header_parameters = block.parameters;
      if (block.parameters && (block.holds_record || options_.parameters)) {
        unexamined().in_known_wrappers += block.parameters->size();
      }
      if (block.holds_record || forced_whole) {
        unwrap(search_, block.content, *inner);
      } else {
        Unwrapper(search_, block.object, *inner).run_on_block();
      }
    }
    finish_wrapper(content.blocks.size(), content.unexamined_bytes, content.problem);
  }

  void open_unknown_wrapper() {
    const UnknownWrapper wrapper = search_unknown_wrapper(bytes_);
    if (wrapper.records.empty() && !wrapper.problem) {
      give_up(describe_unknown(bytes_, false));
      return;
    }
    unexamined().in_unknown_wrappers += wrapper.unexamined_bytes;
    for (std::size_t i = 0; i < wrapper.records.size(); ++i) {
      const EmbeddedRecord& record = wrapper.records[i];
      std::optional<InputPlace> inner = part_place("an unknown wrapper", i, wrapper.records.size(), {});
      if (!inner) return;
      inner->wrapping.unknown_header_size = record.offset;
      inner->wrapping.unexamined_bytes = wrapper.unexamined_bytes;
      Unwrapper(search_, record.content.bytes, *inner).hand_over(record.content, record.identity);
    }
    if (wrapper.problem) search_.report(place_, *wrapper.problem);
  }

  void open_text(std::string text) {
    if (const std::optional<std::string> known = describe_known_text(text)) {
      give_up(*known);
    } else if (looks_like_xml(text)) {
      text = forced_to_utf8(text);
      if (may_go_deeper()) open_document(read_xml_blocks(text));
    } else if (const std::optional<DecodedText> decoded = decode_text_form(text)) {
      std::string().swap(text);
      unexamined().in_known_wrappers += unexamined_in_value(decoded->passed_over);
      if (!decoded->fault.empty()) {
        search_.report(place_, InputProblem::broken(decoded->fault), bytes_);
      } else if (may_go_deeper()) {
        unwrap(search_, decoded->bytes, place_.inside(decoded->form));
      }
    } else {
      give_up(describe_unknown(bytes_, true));
    }
  }

  void open_document(const DocumentContent& content) {
    for (std::size_t i = 0; i < content.blocks.size(); ++i) {
      const DocumentBlock& block = content.blocks[i];
      const std::optional<InputPlace> inner = part_place("a BDB element", i, content.blocks.size(), block.wrapping);
      if (!inner) return;
      if (passes_over(block.wrapping, block.bytes)) continue;
      if (block.problem) {
        search_.report(*inner, *block.problem);
      } else {
        unwrap(search_, block.bytes, *inner);
      }
    }
    finish_wrapper(content.blocks.size(), content.unexamined_bytes, content.problem);
  }

  Search& search_;
  const InputOptions& options_;
  ByteView bytes_;
  const InputPlace& place_;
  std::size_t other_blocks_ = 0;
};

}  // namespace

void unwrap(Search& search, ByteView bytes, const InputPlace& place) { Unwrapper(search, bytes, place).run(); }

}  // namespace sigconform
