#include "engine/input/biometric_types.h"

#include <algorithm>

#include "engine/base/text.h"
#include "engine/decode/data_block.h"
#include "engine/decode/identify.h"
#include "engine/decode/parameters.h"
#include "engine/input/foreign_content.h"

namespace sigconform {
namespace {

bool declares_other_type(const Wrapping& stated) {
  // A number far beyond those that the owner has given out is a mistake, and names no other format.
  constexpr std::uint64_t last_likely_type = 63;
  const std::uint64_t type = stated.cbeff_owner == iso_format_owner ? stated.cbeff_type.value_or(0) : 0;
  const auto has_type = [type](const FormatInfo& format) { return format.cbeff_type == type; };
  if (std::any_of(all_formats.begin(), all_formats.end(), has_type)) return false;
  return stated.names_signature ? !*stated.names_signature : type != 0 && type <= last_likely_type;
}

bool shows_signature(ByteView content, std::optional<ByteView> parameters) {
  if (describe_marked(content)) return false;
  const RecordBytes input{content, parameters};
  const Identity identity = identify(input);
  const RecordSigns signs = record_signs(content);
  if (identity.has_header() || signs.near_identifier || signs.sound_start) return true;
  // Finger cards use the tags of the compact formats too, so only channel descriptions tell.
  parameters = split_compact(input).parameters;
  if (!parameters) return false;
  const Parameters decoded = decode_parameters(*parameters, edition_of_parameters(*parameters));
  return decoded.describes_channels() && decoded.inclusion.value != 0;
}

}  // namespace

std::optional<bool> names_signature(std::uint64_t type_bits) {
  constexpr std::uint64_t several_types = 0x01;
  constexpr std::uint64_t signature = 0x80;
  if (type_bits <= several_types) return std::nullopt;
  return (type_bits & signature) != 0;
}

std::optional<bool> names_signature(std::string_view type_names) {
  const std::string names = lower_case(type_names);
  if (names.find("sign") != std::string::npos) return true;
  for (const char* other : {"finger", "fac", "iris", "voice", "retina", "vein", "hand", "palm", "dna", "ear", "gait",
                            "keystroke", "lip", "foot", "scent", "wrist"}) {
    if (trim(names).starts_with(other) && !trim(names).starts_with("handwrit")) return false;
  }
  return std::nullopt;
}

bool is_other_biometric_block(Search& search, const InputPlace& place, const Wrapping& stated, ByteView content,
                              std::optional<ByteView> parameters) {
  if (!declares_other_type(stated) || shows_signature(content, parameters)) return false;
  return identify({content}).format || search.peek(content, place) != Holding::record;
}

InputProblem only_other_types(std::size_t blocks) {
  return InputProblem::broken("it holds no signature record, only " + count_of(blocks, "data block") +
                              " of another biometric type");
}

}  // namespace sigconform
