#include "engine/diagnosis/search.h"

#include <algorithm>

#include "engine/decode/data_block.h"
#include "engine/decode/identify.h"
#include "engine/diagnosis/layout_reading.h"
#include "engine/diagnosis/repair.h"
#include "engine/diagnosis/sample_reading.h"
#include "engine/diagnosis/value_reading.h"

namespace sigconform {
namespace {

// The bound on one search, and what its steps cost beside reading a byte.
constexpr std::size_t search_work = 16 * largest_diagnosed_record;
constexpr std::size_t guess_work = search_work / 4;
constexpr std::size_t piece_work = 16;
constexpr std::size_t channel_work = 256;
constexpr std::size_t refusal_work = std::size_t{8} << 10U;
constexpr std::size_t decompression_work = std::size_t{256} << 10U;
constexpr std::size_t compression_work = std::size_t{4} << 20U;
constexpr std::size_t compression_work_per_byte = 128;

// More answers than this are no answer.
constexpr std::size_t most_explanations = 4;
constexpr std::size_t most_guesses = 6;

/// One damaged preamble can give its channel a range, a mean or a deviation that looks like one of these mistakes.
MistakeSet shown_by_one_channel(const Transcript& transcript, MistakeSet made) {
  constexpr MistakeSet of_attributes = set_of(mistake::swapped_range, mistake::range_without_offset,
                                              mistake::mean_without_offset, mistake::deviation_with_offset);
  MistakeSet lone = 0;
  for_each_mistake(made & of_attributes, [&](mistake::Kind kind) {
    unsigned channels = 0;
    for (const Piece& piece : transcript.pieces) channels |= has_mistake(piece.causes, kind) ? 1U << piece.channel : 0;
    if (std::popcount(channels) < 2) lone |= set_of(kind);
  });
  return lone;
}

/// A field that is too long and one that is missing can move a damaged byte to where any value is lawful.
bool sizes_cancel_out(const Transcript& transcript) {
  std::int64_t surplus = 0;
  bool moved = false;
  for (const Piece& piece : transcript.pieces) {
    if (piece.kind != Piece::Kind::number && piece.kind != Piece::Kind::length) continue;
    surplus += std::int64_t{piece.size} - piece.meant_size;
    moved = moved || piece.size != piece.meant_size;
  }
  return moved && surplus == 0;
}

/// For a guess whose layout fits.
bool is_believable(const Assumptions& guess, const Transcript& transcript) {
  // Neighbours that are both wrong are more likely read from the wrong place.
  if (guess.has_fault(other_fault::time_of_day) && guess.has_fault(other_fault::device)) return false;
  if (guess.wrong_size == nullptr) return true;
  return transcript.misfit && !(std::has_single_bit(guess.made) && sizes_cancel_out(transcript));
}

/// Only sound samples, or a whole stream of compressed data, can show that a header names another format.
bool changes_format_without_proof(const Assumptions& guess, const Transcript& transcript) {
  if (transcript.identified == transcript.format || has_parameters(transcript.format)) return false;
  if (holds_differences(transcript.format) && !transcript.signatures.front().written.empty()) return false;
  return guess.has_fault(other_fault::unreadable_samples) || guess.has_fault(other_fault::arrangement);
}

}  // namespace

std::vector<Explanation> MistakeSearch::explain(const RecordBytes& input, const Limits& limits) {
  if (!begin(input, limits, search_work, most_explanations)) return {};
  read_record(input, {});
  return take_found();
}

std::vector<Explanation> MistakeSearch::guess(const RecordBytes& input, const Limits& limits) {
  if (!begin(input, limits, guess_work, most_guesses)) return {};
  transcript_.identified = identify(input).format;
  read_record(input, {.is_guess = true});
  for (const WrongSize& wrong_size : likely_wrong_sizes) {
    if (starts_as_a_record_ && !fits_as_it_stands_) read_record(input, {.wrong_size = &wrong_size, .is_guess = true});
  }
  return take_found();
}

bool MistakeSearch::begin(const RecordBytes& input, const Limits& limits, std::size_t work, std::size_t most_answers) {
  most_answers_ = most_answers;
  found_.clear();
  fits_as_it_stands_ = starts_as_a_record_ = false;
  limits_ = limits;
  explorer_.reset(work);
  return input.bytes.size() <= largest_diagnosed_record;
}

void MistakeSearch::read_record(const RecordBytes& input, const Assumptions& start) {
  explorer_.explore(start, [&](Trial& trial) {
    RecordBytes undone = input;
    undone.bytes = text_damage_.undo(trial, input.bytes);
    explorer_.spend(input.bytes.size());
    const CompactParts parts = split_compact(undone);
    const bool is_block = parts.parameters && !parts.parameters->empty() &&
                          (starts_with_block_tag(parts.block) || parts.block.size() < undone.bytes.size());
    transcript_.parameters = is_block ? *parts.parameters : ByteView();
    transcript_.record = is_block ? parts.block : undone.bytes;
    record_start_ = undone.bytes.size() - transcript_.record.size();
    for (const FormatInfo& info : all_formats) {
      if (has_parameters(info.format) == is_block) read_layout(info.format, trial.assumptions());
    }
  });
}

std::vector<Explanation> MistakeSearch::take_found() {
  const auto is_weak = [](const Explanation& explanation) {
    return explanation.mistakes == explanation.doubtful && !explanation.misfit && explanation.wrong_fields.empty();
  };
  // A search that was cut short may have missed a smaller set.
  if (explorer_.exhausted() || fits_as_it_stands_ || found_.size() > most_answers_ ||
      std::any_of(found_.begin(), found_.end(), is_weak)) {
    return {};
  }
  return std::move(found_);
}

void MistakeSearch::read_layout(Format format, const Assumptions& start) {
  transcript_.format = format;
  const auto visit = [this](Trial& trial, bool fits) {
    starts_as_a_record_ = starts_as_a_record_ || !transcript_.pieces.empty();
    if (explorer_.spend(piece_work * transcript_.pieces.size()) && fits) read_content(trial);
  };
  explorer_.explore(start, [&](Trial& trial) {
    transcript_.clear();
    if (has_parameters(format)) return visit(trial, read_compact_layout(trial, transcript_));
    read_headed_layouts(explorer_, trial, transcript_, layout_so_far_, visit);
  });
}

void MistakeSearch::read_content(Trial& trial) {
  if (!read_dates(trial, transcript_)) return;
  if (trial.assumptions().is_guess && !is_believable(trial.assumptions(), transcript_)) return;
  if (!explorer_.may_win(trial.assumptions())) return;
  if (holds_differences(transcript_.format) && !decompress_bodies(trial)) {
    // Only a stream that ends there can show where the data ends, if its length is wrong.
    if (trial.assumptions().has_fault(other_fault::compressed_length) ||
        !trial.bears(false, other_fault::unreadable_samples))
      return;
    for (ReadSignature& signature : transcript_.signatures) signature.written = {};
  }
  read_values(trial.assumptions());
}

bool MistakeSearch::decompress_bodies(Trial& trial) {
  decompressed_.clear();
  std::size_t room = std::min(largest_diagnosed_record, limits_.max_size);
  for (ReadSignature& signature : transcript_.signatures) {
    const std::size_t most = 2 * std::size_t{signature.count} * (signature.last_channel - signature.first_channel);
    Bytes& output = decompressed_.emplace_back();
    Piece& algorithm = transcript_.pieces[signature.algorithm];
    const auto decompress_as = [&](std::uint32_t number) {
      return decompress(number, signature.written, std::min(most, room), limits_, output);
    };
    Decompression stream = decompress_as(algorithm.value);
    if (trial.assumptions().is_guess && stream.true_algorithm && trial.bears(false, other_fault::algorithm)) {
      algorithm.correct(static_cast<std::uint32_t>(*stream.true_algorithm), 1);
      stream = decompress_as(algorithm.meant);
    }
    // Data in no known container is refused after its first bytes.
    if (!explorer_.spend((stream.container ? decompression_work : refusal_work) + output.size())) return false;
    if (stream.state != Decompression::State::whole || !stream.container) return false;
    if (stream.stream_size.value_or(signature.written.size()) != signature.written.size()) return false;
    room -= std::min(room, output.size());
    signature.written = output;
    signature.container = *stream.container;
  }
  return true;
}

void MistakeSearch::read_values(const Assumptions& layout) {
  transcript_.roughness.clear();
  std::size_t sample_bytes = 0;
  for (const ReadSignature& signature : transcript_.signatures) sample_bytes += signature.written.size();
  const std::size_t work = sample_bytes + channel_work * transcript_.channels.size();
  explorer_.explore(layout, [&](Trial& arranged) {
    if (!explorer_.spend(work) || !read_samples(arranged, transcript_)) return;
    explorer_.explore(arranged.assumptions(), [&](Trial& trial) {
      if (explorer_.spend(work) && read_offsets(trial, transcript_) && read_statistics(trial, transcript_) &&
          read_scales(trial, transcript_)) {
        keep(trial.assumptions());
      }
    });
  });
}

void MistakeSearch::keep(const Assumptions& assumptions) {
  // Without samples, almost any bytes can be read as descriptions.
  const auto is_empty = [](const ReadSignature& signature) { return signature.count == 0; };
  const bool is_corrected = assumptions.is_guess && transcript_.has_corrections();
  const bool is_unlikely = (is_corrected && changes_format_without_proof(assumptions, transcript_)) ||
                           transcript_.samples_read_as_objects || std::ranges::all_of(transcript_.signatures, is_empty);
  const bool as_it_stands = assumptions.made == 0 && !transcript_.misfit && !is_corrected;
  if (!explorer_.may_win(assumptions) || (!as_it_stands && is_unlikely)) return;
  if (explorer_.accept(assumptions)) {
    found_.clear();
    fits_as_it_stands_ = false;
  }
  fits_as_it_stands_ = fits_as_it_stands_ || as_it_stands;
  if (fits_as_it_stands_ || found_.size() > most_answers_) return;
  if (holds_differences(transcript_.format) && changes_samples(assumptions.made) &&
      !assumptions.has_fault(other_fault::unreadable_samples) &&
      !explorer_.spend(compression_work * transcript_.signatures.size() +
                       compression_work_per_byte * transcript_.samples.size())) {
    return;
  }
  Explanation& explanation = found_.emplace_back(write_meant_record(transcript_, assumptions));
  explanation.doubtful |= shown_by_one_channel(transcript_, assumptions.made);
  // A compact record has so little to check that as many mistakes as other faults can account for a damaged byte.
  if (has_parameters(transcript_.format) &&
      std::popcount(assumptions.made) <= std::popcount(assumptions.other_faults)) {
    explanation.doubtful = assumptions.made;
  }
  text_damage_.describe(explanation, record_start_);
  std::sort(explanation.symptoms.begin(), explanation.symptoms.end(),
            [](const Symptom& a, const Symptom& b) { return a.kind < b.kind; });
}

}  // namespace sigconform
