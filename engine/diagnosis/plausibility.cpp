#include <algorithm>
#include <bit>
#include <cmath>

#include "engine/decode/headers.h"
#include "engine/diagnosis/transcript.h"

// How unlikely the values of a reading are. This only tells readings apart: whether the meant record conforms is for
// the rules to say. docs/mistakes.md states the figures.

namespace sigconform {
namespace {

constexpr double widest_writing = 1000;  // mm
constexpr double narrowest_writing = 1;  // mm, unless the pen rests
constexpr double finest_device = 500;    // steps a millimetre
constexpr double least_usual_width = 5;
constexpr double greatest_usual_width = 300;
constexpr double greatest_step_ratio = 16;  // of X and Y
constexpr double slowest_clock = 0.1;       // steps a second
constexpr double fastest_clock = 1e6;
constexpr double longest_interval = 0.25;  // seconds between samples, on average
constexpr double shortest_interval = 0.0004;
constexpr std::size_t least_averaged = 16;  // samples
constexpr double greatest_angle = 2 * 360;
constexpr double least_scale = 1.0 / 256;

constexpr FieldSet range_fields = fields_of(field::minimum, field::maximum);

int unless(bool holds, int bits) { return holds ? 0 : bits; }

/// Registered numbers are small, and so have the smaller byte first.
int surprise_of_number(std::uint64_t value, int bits) {
  return value < 0x200 || value >= 0xFFF0 ? 0 : bits + unless(value >> 8U <= (value & 0xFFU), 1);
}

int surprise_of_inclusion(std::uint64_t bits) {
  using namespace channel;
  const auto has = [&](Id id) { return (bits & inclusion_bit(id)) != 0; };
  return unless(has(T) || has(DT), surprise::fault) + unless(has(X) && has(Y), surprise::odd + 1) +
         unless(has(X) == has(Y) && has(VX) == has(VY) && has(AX) == has(AY) && has(TX) == has(TY), surprise::odd) +
         unless(has(A) == has(E), has(A) ? surprise::slight : surprise::odd + 1);
}

int surprise_of_preamble(std::uint64_t bits, std::size_t id) {
  const auto has = [&](preamble::Bit bit) { return (bits & bit) != 0; };
  if (has(preamble::reserved)) return surprise::fault;
  return std::min(surprise::absurd - 1, unless(!has(preamble::constant) || id == channel::DT, surprise::odd) +
                                            unless(!has(preamble::detrended), surprise::slight) +
                                            unless(has(preamble::minimum) == has(preamble::maximum), surprise::slight) +
                                            unless(id != channel::S || !has(preamble::scale), surprise::slight));
}

bool rounds_to(double figure, double stated) { return std::abs(figure - stated) <= 0.5; }

class ContentWeigher {
 public:
  ContentWeigher(Transcript& transcript, Workspace& workspace) : out_(transcript), workspace_(workspace) {}

  void weigh() {
    for (const ReadSignature& signature : out_.signatures) {
      for (const ColumnFigures& column : figures_of(out_, signature, workspace_)) {
        if (column.channel != no_channel) totals_[column.channel].merge(column.stats);
      }
    }
    for (const ReadSignature& signature : out_.signatures) {
      std::array<const ColumnFigures*, channel_count + 1> columns{};
      for (const ColumnFigures& column : figures_of(out_, signature, workspace_)) columns[column.channel] = &column;
      for (std::size_t id = 0; id < channel_count; ++id) {
        const ReadChannel& read = signature.channels[id];
        if (read.scale != 0) weigh_scale(signature, id, columns[id]);
        if (columns[id] == nullptr) continue;
        weigh_values(*columns[id]);
        weigh_range(read, *columns[id]);
        if (holds_events(out_.format)) {
          weigh_features(read, *columns[id]);
        } else if (out_.is_whole) {
          if (read.mean != 0) weigh_mean(out_.pieces[read.mean], columns[id]->stats);
          if (read.deviation != 0) weigh_deviation(out_.pieces[read.deviation], columns[id]->stats);
        }
      }
      weigh_size(signature, columns[channel::X], columns[channel::Y]);
      if (columns[no_channel] != nullptr && out_.is_whole)
        weigh_events(signature, *columns[no_channel], *columns[channel::T]);
      workspace_.work_left -= 40;
    }
  }

 private:
  /// The same thing in one more place is less of a surprise, since it may have the same cause.
  void note(bool holds, int bits, FieldSet fields) {
    if (holds) return;
    const bool is_new = std::ranges::find(noted_, std::pair(bits, fields)) == noted_.end();
    if (is_new) noted_.emplace_back(bits, fields);
    out_.note(is_new ? bits : std::min(bits, surprise::odd), fields);
  }

  std::int64_t all_values(std::size_t id) const { return std::int64_t{1} << (8 * value_width(out_.format, id)); }

  void weigh_values(const ColumnFigures& column) {
    const std::size_t id = column.channel;
    const ColumnStats& stats = column.stats;
    const std::int64_t whole = all_values(id);
    const std::int64_t span = stats.greatest - stats.least;
    note(column.fits && (id != channel::S || stats.greatest <= 1), surprise::fault, sample_fields);
    if (id == channel::S) return;
    if (id == channel::T && !t_is_interval(out_.format)) {
      note(stats.greatest_fall == 0, surprise::fault, sample_fields);
      note(column.first == 0 || holds_events(out_.format), surprise::absurd + 4, sample_fields);
    } else if (id == channel::T && stats.count >= least_averaged) {
      note(span < whole * 3 / 4 || stats.deviation() < 60, surprise::absurd + 4, sample_fields);
    }
    const bool is_signed = all_channels[id].is_signed;
    // Bytes are too coarse for these, except in a position. So are events, which lie far apart.
    if (whole > 256 || id <= channel::Y) {
      note(column.greatest_step < whole * 3 / 4, is_signed ? surprise::fault + 2 : surprise::odd, sample_fields);
      const bool is_noise = stats.count >= 6 && span > whole / 4 && 5 * column.mean_bend > static_cast<double>(span);
      note(!is_noise || holds_events(out_.format), surprise::absurd + 2, sample_fields);
    }
    const double distance = std::abs(stats.mean() - static_cast<double>(is_signed ? whole / 2 : 0));
    // The origin of a position is free, but an edit that moves it to an end of the range is hardly the right one.
    const bool must_be_near = is_signed
                                  ? (id > channel::Y && whole > 256) || out_.made(Change::offset, field::value, id) != 0
                                  : id != channel::T && whole > 256 && span < whole / 8;
    note(!must_be_near || distance < static_cast<double>(whole) * 3 / 8, is_signed ? surprise::fault : surprise::odd,
         sample_fields);
  }

  void weigh_range(const ReadChannel& read, const ColumnFigures& column) {
    const std::size_t id = column.channel;
    const auto stated = [&](PieceIndex index, std::int64_t otherwise) {
      return index != 0 ? static_cast<std::int64_t>(out_.pieces[index].value) : otherwise;
    };
    const std::int64_t least = stated(read.minimum, 0);
    const std::int64_t greatest = stated(read.maximum, 0xFFFF);
    // The first sample has no sample before it (D13).
    const bool spares_first = id == channel::DT || (id == channel::T && t_is_interval(out_.format));
    const bool holds =
        (read.preamble & preamble::detrended) != 0 ||
        (spares_first ? column.stats.count == 1 || (column.later_least >= least && column.later_greatest <= greatest)
                      : column.stats.least >= least && column.stats.greatest <= greatest);
    // A range that holds the first value is more likely overrun by the pen than written in a wrong way.
    const bool is_overrun = column.first >= least && column.first <= greatest;
    note(least <= greatest && holds, is_overrun ? surprise::absurd + 1 : surprise::fault, range_fields | sample_fields);
    if (read.maximum == 0 || !all_channels[id].is_signed) return;
    // A range about zero that lacks its offset, and one with its ends swapped, each read as the other with nearly all
    // values for its range. Likewise, samples without their offset and a range without it are mirror images.
    const std::int64_t whole = all_values(id);
    if (out_.made(Change::offset, field::maximum, id) != 0) note(greatest >= whole / 2, surprise::fault, range_fields);
    if ((out_.made(Change::offset, field::maximum, id) | out_.made(Change::swapped, field::maximum, id)) != 0)
      note(greatest - least < whole * 3 / 4, surprise::odd, range_fields);
  }

  /// A figure may be that of all representations together (D6).
  std::array<const ColumnStats*, 2> scopes(const Piece& piece, const ColumnStats& own) const {
    return {&own, &totals_[piece.channel]};
  }

  bool fills_in(Piece& piece, double figure) {
    const EditBits zeros = out_.made(Change::zeros, piece.part->id, piece.channel);
    if (piece.size != 0 && (zeros == 0 || piece.value != 0)) return false;
    out_.restate(piece, static_cast<std::uint64_t>(std::llround(figure)), zeros);
    return true;
  }

  void weigh_mean(Piece& piece, const ColumnStats& own) {
    if (fills_in(piece, own.mean())) return;
    const auto stated = static_cast<double>(piece.value);
    const auto zero = static_cast<double>(value_bias(out_.format, piece.channel));
    const EditBits truncated = out_.made(Change::truncated, field::mean, piece.channel);
    bool lawful = false;
    for (const ColumnStats* stats : scopes(piece, own)) {
      const double mean = stats->mean();
      if (truncated != 0 && (stated == std::floor(mean) || stated == std::trunc(mean - zero) + zero))
        return out_.restate(piece, static_cast<std::uint64_t>(std::llround(mean)), truncated);
      lawful = lawful || rounds_to(mean, stated);
    }
    // An encoder that drops one fraction drops all.
    note(lawful && truncated == 0, lawful ? surprise::odd : surprise::fault, fields_of(field::mean) | sample_fields);
  }

  void weigh_deviation(Piece& piece, const ColumnStats& own) {
    if (fills_in(piece, own.deviation())) return;
    const auto stated = static_cast<double>(piece.value);
    const auto made = [&](Change change) { return out_.made(change, field::deviation, piece.channel); };
    const EditBits edits = made(Change::by_one_less) | made(Change::truncated) | made(Change::squared);
    bool lawful = false;
    for (const ColumnStats* stats : scopes(piece, own)) {
      const auto count = static_cast<double>(stats->count);
      const double exact = stats->deviation();
      double figure = made(Change::by_one_less) != 0 && count > 1 ? exact * std::sqrt(count / (count - 1)) : exact;
      if (made(Change::squared) != 0)
        figure = std::fmod(figure * figure, static_cast<double>(all_values(piece.channel)));
      const bool is_clipped = made(Change::squared) != 0 && stated == 0xFFFF && exact > 255;
      const bool is_cut = (made(Change::truncated) | made(Change::squared)) != 0 && stated == std::floor(figure);
      if (edits != 0 && (is_clipped || is_cut || (made(Change::truncated) == 0 && rounds_to(figure, stated))))
        return out_.restate(piece, static_cast<std::uint64_t>(std::llround(exact)), edits);
      lawful = lawful || rounds_to(exact, stated) ||
               rounds_to(std::hypot(exact, stats->mean() - std::round(stats->mean())), stated);
    }
    note(lawful && edits == 0, lawful ? surprise::slight : surprise::fault,
         fields_of(field::deviation) | sample_fields);
  }

  /// The figures of Part 11 cover samples that the record does not hold, but those lie between its events.
  void weigh_features(const ReadChannel& read, const ColumnFigures& events) {
    if (read.mean == 0 || read.deviation == 0) return;
    const ColumnStats& stats = events.stats;
    Piece& mean = out_.pieces[read.mean];
    Piece& deviation = out_.pieces[read.deviation];
    out_.has_lost_value = fills_in(mean, stats.mean()) || out_.has_lost_value;
    out_.has_lost_value = fills_in(deviation, stats.deviation()) || out_.has_lost_value;
    const std::int64_t span = stats.greatest - stats.least + 16;
    const auto stated = static_cast<std::int64_t>(mean.value);
    const std::int64_t outside = std::max(stats.least - stated, stated - stats.greatest);
    const int of_mean = outside > 0x4000 ? surprise::gross : surprise::odd + 1;
    note(outside < span, of_mean, fields_of(field::mean) | sample_fields);
    note(static_cast<std::int64_t>(deviation.value) < span,
         deviation.value >= 0x8000 ? surprise::gross : surprise::odd + 1, fields_of(field::deviation));
    if (events.channel > channel::Y) return;
    // Nothing confirms these figures. So an edit must not be believed where they may be unfilled, or in other places.
    const auto has_offset_edit = [&](field::Id id) { return out_.made(Change::offset, id, events.channel) != 0; };
    note(deviation.value != 0 || span < 64, surprise::absurd, fields_of(field::mean, field::deviation));
    note(!has_offset_edit(field::mean) || !has_offset_edit(field::deviation) || has_offset_edit(field::value),
         surprise::absurd, fields_of(field::mean, field::deviation));
  }

  void weigh_events(const ReadSignature& signature, const ColumnFigures& types, const ColumnFigures& times) {
    note(types.fits && (types.first & 2) != 0 && (types.last & 1) != 0, surprise::fault, sample_fields);
    Piece& total = out_.pieces[signature.total_time];
    if (total.size == 0) total.value = static_cast<std::uint64_t>(times.last);
    const auto stated = static_cast<std::int64_t>(total.value);
    note(stated >= times.last - times.first, surprise::fault, fields_of(field::total_time) | sample_fields);
    note(stated <= 4 * times.last + 1000, surprise::odd + 1, fields_of(field::total_time));
  }

  void weigh_scale(const ReadSignature& signature, std::size_t id, const ColumnFigures* column) {
    constexpr FieldSet scale = fields_of(field::scale);
    const ReadChannel& read = signature.channels[id];
    const double resolution = read.steps_per_unit / format_unit(out_.format, id);
    note(read.steps_per_unit >= least_scale, surprise::absurd + 2, scale);
    if (id == channel::T || id == channel::DT) {
      note(resolution >= slowest_clock && resolution <= fastest_clock, surprise::gross, scale);
      const bool is_constant = (read.preamble & preamble::constant) != 0;
      if (signature.count < least_averaged || holds_events(out_.format) || (column == nullptr && !is_constant)) return;
      double steps = 1;
      if (column != nullptr) {
        const bool is_interval = id == channel::DT || t_is_interval(out_.format);
        steps = is_interval ? column->stats.mean()
                            : static_cast<double>(column->last - column->first) / static_cast<double>(signature.count);
      }
      note(steps <= longest_interval * resolution, surprise::gross, scale | sample_fields);
      note(steps >= shortest_interval * resolution || steps <= 0, surprise::absurd, scale);
    } else if (id >= channel::TX && column != nullptr) {
      const std::int64_t zero = value_bias(out_.format, id);
      const auto farthest = static_cast<double>(std::max(column->stats.greatest - zero, zero - column->stats.least));
      note(farthest <= greatest_angle * resolution, surprise::fault, scale | sample_fields);
    }
  }

  void weigh_size(const ReadSignature& signature, const ColumnFigures* x, const ColumnFigures* y) {
    constexpr FieldSet scale = fields_of(field::scale);
    if (x == nullptr || y == nullptr) return;
    std::array<double, 2> resolutions{};
    double width = 0;
    bool is_jitter = true;
    for (const ColumnFigures* axis : {x, y}) {
      const ReadChannel& read = signature.channels[axis->channel];
      if (read.scale == 0) return;
      const auto steps = static_cast<double>(axis->stats.greatest - axis->stats.least);
      resolutions[axis->channel] = read.steps_per_unit / format_unit(out_.format, axis->channel);
      width = std::max(width, steps / resolutions[axis->channel]);
      is_jitter = is_jitter && (steps < 64 || 4 * axis->mean_bend > steps) && !holds_events(out_.format);
    }
    const auto [coarser, finer] = std::minmax(resolutions[0], resolutions[1]);
    note(width <= widest_writing, surprise::gross, scale | sample_fields);
    note(finer <= greatest_step_ratio * coarser, surprise::absurd, scale);
    // A pen may rest, so this must stay too small a surprise to make any mistake certain.
    note(width >= narrowest_writing || finer < finest_device || (is_jitter && !has_byte_values(out_.format)),
         surprise::absurd + 2, scale);
    if (out_.pieces[signature.channels[channel::X].scale].edits != 0)
      note(width >= least_usual_width && width <= greatest_usual_width, surprise::odd, scale);
  }

  Transcript& out_;
  Workspace& workspace_;
  ChannelStats totals_;
  std::vector<std::pair<int, FieldSet>> noted_;
};

}  // namespace

int surprise_of(const Piece& piece) {
  const std::uint64_t value = piece.value;
  const auto within = [&](std::uint64_t least, std::uint64_t greatest, std::uint64_t unknown) {
    return unless((value >= least && value <= greatest) || value == unknown, surprise::fault);
  };
  switch (piece.part->id) {
    case field::certification:
    case field::reserved: return within(0, 0, 0);
    case field::year:
      if (within(1900, 2200, 0xFFFF) != 0) return surprise::gross;
      return unless(within(1970, 2070, 0xFFFF) == 0, surprise::odd);
    case field::month: return within(1, 12, 0xFF);
    case field::day: return within(1, 31, 0xFF);
    case field::hour: return within(0, 23, 0xFF);
    case field::minute:
    case field::second: return within(0, 59, 0xFF);
    case field::millisecond: return within(0, 999, 0xFFFF);
    case field::technology: return unless(value <= 8 && std::popcount(value) <= 1, surprise::fault);
    case field::device_vendor:
    case field::quality_vendor: return surprise_of_number(value, surprise::slight + 1);
    case field::device_type:
    case field::quality_algorithm: return surprise_of_number(value, 1);
    case field::quality_count: return static_cast<int>(std::min<std::uint64_t>(2 * value, surprise::odd - 1));
    case field::quality_score: return unless(is_quality_score(value), surprise::fault);
    case field::inclusion: return surprise_of_inclusion(value);
    case field::preamble: return surprise_of_preamble(value, piece.channel);
    case field::body_preamble: return within(0, 0, extended_data_announced);
    case field::window: return value % 2 == 0 ? surprise::fault : unless(value < 32, surprise::odd);
    case field::correlation: return value > 2000 ? surprise::fault : unless(value != 0, surprise::absurd);
    default: return 0;
  }
}

void weigh_content(Transcript& transcript, Workspace& workspace) { ContentWeigher(transcript, workspace).weigh(); }

}  // namespace sigconform
