#include <utility>

#include "engine/decode/data_block.h"
#include "engine/decode/parameters.h"
#include "engine/diagnosis/layout_reading.h"
#include "engine/diagnosis/piece_reader.h"
#include "engine/measure/sample_period.h"

namespace sigconform {
namespace {

constexpr std::uint32_t plain_block = 0x5F2E;
constexpr std::uint32_t nested_block = 0x7F2E;
constexpr std::uint8_t nested_body = 0x81;

bool tags_extended_data(std::uint64_t tag) { return tag == 0x82 || tag == 0xA2; }

/// How many of two signs say that content is a body and extended data. One damaged byte leaves one of them.
int signs_of_objects(ByteView content) {
  if (content.size() < 2) return 0;
  const auto is_last_object_at = [&](std::size_t offset) {
    const TlvHeader next = read_tlv_header(content, offset, 1);
    return next.length.is_read() && tags_extended_data(next.tag.value) && next.declared_end() == content.size();
  };
  // The body's length may be in DER, in one bare byte, or have its two bytes reversed.
  const bool chained =
      is_last_object_at(read_tlv_header(content, 0, 1).declared_end()) || is_last_object_at(2U + content[1]) ||
      (content[1] == 0x82 && is_last_object_at(4 + as_size(little_endian_at(content, 2, 2).value_or(0))));
  return (content[0] == nested_body ? 1 : 0) + (chained ? 1 : 0);
}

/// Reads the objects of the parameters, or those of the data block.
class ObjectReading {
 public:
  ObjectReading(ByteView bytes, Trial& trial, Transcript& transcript)
      : bytes_(bytes), trial_(trial), out_(transcript), in_(bytes, trial, transcript) {}

  bool parameters() {
    out_.signatures.emplace_back();
    bool described = false;
    const auto member = [&] {
      const std::uint32_t tag = in_.number("tag", 1).value;
      const ParameterTags tags = parameter_tags(out_.format);
      return object([&](std::size_t size) {
        if (tag == tags.descriptions) return !std::exchange(described, true) && in_.descriptions(true);
        if (tag == tags.limits) return limits(size);
        in_.add("member", size, Piece::Kind::bytes);
        return true;
      });
    };
    const auto members = [&](std::size_t /*size*/) {
      while (in_.remaining() != 0) {
        const bool is_bare = !described && starts_with_descriptions();
        described = described || is_bare;
        if (!(is_bare ? bare_descriptions() : member())) return false;
      }
      return true;
    };
    if (in_.number("tag", 1).value != 0xB1) return false;
    const PieceIndex length = in_.next_index();
    const std::optional<std::size_t> size = der_length();
    if (!size) return false;
    // The parameters are known to end with their bytes.
    if (*size != in_.remaining()) {
      if (!trial_.bears(false, other_fault::record_length)) return false;
      out_.pieces[length].name = "length of the parameters";
      out_.pieces[length].corrected = true;
    }
    return content(length, in_.remaining(), members) && described;
  }

  bool block() {
    sample_size_ = in_.written_sample_size();
    const bool half_tag = big_endian_at(in_.rest(), 0, 1) == (plain_block & 0xFFU);
    if (sample_size_ == 0 || !(half_tag ? trial_.bears(false, other_fault::tag) : starts_with_block_tag(in_.rest())))
      return false;
    const bool tagged_nested = big_endian_at(in_.rest(), 0, 2) == nested_block;
    const bool wrong = !half_tag && trial_.makes(mistake::wrong_block_tag);
    const bool nested = tagged_nested != wrong;
    Piece& tag = in_.add("tag of the data block", half_tag ? 1 : 2, Piece::Kind::number);
    tag.meant = nested ? nested_block : plain_block;
    if (half_tag) tag.correct(plain_block, 2);
    tag.causes = trial_.made_of(set_of(mistake::wrong_block_tag));
    const auto inside = [&](std::size_t size) {
      if (nested) return body_and_extended_data();
      const int signs = signs_of_objects(in_.rest());
      out_.samples_read_as_objects = signs == 2;
      return !(wrong && signs != 0) && samples(size);
    };
    return object(inside, "length of the data block") && in_.remaining() == 0;
  }

 private:
  /// An inclusion field with X and Y, where the tag of a member belongs.
  bool starts_with_descriptions() const {
    return trial_.assumptions().is_guess && in_.remaining() != 0 && in_.rest()[0] >= 0xC0;
  }

  bool bare_descriptions() {
    in_.add("tag of the channel descriptions", 0, Piece::Kind::number)
        .correct(parameter_tags(out_.format).descriptions, 1);
    const PieceIndex length = in_.next_index();
    in_.add("length of the channel descriptions", 0, Piece::Kind::der_length).corrected = true;
    if (!trial_.bears(false, other_fault::tag) || !in_.descriptions(true)) return false;
    in_.close_length(length, length + 1);
    return true;
  }

  /// A length, and content that `read` must fill exactly.
  template <typename Read>
  bool object(Read read, const char* length_name = "length") {
    const PieceIndex length = in_.next_index();
    const std::optional<std::size_t> size =
        trial_.has_wrong_size(length_name) ? plain_length(length_name) : der_length();
    return size && *size <= in_.remaining() && content(length, *size, read);
  }

  template <typename Read>
  bool content(PieceIndex length, std::size_t size, Read read) {
    const std::size_t end = in_.position() + size;
    if (!read(size) || in_.ran_out() || in_.position() != end) return false;
    in_.close_length(length, length + 1);
    return true;
  }

  std::optional<std::size_t> plain_length(const char* name) {
    Piece& piece = in_.number(name, sizeof(std::uint32_t));
    piece.kind = Piece::Kind::der_length;
    piece.corrected = true;
    out_.misfit->meant_size = 1 + static_cast<std::uint32_t>(der_digits(piece.value));
    return piece.value;
  }

  std::optional<std::size_t> der_length() {
    const ByteView rest = in_.rest();
    if (rest.empty()) return std::nullopt;
    const TlvHeader header = read_tlv_header(bytes_, in_.position() - 1, 1);
    // An object that was cut short can happen to keep 0x81 or 0x82 bytes.
    const bool may_be_bare = rest[0] >= 0x80 && !(rest[0] <= 0x82 && header.is_der());
    if (may_be_bare && trial_.makes(mistake::bare_length)) {
      in_.add("length", 1, Piece::Kind::der_length).causes = set_of(mistake::bare_length);
      return rest[0];
    }
    if (!header.length.is_read()) return std::nullopt;
    Piece& piece = in_.add("length", header.encoded_length.size, Piece::Kind::der_length);
    const std::size_t digits = piece.size - 1;
    std::size_t size = as_size(header.length.value);
    // An encoder that reverses its numbers may still leave these to a library, so the greater that fits is taken.
    const std::size_t reversed = digits > 1 ? as_size(*little_endian_at(rest, 1, digits)) : size;
    if (reversed <= in_.remaining() && (reversed > size || size > in_.remaining()) &&
        trial_.makes(mistake::little_endian)) {
      size = reversed;
      piece.causes |= set_of(mistake::little_endian);
    }
    if (digits != 0 && (size < 0x80 || size >> (8 * (digits - 1)) == 0)) {
      trial_.note(mistake::padded_length);
      piece.causes |= set_of(mistake::padded_length);
    }
    return size;
  }

  bool limits(std::size_t size) {
    const std::size_t least_size = format_info(out_.format).sample_limits == SampleLimits::least_and_greatest ? 1 : 0;
    if (size <= least_size || size > least_size + 4) return false;
    in_.number("least number of samples", least_size);
    in_.number("greatest number of samples", size - least_size);
    return true;
  }

  bool samples(std::size_t size) {
    out_.signatures.back().count = static_cast<std::uint32_t>(size / sample_size_);
    in_.body(size);
    if (trial_.assumptions().is_guess && other_period(out_.signatures.back().written, sample_size_))
      return trial_.bears(false, other_fault::unreadable_samples);
    return size % sample_size_ == 0;
  }

  bool body_and_extended_data() {
    const auto keep = [&](std::size_t size) { return in_.add("extended data", size, Piece::Kind::bytes).size == size; };
    return in_.number("tag", 1).value == nested_body && object([&](std::size_t size) { return samples(size); }) &&
           tags_extended_data(in_.number("tag", 1).value) && object(keep);
  }

  ByteView bytes_;
  Trial& trial_;
  Transcript& out_;
  PieceReader in_;
  std::size_t sample_size_ = 0;
};

}  // namespace

bool read_compact_layout(Trial& trial, Transcript& transcript) {
  if (!ObjectReading(transcript.parameters, trial, transcript).parameters()) return false;
  transcript.parameter_pieces = transcript.pieces.size();
  if (transcript.misfit) transcript.misfit->in_parameters = true;
  return ObjectReading(transcript.record, trial, transcript).block();
}

}  // namespace sigconform
