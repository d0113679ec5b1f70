#include "engine/facts/record_facts.h"

#include <algorithm>

#include "engine/measure/record_measures.h"

namespace sigconform {
namespace {

constexpr std::int64_t pen_event_bits = 0x03;

}  // namespace

void RecordFacts::open(const FoundRecord& input, const Evidence& given, const Limits& limits) {
  static const Representation none;
  found = &input;
  evidence = &given;
  limits_ = limits;
  containers_ = 0;
  totals_.reset();
  kept = {};
  set_on_lifts.reset();
  other_sample_period_.reset();
  transfer_damage_.reset();
  representation_ = &none;
  if (!is_record()) {
    record = {.bytes = input.content.bytes};
    return;
  }
  record = decode_record(input.content, input.format, limits, layout_room_);
  reader_.open(record, limits);
  // Read at once, since it also tells why fields of the record as a whole are unreadable.
  read_representation(0);
}

/// One more than can be read stands for those that cannot.
std::size_t RecordFacts::sample_count() const {
  std::size_t count = 0;
  for (const Channel& each : representation_->channels) {
    count = std::max<std::size_t>(count, each.values.count + (each.values.presence == Presence::unreadable ? 1U : 0U));
  }
  return count;
}

std::size_t RecordFacts::count(std::size_t scope) {
  const bool has_events = holds_events(record.format);
  switch (scope) {
    case scope::member: return record.parameters ? record.parameters->members.size() : 0;
    case scope::representation: return record.extents.size();
    case scope::quality: return representation_->quality.size();
    case scope::channel: return channel_count;
    case scope::sample: return has_events ? 0 : sample_count();
    default: return has_events ? sample_count() : 0;
  }
}

[[gnu::noinline]] void RecordFacts::read_representation(std::size_t index) {
  current_ = index;
  representation_ = &reader_.read(index);
  const std::optional<Payload>& payload = representation_->payload;
  if (payload && payload->stream.container)
    containers_ |= static_cast<std::uint16_t>(1U << static_cast<unsigned>(*payload->stream.container));
  measured_ = false;
  jumps_.reset();
  first_like_quality_blocks_.clear();
  if (any_summed_) summed_ = {};
  any_summed_ = false;
  kept = {};
}

bool RecordFacts::enter(std::size_t scope, std::size_t index) {
  if (scope == scope::channel) return channel(index).included != Presence::absent;
  if (scope == scope::representation && index != current_) {
    read_representation(index);
  } else if (scope == scope::event) {
    const std::int64_t before = index == 0 ? 0 : representation_->event_types.at(index - 1) & pen_event_bits;
    if (index == 0) earlier_pen_event_ = 0;
    // An event with both bits leaves the pen where it was.
    if (before != 0 && before != pen_event_bits) earlier_pen_event_ = static_cast<std::uint8_t>(before);
  }
  return true;
}

std::string_view RecordFacts::obstacle() {
  if (!is_record()) return found->cause;
  if (!representation_->obstacle.empty()) return representation_->obstacle;
  return "damage elsewhere in the record kept this from being read";
}

const Jumps& RecordFacts::jumps(std::size_t id) {
  if (!jumps_ || jumps_->first != id) jumps_.emplace(id, find_jumps(channel(id).values));
  return jumps_->second;
}

std::size_t RecordFacts::other_sample_period() {
  if (!other_sample_period_) {
    const Field& samples = representation_->samples;
    other_sample_period_ =
        other_period(record.bytes.subspan(samples.offset, samples.size), representation_->sample_size).value_or(0);
  }
  return *other_sample_period_;
}

const RecordTotals& RecordFacts::totals() {
  if (!totals_) totals_ = measure_record(record, limits_);
  return *totals_;
}

const TransferDamage& RecordFacts::transfer_damage() {
  if (!transfer_damage_) transfer_damage_ = is_record() ? find_transfer_damage(record) : TransferDamage{};
  return *transfer_damage_;
}

const ColumnSeries& RecordFacts::series(std::size_t id, bool steps) {
  const std::size_t counted_in = holds_events(record.format) ? scope::event : scope::sample;
  series_ = {channel(id).values, stats(id), counted_in, representation_->compressed_data.size, steps};
  return series_;
}

const Series& RecordFacts::computed_series(std::vector<double> values, std::size_t placed_at) {
  computed_series_ = {std::move(values), series(placed_at, false)};
  return computed_series_;
}

Field RecordFacts::sample(std::size_t id, std::size_t index) {
  const Column& column = channel(id).values;
  if (index >= column.count) return column.presence == Presence::unreadable ? unreadable_field : Field{};
  const bool summed = column.differences && index != 0;
  if (summed && summed_[id].empty()) {
    summed_[id] = column.values();
    any_summed_ = true;
  }
  const Location location = series(id, false).locate(index);
  return {static_cast<std::uint64_t>(summed ? summed_[id][index] : column.at(index)), location.offset, location.length,
          Presence::read};
}

}  // namespace sigconform
