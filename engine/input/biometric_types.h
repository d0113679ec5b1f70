#pragma once

#include "engine/input/search.h"

namespace sigconform {

/// The CBEFF format owner of all parts of ISO/IEC 19794: ISO/IEC JTC 1/SC 37.
inline constexpr std::uint64_t iso_format_owner = 257;

/// Whether a biometric type as CBEFF's TLV form gives it, one bit for each, is a signature's. Nothing if it names none.
std::optional<bool> names_signature(std::uint64_t type_bits);

/// The same for a list of names, such as "Finger" or "SignatureSign".
std::optional<bool> names_signature(std::string_view type_names);

/// Whether a block is declared as another biometric type, and shows no sign of being a signature record (D17).
bool is_other_biometric_block(Search& search, const InputPlace& place, const Wrapping& stated, ByteView content,
                              std::optional<ByteView> parameters = {});

InputProblem only_other_types(std::size_t blocks);

}  // namespace sigconform
