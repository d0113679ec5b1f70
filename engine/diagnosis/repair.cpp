#include "engine/diagnosis/repair.h"

#include <algorithm>

#include "engine/diagnosis/sample_reading.h"

namespace sigconform {
namespace {

constexpr MistakeSet sample_mistakes =
    set_of(mistake::little_endian, mistake::little_endian_samples, mistake::channel_after_channel,
           mistake::sample_after_sample, mistake::differences_without_offset, mistake::wide_tip_state,
           mistake::tip_state_in_top_bit, mistake::no_offset, mistake::samples_without_offset);

constexpr std::size_t longest_symptom = 10;

Bytes copy_of(ByteView bytes) { return {bytes.begin(), bytes.end()}; }

/// A value as the format stores it: itself, or its difference from the one before.
void append_stored(Bytes& out, const Column& column, std::size_t index, bool differences) {
  if (differences && index != 0) {
    append_big_endian(out, static_cast<std::uint64_t>(column.at(index) - column.at(index - 1) + 32768), 2);
  } else {
    append_big_endian(out, static_cast<std::uint64_t>(column.at(index)), column.width);
  }
}

class MeantWriter {
 public:
  MeantWriter(const Transcript& transcript, const Assumptions& assumptions)
      : transcript_(transcript),
        pieces_(transcript.pieces),
        out_{.format = transcript.format,
             .mistakes = assumptions.made,
             .doubtful = assumptions.doubtful,
             .misfit = transcript.misfit,
             .scale_too_large = transcript.scale_too_large},
        unseen_(assumptions.made),
        keeps_samples_(assumptions.has_fault(other_fault::unreadable_samples)) {}

  Explanation write() && {
    if (holds_differences(transcript_.format) && changes_samples(out_.mistakes) && !keeps_samples_) compress_anew();
    measure();
    out_.record.reserve(sizes_from_[transcript_.parameter_pieces]);
    for (std::size_t i = 0; i < pieces_.size(); ++i)
      append_piece(i < transcript_.parameter_pieces ? out_.parameters : out_.record, i);

    out_.symptoms.reserve(static_cast<std::size_t>(std::popcount(out_.mistakes)));
    for (std::size_t i = 0; i < pieces_.size() && unseen_ != 0; ++i) {
      for_each_mistake(pieces_[i].causes & unseen_, [&](mistake::Kind kind) { show_in_field(kind, i); });
    }
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
      if (pieces_[i].corrected) show_correction(i);
    }
    if (keeps_samples_) return std::move(out_);
    for (const ReadSignature& signature : transcript_.signatures) {
      for_each_mistake(sample_mistakes & unseen_, [&](mistake::Kind kind) { show_in_samples(kind, signature); });
    }
    return std::move(out_);
  }

 private:
  /// It may stop once it has `enough` bytes.
  Bytes meant_differences(const ReadSignature& signature, std::size_t enough = SIZE_MAX) const {
    Bytes differences;
    for (std::size_t i = signature.first_channel; i < signature.last_channel; ++i) {
      const Column& column = transcript_.values[i].column;
      for (std::size_t k = 0; k < column.count && differences.size() < enough; ++k)
        append_stored(differences, column, k, true);
    }
    return differences;
  }

  void compress_anew() {
    for (const ReadSignature& signature : transcript_.signatures) {
      const Bytes differences = meant_differences(signature);
      // No library of ours writes PPMd into a Zip.
      const Container container = signature.container == Container::ppmd_zip ? Container::ppmd_7z : signature.container;
      const bool same =
          std::equal(differences.begin(), differences.end(), signature.written.begin(), signature.written.end());
      out_.compressed_anew = out_.compressed_anew || !same;
      streams_.push_back(same ? copy_of(written(signature.body)) : compress(container, differences));
    }
  }

  ByteView written(std::size_t index) const {
    const ByteView source = index < transcript_.parameter_pieces ? transcript_.parameters : transcript_.record;
    return source.subspan(pieces_[index].offset, pieces_[index].size);
  }

  ByteView meant_run(std::size_t index) const {
    const Piece& piece = pieces_[index];
    if (piece.kind == Piece::Kind::bytes || keeps_samples_) return written(index);
    if (holds_differences(transcript_.format)) return streams_.empty() ? written(index) : streams_[piece.value];
    const ReadSignature& signature = transcript_.signatures[piece.value];
    return ByteView(transcript_.samples).subspan(signature.samples_offset, signature.samples_size);
  }

  std::size_t covered_by(const Piece& length) const { return sizes_from_[length.first] - sizes_from_[length.last]; }

  /// Backwards, since the size of a DER length follows from what comes after it.
  void measure() {
    sizes_from_.assign(pieces_.size() + 1, 0);
    for (std::size_t i = pieces_.size(); i-- > 0;) {
      const Piece& piece = pieces_[i];
      std::size_t size = piece.meant_size;
      if (piece.kind == Piece::Kind::bytes || piece.kind == Piece::Kind::samples) size = meant_run(i).size();
      if (piece.kind == Piece::Kind::der_length) size = 1 + der_digits(covered_by(piece));
      sizes_from_[i] = sizes_from_[i + 1] + size;
    }
  }

  void append_piece(Bytes& out, std::size_t index) const {
    const Piece& piece = pieces_[index];
    switch (piece.kind) {
      case Piece::Kind::number: return append_big_endian(out, piece.meant, piece.meant_size);
      case Piece::Kind::length: return append_big_endian(out, covered_by(piece), piece.meant_size);
      case Piece::Kind::bytes:
      case Piece::Kind::samples: return append(out, meant_run(index));
      case Piece::Kind::der_length: break;
    }
    const std::size_t digits = der_digits(covered_by(piece));
    if (digits != 0) out.push_back(static_cast<std::uint8_t>(0x80 + digits));
    append_big_endian(out, covered_by(piece), std::max<std::size_t>(digits, 1));
  }

  Symptom& add_symptom(mistake::Kind kind, std::string field, std::size_t channel, std::size_t offset) {
    unseen_ &= ~set_of(kind);
    if (channel < channel_count) field.append(" of ").append(all_channels[channel].name);
    return out_.symptoms.emplace_back(Symptom{kind, std::move(field), static_cast<std::uint32_t>(offset)});
  }

  void show_correction(std::size_t index) {
    const Piece& piece = pieces_[index];
    WrongField wrong{piece.name, piece.offset, index < transcript_.parameter_pieces, copy_of(written(index))};
    append_piece(wrong.meant, index);
    const auto is_same_field = [&](const WrongField& other) { return other.field == wrong.field; };
    if (std::none_of(out_.wrong_fields.begin(), out_.wrong_fields.end(), is_same_field))
      out_.wrong_fields.push_back(std::move(wrong));
  }

  /// The pieces of one name, such as the parts of the capture time, are shown together.
  void show_in_field(mistake::Kind kind, std::size_t index) {
    const Piece& piece = pieces_[index];
    const auto belongs = [&](std::size_t other) {
      return piece.kind == Piece::Kind::number && std::string_view(pieces_[other].name) == piece.name &&
             pieces_[other].channel == piece.channel;
    };
    std::size_t first = index;
    std::size_t last = index + 1;
    while (first > 0 && belongs(first - 1)) --first;
    while (last < pieces_.size() && belongs(last)) ++last;
    Symptom& symptom = add_symptom(kind, piece.name, piece.channel, pieces_[first].offset);
    symptom.in_parameters = index < transcript_.parameter_pieces;
    symptom.meant.reserve(sizes_from_[first] - sizes_from_[last]);
    for (std::size_t i = first; i < last; ++i) {
      append(symptom.found, written(i));
      append_piece(symptom.meant, i);
    }
    if (piece.kind != Piece::Kind::length || symptom.found != symptom.meant) return;
    // Other mistakes change the size by just as much, so this one shows only beside the bytes as they were written.
    const Piece& end = pieces_[piece.last - 1];
    symptom.meant.clear();
    append_big_endian(symptom.meant, end.offset + end.size - pieces_[piece.first].offset, piece.meant_size);
  }

  bool changes_value(mistake::Kind kind, const ReadChannel& read, const Column& column, std::size_t index) const {
    const std::int64_t value = column.at(index);
    const std::int64_t as_written = read.is_signed() && transcript_.offset_added ? value ^ 0x8000 : value;
    switch (kind) {
      case mistake::differences_without_offset: return index != 0;
      case mistake::wide_tip_state: return true;
      case mistake::tip_state_in_top_bit: return value != 0;
      case mistake::no_offset:
      case mistake::samples_without_offset: return read.is_signed();
      default: return column.width == 2 && as_written >> 8 != (as_written & 0xFF);
    }
  }

  /// The first value of a channel that a mistake changes.
  std::optional<std::size_t> first_changed(mistake::Kind kind, std::size_t channel) const {
    const ReadChannel& read = transcript_.channels[channel];
    const Column& column = transcript_.values[channel].column;
    const bool concerns_state = kind == mistake::wide_tip_state || kind == mistake::tip_state_in_top_bit;
    if (concerns_state && read.id != channel::S) return std::nullopt;
    for (std::size_t i = 0; i < column.count; ++i) {
      if (changes_value(kind, read, column, i)) return i;
    }
    return std::nullopt;
  }

  void show_in_samples(mistake::Kind kind, const ReadSignature& signature) {
    const std::size_t body = pieces_[signature.body].offset;
    if (kind == mistake::channel_after_channel) {
      const std::size_t size = std::min(signature.samples_size, longest_symptom);
      Symptom& symptom = add_symptom(kind, "first bytes of the samples", channel_count, body);
      symptom.found = copy_of(signature.written.first(size));
      symptom.meant = copy_of(meant_run(signature.body).first(size));
      return;
    }
    if (kind == mistake::sample_after_sample) {
      Symptom& symptom = add_symptom(kind, "first bytes of the decompressed data", channel_count, body);
      symptom.found = copy_of(signature.written.first(std::min(signature.written.size(), longest_symptom)));
      symptom.meant = meant_differences(signature, longest_symptom);
      symptom.meant.resize(std::min(symptom.meant.size(), longest_symptom));
      return;
    }
    const bool differences = holds_differences(transcript_.format);
    for (const WrittenColumn& column : WrittenColumns(transcript_, signature, Arrangement::of(out_.mistakes))) {
      const std::optional<std::size_t> index = first_changed(kind, column.channel);
      if (!index) continue;
      const bool is_difference = differences && *index != 0;
      const std::size_t at = column.offset_of(*index);
      Symptom& symptom = add_symptom(
          kind, (is_difference ? "difference " : "value ") + std::to_string(*index + (is_difference ? 0 : 1)),
          transcript_.channels[column.channel].id, differences ? body : body + at);
      if (differences) symptom.field += " in the decompressed data";
      symptom.found = copy_of(signature.written.subspan(at, is_difference ? 2 : column.width));
      append_stored(symptom.meant, transcript_.values[column.channel].column, *index, differences);
      return;
    }
  }

  const Transcript& transcript_;
  const std::vector<Piece>& pieces_;
  Explanation out_;
  MistakeSet unseen_;
  bool keeps_samples_;
  std::vector<Bytes> streams_;           ///< for each signature, if the compressed data changes
  std::vector<std::size_t> sizes_from_;  ///< the meant size of all pieces from this one on
};

}  // namespace

bool changes_samples(MistakeSet mistakes) { return (mistakes & sample_mistakes) != 0; }

Explanation write_meant_record(const Transcript& transcript, const Assumptions& assumptions) {
  return MeantWriter(transcript, assumptions).write();
}

}  // namespace sigconform
