#include "engine/decode/tlv.h"

namespace sigconform {
namespace {

std::size_t ber_tag_size(ByteView bytes, std::size_t offset) {
  if (offset >= bytes.size() || (bytes[offset] & 0x1FU) != 0x1F) return 1;
  std::size_t size = 2;
  while (size < 4 && offset + size <= bytes.size() && (bytes[offset + size - 1] & 0x80U) != 0) ++size;
  return size;
}

}  // namespace

bool TlvHeader::is_der() const {
  if (!length.is_read()) return false;
  if (length.size == 1) return length.value < 0x80;
  return length.value >= 0x80 && length.value >> (8 * (length.size - 2)) != 0;
}

TlvHeader read_tlv_header(ByteView bytes, std::size_t offset, std::size_t tag_size) {
  FieldCursor cursor(bytes, offset);
  TlvHeader header;
  header.tag = cursor.number(tag_size != 0 ? tag_size : ber_tag_size(bytes, offset));
  const std::uint64_t first = big_endian_at(bytes, cursor.position(), 1).value_or(0);
  const std::size_t more = first > 0x80 && first <= 0x84 ? as_size(first - 0x80) : 0;
  header.encoded_length = cursor.number(1 + more);
  header.length = header.encoded_length;
  if (more != 0) header.length.value &= (std::uint64_t{1} << (8 * more)) - 1;
  if (more == 0 && first >= 0x80) header.length.presence = Presence::unreadable;
  return header;
}

}  // namespace sigconform
