#include "engine/diagnosis/piece_reader.h"

namespace sigconform {
namespace {

std::uint32_t with_bits_reversed(std::uint32_t inclusion) {
  std::uint32_t reversed = 0;
  for (; inclusion != 0; inclusion &= inclusion - 1) reversed |= 0x8000U >> std::countr_zero(inclusion);
  return reversed;
}

bool includes(std::uint32_t inclusion, channel::Id id) { return (inclusion & inclusion_bit(id)) != 0; }

/// A position, and no half of a pair of angles.
bool is_usual_choice(std::uint32_t inclusion) {
  return includes(inclusion, channel::X) && includes(inclusion, channel::Y) &&
         includes(inclusion, channel::A) == includes(inclusion, channel::E) &&
         includes(inclusion, channel::TX) == includes(inclusion, channel::TY);
}

}  // namespace

Piece& PieceReader::misfit_number(const char* name, std::size_t meant_size) {
  Piece& piece = plain_number(name, trial_.assumptions().wrong_size->size);
  piece.meant_size = static_cast<std::uint8_t>(meant_size);
  ran_out_ = ran_out_ || std::uint64_t{piece.value} >> (8 * meant_size) != 0;
  if (!out_.misfit) out_.misfit = {name, piece.offset, piece.size, piece.meant_size};
  return piece;
}

std::size_t PieceReader::size_of_each(const char* name, std::size_t meant_size, std::size_t end) {
  // A length may lack its own 4 bytes, and the length of the extended data takes 2.
  constexpr std::size_t slack = 4;
  const std::size_t count = out_.signatures.back().count;
  if (!trial_.has_wrong_size(name) || count <= 2 * slack || end < position_) return meant_size;
  const std::size_t size = (end + slack - position_) / count;
  if (size == 0 || size == meant_size || size > 2 * meant_size + slack) return meant_size;
  const auto narrow = [](std::size_t number) { return static_cast<std::uint32_t>(number); };
  if (!out_.misfit) out_.misfit = {name, narrow(position_), narrow(size), narrow(meant_size)};
  return size;
}

void PieceReader::body(std::size_t size) {
  ReadSignature& signature = out_.signatures.back();
  signature.body = next_index();
  Piece& piece = add("samples", size, Piece::Kind::samples);
  piece.value = static_cast<std::uint32_t>(out_.signatures.size() - 1);
  if (!ran_out_) signature.written = bytes_.subspan(piece.offset, size);
}

bool PieceReader::descriptions(bool compact) {
  Piece& field = number("channel inclusion field", 2);
  const std::uint32_t mirrored = with_bits_reversed(field.value);
  if (is_usual_choice(mirrored) && trial_.makes(mistake::reversed_inclusion)) {
    field.restate(mirrored, 0, set_of(mistake::reversed_inclusion));
  } else if (!trial_.agrees(mistake::reversed_inclusion, false)) {
    return false;
  } else if (trial_.assumptions().is_guess && field.causes == 0 && !ran_out_ && !is_usual_choice(field.value) &&
             is_usual_choice(reversed(field))) {
    if (!trial_.bears(false, other_fault::inclusion)) return false;
    field.correct(reversed(field), 2);
  }
  const std::uint32_t inclusion = field.meant;
  if (!trial_.is_usual(is_usual_choice(inclusion), other_fault::inclusion)) return false;
  // A compact record has no lengths that would bear out another byte order.
  if (compact && trial_.made(mistake::little_endian) && !is_usual_choice(inclusion)) return false;
  if (!includes(inclusion, channel::T) && !includes(inclusion, channel::DT)) return false;
  if (!includes(inclusion, channel::X) || !includes(inclusion, channel::Y)) {
    // Reversed, X and Y turn into R and E. Without A, an elevation says next to nothing about a pen.
    if (includes(inclusion, channel::E) && !includes(inclusion, channel::A)) return false;
    trial_.note_no_position();
  }

  out_.signatures.back().first_channel = static_cast<std::uint32_t>(out_.channels.size());
  for (std::size_t id = 0; id < channel_count; ++id) {
    if ((inclusion & inclusion_bit(id)) != 0 && !description(id, compact)) return false;
  }
  out_.signatures.back().last_channel = static_cast<std::uint32_t>(out_.channels.size());
  return !ran_out_;
}

bool PieceReader::description(std::size_t id, bool compact) {
  const std::uint32_t bits =
      number(id == channel::S && !trial_.has_wrong_size("preamble") ? "preamble of S" : "preamble", 1).value;
  if (ran_out_ || !trial_.bears((bits & preamble::reserved) == 0, other_fault::preamble)) return false;
  ReadChannel read{.id = static_cast<std::uint8_t>(id),
                   .constant = (bits & preamble::constant) != 0,
                   .detrended = (bits & preamble::detrended) != 0};
  if (!trial_.is_usual(!read.constant || id == channel::DT, other_fault::constant)) return false;
  bool fits = true;
  const auto attribute = [&](preamble::Bit bit, const char* name) -> PieceIndex {
    if ((bits & bit) == 0) return 0;
    const bool narrow = compact && bit != preamble::scale;
    const bool widened = narrow && trial_.makes(mistake::wide_attributes);
    Piece& piece = number(name, narrow && !widened ? 1 : 2);
    piece.channel = read.id;
    if (widened) fits = narrow_attribute(piece, read.is_signed()) && fits;
    return next_index() - 1;
  };
  read.scale = attribute(preamble::scale, "scale");
  read.minimum = attribute(preamble::minimum, "range");
  read.maximum = attribute(preamble::maximum, "range");
  read.mean = attribute(preamble::mean, "mean");
  read.deviation = attribute(preamble::deviation, "standard deviation");
  out_.channels.push_back(read);
  return fits;
}

/// The encoder may have widened the byte, or have kept the full format's offset too.
bool PieceReader::narrow_attribute(Piece& piece, bool is_signed) const {
  constexpr std::uint32_t least_with_wide_offset = 32768 - 128;
  const bool wide_offset = is_signed && piece.value - least_with_wide_offset <= 0xFF;
  const bool widened = piece.value <= 0xFF || (is_signed && piece.value >= 0xFF80);
  piece.value = piece.meant = (wide_offset ? piece.value - least_with_wide_offset : piece.value) & 0xFFU;
  piece.meant_size = 1;
  piece.causes |= set_of(mistake::wide_attributes);
  return !ran_out_ && (wide_offset || widened);
}

std::size_t PieceReader::written_sample_size() {
  const ReadSignature& signature = out_.signatures.back();
  std::size_t size = 0;
  for (std::size_t i = signature.first_channel; i < signature.last_channel; ++i) {
    const ReadChannel& read = out_.channels[i];
    if (read.constant) continue;
    size += read.id == channel::S && trial_.makes(mistake::wide_tip_state) ? 2 : value_width(out_.format, read.id);
  }
  return size;
}

}  // namespace sigconform
