#pragma once

#include "engine/decode/field.h"

namespace sigconform {

/// The tag and length of a BER object.
struct TlvHeader {
  Field tag;
  Field encoded_length;  ///< its bytes as one number, e.g. 0x8203B6
  Field length;          ///< what they stand for; unreadable for the indefinite form and beyond 4 length bytes

  std::size_t content_offset() const { return encoded_length.end(); }
  std::size_t declared_end() const { return content_offset() + as_size(length.value); }
  bool is_der() const;
};

/// `tag_size` 0 follows BER, where a first byte that ends in five ones announces more.
TlvHeader read_tlv_header(ByteView bytes, std::size_t offset, std::size_t tag_size = 0);

}  // namespace sigconform
