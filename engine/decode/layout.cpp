#include "engine/decode/layout.h"

#include <algorithm>

#include "engine/decode/body_fit.h"
#include "engine/decode/headers.h"

namespace sigconform {
namespace {

// One more than the header can count, so that the count fails before we stop.
constexpr std::size_t most_representations = 0x10000;

// How many representations, each wrong in itself, must follow on from a place for it to count as a likely boundary.
constexpr int likely_boundary_depth = 3;

/// Where a representation ends by its length field, and by its content. Nothing where that is out of the question.
struct Ends {
  bool has_channels = false;
  std::optional<std::size_t> declared;
  std::optional<std::size_t> content;

  bool agree() const { return declared && declared == content; }
};

enum class End : std::uint8_t {
  of_content,  ///< the representation length is wrong, if anything is
  declared,    ///< a count or length within the representation is wrong
  of_input,    ///< both are wrong
  lost,        ///< the bytes run out first
};

/// How well the bytes bear out that a representation ends at some place, from the weakest to the strongest.
enum class Support : std::uint8_t {
  out_of_reach,     ///< it lies beyond the input, or within the header
  in_reach,         ///< nothing speaks for it or against it
  leads_on,         ///< the lengths read there lead on; in a large record, those read from samples often do by chance
  likely_boundary,  ///< they do and the headers look like headers, or the record length ends there
  boundary,         ///< the input ends there, or a representation starts there that agrees with itself
};

Ends read_ends(ByteView bytes, Format format, std::size_t offset, Representation& header,
               std::optional<std::uint8_t> quality_blocks = {}, Detail detail = Detail::sizes) {
  FieldCursor cursor(bytes, offset);
  read_representation_header(cursor, format, header, quality_blocks, detail);
  if (header.header_size == 0) return {};
  const BodyFit fit(bytes, format, header);
  Ends ends{.has_channels = format == Format::processed ? header.sample_count.value != 0 : header.inclusion.value != 0,
            .content = fit.end_for(fit.declared_size())};
  const std::size_t declared = offset + as_size(header.length.value);
  if (declared >= fit.body_offset() && declared <= bytes.size()) ends.declared = declared;
  return ends;
}

/// Samples that are read as a header seldom give scores and preambles throughout.
bool looks_like_a_header(const Representation& header) {
  const auto has_score = [](const QualityBlock& block) { return is_quality_score(block.score.value); };
  const auto is_odd = [](const Channel& channel) { return channel.has(preamble::reserved); };
  return std::all_of(header.quality.begin(), header.quality.end(), has_score) &&
         std::none_of(header.channels.begin(), header.channels.end(), is_odd);
}

class LayoutWalk {
 public:
  LayoutWalk(Record& record, const Limits& limits, LayoutRoom& room)
      : record_(record),
        bytes_(record.bytes),
        limits_(limits),
        budget_(limits.max_size),
        header_(room.header),
        probe_(room.probe) {}

  void run() {
    std::size_t position = general_header_size;
    while (position < bytes_.size() && record_.extents.size() < most_representations && another_starts_at(position)) {
      record_.extents.push_back(reconcile(position));
      position = record_.extents.back().end;
    }
    record_.representations_found = record_.extents.size();
    const bool fewer = record_.representations_found < record_.header.representation_count.value;
    const bool too_many = record_.extents.size() == most_representations && position < bytes_.size();
    if (!too_many) record_.trailing_bytes = bytes_.size() - std::min(position, bytes_.size());
    const bool ended_early = ran_out_ || position > bytes_.size() || (fewer && record_.trailing_bytes == 0);
    record_.cut_off = ended_early && claims_more_bytes();
    if (record_.extents.empty() || too_many || (fewer && record_.cut_off)) {
      record_.extents.push_back({.start = bytes_.size(), .end = bytes_.size(), .missing = true});
    }
  }

 private:
  /// A length that fits when read little-endian is no sign of lost bytes.
  bool claims_more_bytes() const {
    const Field& length = record_.header.record_length;
    return !length.is_read() ||
           (length.value > bytes_.size() && little_endian_at(bytes_, length.offset, length.size) != bytes_.size());
  }

  bool another_starts_at(std::size_t position) {
    const bool announced = record_.extents.size() < record_.header.representation_count.value;
    const bool by_record_length = position != record_.header.record_length.value;
    return (announced && by_record_length) || is_likely_boundary(position, likely_boundary_depth);
  }

  bool is_boundary(std::size_t position) {
    return position == bytes_.size() || read_ends(bytes_, record_.format, position, probe_).agree();
  }

  /// For an encoder that makes the same mistake in every representation, so that none is self-consistent.
  bool is_likely_boundary(std::size_t position, int depth, bool strict = false) {
    if (position == bytes_.size()) return true;
    const Ends ends = read_ends(bytes_, record_.format, position, probe_, {}, strict ? Detail::all : Detail::sizes);
    if (ends.agree()) return true;
    if (strict && !looks_like_a_header(probe_)) return false;
    const auto leads_on = [&](std::optional<std::size_t> end) {
      return end && (depth == 0 || is_likely_boundary(*end, depth - 1, strict));
    };
    return ends.has_channels && (leads_on(ends.content) || leads_on(ends.declared));
  }

  /// A wrong number of quality blocks misplaces all that follows it. The true one makes the rest agree with the length.
  std::optional<Extent> with_other_quality_count(std::size_t start) {
    const std::size_t end = start + as_size(header_.length.value);
    if (!header_.quality_count.is_read() || end > bytes_.size() || !is_boundary(end)) return std::nullopt;
    for (std::size_t count = 0; count <= 0xFF && count * quality_block_size < header_.length.value; ++count) {
      const std::size_t last_block = header_.quality_count.end() + (count - 1) * quality_block_size;
      if (count != 0 && !is_quality_score(big_endian_at(bytes_, last_block, 1).value_or(0))) break;
      // Passing over the blocks unread is enough to rule nearly every count out.
      if (read_ends(bytes_, record_.format, start + count * quality_block_size, probe_, 0).content != end) continue;
      const auto blocks = static_cast<std::uint8_t>(count);
      const Ends ends = read_ends(bytes_, record_.format, start, probe_, blocks, Detail::all);
      if (!ends.agree() || !ends.has_channels || !looks_like_a_header(probe_)) continue;
      return Extent{start, end, BodyFit(bytes_, record_.format, probe_).declared_size(), blocks};
    }
    return std::nullopt;
  }

  /// Where the representation at `start` really ends, which decides the field that is blamed (D5).
  Extent reconcile(std::size_t start) {
    const Ends ends = read_ends(bytes_, record_.format, start, header_);
    // First, since with a wrong number of quality blocks neither end means anything, and the header may seem cut off.
    if (const std::optional<Extent> extent = ends.agree() ? std::nullopt : with_other_quality_count(start))
      return *extent;
    if (header_.header_size == 0) {
      ran_out_ = true;
      return {.start = start, .end = bytes_.size()};
    }
    const BodyFit fit(bytes_, record_.format, header_);
    switch (believed_end(ends, fit)) {
      case End::of_content: return {start, *ends.content, fit.declared_size()};
      case End::declared: return look_inside(fit, *ends.declared);
      case End::of_input: return look_inside(fit, bytes_.size());
      case End::lost: break;
    }
    ran_out_ = true;
    Extent extent{.start = start, .end = bytes_.size()};
    if (fit.body_offset() + fit.declared_size() <= bytes_.size()) extent.body_size = fit.declared_size();
    return extent;
  }

  /// The end with the stronger support wins.
  End believed_end(const Ends& ends, const BodyFit& fit) {
    if (ends.agree()) return End::of_content;
    const Support content = support_for(ends.content);
    const Support declared = support_for(ends.declared);
    if (content == Support::boundary && declared == Support::boundary) {
      // The farther one would swallow a whole representation.
      return ends.declared < ends.content ? End::declared : End::of_content;
    }
    // If the content overruns an input that is not cut off, an exact fit up to the input's end is better than a length
    // that nothing bears out.
    if (content == Support::out_of_reach && declared <= Support::in_reach && !claims_more_bytes() &&
        fit.exact_fit(bytes_.size())) {
      return End::of_input;
    }
    if (declared > content) return End::declared;
    // On a tie the content wins: that blames one field, and keeps the samples as the header counts them.
    return content == Support::out_of_reach ? End::lost : End::of_content;
  }

  Support support_for(std::optional<std::size_t> end) {
    if (!end) return Support::out_of_reach;
    if (is_boundary(*end)) return Support::boundary;
    if (*end == record_.header.record_length.value || is_likely_boundary(*end, likely_boundary_depth, true)) {
      return Support::likely_boundary;
    }
    return is_likely_boundary(*end, likely_boundary_depth) ? Support::leads_on : Support::in_reach;
  }

  Extent look_inside(const BodyFit& fit, std::size_t end) {
    Extent extent = fit.within(end);
    if (record_.format != Format::compressed) return extent;
    const Payload to_end = unpack(fit, end - fit.body_offset());
    if (to_end.stream.state == Decompression::State::whole && to_end.stream.stream_size) {
      extent.body_size = to_end.stream.stream_size;
    } else if (extent.body_size != fit.declared_size() && fit.body_offset() + fit.declared_size() <= end) {
      // The stream does not mark its end. Another length may fit by chance, so what it decompresses to decides.
      if (!gives_stated_samples(fit, *extent.body_size) && gives_stated_samples(fit, fit.declared_size())) {
        extent.body_size = fit.declared_size();
      }
    }
    return extent;
  }

  Payload unpack(const BodyFit& fit, std::size_t size) {
    return unpack_payload(header_, bytes_.subspan(fit.body_offset(), size), limits_, budget_, decompressed_);
  }

  bool gives_stated_samples(const BodyFit& fit, std::size_t size) {
    const Payload payload = unpack(fit, size);
    return payload.stream.state == Decompression::State::whole && payload.size == payload.expected_size;
  }

  Record& record_;
  ByteView bytes_;
  const Limits& limits_;
  std::size_t budget_;
  bool ran_out_ = false;
  Representation& header_;
  Representation& probe_;
  Bytes decompressed_;
};

}  // namespace

void lay_out_representations(Record& record, const Limits& limits, LayoutRoom& room) {
  // Each format sets all the fields that it has, so only those of another format need clearing.
  if (room.format != record.format) room = {record.format};
  LayoutWalk(record, limits, room).run();
}

void lay_out_2007(Record& record) {
  const std::size_t size = record.bytes.size();
  Representation header;
  FieldCursor cursor(record.bytes, header_size_2007);
  read_representation_header(cursor, record.format, header);
  Extent extent{.start = header.offset, .end = size};
  if (header.header_size != 0) {
    const BodyFit fit(record.bytes, record.format, header);
    extent = fit.within(size);
    // With no length to count them in, bytes after the samples belong to nothing.
    if (extent.body_size && fit.tail_size() == 0) extent.end = fit.body_offset() + *extent.body_size;
    record.cut_off = !extent.body_size || fit.body_offset() + *extent.body_size + fit.tail_size() > size;
  } else {
    record.cut_off = true;
  }
  record.trailing_bytes = size - extent.end;
  record.representations_found = 1;
  record.extents.push_back(extent);
}

bool is_consistent_representation(ByteView bytes, Format format, std::size_t offset) {
  Representation header;
  return read_ends(bytes, format, offset, header).agree();
}

RecordEnd structural_end(ByteView bytes, Format format) {
  Representation header;
  if (format == Format::full_2007) {
    const Ends ends = read_ends(bytes, format, header_size_2007, header);
    return {ends.content.value_or(bytes.size()), header.sample_size};
  }
  const std::size_t declared = as_size(big_endian_at(bytes, record_length_offset, 4).value_or(0));
  const std::size_t announced = as_size(big_endian_at(bytes, record_length_offset + 4, 2).value_or(0));
  std::size_t position = general_header_size;
  std::size_t found = 0;
  for (; found < announced || position != declared; ++found) {
    const Ends ends = read_ends(bytes, format, position, header);
    if (!ends.agree()) break;
    position = *ends.content;
  }
  if (found != 0 && found >= announced) return {position};
  return {declared >= position && declared <= bytes.size() ? declared : bytes.size()};
}

}  // namespace sigconform
