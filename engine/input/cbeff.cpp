#include "engine/input/cbeff.h"

#include <algorithm>
#include <array>

#include "engine/decode/data_block.h"
#include "engine/decode/identify.h"
#include "engine/decode/tlv.h"
#include "engine/input/biometric_types.h"
#include "engine/input/foreign_content.h"
#include "engine/input/wrapped_parts.h"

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
/// A header, another block, a payload or a security block. Anything else there is taken for more of the block.
constexpr std::array<std::uint64_t, 9> after_block{header, 0x5F2E, 0x7F2E, 0x53, 0x73, 0x5F3D, 0x7F3D, 0x8E, 0x9E};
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
  return signs.true_length && (signs.near_identifier || signs.sound_start);
}

class CbeffReader {
 public:
  CbeffReader(ByteView bytes, const Limits& limits) : bytes_(bytes), limits_(limits) {}

  CbeffContent read() {
    const TlvHeader outer = header_at(0, bytes_.size());
    if (starts_with_block_tag(bytes_)) {
      add_block(outer, bytes_.size());
    } else {
      const bool followed = fits(outer, bytes_.size()) && is_tiled(outer.content_offset(), outer.declared_end());
      const std::size_t end = followed ? outer.declared_end() : bytes_.size();
      read_constructed(outer, end, 0);
      if (end < bytes_.size()) fault(end, "the template is followed by " + count_of(bytes_.size() - end, "more byte"));
    }
    if (content_.blocks.empty()) fault(0, "it holds no data block");
    return std::move(content_);
  }

 private:
  TlvHeader header_at(std::size_t offset, std::size_t end) const { return read_tlv_header(bytes_.first(end), offset); }
  static bool fits(const TlvHeader& object, std::size_t end) {
    return object.length.is_read() && object.declared_end() <= end;
  }

  /// Whether whole objects fill the range exactly.
  bool is_tiled(std::size_t offset, std::size_t end) const {
    while (offset < end) {
      const TlvHeader object = header_at(offset, end);
      if (!fits(object, end)) return false;
      offset = object.declared_end();
    }
    return true;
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
    while (offset < end) {
      const TlvHeader object = header_at(offset, end);
      const bool is_block = starts_with_block_tag(bytes_.first(end).subspan(offset));
      offset = fits(object, end) && (!is_block || may_follow_block(object.declared_end(), end)) ? object.declared_end()
                                                                                                : end;
      if (is_block || check_length(object, offset)) take(object, offset, is_block);
    }
  }

  bool may_follow_block(std::size_t offset, std::size_t end) const {
    if (offset == end) return true;
    const TlvHeader next = header_at(offset, end);
    return fits(next, end) &&
           std::count(cbeff_tag::after_block.begin(), cbeff_tag::after_block.end(), next.tag.value) != 0;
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
        fault(object.tag.offset, "the group holds an object that is no template");
      } else {
        pass_over(object, end);
      }
    });
    if (stated && *stated != found) {
      fault(group.content_offset(),
            "the group announces " + count_of(*stated, "template") + " but holds " + std::to_string(found));
    }
  }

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
        content_.unexamined_bytes += end - object.content_offset();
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
        pass_over(object, end);
      }
    });
  }

  void pass_over(const TlvHeader& object, std::size_t end) {
    content_.unexamined_bytes += unexamined_in_value(end - object.content_offset());
  }

  std::optional<std::uint64_t> number(const TlvHeader& object, std::size_t end) {
    const std::size_t size = end - object.content_offset();
    if (size >= 1 && size <= 8) return big_endian_at(bytes_, object.content_offset(), size);
    fault(object.tag.offset, "a number takes " + count_of(size, "byte"));
    return std::nullopt;
  }

  bool add_block(const TlvHeader& object, std::size_t end) {
    if (content_.blocks.size() == max_wrapped_parts) {
      stop(too_many_parts());
      return false;
    }
    CbeffBlock& block = content_.blocks.emplace_back();
    block.object = bytes_.first(end).subspan(object.tag.offset);
    if (object.encoded_length.is_read()) block.content = bytes_.first(end).subspan(object.content_offset());
    block.holds_record = is_whole_record(block.content);
    if (block.holds_record) check_length(object, end);  // a compact block's length is for the rules to judge
    return true;
  }

  ByteView bytes_;
  const Limits& limits_;
  CbeffContent content_;
};

}  // namespace

bool is_cbeff(ByteView bytes) {
  if (!starts_with_block_tag(bytes)) return is_template_or_group(big_endian_at(bytes, 0, 2).value_or(0));
  const TlvHeader block = read_tlv_header(bytes, 0);
  return block.length.is_read() && is_whole_record(bytes.subspan(block.content_offset()));
}

CbeffContent read_cbeff(ByteView bytes, const Limits& limits) { return CbeffReader(bytes, limits).read(); }

}  // namespace sigconform
