#include "engine/decode/headers.h"
#include "engine/diagnosis/layout_reading.h"
#include "engine/diagnosis/piece_reader.h"

namespace sigconform {
namespace {

// More quality blocks than this, with a wrong score among them, are other bytes that are read in the wrong place.
constexpr std::uint32_t most_likely_blocks = 8;

class HeadedReading {
 public:
  HeadedReading(Trial& trial, Transcript& transcript)
      : trial_(trial), out_(transcript), in_(transcript.record, trial, transcript) {}

  /// Goes on from where `start` stopped, with other answers.
  HeadedReading(const HeadedReading& start, Trial& trial)
      : trial_(trial), out_(start.out_), in_(start.in_, trial), seen_(start.seen_) {}

  /// Up to the end of the first channel descriptions.
  bool read_start() {
    if (!identity()) return false;
    if (has_general_header(out_.format)) return general_header() && representation_start();
    out_.signatures.emplace_back();
    return in_.descriptions(false);
  }

  bool read_rest() {
    const bool fits = has_general_header(out_.format) ? representations() : bare_signature();
    // Without a length, a field that is too small cannot be told from a record that was cut short.
    if (!has_general_header(out_.format) && out_.misfit && out_.misfit->size < out_.misfit->meant_size) return false;
    return fits && !in_.ran_out() && in_.remaining() == 0;
  }

 private:
  /// An encoder of two formats may give one the identifier or the version of the other. The rules would then read the
  /// record as the wrong format, or not at all.
  bool is_of_another_format(std::string_view written, bool is_identifier) const {
    const Assumptions& assumed = trial_.assumptions();
    if (!assumed.is_guess || assumed.wrong_size != nullptr || out_.identified == out_.format || out_.has_corrections())
      return false;
    const auto has_it = [&](const FormatInfo& info) {
      return written == (is_identifier ? info.identifier : info.version);
    };
    return written.size() == 4 && !has_it(format_info(out_.format)) &&
           std::any_of(all_formats.begin(), all_formats.end(), has_it);
  }

  bool identity() {
    const FormatInfo& info = format_info(out_.format);
    for (const std::string_view mark : {info.identifier, info.version}) {
      const std::string_view rest = as_text(in_.rest());
      const auto meant = static_cast<std::uint32_t>(*big_endian_at(as_bytes(mark), 0, 4));
      const bool first = in_.position() == 0;
      const bool reversed = little_endian_at(in_.rest(), 0, 4) == meant;
      if (is_of_another_format(rest.substr(0, 4), first)) {
        if (!trial_.bears(false, first ? other_fault::identifier : other_fault::version)) return false;
        in_.add(first ? "identifier" : "version", 4, Piece::Kind::number).correct(meant, 4);
        continue;
      }
      if (!first && trial_.has_wrong_size("version")) {
        in_.number("version", 4).meant = meant;
        return rest.starts_with(mark.substr(0, 3)) && !trial_.made(mistake::no_terminators);
      }
      const bool short_form = first ? !reversed && !rest.starts_with(mark) : trial_.made(mistake::no_terminators);
      const bool right = reversed || rest.starts_with(mark.substr(0, short_form ? 3 : 4));
      if (first ? !right : !trial_.bears(right, other_fault::version)) return false;
      if (reversed && !trial_.agrees(mistake::little_endian, true)) return false;
      if (short_form) trial_.note(mistake::no_terminators);
      Piece& piece = in_.add("identifier and version", short_form ? 3 : 4, Piece::Kind::number);
      const std::uint64_t written = big_endian_at(as_bytes(rest), 0, piece.size).value_or(0) << (short_form ? 8U : 0U);
      piece.meant = right ? meant : static_cast<std::uint32_t>(written);
      piece.meant_size = 4;
      piece.causes = short_form ? set_of(mistake::no_terminators) : (reversed ? set_of(mistake::little_endian) : 0);
    }
    return true;
  }

  /// Whether a stated length is the true one, or lacks one of two parts.
  bool length_agrees(PieceIndex index, std::size_t size, std::pair<mistake::Kind, std::size_t> one,
                     std::pair<mistake::Kind, std::size_t> other) {
    Piece& length = out_.pieces[index];
    bool explained = length.value == size || length.size == 0;
    for (const auto& [kind, part] : {one, other}) {
      const bool shown = length.size != 0 && length.value + part == size;
      if (!trial_.agrees(kind, shown)) return false;
      if (shown) length.causes |= set_of(kind);
      explained = explained || shown;
    }
    return explained;
  }

  bool general_header() {
    const PieceIndex length = seen_.record_length = in_.next_index();
    in_.amount("record length", 4);
    const std::size_t length_end = in_.position();
    const Piece stated = out_.pieces[length];
    const bool is_near = stated.size == 0 || out_.record.size() - stated.value <= general_header_size + 2;
    if (!trial_.bears(is_near, other_fault::record_length)) return false;
    // A record that was cut short would pass for one that lacks its last field, or has smaller ones.
    seen_.may_be_cut = stated.value > out_.record.size();
    if (seen_.may_be_cut && (trial_.assumptions().wrong_size != nullptr || trial_.made(mistake::line_break)))
      return false;
    seen_.representations = in_.amount("number of representations", 2).value;
    if (trial_.makes(mistake::no_certification_flag)) {
      in_.left_out("certification flag", 1, 0, mistake::no_certification_flag);
    } else if (!trial_.bears(in_.number("certification flag", 1).value == 0, other_fault::certification_flag)) {
      return false;
    }
    seen_.has_true_length =
        length_agrees(length, out_.record.size(), {mistake::record_length_without_header, in_.position()},
                      {mistake::record_length_of_rest, length_end});
    return trial_.bears(seen_.has_true_length, other_fault::record_length) && seen_.representations != 0;
  }

  bool representations() {
    if (!representation_rest()) return false;
    while (out_.signatures.size() < seen_.representations) {
      if (!representation_start() || !representation_rest()) return false;
    }
    if (seen_.has_true_length) in_.close_length(seen_.record_length, 0);
    return true;
  }

  bool representation_start() {
    out_.signatures.emplace_back();
    const std::size_t start = in_.position();
    seen_.representation_length = in_.next_index();
    const std::uint32_t stated = in_.amount("representation length", 4).value;
    const bool has_room = stated <= out_.record.size() - start;
    if (!trial_.bears(has_room, other_fault::representation_length)) return false;
    const bool last = out_.signatures.size() == seen_.representations;
    seen_.likely_end = last || !has_room ? out_.record.size() : start + stated;
    return capture_time() && device_and_quality() && (holds_events(out_.format) || in_.descriptions(false));
  }

  bool representation_rest() {
    const PieceIndex length = seen_.representation_length;
    const std::size_t start = out_.pieces[length].offset;
    if (!(holds_events(out_.format) ? events() : samples())) return false;
    const std::size_t header_size = out_.pieces[out_.signatures.back().body].offset - start;
    if (in_.ran_out()) return false;
    if (!seen_.may_be_cut && trial_.makes(mistake::no_extended_length)) {
      in_.left_out("extended data length", 2, 0, mistake::no_extended_length);
    } else {
      extended_data();
    }
    if (in_.ran_out()) return false;
    const bool is_true =
        length_agrees(length, in_.position() - start, {mistake::length_without_itself, out_.pieces[length].size},
                      {mistake::length_without_header, header_size});
    if (is_true) in_.close_length(length, length);
    return trial_.bears(is_true, other_fault::representation_length);
  }

  /// The date is left to a later stage, since its mistakes move no field.
  bool capture_time() {
    const char* const name = "capture time";
    out_.signatures.back().year = in_.next_index();
    in_.number("year", 2).name = name;
    for (const std::uint32_t greatest : {31U, 31U, 23U, 59U, 59U}) {
      const std::uint32_t part = in_.number(name, 1).value;
      if (!trial_.bears(part <= greatest || part == 0xFF, other_fault::time_of_day)) return false;
    }
    if (trial_.makes(mistake::no_milliseconds)) {
      in_.left_out(name, 2, 0xFFFF, mistake::no_milliseconds);
      return true;
    }
    Piece& millisecond = in_.number("millisecond", 2);
    millisecond.name = name;
    return trial_.bears(millisecond.value <= 999 || millisecond.value == 0xFFFF, other_fault::time_of_day);
  }

  bool device_and_quality() {
    const std::uint32_t technology = in_.number("device technology", 1).value;
    if (!trial_.bears(technology <= 8 && std::popcount(technology) <= 1, other_fault::device)) return false;
    const std::uint32_t vendor = in_.number("device vendor", 2).value;
    if (!trial_.bears(in_.number("device type", 2).value == 0 || vendor != 0, other_fault::device)) return false;
    const char* const name = "number of quality blocks";
    const bool left_out = trial_.makes(mistake::no_quality_count);
    const std::uint32_t blocks =
        (left_out ? in_.left_out(name, 1, 0, mistake::no_quality_count) : in_.number(name, 1)).value;
    for (std::uint32_t i = 0; i < blocks; ++i) {
      const std::uint32_t score = in_.number("quality score", 1).value;
      if (in_.ran_out() || (blocks > most_likely_blocks && !is_quality_score(score))) return false;
      if (!trial_.bears(is_quality_score(score), other_fault::quality)) return false;
      in_.number("quality algorithm's vendor", 2);
      in_.number("quality algorithm", 2);
    }
    return true;
  }

  bool samples() {
    const bool shorter = trial_.makes(mistake::count_2_bytes);
    const bool longer = !shorter && trial_.makes(mistake::count_4_bytes);
    Piece& count = in_.amount("number of samples", shorter ? 2 : (longer ? 4 : 3));
    count.meant_size = 3;
    count.causes |= trial_.made_of(set_of(mistake::count_2_bytes, mistake::count_4_bytes));
    ReadSignature& signature = out_.signatures.back();
    signature.count = count.value;
    // The high bytes of a longer count are zeros, and the samples would pass for extended data.
    if (count.value > 0xFFFFFF || (count.value == 0 && shorter)) return false;
    if (holds_differences(out_.format)) return compressed_data();
    if (count.value > in_.remaining()) return false;

    const std::size_t size = in_.written_sample_size();
    // A 2007 record states no length, so one that is cut short at the right byte would read the same way.
    const bool may_be_bytes = has_general_header(out_.format) && size > 1 && count.value % size == 0;
    if (may_be_bytes && trial_.makes(mistake::count_of_bytes)) {
      signature.count = count.meant = static_cast<std::uint32_t>(count.value / size);
      count.causes |= set_of(mistake::count_of_bytes);
    } else if (!may_be_bytes && !trial_.agrees(mistake::count_of_bytes, false)) {
      return false;
    }
    in_.body(signature.count * in_.size_of_each(each_sample, size, seen_.likely_end));
    return true;
  }

  bool compressed_data() {
    out_.signatures.back().algorithm = in_.next_index();
    if (!trial_.bears(!algorithm_name(in_.number("compression algorithm", 1).value).empty(), other_fault::algorithm))
      return false;
    const PieceIndex length = in_.next_index();
    const std::uint32_t size = in_.amount("compressed data length", 4).value;
    if (size <= in_.remaining()) {
      in_.body(size);
      in_.close_length(length, length + 1);
      return true;
    }
    // The length may be that of the data before it was compressed.
    const ReadSignature& signature = out_.signatures.back();
    const std::uint64_t most = std::uint64_t{2} * signature.count * (signature.last_channel - signature.first_channel);
    if (seen_.may_be_cut || size > most || !trial_.bears(false, other_fault::compressed_length)) return false;
    const std::size_t taken = in_.position() + (trial_.makes(mistake::no_extended_length) ? 0 : 2);
    if (taken >= seen_.likely_end) return false;
    in_.body(seen_.likely_end - taken);
    return true;
  }

  bool events() {
    ReadSignature& signature = out_.signatures.back();
    const std::size_t first = out_.channels.size();
    signature.first_channel = static_cast<std::uint32_t>(first);
    signature.last_channel = signature.first_channel + 4;
    for (const channel::Id id : {channel::X, channel::Y, channel::F, channel::T}) {
      out_.channels.push_back({.id = static_cast<std::uint8_t>(id)});
    }
    const auto field_of = [&](std::size_t place, const char* name) {
      in_.number(name, 2).channel = out_.channels[first + place].id;
      return in_.next_index() - 1;
    };
    // The scales have T before F, and the events F before T. A scale of 0 is none.
    for (const std::size_t place : {0U, 1U, 3U, 2U}) {
      const PieceIndex scale = field_of(place, "scale");
      if (out_.pieces[scale].value != 0) out_.channels[first + place].scale = scale;
    }
    Piece& count = in_.amount("number of events", 4);
    if (count.value % event_size == 0 && trial_.makes(mistake::count_of_bytes)) {
      count.meant = count.value / event_size;
      count.causes |= set_of(mistake::count_of_bytes);
    } else if (!trial_.agrees(mistake::count_of_bytes, false)) {
      return false;
    }
    signature.count = count.meant;
    Piece& window = in_.number("smoothing window", 1);
    if (window.size == 0) window.meant = 1;
    if (!trial_.bears(window.meant % 2 == 1, other_fault::window) || signature.count > in_.remaining()) return false;
    in_.body(signature.count *
             in_.size_of_each(each_event, event_size, seen_.likely_end - std::min(seen_.likely_end, features_size)));
    in_.number("total time", 2);
    for (std::size_t i = 0; i < 3; ++i) out_.channels[first + i].mean = field_of(i, "mean");
    for (std::size_t i = 0; i < 3; ++i) out_.channels[first + i].deviation = field_of(i, "standard deviation");
    const Piece& correlation = in_.number("correlation", 2);
    // No pen draws so straight. That is the length of the extended data, and an earlier field is missing.
    if (trial_.assumptions().is_guess && correlation.size != 0 && correlation.value == 0 &&
        in_.position() == seen_.likely_end)
      return false;
    return trial_.bears(correlation.value <= 2000, other_fault::correlation);
  }

  void extended_data() {
    Piece& length = in_.amount("extended data length", 2);
    if (length.value >= 2 ? trial_.makes(mistake::extended_length_with_itself)
                          : !trial_.agrees(mistake::extended_length_with_itself, false)) {
      length.meant = length.value - 2;  // below 2, this is more than any record holds
      length.causes |= set_of(mistake::extended_length_with_itself);
    }
    in_.add("extended data", length.meant, Piece::Kind::bytes);
  }

  bool bare_signature() {
    if (in_.number("reserved byte", 1).value != 0) return false;
    const PieceIndex index = in_.next_index();
    const std::uint32_t bits = in_.number("body preamble", 1).value;
    if ((bits > 1 && bits != extended_data_announced) || !samples()) return false;
    if (bits == 0 && in_.remaining() == 0) return true;
    if (bits != extended_data_announced) {
      const mistake::Kind kind = bits == 0 ? mistake::unannounced_extended_data : mistake::extended_flag_in_lowest_bit;
      trial_.note(kind);
      out_.pieces[index].restate(extended_data_announced, 0, set_of(kind));
    }
    // By itself, no mistake of this length can be told from a damaged byte or from a record that was cut short.
    const auto may_be_length = [&](std::optional<std::uint64_t> value) {
      return value.value_or(0) <= in_.remaining() + 0xFF;
    };
    // A count of 4 bytes reads as a 256th of the samples, and the rest of them would pass for this data.
    const bool may_be_samples = in_.remaining() >= 0xFF * out_.signatures.back().written.size();
    if (bits == 1 && in_.remaining() <= 0xFFFF && !may_be_samples && !may_be_length(big_endian_at(in_.rest(), 0, 2)) &&
        !may_be_length(little_endian_at(in_.rest(), 0, 2))) {
      trial_.note(mistake::extended_data_without_length);
      in_.left_out("extended data length", 2, static_cast<std::uint32_t>(in_.remaining()),
                   mistake::extended_data_without_length);
      in_.add("extended data", in_.remaining(), Piece::Kind::bytes);
      return true;
    }
    in_.add("extended data", in_.number("extended data length", 2).value, Piece::Kind::bytes);
    return true;
  }

  /// What earlier fields have told.
  struct Seen {
    std::size_t likely_end = 0;  ///< of the representation that is being read
    PieceIndex record_length = 0;
    PieceIndex representation_length = 0;
    std::uint32_t representations = 0;
    bool has_true_length = false;
    bool may_be_cut = false;
  };

  Trial& trial_;
  Transcript& out_;
  PieceReader in_;
  Seen seen_{.likely_end = out_.record.size()};
};

}  // namespace

void read_headed_layouts(Explorer& explorer, Trial& trial, Transcript& transcript, Layout& room,
                         const std::function<void(Trial&, bool fits)>& visit) {
  HeadedReading start(trial, transcript);
  if (!start.read_start()) return visit(trial, false);
  // Most questions come after the descriptions, which take the longest to read.
  room = transcript;
  explorer.explore(trial.assumptions(), [&](Trial& later) {
    static_cast<Layout&>(transcript) = room;
    visit(later, HeadedReading(start, later).read_rest());
  });
}

}  // namespace sigconform
