#include <algorithm>
#include <bit>
#include <cmath>

#include "engine/decode/headers.h"
#include "engine/decode/tlv.h"
#include "engine/diagnosis/search.h"
#include "engine/diagnosis/transcript.h"

namespace sigconform {
namespace {

constexpr std::uint64_t all_ones(std::size_t size) { return size >= 8 ? ~std::uint64_t{0} : (1ULL << (8 * size)) - 1; }

bool is_filler(ByteView bytes) {
  return !bytes.empty() && std::ranges::all_of(bytes, [&](std::uint8_t byte) { return byte == bytes[0]; });
}

std::uint64_t with_bits_reversed(std::uint64_t value, std::size_t size) {
  std::uint64_t reversed = 0;
  for (std::size_t bit = 0; bit < 8 * size; ++bit) reversed = reversed << 1U | (value >> bit & 1U);
  return reversed;
}

std::uint64_t from_decimal_digits(std::uint64_t value) {
  if (value == 0) return 0;
  return (value & 0xFU) > 9 ? 0xFE : (value & 0xFU) + 10 * from_decimal_digits(value >> 4U);
}

/// The field was rounded, so of the scales that give it when inverted, this takes one with few digits.
double scale_before_inversion(std::uint64_t stored) {
  const double scale = 1 / scale_value(stored);
  const double third_digit = std::pow(10, std::floor(std::log10(scale)) - 2);
  for (const double step : {third_digit, third_digit / 10}) {
    const double rounded = std::round(scale / step) * step;
    if (scale_field(1 / rounded) == stored) return rounded;
  }
  return scale;
}

/// Visits a layout, and reads each field as an encoder with the transcript's edits would have written it.
class FieldReader {
 public:
  FieldReader(Transcript& transcript, int limit, Workspace& workspace)
      : out_(transcript), bytes_(transcript.bytes), limit_(limit), workspace_(workspace), end_(bytes_.size()) {}

  void read() {
    if (!has_general_header(out_.format)) out_.signatures.emplace_back();
    LayoutWalker(*this).walk(layout_of(out_.format));
    out_.is_whole = !failed_;
    workspace_.work_left -= std::ssize(out_.pieces) + 8;
  }

  bool enter(const LayoutPart& group, std::size_t index) {
    if (failed_) return false;
    if (group.occurs == Occurs::optional && big_endian_at(bytes_, at_, 1) != group.members.front().usual) return false;
    if (group.by == field::representation_count) {
      if (is_derived(field::representation_count)) {
        if (index != 0 && at_ >= record_end_) return false;
        derive(last(field::representation_count), index + 1);
      }
      out_.signatures.emplace_back();
    }
    open_[depth_++] = {at_, next_index(), drift_};
    return true;
  }

  void leave(const LayoutPart& group, std::size_t /*index*/) {
    const Scope scope = open_[--depth_];
    if (failed_) return;
    if (group.starts_with(field::identifier)) header_end_ = at_;
    close(group, scope);
    if (depth_ == 0 && !failed_) read_end();
  }

  std::uint64_t field(const LayoutPart& part, std::size_t index) {
    if (failed_) return 0;
    const FieldSet fields = part.coding == Coding::samples ? sample_fields : fields_of(part.id);
    if ((seen_ & fields) == 0) out_.openings.push_back({next_index(), fields, seen_, out_.cost, unknowns()});
    const Scope scope{at_, next_index(), drift_};
    last_[part.id] = next_index();
    const bool has_channel = is_of_a_channel(part.id) || part.channel != no_channel;
    Piece& piece = out_.pieces.emplace_back(Piece{.part = &part, .offset = static_cast<std::uint32_t>(at_)});
    if (has_channel) piece.channel = static_cast<std::uint8_t>(index);
    switch (part.coding) {
      case Coding::text: read_text(piece); break;
      case Coding::der_length: read_der_length(piece); break;
      case Coding::samples: read_samples(piece); break;
      case Coding::bytes: read_extended_data(piece); break;
      default: read_number(piece);
    }
    if (part.size != 0) drift_ += std::int64_t{part.size} - piece.size;
    if (!failed_) close(part, scope);
    seen_ |= fields;
    require(out_.cost <= limit_ && unknowns() <= (out_.unlisted == 0 ? 3 : 2));
    if (failed_) return 0;
    return part.id == field::representation_count && is_derived(part.id) ? 0xFFFF : piece.value;
  }

 private:
  struct Scope {
    std::size_t start;
    PieceIndex first;
    std::int64_t drift;
  };

  std::size_t remaining() const { return bytes_.size() - at_; }
  PieceIndex next_index() const { return static_cast<PieceIndex>(out_.pieces.size()); }
  Piece& last(field::Id id) { return out_.pieces[last_[id]]; }
  ReadSignature& signature() { return out_.signatures.back(); }
  int unknowns() const { return out_.unlisted + out_.faults; }

  bool require(bool holds) {
    failed_ = failed_ || !holds;
    return !failed_;
  }

  bool take(Piece& piece, std::size_t size) {
    out_.ran_out = size > remaining();
    if (!require(!out_.ran_out)) return false;
    piece.size += static_cast<std::uint32_t>(size);
    at_ += size;
    return true;
  }

  void note(int bits, FieldSet fields) {
    out_.faults += bits >= surprise::fault ? 1 : 0;
    out_.note(bits, fields);
  }

  /// For a count or a length that says nothing, so that what follows it must show its value.
  bool is_derived(field::Id id) { return last(id).size == 0 || out_.made(Change::wrong, id) != 0; }
  void derive(Piece& piece, std::uint64_t value) {
    out_.restate(piece, value, out_.made(Change::wrong, piece.part->id));
  }

  /// Finds the edit that `shows` in a field, and adds it to the reading. An encoder makes a mistake wherever it can, so
  /// only the field's first occurrence can bring a new one.
  template <typename Shows>
  bool infer(Piece& piece, Shows shows) {
    const field::Id id = piece.part->id;
    EditBits found = 0;
    out_.for_edits(id, piece.channel, [&](const Edit& edit, EditBits bit) {
      if (edit.stage == Stage::inferred && found == 0 && shows(edit)) found = bit;
    });
    for (const Edit* edit : edits_of(out_.format).by_field[id]) {
      if (found != 0) break;
      if (edit->stage != Stage::inferred || !shows(*edit) || out_.edits.size() == 32) continue;
      if ((sound_ & fields_of(id)) != 0 && edit->change != Change::wrong) continue;
      found = EditBits{1} << out_.edits.size();
      out_.edits.push_back(edit);
      out_.edited |= edit->fields;
      out_.cost += edit->cost;
      out_.unlisted += edit->is_well_known ? 0 : 1;
    }
    out_.mark(piece, found);
    return require(found != 0 && out_.cost <= limit_);
  }

  bool infer_change(Piece& piece, Change change) {
    return infer(piece, [&](const Edit& edit) { return edit.change == change; });
  }

  /// Holds a length against the part that has just ended.
  void close(const LayoutPart& part, const Scope& scope) {
    if (part.length == field::none) return;
    Piece& length = last(part.length);
    length.first = scope.first;
    length.last = next_index();
    if (length.size == 0 || part.length == field::extended_length) return;
    const std::size_t size = at_ - scope.start;
    const bool is_narrow =
        (out_.made(Change::size, part.length) | (out_.made(Change::bare, part.length) & length.edits)) != 0;
    const auto states = [&](std::size_t bytes) {
      return length.value == (is_narrow ? bytes & all_ones(length.size) : bytes);
    };
    if (states(size)) {
      sound_ |= fields_of(part.length);
      return;
    }
    infer(length, [&](const Edit& edit) {
      switch (edit.change) {
        case Change::after_itself: return states(at_ - length.offset - length.size);
        case Change::with_itself: return states(size + length.size);
        case Change::without_header: return states(at_ - (part.length == field::record_length ? header_end_ : body_));
        case Change::as_meant: return states(size + static_cast<std::size_t>(drift_ - scope.drift));
        case Change::zeros: return length.value == 0;
        default: return edit.change == Change::wrong;
      }
    });
  }

  /// A few bytes are more likely a field that is too large.
  void infer_unused(Piece& piece, ByteView rest) {
    if (require(is_filler(rest)) && infer_change(piece, Change::unused) && rest.size() <= 8)
      out_.note(surprise::absurd + 1, 0);
  }

  void read_end() {
    if (format_info(out_.format).framing == Framing::single_header) out_.excess = remaining();
    if (remaining() == 0) return;
    static const LayoutPart end{{.id = field::samples, .name = "end of the record"}};
    Piece& piece = out_.pieces.emplace_back(Piece{.part = &end, .offset = static_cast<std::uint32_t>(at_)});
    infer_unused(piece, bytes_.subspan(at_));
    if (!failed_) take(piece, remaining());
  }

  void read_text(Piece& piece) {
    const field::Id id = piece.part->id;
    const WrittenForm form(out_, id, piece.part->size, no_channel);
    Bytes text;
    append_big_endian(text, piece.value = piece.part->usual, piece.part->size);
    text.resize(form.size);
    if (form.reversed != 0) std::reverse(text.begin(), text.end());
    text.resize(form.room());
    out_.mark(piece, form.resized | form.reversed);
    out_.for_edits(id, no_channel, [&](const Edit& edit, EditBits bit) {
      if (edit.change != Change::prefixed && edit.change != Change::wide_text) return;
      text.resize(edit.detail);
      const Bytes letters = std::exchange(text, {});
      if (edit.change == Change::prefixed) append_big_endian(text, edit.detail, static_cast<std::size_t>(edit.amount));
      for (const std::uint64_t letter : letters)
        append_big_endian(text, edit.change == Change::wide_text && edit.amount == 0 ? letter << 8U : letter,
                          edit.change == Change::wide_text ? 2 : 1);
      out_.mark(piece, bit);
    });
    if (!take(piece, text.size())) return;
    std::size_t same = 0;
    std::size_t alike = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
      same += bytes_[piece.offset + i] == text[i] ? 1U : 0U;
      alike += text[i] != 0 && (bytes_[piece.offset + i] | 0x20U) == (text[i] | 0x20U) ? 1U : 0U;
    }
    // Without something like an identifier, any file would be searched.
    if (same != text.size() && require(id != field::identifier || (alike != 0 && same + alike >= 3)))
      infer_change(piece, Change::wrong);
  }

  void read_der_length(Piece& piece) {
    const field::Id id = piece.part->id;
    WrittenForm form(out_, id, 1, no_channel);
    const std::uint64_t first = big_endian_at(bytes_, at_, 1).value_or(0);
    const bool is_long = form.resized == 0 && first >= 0x80;
    const EditBits bare = first > 0x82 || first == 0x80 ? out_.made(Change::bare, id) : 0;
    if (is_long && bare == 0) {
      form.size = as_size(first - 0x80);
      if (!require(form.size >= 1 && form.size <= 4) || !take(piece, 1)) return;
    }
    const std::size_t digits = at_;
    if (!take(piece, form.size)) return;
    out_.mark(piece, form.resized | (is_long ? bare : 0));
    piece.value = *big_endian_at(bytes_, digits, form.size);
    // An encoder that reverses its numbers may still leave these to a library, so the greater that fits is taken.
    const std::uint64_t reversed = *little_endian_at(bytes_, digits, form.size);
    if (form.reversed != 0 && reversed <= remaining() && (reversed > piece.value || piece.value > remaining()))
      out_.restate(piece, reversed, form.reversed);
    if (is_long && bare == 0 && (piece.value < 0x80 || fewest_bytes(piece.value) != form.size))
      infer_change(piece, Change::long_form);
    if (id == field::block_length) out_.excess = std::ssize(bytes_) - static_cast<std::int64_t>(at_ + piece.value);
  }

  /// Finds the bytes of a number, which lie after those of the next field if the two are swapped.
  bool place(Piece& piece, const WrittenForm& form) {
    if (swap_) {
      piece.offset = static_cast<std::uint32_t>(swap_->offset);
      piece.size = static_cast<std::uint32_t>(form.room());
      out_.mark(piece, swap_->bit);
      return require(std::exchange(swap_, std::nullopt)->room == form.room());
    }
    out_.for_edits(piece.part->id, piece.channel, [&](const Edit& edit, EditBits bit) {
      if (edit.change != Change::swapped || edit.first != piece.part->id) return;
      const LayoutPart& next = *edit.next;
      // Before the preamble is read, nothing says that a scale follows. It nearly always does, except for S.
      const std::uint64_t announced =
          edit.first == field::preamble ? (piece.channel == channel::S ? 0 : next.bits) : last(field::preamble).value;
      if (next.by == field::preamble && (announced & next.bits) == 0) return;
      swap_ = {at_, WrittenForm(out_, next.id, next.size, piece.channel).room(), bit};
    });
    if (swap_) {
      if (!take(piece, swap_->room)) return false;
      piece.offset += std::exchange(piece.size, 0);
      out_.mark(piece, swap_->bit);
    }
    return take(piece, form.room());
  }

  /// An encoder that reverses only lengths and counts may do so only with those that it fills in afterwards.
  bool is_spared_from_reversal(const Piece& piece, const WrittenForm& form) const {
    return form.reversed != 0 && out_.edits[static_cast<std::size_t>(std::countr_zero(form.reversed))]->is_well_known &&
           form.reversed != out_.made(Change::reversed, field::value, channel::X) &&
           big_endian_at(bytes_, piece.offset, form.size) < little_endian_at(bytes_, piece.offset, form.size);
  }

  void read_number(Piece& piece) {
    const LayoutPart& part = *piece.part;
    std::size_t own = part.size;
    if (part.coding == Coding::shortest) {
      const Piece& length = last(field::limits_length);
      own = as_size(length.value - (at_ - length.offset - length.size));
      if (!require(own >= 1 && own <= 4)) return;
    }
    WrittenForm form(out_, part.id, own, piece.channel);
    if (!place(piece, form)) return;
    if (is_spared_from_reversal(piece, form)) {
      form.reversed = 0;
      if (!std::exchange(has_spared_a_length_, true)) out_.note(surprise::odd, 0);
    }
    out_.mark(piece, form.resized);
    if (form.size == 0) {
      piece.value = stand_in(piece);
    } else if (out_.made(Change::floating, part.id, piece.channel) == 0) {
      const bool is_signed = part.coding == Coding::value && all_channels[piece.channel].is_signed;
      const std::optional<std::uint64_t> value = form.read(bytes_.data() + piece.offset, own, is_signed);
      if (!require(value.has_value())) return;
      piece.value = *value;
      if (big_endian_at(bytes_, piece.offset, form.size) != little_endian_at(bytes_, piece.offset, form.size))
        out_.mark(piece, form.reversed);
      if (part.id == field::year && form.size == 1) piece.value += *value >= 170 ? 0x700 : (*value < 70 ? 2000 : 1900);
      out_.for_edits(part.id, piece.channel, [&](const Edit& edit, EditBits bit) {
        out_.restate(piece, recoded(piece, edit) & all_ones(own), bit);
      });
    }
    if (part.coding == Coding::scale) read_scale(piece, form);
    if (part.coding == Coding::tag) read_tag(piece, form);
    follow(piece);
    note(surprise_of(piece), fields_of(part.id));
  }

  /// What a field that was left out is taken to hold.
  std::uint64_t stand_in(const Piece& piece) {
    const field::Id id = piece.part->id;
    const bool is_time = id >= field::year && id <= field::millisecond;
    const Coding coding = piece.part->coding;
    if (coding == Coding::scale || id == field::minimum || id == field::maximum || id == field::total_time ||
        (coding == Coding::number && id != field::certification && id != field::reserved && id != field::algorithm)) {
      out_.has_lost_value = true;
    }
    if (is_time || id == field::maximum || id == field::quality_score || id == field::total_time)
      return all_ones(piece.part->size);
    if (id == field::window || id == field::representation_count) return 1;
    if (id == field::correlation) return 1000;
    std::uint64_t meant = piece.part->usual;
    out_.for_edits(id, piece.channel, [&](const Edit& edit, EditBits /*bit*/) { meant |= edit.detail; });
    return id == field::preamble && piece.channel == channel::S ? 0 : meant;
  }

  std::uint64_t recoded(const Piece& piece, const Edit& edit) {
    const std::size_t size = piece.part->size;
    const bool is_time = piece.part->id >= field::year && piece.part->id <= field::millisecond;
    if (is_time && piece.value == all_ones(size)) return piece.value;
    switch (edit.change) {
      case Change::mirrored: return with_bits_reversed(piece.value, size);
      case Change::flipped: return piece.value ^ static_cast<std::uint64_t>(edit.amount);
      case Change::plus: return piece.value + static_cast<std::uint64_t>(edit.amount);
      case Change::decimal: return from_decimal_digits(piece.value);
      case Change::offset: return piece.value ^ (std::uint64_t{0x80} << (8 * (size - 1)));
      case Change::zeros:
        // A month or a day of 0 means "unknown" only beside such a year, and the other way round.
        if (piece.part->id == field::year) is_zero_date_ = piece.value == 0;
        return is_time && is_zero_date_ && require(piece.value == 0) ? all_ones(size) : piece.value;
      default: return piece.value;
    }
  }

  void read_scale(Piece& piece, const WrittenForm& form) {
    ReadChannel& read = signature().channels[piece.channel];
    double scale = form.size == 0 ? 1 : scale_value(piece.value);
    bool is_none = holds_events(out_.format) && piece.value == 0;
    EditBits made = 0;
    out_.for_edits(field::scale, piece.channel, [&](const Edit& edit, EditBits bit) {
      if (edit.change < Change::floating || edit.change > Change::inverted) return;
      made |= bit;
      if (edit.change == Change::integer) scale = static_cast<double>(piece.value);
      if (edit.change == Change::inverted) scale = scale_before_inversion(piece.value);
      // Small integers lie there. No likely size of a step does, unless it is given in metres.
      if (edit.change == Change::inverted && !is_none)
        require(piece.value >= 0x0800 || format_unit(out_.format, piece.channel) > 1);
      if (edit.change != Change::floating) return;
      const std::uint64_t bits =
          *(form.reversed != 0 ? little_endian_at : big_endian_at)(bytes_, piece.offset, form.size);
      scale = form.size == 4 ? std::bit_cast<float>(static_cast<std::uint32_t>(bits)) : std::bit_cast<double>(bits);
      is_none = is_none && bits == 0;
    });
    if (is_none) return;
    out_.for_edits(field::scale, piece.channel, [&](const Edit& edit, EditBits bit) {
      const double before = scale;
      // An exponent of 0 is far more likely the top of a small integer than one that lacks its bias.
      if (edit.change == Change::multiplied && (edit.is_well_known || require(piece.value >= 0x0800)))
        scale *= edit.amount;
      if (edit.change == Change::divided) scale /= edit.amount;
      if (edit.change == Change::one_for && scale == 1 && (read.preamble & preamble::constant) == 0)
        scale = edit.amount;
      made |= scale != before ? bit : 0;
    });
    if (!require(scale >= scale_value(0) && scale < 1e9)) return;
    read.scale = last_[field::scale];
    read.steps_per_unit = scale;
    if (made != 0 || form.size == 0) out_.restate(piece, scale_field(scale).value_or(0xFFFF), made);
  }

  void read_tag(Piece& piece, const WrittenForm& form) {
    const field::Id id = piece.part->id;
    const bool is_constructed =
        (id == field::block_tag && piece.value == 0x7F2E) || (id == field::extended_tag && piece.value == 0xA2);
    if (id == field::block_tag) out_.block = last_[id];
    if (is_constructed) return;
    const bool is_right = piece.value == (piece.part->usual & all_ones(form.size)) || form.size == 0;
    piece.value = piece.part->usual;
    if (!is_right && require(piece.edits == 0)) infer_change(piece, Change::wrong);
  }

  /// Keeps what later fields need of this one.
  void follow(Piece& piece) {
    // No mistake of counting moves a length so far. To know that early spares many readings.
    constexpr std::size_t far = 32;
    const PieceIndex index = last_[piece.part->id];
    switch (piece.part->id) {
      case field::record_length:
        if (piece.size == 0 || piece.value == 0) return;
        out_.excess = std::ssize(bytes_) - static_cast<std::int64_t>(piece.value);
        if (*out_.excess > std::int64_t{far} && is_filler(bytes_.subspan(as_size(piece.value))))
          record_end_ = as_size(piece.value);
        if (piece.size > 1 &&
            (*out_.excess < -std::int64_t{far} ||
             (*out_.excess > std::int64_t{far} && !is_filler(bytes_.subspan(as_size(piece.value) + far)))))
          infer_change(piece, Change::wrong);
        return;
      case field::representation_count: require(piece.value != 0 || is_derived(piece.part->id)); return;
      case field::representation_length: {
        const std::size_t room = bytes_.size() - piece.offset;
        const bool is_last = out_.signatures.size() == last(field::representation_count).value &&
                             !is_derived(field::representation_count);
        end_ = is_last || piece.value == 0 || piece.value > room ? record_end_ : piece.offset + as_size(piece.value);
        if (piece.value > room + far) infer_change(piece, Change::wrong);
        return;
      }
      case field::millisecond: return read_zero_time();
      case field::device_type:
        if (piece.value == 0 || last(field::device_vendor).value != 0) return;
        // A type needs some vendor.
        if (last(field::device_vendor).size == 0) last(field::device_vendor).value = 0xFFFF;
        if (last(field::device_vendor).size != 0)
          note(surprise::fault, fields_of(field::device_vendor, field::device_type));
        return;
      case field::quality_algorithm:
        return note(piece.value != 0 && last(field::quality_vendor).value == 0 && last(field::quality_vendor).size != 0
                        ? surprise::slight
                        : 0,
                    0);
      case field::preamble:
        signature().channels[piece.channel].preamble = static_cast<std::uint8_t>(piece.value);
        if ((piece.value & preamble::constant) == 0) signature().varying |= inclusion_bit(piece.channel);
        return;
      case field::minimum: signature().channels[piece.channel].minimum = index; return;
      case field::maximum: signature().channels[piece.channel].maximum = index; return;
      case field::mean: signature().channels[piece.channel].mean = index; return;
      case field::deviation: signature().channels[piece.channel].deviation = index; return;
      case field::total_time: signature().total_time = index; return;
      case field::correlation: signature().correlation = index; return;
      default: return;
    }
  }

  /// A time of day beside a date of zeros is kept, unless it is all zeros too.
  void read_zero_time() {
    const std::span<Piece> time(&last(field::hour), 4);
    if (!is_zero_date_ ||
        std::ranges::any_of(time, [](const Piece& part) { return part.value != 0 && part.size != 0; }))
      return;
    for (Piece& part : time) out_.restate(part, all_ones(part.part->size), out_.made(Change::zeros, field::year));
  }

  void read_samples(Piece& piece) {
    ReadSignature& read = signature();
    read.body = last_[field::samples];
    piece.value = out_.signatures.size() - 1;
    body_ = at_;
    const std::vector<SampleColumn> columns = sample_columns(out_.format, read.varying);
    for (const SampleColumn& column : columns) {
      for (const field::Id id : {column.channel == no_channel ? field::event_type : field::value, field::difference}) {
        if (id == field::difference && !holds_differences(out_.format)) continue;
        out_.for_edits(id, column.channel, [&](const Edit& /*edit*/, EditBits bit) { out_.mark(piece, bit); });
      }
    }
    const std::size_t row = written_size(out_, read, 1);
    if (!require(row != 0)) return;
    if (has_parameters(out_.format)) return read_compact_samples(piece, row);
    Piece& count = last(field::sample_count);
    for (const auto& [change, unit] :
         {std::pair(Change::of_bytes, row), std::pair(Change::of_values, columns.size())}) {
      const EditBits bit = out_.made(change, field::sample_count);
      if (bit != 0 && require(count.value % unit == 0)) out_.restate(count, count.value / unit, bit);
    }
    if (holds_differences(out_.format)) return read_compressed(piece);
    if (is_derived(field::sample_count)) derive(count, count_that_fits(row));
    keep_samples(piece, count.value * row, row);
    if (format_info(out_.format).framing == Framing::single_header && out_.ran_out)
      out_.excess = static_cast<std::int64_t>(remaining() - count.value * row);
  }

  /// The greatest after which the rest of the representation fits.
  std::size_t count_that_fits(std::size_t row) {
    const bool is_single = format_info(out_.format).framing == Framing::single_header;
    const std::size_t room = end_ - std::min(end_, at_);
    if (is_single && last(field::body_preamble).value == 0) return room / row;
    const std::size_t tail = (holds_events(out_.format) ? features_size : 0) + extended_length_size;
    workspace_.work_left -= static_cast<std::int64_t>(std::min<std::size_t>(room, 0xFFFF) / row / 4);
    for (std::size_t count = room < tail ? 0 : (room - tail) / row; count > 0; --count) {
      const std::size_t data = at_ + count * row + tail;
      if (end_ - data > 0xFFFF) break;
      if (big_endian_at(bytes_, data - extended_length_size, extended_length_size) == end_ - data) return count;
    }
    require(false);
    return 0;
  }

  /// If the bytes run out, the samples that are there are still kept, to tell a record that was cut off.
  void keep_samples(Piece& piece, std::uint64_t size, std::size_t row) {
    signature().count = std::min(as_size(size), remaining()) / row;
    signature().written = bytes_.subspan(at_, signature().count * row);
    if (take(piece, as_size(size))) require(size % row == 0);
    if (size == 0) note(surprise::fault, 0);
  }

  /// It takes all that is left, unless that is the unused end of a buffer.
  std::size_t size_of_last_object(field::Id length) {
    const std::size_t stated = as_size(last(length).value);
    const bool has_unused = stated != 0 && stated < remaining() && is_filler(bytes_.subspan(at_ + stated));
    return has_unused ? stated : remaining();
  }

  void read_compact_samples(Piece& piece, std::size_t row) {
    if (last_[field::body_length] != 0) return keep_samples(piece, last(field::body_length).value, row);
    // Samples can look like a body and extended data, but they hardly ever do.
    const TlvHeader body = read_tlv_header(bytes_, at_, 1);
    if (body.tag.value == 0x81 && body.length.is_read() &&
        (big_endian_at(bytes_, body.declared_end(), 1).value_or(0) & 0xDFU) == 0x82)
      note(surprise::fault, 0);
    keep_samples(piece, size_of_last_object(field::block_length), row);
  }

  /// Decompresses by the stated algorithm, or else by the one that the data shows.
  const Workspace::Stream& open_stream(std::size_t size) {
    Piece& algorithm = last(field::algorithm);
    const ByteView data = bytes_.subspan(at_, size);
    const std::size_t most = 100 * size + as_size(last(field::sample_count).value * written_size(out_, signature(), 2));
    const Workspace::Stream& stated = workspace_.decompressed(algorithm.value, data, most);
    if (stated.outcome.state == Decompression::State::whole || (unknowns() >= 2 && algorithm.size != 0)) return stated;
    // Raw deflate has no mark of its own, so it is what remains.
    const Decompression& as_bzip2 = workspace_.decompressed(0, data, most).outcome;
    const auto shown = static_cast<std::uint64_t>(
        as_bzip2.true_algorithm.value_or(as_bzip2.container ? Algorithm::bzip2 : Algorithm::deflate));
    const Workspace::Stream& other = workspace_.decompressed(shown, data, most);
    if (other.outcome.state != Decompression::State::whole || other.output.empty()) return stated;
    algorithm.value = shown;
    if (algorithm.size != 0) infer_change(algorithm, Change::wrong);
    return other;
  }

  void read_compressed(Piece& piece) {
    ReadSignature& read = signature();
    Piece& count = last(field::sample_count);
    const std::size_t stated = as_size(last(field::compressed_length).value);
    const bool in_reach = stated != 0 && stated <= remaining();
    const auto is_whole = [](const Workspace::Stream* stream) {
      return stream != nullptr && stream->outcome.state == Decompression::State::whole;
    };
    const Workspace::Stream* stream = in_reach ? &open_stream(stated) : nullptr;
    if (!is_whole(stream) && (unknowns() < 2 || stated == 0)) {
      const Workspace::Stream& to_end = open_stream(remaining());
      if (is_whole(&to_end) && to_end.outcome.stream_size) stream = &to_end;
    }
    const std::size_t size = is_whole(stream) ? stream->outcome.stream_size.value_or(stated) : stated;
    if (!require(size != 0) || !take(piece, size) || !require(stream != nullptr)) return;
    read.stream = bytes_.subspan(piece.offset, size);
    // Two bytes more would be the length of the extended data.
    if (in_reach && stated > size + extended_length_size && is_filler(bytes_.subspan(at_, stated - size)) &&
        piece.offset + stated < end_) {
      infer_unused(piece, bytes_.subspan(at_, stated - size));
      take(piece, stated - size);
    }
    const std::size_t first = written_size(out_, read, 1);
    const std::size_t each_more = written_size(out_, read, 2) - first;
    const std::size_t output = stream->output.size();
    if (is_whole(stream) && is_derived(field::sample_count) && output >= first)
      derive(count, 1 + (output - first) / each_more);
    const bool has_all = count.value != 0 && output == first + (count.value - 1) * each_more;
    if (!is_whole(stream)) {
      if (!has_all || !stream->outcome.container) return note(surprise::fault, 0);
      read.stream = {};
      infer_change(piece, Change::unclosed);
    }
    if (!require(has_all)) return;
    read.count = as_size(count.value);
    read.written = stream->output;
    read.container = stream->outcome.container;
  }

  void read_extended_data(Piece& piece) {
    if (has_parameters(out_.format)) {
      take(piece, size_of_last_object(field::extended_object_length));
      return;
    }
    Piece& length = last(field::extended_length);
    if (is_derived(field::extended_length)) {
      derive(length, end_ - std::min(end_, at_));
      // Any bytes that are left over would pass for such data.
      if (length.value != 0) out_.note(surprise::odd + (has_general_header(out_.format) ? surprise::slight : 0), 0);
      require(length.value <= 0xFFFF);
    }
    if (format_info(out_.format).framing == Framing::single_header)
      out_.excess = static_cast<std::int64_t>(remaining() - length.value);
    take(piece, as_size(length.value));
  }

  struct Swap {
    std::size_t offset, room;  ///< of the next field
    EditBits bit;
  };

  Transcript& out_;
  ByteView bytes_;
  int limit_;
  Workspace& workspace_;
  std::size_t at_ = 0;
  std::size_t record_end_ = bytes_.size();  ///< without the unused end of a buffer
  std::size_t end_;                         ///< where the representation is likely to end
  std::size_t header_end_ = 0;
  std::size_t body_ = 0;
  std::int64_t drift_ = 0;  ///< the meant size of the fields so far, less their written size
  FieldSet seen_ = 0;
  FieldSet sound_ = 0;  ///< lengths that have agreed
  std::array<PieceIndex, field::none> last_{};
  std::array<Scope, 12> open_{};
  std::size_t depth_ = 0;
  std::optional<Swap> swap_;
  bool is_zero_date_ = false;
  bool has_spared_a_length_ = false;
  bool failed_ = false;
};

}  // namespace

WrittenForm::WrittenForm(const Transcript& transcript, field::Id id, std::size_t own_size, std::size_t channel)
    : size(own_size) {
  bool is_floating = false;
  transcript.for_edits(id, channel, [&](const Edit& edit, EditBits bit) {
    const auto amount = static_cast<std::size_t>(edit.amount);
    if (edit.change == Change::reversed) reversed = bit;
    if (edit.change == Change::padded) padding = amount;
    if (edit.change == Change::floating || (edit.change == Change::size && !is_floating)) size = amount;
    is_floating = is_floating || edit.change == Change::floating;
    if (edit.change == Change::padded || edit.change == Change::size || edit.change == Change::floating) resized |= bit;
  });
}

std::optional<std::uint64_t> WrittenForm::read(const std::uint8_t* at, std::size_t own_size, bool is_signed) const {
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < size; ++i) value = value << 8U | at[reversed != 0 ? size - 1 - i : i];
  for (std::size_t i = size; i < room(); ++i) {
    if (at[i] != 0) return std::nullopt;
  }
  const std::uint64_t own = all_ones(own_size);
  if (value <= own) return value;
  // A wider field may have a negative number, all ones for "unknown", or the offset of the full format.
  if (value == all_ones(size) || (is_signed && all_ones(size) - value <= own / 2)) return value & own;
  if (is_signed && own_size == 1 && value - (32768 - 128) <= own) return value - (32768 - 128);
  return std::nullopt;
}

const Workspace::Stream& Workspace::decompressed(std::uint64_t algorithm, ByteView data, std::size_t most) {
  most = std::min({most, limits.max_size, largest_diagnosed_record});
  Stream& stream = streams[{data.data(), data.size(), algorithm}];
  const bool needs_room = stream.outcome.state == Decompression::State::too_large && most > 2 * stream.room;
  if ((stream.room != 0 && !needs_room) || work_left <= 0) return stream;
  stream.room = most;
  stream.outcome = decompress(algorithm, data, most, limits, stream.output);
  work_left -= (stream.outcome.container ? 4000 : 200) + std::ssize(stream.output) / 2;
  // The work that is allowed for each byte counts once for the decompressed ones.
  if (stream.outcome.state == Decompression::State::whole && !std::exchange(has_decompressed, true))
    work_left += work_per_byte * std::ssize(stream.output);
  return stream;
}

void read_fields(Transcript& transcript, int limit, Workspace& workspace) {
  FieldReader(transcript, limit, workspace).read();
}

}  // namespace sigconform
