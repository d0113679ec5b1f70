#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"
#include "engine/diagnosis/search.h"
#include "engine/diagnosis/transcript.h"

namespace sigconform {
namespace {

constexpr std::size_t most_bytes_shown = 10;

class MeantWriter {
 public:
  MeantWriter(const Transcript& transcript, Workspace& workspace)
      : transcript_(transcript), pieces_(transcript.pieces), workspace_(workspace) {}

  Explanation write() && {
    out_.layout = {transcript_.format, transcript_.edits};
    std::ranges::sort(out_.layout.edits);
    out_.cost = transcript_.cost;
    out_.is_well_known = transcript_.unlisted == 0;
    out_.is_odd = transcript_.worst >= surprise::absurd;
    out_.has_lost_value = transcript_.has_lost_value;
    for (const ReadSignature& signature : transcript_.signatures) add_body(signature);
    measure();
    out_.record.reserve(sizes_from_.front());
    for (std::size_t i = 0; i < pieces_.size(); ++i)
      append_piece(i < transcript_.block ? out_.parameters : out_.record, i);
    for (std::size_t i = 0; i < transcript_.edits.size(); ++i) add_cause(*transcript_.edits[i], EditBits{1} << i);
    std::ranges::stable_sort(out_.causes, {},
                             [](const Cause& cause) { return std::pair(!cause.in_parameters, cause.offset); });
    for (const Piece& piece : pieces_) {
      if (piece.part->id == field::extended_data) break;
      if (piece.part->size != 0 && piece.part->coding != Coding::length)
        out_.values.push_back({piece.part, piece.channel, piece.value, piece.edits != 0});
    }
    return std::move(out_);
  }

 private:
  void add_body(const ReadSignature& signature) {
    for (const ReadChannel& read : signature.channels)
      out_.scale_too_large = out_.scale_too_large || (read.scale != 0 && !scale_field(read.steps_per_unit));
    const bool is_edited = pieces_[signature.body].edits != 0;
    const Bytes& samples = samples_.emplace_back(is_edited ? meant_samples(transcript_, signature) : Bytes());
    bodies_.push_back(is_edited ? ByteView(samples) : signature.written);
    if (!holds_differences(transcript_.format)) return;
    const bool is_same = std::ranges::equal(bodies_.back(), signature.written) && !signature.stream.empty();
    bodies_.back() = signature.stream;
    if (is_same || !signature.container) return;
    // No library of ours writes PPMd or LZMA into a Zip.
    Container container = *signature.container;
    if (container == Container::ppmd_zip) container = Container::ppmd_7z;
    if (container == Container::lzma_zip) container = Container::lzma_7z;
    Bytes& stream = workspace_.compressed[{container, samples}];
    if (stream.empty()) {
      stream = compress(container, samples);
      workspace_.work_left -= 10'000 + 4 * std::ssize(samples);
    }
    bodies_.back() = stream;
    out_.compressed_anew = true;
  }

  ByteView written(std::size_t index) const {
    return transcript_.bytes.subspan(pieces_[index].offset, pieces_[index].size);
  }
  std::size_t counted_by(const Piece& length) const { return sizes_from_[length.first] - sizes_from_[length.last]; }

  /// Backwards, since the size of a length in DER follows from what comes after it.
  void measure() {
    sizes_from_.assign(pieces_.size() + 1, 0);
    for (std::size_t i = pieces_.size(); i-- > 0;) {
      const Piece& piece = pieces_[i];
      std::size_t size = piece.part->size;
      switch (piece.part->coding) {
        case Coding::samples: size = bodies_[as_size(piece.value)].size(); break;
        case Coding::bytes:
        case Coding::shortest: size = piece.size; break;
        case Coding::der_length: size = fewest_bytes(counted_by(piece)) + (counted_by(piece) < 0x80 ? 0 : 1); break;
        default: break;
      }
      sizes_from_[i] = sizes_from_[i + 1] + size;
    }
  }

  void append_piece(Bytes& out, std::size_t index) const {
    const Piece& piece = pieces_[index];
    switch (piece.part->coding) {
      case Coding::samples: return append(out, bodies_[as_size(piece.value)]);
      case Coding::bytes: return append(out, written(index));
      case Coding::der_length: return append_der_length(out, counted_by(piece));
      case Coding::length: return append_big_endian(out, counted_by(piece), piece.part->size);
      default: return append_big_endian(out, piece.value, sizes_from_[index] - sizes_from_[index + 1]);
    }
  }

  /// Shows an edit at the first field that it changes. An edit of the whole file has none.
  void add_cause(const Edit& edit, EditBits bit) {
    const auto shows = [&](const Piece& piece) { return (piece.edits & bit) != 0; };
    const auto first = static_cast<std::size_t>(std::ranges::find_if(pieces_, shows) - pieces_.begin());
    out_.moves_fields = out_.moves_fields || edit.stage == Stage::moving || edit.stage == Stage::file;
    if (first == pieces_.size()) return;
    const Piece& piece = pieces_[first];
    const Format format = transcript_.format;
    Cause& cause = out_.causes.emplace_back(Cause{
        .words = edit.words,
        .clause = edit.is_well_known ? edit.words->clause_in(format_info(format).name) : piece.part->clause_in(format),
        .field = piece.part->name_for(piece.channel),
        .offset = piece.offset,
        .in_parameters = first < transcript_.block});
    if (edit.change == Change::unused) {
      const bool is_stream = piece.part->coding == Coding::samples;
      const std::size_t used = is_stream ? transcript_.signatures[as_size(piece.value)].stream.size() : 0;
      cause.field = "end of the " + std::string(is_stream ? piece.part->name : "record");
      cause.offset += static_cast<std::uint32_t>(used);
      append(cause.found, written(first).subspan(used, std::min(piece.size - used, most_bytes_shown)));
    } else if (piece.part->coding == Coding::samples) {
      show_in_samples(cause, edit, first);
    } else {
      // Neighbours that one edit changes together are shown together.
      const bool is_joint =
          edit.change == Change::swapped || edit.change == Change::zeros || piece.part->coding == Coding::text;
      std::size_t last = first;
      while (is_joint && last + 1 < pieces_.size() && shows(pieces_[last + 1]) &&
             pieces_[last + 1].part != piece.part && (last == first || edit.change == Change::zeros))
        ++last;
      if (last != first)
        cause.field += (last == first + 1 ? " and " : " to ") + pieces_[last].part->name_for(pieces_[last].channel);
      std::size_t size = 0;
      for (std::size_t i = first; i <= last; ++i) {
        cause.offset = std::min(cause.offset, pieces_[i].offset);
        size += pieces_[i].size;
        append_piece(cause.meant, i);
      }
      append(cause.found, transcript_.bytes.subspan(cause.offset, size));
      if (cause.found == cause.meant && piece.last != 0) show_length_as_written(cause, piece);
    }
  }

  /// Other edits change the size by just as much, so this one shows only beside the bytes as they were written.
  void show_length_as_written(Cause& cause, const Piece& length) const {
    const Piece& end = pieces_[length.last - 1];
    cause.meant.clear();
    append_big_endian(cause.meant, end.offset + end.size - pieces_[length.first].offset, length.size);
  }

  /// From the first sample that differs.
  void show_in_samples(Cause& cause, const Edit& edit, std::size_t index) const {
    const std::size_t number = as_size(pieces_[index].value);
    const ReadSignature& signature = transcript_.signatures[number];
    const bool is_packed = holds_differences(transcript_.format);
    const ByteView found = edit.change == Change::unclosed ? written(index) : signature.written;
    const ByteView meant = edit.change == Change::unclosed ? bodies_[number] : samples_[number];
    auto at = static_cast<std::size_t>(std::ranges::mismatch(found, meant).in1 - found.begin());
    if (!is_packed && signature.count != 0) {
      const std::size_t row = std::max<std::size_t>(meant.size() / signature.count, 1);
      const std::size_t sample = std::min(at / row, signature.count - 1);
      at = std::min(sample * row, found.size());
      cause.field += fmt::format(", from number {}", sample + 1);
      cause.offset += static_cast<std::uint32_t>(at);
    } else if (edit.change != Change::unclosed) {
      cause.field = fmt::format("decompressed data, from its byte {}", at + 1);
    }
    const std::size_t shown =
        is_packed ? most_bytes_shown : std::max(most_bytes_shown, written_size(transcript_, signature, 1));
    append(cause.found, found.subspan(at, std::min(found.size() - at, shown)));
    append(cause.meant, meant.subspan(at, std::min(meant.size() - at, shown)));
  }

  const Transcript& transcript_;
  const std::vector<Piece>& pieces_;
  Workspace& workspace_;
  Explanation out_;
  std::deque<Bytes> samples_;            ///< for each signature, as meant; empty if no edit touches them
  std::vector<ByteView> bodies_;         ///< for each signature, as they go into the record
  std::vector<std::size_t> sizes_from_;  ///< the meant size of all pieces from this one on
};

std::string value_text(const MeantValue& value, Format format) {
  const LayoutPart& part = *value.part;
  const bool is_time = part.id >= field::year && part.id <= field::millisecond;
  if (is_time && value.stored == (part.size == 1 ? 0xFFU : 0xFFFFU)) return "unknown";
  switch (part.coding) {
    case Coding::scale: return number_text(scale_value(value.stored));
    case Coding::value:
      return std::to_string(static_cast<std::int64_t>(value.stored) - value_bias(format, value.channel));
    case Coding::text:
    case Coding::tag:
    case Coding::bits: return fmt::format("0x{:0{}X}", value.stored, 2 * part.size);
    default: return std::to_string(value.stored);
  }
}

}  // namespace

Explanation explain_reading(const Transcript& transcript, Workspace& workspace) {
  return MeantWriter(transcript, workspace).write();
}

std::vector<std::vector<FieldValue>> telling_values(std::span<const Explanation* const> explanations) {
  constexpr std::size_t most_values = 8;
  std::vector<std::vector<FieldValue>> lists;
  for (const Explanation* explanation : explanations) {
    std::vector<FieldValue>& list = lists.emplace_back();
    for (const MeantValue& value : explanation->values) {
      const auto lacks_it = [&](const Explanation* other) {
        return std::ranges::none_of(other->values, [&](const MeantValue& each) {
          return each.part->id == value.part->id && each.channel == value.channel && each.stored == value.stored;
        });
      };
      const bool is_telling = explanations.size() == 1 ? value.is_edited : std::ranges::any_of(explanations, lacks_it);
      if (is_telling && list.size() < most_values)
        list.push_back({value.part->name_for(value.channel), value_text(value, explanation->layout.format)});
    }
  }
  return lists;
}

}  // namespace sigconform
