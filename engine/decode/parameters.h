#pragma once

#include "engine/decode/record.h"

namespace sigconform {

/// The tags inside a parameters object, which differ by edition.
struct ParameterTags {
  std::uint8_t descriptions;
  std::uint8_t limits;
};

constexpr ParameterTags parameter_tags(Format format) {
  return format == Format::compact_2007 ? ParameterTags{0x81, 0x82} : ParameterTags{0x86, 0x81};
}

Parameters decode_parameters(ByteView bytes, Format format);

/// Format::compact or Format::compact_2007, by the tags in the object (D10).
Format edition_of_parameters(ByteView bytes);

}  // namespace sigconform
