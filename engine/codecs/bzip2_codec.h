#pragma once

#include "engine/codecs/decoding.h"

namespace sigconform {

bool begins_bzip2(ByteView input);
Decompression decode_bzip2(ByteView input, BoundedOutput& output);
Bytes encode_bzip2(ByteView input);

}  // namespace sigconform
