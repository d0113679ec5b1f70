#include "engine/decode/data_block.h"

namespace sigconform {
namespace {

constexpr std::uint64_t primitive_tag = 0x5F2E;
constexpr std::uint64_t constructed_tag = 0x7F2E;
constexpr std::uint8_t parameters_tag = 0xB1;
constexpr std::uint8_t body_tag = 0x81;
constexpr std::uint8_t constructed_extended_tag = 0xA2;
constexpr std::size_t longest_parameters = 512;

bool is_extended_tag(std::uint64_t tag) { return tag == 0x82 || tag == constructed_extended_tag; }

bool ends_with_input(ByteView bytes, const TlvHeader& object) {
  return object.length.is_read() && object.declared_end() == bytes.size();
}

TlvObject with_content_to(ByteView bytes, const TlvHeader& header, std::size_t end) {
  if (!header.encoded_length.is_read()) return {header, unreadable_field};
  return {header, FieldCursor(bytes, header.content_offset()).run(end - header.content_offset())};
}

/// An object that runs to the end of the bytes. A length of 128 to 255 written in one byte is known by its fit.
TlvHeader read_last_object(ByteView bytes, std::size_t offset, std::size_t tag_size) {
  TlvHeader header = read_tlv_header(bytes, offset, tag_size);
  FieldCursor cursor(bytes, offset + tag_size);
  const Field first = cursor.number(1);
  if (!ends_with_input(bytes, header) && first.is_read() && first.value == cursor.remaining()) {
    header.encoded_length = header.length = first;
  }
  return header;
}

std::optional<std::size_t> parameters_end(ByteView bytes) {
  const TlvHeader first = read_tlv_header(bytes, 0, 1);
  const auto whole_block_at = [&](std::size_t offset) {
    return ends_with_input(bytes, read_tlv_header(bytes, offset, 2));
  };
  const bool tagged = first.tag.value == parameters_tag;
  const bool ends_within = first.length.is_read() && first.declared_end() < bytes.size();
  const bool whole_block_follows = ends_within && whole_block_at(first.declared_end());
  if (ends_within && starts_with_block_tag(bytes.subspan(first.declared_end())) && (tagged || whole_block_follows)) {
    return first.declared_end();
  }
  if (!tagged) return std::nullopt;
  for (std::size_t offset = 2; offset < std::min(bytes.size(), longest_parameters); ++offset) {
    if (starts_with_block_tag(bytes.subspan(offset)) && whole_block_at(offset)) return offset;
  }
  // A block with a wrong tag is known by its length alone, which is the weakest evidence.
  const bool half_tag_follows = ends_within && bytes[first.declared_end()] == (primitive_tag & 0xFFU) &&
                                ends_with_input(bytes, read_tlv_header(bytes, first.declared_end(), 1));
  return whole_block_follows || half_tag_follows ? std::optional(first.declared_end()) : std::nullopt;
}

class BlockReader {
 public:
  BlockReader(ByteView bytes, std::size_t sample_size) : bytes_(bytes), sample_size_(sample_size) {}

  DataBlock read() {
    const bool one_byte_tag = bytes_.size() >= 2 && bytes_[1] != 0x2E && (bytes_[0] & 0x1FU) != 0x1F;
    block_.outer = with_content_to(bytes_, read_last_object(bytes_, 0, one_byte_tag ? 1 : 2), bytes_.size());
    const bool constructed = block_.outer.tag.value == constructed_tag;
    if (!block_.outer.content.is_read()) {
      if (constructed) lose_both_objects();
      return block_;
    }
    body_ = read_tlv_header(bytes_, block_.outer.content_offset(), 1);
    const bool chained = body_.length.is_read() && ends_with_input(bytes_, extended_at(body_.declared_end()));
    const bool two_objects = chained && is_extended_tag(extended_at(body_.declared_end()).tag.value);
    const bool reads_as_objects = two_objects && body_.tag.value == body_tag;
    if (block_.outer.tag.value == primitive_tag && whole_samples(block_.outer.content.size)) {
      // The tag says samples, and any bytes may be samples. Without their size, neither reading can be ruled out.
      block_.samples_read_as_objects = reads_as_objects;
      if (reads_as_objects && sample_size_ == 0) lose_both_objects();
    } else if ((constructed ? two_objects : reads_as_objects) && whole_samples_to(body_.declared_end())) {
      split_at(body_.declared_end());
    } else if (constructed) {
      recover(chained);
    }
    return block_;
  }

 private:
  TlvHeader extended_at(std::size_t offset) const { return read_last_object(bytes_, offset, 1); }

  bool whole_samples(std::size_t size) const { return sample_size_ == 0 || size % sample_size_ == 0; }
  bool whole_samples_to(std::size_t end) const { return whole_samples(end - body_.content_offset()); }

  /// The first place after whole samples where an extended data object runs exactly to the end.
  std::optional<std::size_t> find_extended() const {
    if (!body_.encoded_length.is_read()) return std::nullopt;
    const std::size_t stride = std::max<std::size_t>(sample_size_, 1);
    for (std::size_t offset = body_.content_offset(); offset < bytes_.size(); offset += stride) {
      if (is_extended_tag(bytes_[offset]) && ends_with_input(bytes_, read_tlv_header(bytes_, offset, 1))) return offset;
    }
    return std::nullopt;
  }

  /// Whether objects that follow one another from `offset` end with the input.
  bool objects_fill(std::size_t offset) const {
    while (offset < bytes_.size()) {
      const TlvHeader object = read_tlv_header(bytes_, offset);
      if (!object.is_der()) return false;
      offset = object.declared_end();
    }
    return offset == bytes_.size();
  }

  void recover(bool chained) {
    const bool outer_is_true = ends_with_input(bytes_, block_.outer);
    const bool fits = body_.length.is_read() && body_.declared_end() < bytes_.size();
    const bool tag_follows = fits && is_extended_tag(bytes_[body_.declared_end()]);
    const std::optional<std::size_t> found = find_extended();
    if (body_.tag.value != body_tag && outer_is_true && !chained) return;  // a plain body under the wrong tag
    // An object found further on may lie within constructed extended data.
    const bool nested = tag_follows && bytes_[body_.declared_end()] == constructed_extended_tag && found &&
                        *found > body_.declared_end() && whole_samples_to(body_.declared_end()) &&
                        objects_fill(extended_at(body_.declared_end()).content_offset());
    if (found && !nested) {
      split_at(*found);
    } else if (tag_follows || chained || (fits && whole_samples_to(body_.declared_end()))) {
      split_at(body_.declared_end());
    } else if (outer_is_true && body_.encoded_length.is_read()) {
      block_.body = with_content_to(bytes_, body_, bytes_.size());
    } else {
      lose_both_objects();
      block_.body = with_content_to(bytes_, body_, bytes_.size());
    }
  }

  void split_at(std::size_t offset) {
    block_.extension = Presence::read;
    block_.body = with_content_to(bytes_, body_, offset);
    block_.extended = with_content_to(bytes_, extended_at(offset), bytes_.size());
  }

  void lose_both_objects() {
    block_.extension = Presence::unreadable;
    block_.body = block_.extended = {{unreadable_field, unreadable_field, unreadable_field}, unreadable_field};
  }

  ByteView bytes_;
  std::size_t sample_size_;
  TlvHeader body_;
  DataBlock block_;
};

}  // namespace

bool starts_with_block_tag(ByteView bytes) {
  const std::uint64_t tag = big_endian_at(bytes, 0, 2).value_or(0);
  return tag == primitive_tag || tag == constructed_tag;
}

CompactParts split_compact(const RecordBytes& input) {
  const std::optional<std::size_t> end =
      starts_with_block_tag(input.bytes) ? std::nullopt : parameters_end(input.bytes);
  if (!end) return {input.parameters, input.bytes};
  return {input.parameters_forced ? input.parameters : input.bytes.first(*end), input.bytes.subspan(*end)};
}

bool parameters_follow(ByteView bytes, const TlvHeader& block) {
  if (!block.length.is_read() || block.declared_end() >= bytes.size()) return false;
  const TlvHeader next = read_tlv_header(bytes, block.declared_end(), 1);
  return next.tag.value == parameters_tag && ends_with_input(bytes, next);
}

DataBlock decode_data_block(ByteView bytes, std::size_t sample_size) { return BlockReader(bytes, sample_size).read(); }

}  // namespace sigconform
