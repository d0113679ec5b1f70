#include "engine/measure/record_measures.h"

#include <algorithm>

#include "engine/base/text.h"
#include "engine/decode/headers.h"

namespace sigconform {
namespace {

// Beyond this a hint is not worth a second copy of the record.
constexpr std::size_t largest_examined = std::size_t{16} << 20U;

bool lengths_agree(ByteView bytes, Format format) {
  if (has_general_header(format)) return big_endian_at(bytes, record_length_offset, 4).value_or(0) == bytes.size();
  const Record record = decode_record({.bytes = bytes}, format, Limits{.max_size = 0});
  if (has_parameters(format)) return record.block.outer.declared_end() == record.bytes.size();
  RepresentationReader reader;
  reader.open(record, Limits{});
  const Representation& only = reader.read(0);
  return record.trailing_bytes == 0 && only.found.samples == static_cast<double>(only.sample_count.value) &&
         only.found.extended_bytes.value_or(0) == only.extended_length.value;
}

/// Nothing unless every line feed has a carriage return before it.
std::optional<Bytes> without_returns(ByteView bytes) {
  Bytes out;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (bytes[i] == '\n' && (i == 0 || bytes[i - 1] != '\r')) return std::nullopt;
    if (bytes[i] == '\n') out.pop_back();
    out.push_back(bytes[i]);
  }
  return out;
}

/// One byte for each character. Nothing unless all is UTF-8, which binary data never is by chance.
std::optional<Bytes> as_single_bytes(ByteView bytes) {
  Bytes out;
  while (!bytes.empty()) {
    const std::size_t size = utf8_character_size(as_text(bytes));
    if (size == 0) return std::nullopt;
    out.push_back(size == 1 ? bytes[0] : static_cast<std::uint8_t>(bytes[size - 2] << 6 | (bytes[size - 1] & 0x3F)));
    bytes = bytes.subspan(size);
  }
  return out;
}

}  // namespace

TransferDamage find_transfer_damage(const Record& record) {
  const ByteView bytes = record.bytes;
  TransferDamage damage;
  if (bytes.size() > largest_examined || lengths_agree(bytes, record.format)) return damage;
  if (const auto undone = without_returns(bytes); undone && lengths_agree(*undone, record.format)) {
    damage.returns_added = bytes.size() - undone->size();
  }
  if (const auto undone = as_single_bytes(bytes)) {
    const auto recoded = std::count_if(undone->begin(), undone->end(), [](std::uint8_t byte) { return byte > 127; });
    if (recoded >= 16 || lengths_agree(*undone, record.format))
      damage.bytes_recoded = static_cast<std::size_t>(recoded);
  }
  return damage;
}

}  // namespace sigconform
