#include "engine/diagnosis/text_damage.h"

#include <algorithm>

namespace sigconform {
namespace {

/// Whether all bytes above 127, of which there are some, are the UTF-8 form of the characters U+0080 to U+00FF.
bool is_recoded(ByteView bytes) {
  bool any = false;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (bytes[i] < 0x80) continue;
    if ((bytes[i] & 0xFEU) != 0xC2 || ++i == bytes.size() || (bytes[i] & 0xC0U) != 0x80) return false;
    any = true;
  }
  return any;
}

/// Whether there are line feeds, each with a carriage return before it.
bool has_added_returns(std::string_view text) {
  std::size_t at = text.find('\n');
  if (at == std::string_view::npos) return false;
  while (at != std::string_view::npos && at != 0 && text[at - 1] == '\r') at = text.find('\n', at + 1);
  return at == std::string_view::npos;
}

}  // namespace

ByteView TextDamage::undo(Trial& trial, ByteView bytes) {
  if (is_recoded(bytes) && trial.makes(mistake::utf8_text)) {
    single_bytes_.clear();
    for (std::size_t i = 0; i < bytes.size(); ++i) {
      const std::uint8_t lead = bytes[i];
      single_bytes_.push_back(lead < 0x80 ? lead : static_cast<std::uint8_t>(lead << 6 | (bytes[++i] & 0x3F)));
    }
    bytes = single_bytes_;
  }
  if (has_added_returns(as_text(bytes)) && trial.makes(mistake::added_returns)) {
    // A last byte of 0D with a line break after it gives the same.
    if (as_text(bytes).find('\n') + 1 == bytes.size()) trial.doubt(mistake::added_returns);
    without_returns_.clear();
    for (const std::uint8_t byte : bytes) {
      if (byte == '\n') without_returns_.pop_back();
      without_returns_.push_back(byte);
    }
    bytes = without_returns_;
  }
  std::size_t extra = 0;
  if (as_text(bytes).ends_with('\n') && trial.makes(mistake::line_break))
    extra = as_text(bytes).ends_with("\r\n") ? 2 : 1;
  undone_ = bytes.first(bytes.size() - extra);
  line_break_ = bytes.last(extra);
  return undone_;
}

std::size_t TextDamage::damaged_size(std::size_t from, std::size_t to, MistakeSet mistakes) const {
  const bool recoded = has_mistake(mistakes, mistake::utf8_text);
  const bool returns = has_mistake(mistakes, mistake::added_returns);
  std::size_t size = to - from;
  for (std::size_t i = from; i < to && (recoded || returns); ++i) {
    if ((recoded && undone_[i] >= 0x80) || (returns && undone_[i] == '\n')) ++size;
  }
  return size;
}

void TextDamage::describe(Explanation& explanation, std::size_t start) const {
  const auto add = [&](mistake::Kind kind, const char* field, std::size_t at, Bytes found, Bytes meant) {
    const bool in_parameters = at < start;
    explanation.symptoms.push_back({kind, field, static_cast<std::uint32_t>(in_parameters ? at : at - start),
                                    in_parameters, std::move(found), std::move(meant)});
  };
  const auto first = [&](auto test) {
    return static_cast<std::size_t>(std::find_if(undone_.begin(), undone_.end(), test) - undone_.begin());
  };
  const MistakeSet mistakes = explanation.mistakes;
  if (has_mistake(mistakes, mistake::added_returns)) {
    add(mistake::added_returns, "first byte 0A", first([](std::uint8_t byte) { return byte == '\n'; }), {'\r', '\n'},
        {'\n'});
  }
  if (has_mistake(mistakes, mistake::utf8_text)) {
    const std::size_t at = first([](std::uint8_t byte) { return byte >= 0x80; });
    const std::uint8_t byte = undone_[at];
    add(mistake::utf8_text, "first byte above 7F", at,
        {static_cast<std::uint8_t>(0xC0U | byte >> 6U), static_cast<std::uint8_t>(byte & 0xBFU)}, {byte});
  }
  if (!line_break_.empty()) {
    add(mistake::line_break, "end of the record", undone_.size(), {line_break_.begin(), line_break_.end()}, {});
  }
  const auto move = [&](std::uint32_t& offset, bool in_parameters) {
    if (in_parameters && start == 0) return;  // they came from elsewhere
    const std::size_t from = in_parameters ? 0 : start;
    offset = static_cast<std::uint32_t>(damaged_size(from, from + offset, mistakes));
  };
  if (explanation.misfit) move(explanation.misfit->offset, explanation.misfit->in_parameters);
  for (Symptom& symptom : explanation.symptoms) move(symptom.offset, symptom.in_parameters);
  for (WrongField& wrong : explanation.wrong_fields) move(wrong.offset, wrong.in_parameters);
}

}  // namespace sigconform
