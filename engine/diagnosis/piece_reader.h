#pragma once

#include "engine/diagnosis/transcript.h"
#include "engine/diagnosis/trial.h"

namespace sigconform {

/// Reads fields into a transcript, in the byte order that the trial assumes. Past the end it reads zeros, and says so
/// in ran_out(). A reference to a piece lasts until the next is read.
class PieceReader {
 public:
  PieceReader(ByteView bytes, Trial& trial, Transcript& transcript) : bytes_(bytes), trial_(trial), out_(transcript) {}

  /// Goes on from where `start` stopped.
  PieceReader(const PieceReader& start, Trial& trial)
      : bytes_(start.bytes_), trial_(trial), out_(start.out_), position_(start.position_), ran_out_(start.ran_out_) {}

  [[gnu::always_inline]] Piece& number(const char* name, std::size_t size) {
    return trial_.has_wrong_size(name) ? misfit_number(name, size) : plain_number(name, size);
  }

  /// A length or a count, whose bytes an encoder may reverse though it reverses no others.
  Piece& amount(const char* name, std::size_t size) {
    Piece& piece = number(name, size);
    const bool smaller_reversed = !ran_out_ && piece.causes == 0 && reversed(piece) < piece.value;
    if (smaller_reversed && trial_.makes(mistake::little_endian_lengths)) {
      reverse(piece, mistake::little_endian_lengths);
    }
    return piece;
  }

  Piece& left_out(const char* name, std::uint8_t size, std::uint32_t meant, mistake::Kind cause) {
    Piece& piece = add(name, 0, Piece::Kind::number);
    piece.meant_size = size;
    piece.value = piece.meant = meant;
    piece.causes = set_of(cause);
    return piece;
  }

  [[gnu::always_inline]] Piece& add(const char* name, std::size_t size, Piece::Kind kind) {
    ran_out_ = ran_out_ || size > remaining();
    Piece& piece = out_.pieces.emplace_back();
    piece.name = name;
    piece.offset = static_cast<std::uint32_t>(position_);
    piece.size = static_cast<std::uint32_t>(size);
    piece.meant_size = static_cast<std::uint8_t>(size);
    piece.kind = kind;
    position_ = ran_out_ ? bytes_.size() : position_ + size;
    return piece;
  }

  /// Adds the samples of the last signature.
  void body(std::size_t size);

  /// The bytes of one sample or event: `meant_size`, unless the trial has `name` wrong and that many fill the bytes up
  /// to about `end` in another way.
  std::size_t size_of_each(const char* name, std::size_t meant_size, std::size_t end);

  /// Reads the inclusion field and the descriptions into the last signature. False on a contradiction.
  bool descriptions(bool compact);

  /// The bytes of one sample of the last signature, as the encoder wrote it.
  std::size_t written_sample_size();

  /// Makes a piece the length of those from `first` to the last one read.
  void close_length(PieceIndex length, PieceIndex first) {
    Piece& piece = out_.pieces[length];
    if (piece.kind == Piece::Kind::number) piece.kind = Piece::Kind::length;
    piece.first = first;
    piece.last = next_index();
  }

  std::uint32_t reversed(const Piece& piece) const {
    std::uint32_t value = 0;
    for (std::size_t i = piece.size; i-- > 0;) value = value << 8U | bytes_[piece.offset + i];
    return value;
  }

  PieceIndex next_index() const { return static_cast<PieceIndex>(out_.pieces.size()); }
  ByteView rest() const { return bytes_.subspan(position_); }
  std::size_t position() const { return position_; }
  std::size_t remaining() const { return bytes_.size() - position_; }
  bool ran_out() const { return ran_out_; }

 private:
  [[gnu::always_inline]] Piece& plain_number(const char* name, std::size_t size) {
    Piece& piece = add(name, size, Piece::Kind::number);
    if (ran_out_) return piece;
    std::uint32_t value = 0;
    for (const std::uint8_t byte : bytes_.subspan(piece.offset, size)) value = value << 8U | byte;
    piece.meant = piece.value = value;
    if (size > 1 && !trial_.rules_out(mistake::little_endian) && reversed(piece) != value &&
        trial_.makes(mistake::little_endian)) {
      reverse(piece, mistake::little_endian);
    }
    return piece;
  }

  Piece& misfit_number(const char* name, std::size_t meant_size);

  void reverse(Piece& piece, mistake::Kind cause) const {
    piece.value = piece.meant = reversed(piece);
    piece.causes |= set_of(cause);
  }

  bool description(std::size_t id, bool compact);
  bool narrow_attribute(Piece& piece, bool is_signed) const;

  ByteView bytes_;
  Trial& trial_;
  Transcript& out_;
  std::size_t position_ = 0;
  bool ran_out_ = false;
};

}  // namespace sigconform
