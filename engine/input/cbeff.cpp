#include "engine/input/cbeff.h"

#include <algorithm>

#include "engine/decode/data_block.h"
#include "engine/decode/headers.h"
#include "engine/decode/identify.h"
#include "engine/decode/layout.h"
#include "engine/decode/tlv.h"
#include "engine/input/biometric_types.h"
#include "engine/input/foreign_content.h"
#include "engine/input/record_likeness.h"

namespace sigconform {
namespace {

namespace cbeff_tag {
constexpr std::uint64_t group = 0x7F61;
constexpr std::uint64_t count = 0x02;
constexpr std::uint64_t information_template = 0x7F60;
constexpr std::uint64_t header = 0xA1;
constexpr std::uint64_t biometric_type = 0x81;
constexpr std::uint64_t owner = 0x87;
constexpr std::uint64_t type = 0x88;
constexpr std::uint64_t parameters = 0xB1;
constexpr std::uint64_t constructed_block = 0x7F2E;
constexpr std::uint64_t block_body = 0x81;
}  // namespace cbeff_tag

bool is_template_or_group(std::uint64_t tag) {
  return tag == cbeff_tag::group || tag == cbeff_tag::information_template;
}

bool is_whole_record(ByteView content) {
  // Samples can begin like a compact block, or like a file with a short mark; never in practice like an identifier.
  if (content.size() < 8 || content[0] == 0xB1 || starts_with_block_tag(content)) return false;
  const Identity identity = identify({.bytes = content});
  if (identity.format) return !has_parameters(*identity.format);
  if (!identity.not_covered.empty() || (content[3] == 0 && content[7] == 0 && describe_marked(content))) return true;
  const RecordSigns signs = record_signs(content);
  return has_near_header(content) || signs.sound_start || (signs.true_length && signs.near_identifier);
}

std::optional<Format> format_by_header(ByteView bytes) {
  const Identity identity = identify({bytes.first(std::min(bytes.size(), header_size_2007))});
  return identity.has_header() ? identity.format : std::nullopt;
}

/// By the record length, or in the 2007 edition by the number of samples.
std::optional<std::size_t> stated_record_size(ByteView bytes) {
  const std::optional<Format> format = format_by_header(bytes);
  if (!format) return std::nullopt;
  if (!has_general_header(*format)) return structural_end(bytes, *format).offset;
  const std::optional<std::size_t> length = big_endian_at(bytes, header_size_2007, 4);
  return length >= general_header_size ? length : std::nullopt;
}

/// ISO/IEC 7816-4 lets these stand before, between and after objects.
bool is_padding(std::uint8_t byte) { return byte == 0x00 || byte == 0xFF; }

std::size_t after_padding(ByteView bytes, std::size_t offset) {
  while (offset < bytes.size() && is_padding(bytes[offset])) ++offset;
  return offset;
}

/// An application's own tag around templates, as on an identity card or in a passport.
bool is_data_group(ByteView bytes) {
  if (bytes.empty() || bytes[0] >> 6U != 1 || starts_with_block_tag(bytes)) return false;
  const TlvHeader outer = read_tlv_header(bytes, 0);
  if (!outer.length.is_read() || is_template_or_group(outer.tag.value)) return false;
  return is_template_or_group(big_endian_at(bytes, after_padding(bytes, outer.content_offset()), 2).value_or(0));
}

/// The object whose content is a whole record: the data block itself, or the body within a constructed one.
std::optional<TlvHeader> holder_of_record(ByteView bytes, const TlvHeader& block) {
  if (!block.encoded_length.is_read()) return std::nullopt;
  const auto holds_record = [&](const TlvHeader& object) {
    const ByteView rest = bytes.subspan(object.content_offset());
    const bool fits = object.length.is_read() && object.length.value <= rest.size();
    return (fits && is_whole_record(rest.first(as_size(object.length.value)))) || is_whole_record(rest);
  };
  if (holds_record(block)) return block;
  const TlvHeader body = read_tlv_header(bytes, block.content_offset());
  const bool has_body = block.tag.value == cbeff_tag::constructed_block && body.tag.value == cbeff_tag::block_body;
  return has_body && body.encoded_length.is_read() && holds_record(body) ? std::optional(body) : std::nullopt;
}

class CbeffReader {
 public:
  CbeffReader(ByteView bytes, const Limits& limits) : bytes_(bytes), limits_(limits) {}

  CbeffContent read() {
    for (std::size_t offset = 0; offset < bytes_.size(); offset = after_padding(bytes_, offset)) {
      const TlvHeader object = header_at(offset, bytes_.size());
      if (!is_cbeff(bytes_.subspan(offset))) {
        fault(offset, "the last object is followed by " + count_of(bytes_.size() - offset, "more byte"));
        break;
      }
      if (starts_with_block_tag(bytes_.subspan(offset))) {
        offset = block_end(object, bytes_.size());
        add_block(object, offset);
      } else {
        const bool whole = fits(object, bytes_.size()) && is_tiled(object.content_offset(), object.declared_end());
        offset = whole ? object.declared_end() : bytes_.size();
        read_constructed(object, offset, 0);
      }
    }
    if (content_.blocks.empty()) fault(0, "it holds no data block");
    return std::move(content_);
  }

 private:
  TlvHeader header_at(std::size_t offset, std::size_t end) const { return read_tlv_header(bytes_.first(end), offset); }
  static bool fits(const TlvHeader& object, std::size_t end) {
    return object.length.is_read() && object.declared_end() <= end;
  }

  /// Whether whole objects and padding fill the range exactly, or its start with `most` objects.
  bool is_tiled(std::size_t offset, std::size_t end, std::size_t most = SIZE_MAX) const {
    for (; most != 0 && (offset = after_padding(bytes_.first(end), offset)) < end; --most) {
      const TlvHeader object = header_at(offset, end);
      if (!fits(object, end)) return false;
      offset = object.declared_end();
    }
    return true;
  }

  /// Where a data block really ends within a parent that ends at `end`. A record whose own length is borne out shows
  /// that end, so that a fault of the wrapper is not blamed on it.
  std::size_t block_end(const TlvHeader& block, std::size_t end) const {
    const auto leads_on = [&](std::size_t offset) {
      constexpr std::size_t telling_objects = 8;  // all of them would take quadratic time where there are many blocks
      return offset <= end && is_tiled(offset, end, telling_objects);
    };
    const std::optional<std::size_t> stated = stated_record_end(block, end);
    if (fits(block, end) && stated == block.declared_end()) return *stated;
    const bool declared_leads_on = fits(block, end) && leads_on(block.declared_end());
    if (!stated || !leads_on(*stated)) return declared_leads_on ? block.declared_end() : end;
    // After a length that is too small, the record's last bytes can read as padding and objects.
    return declared_leads_on && content_end(block, *stated) <= block.declared_end() ? block.declared_end() : *stated;
  }

  /// Where the representations end, in a record that says that it ends at `stated`.
  std::size_t content_end(const TlvHeader& block, std::size_t stated) const {
    const ByteView record = bytes_.first(stated).subspan(block.content_offset());
    return block.content_offset() + structural_end(record, format_by_header(record).value_or(Format{})).offset;
  }

  /// For a block that holds a whole record directly: where the record's length, or its number of samples, ends it.
  std::optional<std::size_t> stated_record_end(const TlvHeader& block, std::size_t end) const {
    if (!block.encoded_length.is_read()) return std::nullopt;
    const ByteView rest = bytes_.first(end).subspan(block.content_offset());
    const std::optional<std::size_t> size = stated_record_size(rest);
    return size && *size <= rest.size() ? std::optional(block.content_offset() + *size) : std::nullopt;
  }

  void stop(InputProblem problem) {
    if (!content_.problem) content_.problem = std::move(problem);
  }

  void fault(std::size_t offset, const std::string& cause) {
    stop(InputProblem::broken("the CBEFF wrapping is broken at byte " + std::to_string(offset) + ": " + cause));
  }

  /// For an object whose content really ends at `end`. False if its tag or length is cut off.
  bool check_length(const TlvHeader& object, std::size_t end) {
    if (!object.encoded_length.is_read()) {
      fault(object.tag.offset, "an object is cut off within its tag or length");
      return false;
    }
    if (object.length.is_read() && object.declared_end() == end) return true;
    if (content_.problem) return true;
    const std::string name = "the object " + upper_case(hex_digits(bytes_.subspan(object.tag.offset, object.tag.size)));
    fault(object.encoded_length.offset, object.length.is_read()
                                            ? name + " declares " + count_of(object.length.value, "byte") +
                                                  " but holds " + std::to_string(end - object.content_offset())
                                            : name + " has no definite length");
    return true;
  }

  /// Calls `take` with each object in the range and the end of its content.
  template <typename Take>
  void for_each_object(std::size_t offset, std::size_t end, Take take) {
    while ((offset = after_padding(bytes_.first(end), offset)) < end) {
      const TlvHeader object = header_at(offset, end);
      const bool is_block = starts_with_block_tag(bytes_.first(end).subspan(offset));
      offset = is_block ? block_end(object, end) : (fits(object, end) ? object.declared_end() : end);
      if (is_block || check_length(object, offset)) take(object, offset, is_block);
    }
  }

  void read_constructed(const TlvHeader& object, std::size_t end, std::size_t depth) {
    if (!check_length(object, end)) return;
    if (depth >= limits_.max_nesting) {
      stop(InputProblem::too_deep(limits_));
    } else if (object.tag.value == cbeff_tag::group) {
      read_group(object, end, depth);
    } else {
      read_template(object, end, depth);
    }
  }

  void read_group(const TlvHeader& group, std::size_t group_end, std::size_t depth) {
    std::optional<std::uint64_t> stated;
    std::uint64_t found = 0;
    for_each_object(group.content_offset(), group_end, [&](const TlvHeader& object, std::size_t end, bool is_block) {
      if (is_template_or_group(object.tag.value)) {
        ++found;
        read_constructed(object, end, depth + 1);
      } else if (object.tag.value == cbeff_tag::count) {
        stated = number(object, end);
      } else if (is_block || object.tag.size > 1) {
        fault(object.tag.offset, "the group holds an object that is not a template");
      } else {
        add_if_long(object, end);
      }
    });
    if (stated && *stated != found) {
      fault(group.content_offset(),
            "the group announces " + count_of(*stated, "template") + " but holds " + std::to_string(found));
    }
  }

  /// A data group is read in the same way.
  void read_template(const TlvHeader& outer, std::size_t outer_end, std::size_t depth) {
    const std::size_t first = content_.blocks.size();
    std::vector<std::size_t> own_blocks;
    CbeffBlock stated;
    for_each_object(outer.content_offset(), outer_end, [&](const TlvHeader& object, std::size_t end, bool is_block) {
      if (is_block) {
        if (add_block(object, end)) own_blocks.push_back(content_.blocks.size() - 1);
      } else if (object.tag.value == cbeff_tag::header) {
        read_header(object, end, stated);
      } else if (is_template_or_group(object.tag.value)) {
        read_constructed(object, end, depth + 1);
      } else {
        add_other(object, end);
      }
    });
    for (const std::size_t index : own_blocks) {
      content_.blocks[index].parameters = stated.parameters;
      content_.blocks[index].wrapping = stated.wrapping;
    }
    if (content_.blocks.size() == first) fault(outer.tag.offset, "the template holds no data block (5F2E or 7F2E)");
  }

  void read_header(const TlvHeader& header, std::size_t header_end, CbeffBlock& stated) {
    for_each_object(header.content_offset(), header_end, [&](const TlvHeader& object, std::size_t end, bool is_block) {
      const std::size_t size = is_block ? 0 : end - object.content_offset();
      if (is_block) {
        fault(object.tag.offset, "a data block lies within the header");
      } else if (object.tag.value == cbeff_tag::owner) {
        stated.wrapping.cbeff_owner = number(object, end);
      } else if (object.tag.value == cbeff_tag::type) {
        stated.wrapping.cbeff_type = number(object, end);
      } else if (object.tag.value == cbeff_tag::biometric_type && size <= 3) {
        stated.wrapping.names_signature = names_signature(*big_endian_at(bytes_, object.content_offset(), size));
      } else if (object.tag.value == cbeff_tag::parameters) {
        if (stated.parameters) fault(object.tag.offset, "the header holds a second parameters object");
        stated.parameters = bytes_.first(end).subspan(object.tag.offset);
      } else {
        add_if_long(object, end);
      }
    });
  }

  /// For an object of a header or a group, where a short one is part of the structure.
  void add_if_long(const TlvHeader& object, std::size_t end) {
    if (!is_short_value(end - object.content_offset())) add_other(object, end);
  }

  void add_other(const TlvHeader& object, std::size_t end) {
    if (content_.other_objects.size() == max_wrapped_parts) return stop(InputProblem::too_many_parts());
    if (object.content_offset() < end)
      content_.other_objects.push_back(bytes_.first(end).subspan(object.content_offset()));
  }

  std::optional<std::uint64_t> number(const TlvHeader& object, std::size_t end) {
    const std::size_t size = end - object.content_offset();
    if (size >= 1 && size <= 8) return big_endian_at(bytes_, object.content_offset(), size);
    fault(object.tag.offset, "a number takes " + count_of(size, "byte"));
    return std::nullopt;
  }

  bool add_block(const TlvHeader& object, std::size_t end) {
    if (content_.blocks.size() == max_wrapped_parts) {
      stop(InputProblem::too_many_parts());
      return false;
    }
    CbeffBlock& block = content_.blocks.emplace_back();
    block.object = bytes_.first(end).subspan(object.tag.offset);
    const std::optional<TlvHeader> holder = holder_of_record(bytes_.first(end), object);
    block.holds_record = holder.has_value();
    if (object.encoded_length.is_read()) block.content = bytes_.first(end).subspan(object.content_offset());
    if (!holder) return true;  // a compact block's length is for the rules to judge
    check_length(object, end);
    if (holder->tag.value != cbeff_tag::block_body) return true;
    const std::size_t body_end = block_end(*holder, end);
    check_length(*holder, body_end);
    block.content = bytes_.first(body_end).subspan(holder->content_offset());
    for_each_object(body_end, end, [&](const TlvHeader& other, std::size_t other_end, bool /*is_block*/) {
      add_other(other, other_end);
    });
    return true;
  }

  ByteView bytes_;
  const Limits& limits_;
  CbeffContent content_;
};

}  // namespace

bool is_cbeff(ByteView bytes) {
  if (starts_with_block_tag(bytes)) return holder_of_record(bytes, read_tlv_header(bytes, 0)).has_value();
  return is_template_or_group(big_endian_at(bytes, 0, 2).value_or(0)) || is_data_group(bytes);
}

CbeffContent read_cbeff(ByteView bytes, const Limits& limits) { return CbeffReader(bytes, limits).read(); }

}  // namespace sigconform
