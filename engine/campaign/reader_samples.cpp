#include "engine/campaign/reader_samples.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/base/text.h"
#include "engine/base/text_encoding.h"
#include "engine/pen_data/pen_data.h"
#include "engine/pen_data/tip_state.h"

namespace sigconform {
namespace {

using Values = std::vector<double>;

/// Without comments and without the header where it comes again, though with their lines, so that errors count right.
std::string as_one_table(std::string_view text) {
  std::string table;
  std::string_view header;
  for (const std::string_view line : split(text, '\n')) {
    const std::string_view content = trim(line);
    const bool repeated = content == header;
    if (header.empty() && !content.starts_with('#')) header = content;
    table.append(repeated || content.starts_with('#') ? "" : line).append("\n");
  }
  return table;
}

/// The values as they are stored, with their offset. In Part 11 they are those of the events.
Values stored_values(Format format, const Signature& signature, std::size_t id) {
  if (!holds_events(format)) return {signature.channels[id]->values.begin(), signature.channels[id]->values.end()};
  Values values;
  for (const DynamicEvent& event : signature.events) {
    values.push_back(id == channel::X ? event.x
                                      : (id == channel::Y ? event.y : (id == channel::F ? event.f : event.t)));
  }
  return values;
}

template <typename Change>
Values changed(Values values, Change change) {
  std::transform(values.begin(), values.end(), values.begin(), change);
  return values;
}

Values running_total(Values intervals) {
  intervals.front() = 0;
  std::partial_sum(intervals.begin(), intervals.end(), intervals.begin());
  return intervals;
}

/// The greatest distance between two lists and where it lies, once the one is moved by `shift`.
std::pair<double, std::size_t> farthest(const Values& read, const Values& held, double shift = 0) {
  std::pair<double, std::size_t> worst;
  for (std::size_t i = 0; i < read.size(); ++i) {
    const double distance = std::abs(read[i] - shift - held[i]);
    if (distance > worst.first) worst = {distance, i};
  }
  return worst;
}

double middle_shift(const Values& read, const Values& held) {
  Values shifts(read.size());
  std::transform(read.begin(), read.end(), held.begin(), shifts.begin(), std::minus<>());
  return std::midpoint(*std::min_element(shifts.begin(), shifts.end()),
                       *std::max_element(shifts.begin(), shifts.end()));
}

double span_of(const Values& values) {
  return *std::max_element(values.begin(), values.end()) - *std::min_element(values.begin(), values.end());
}

class SampleComparison {
 public:
  SampleComparison(const SignatureRecord& record, const PenData& table, ReadBack& out)
      : record_(record), table_(table), out_(out) {}

  void compare(std::size_t index, std::size_t first_row, std::size_t rows) {
    index_ = index;
    first_row_ = first_row;
    rows_ = rows;
    for (std::size_t id = 0; id < channel_count; ++id) {
      const std::optional<StoredChannel>& stored = record_.representations[index].channels[id];
      if (!stored || (holds_events(record_.format) && id == channel::S)) continue;
      const std::optional<Values> read = read_values(id);
      if (read && stored->constant) {
        compare_constant(id, *read);
      } else if (read) {
        compare_values(id, *read);
      } else if (index == 0 && (!stored->constant || id == channel::DT)) {
        out_.missing.append(out_.missing.empty() ? "" : ", ").append(all_channels[id].name);
      }
    }
  }

 private:
  double resolution(std::size_t index, std::size_t id) const {
    const std::optional<std::uint16_t> scale = record_.representations[index].channels[id]->scale;
    return scale ? scale_value(*scale) / format_unit(record_.format, id) : 1;
  }

  std::optional<Values> column(std::size_t id) const {
    const std::optional<PenColumn>& column = table_.columns[id];
    if (!column || (column->raw && id != channel::S)) return std::nullopt;
    const auto first = column->values.begin() + static_cast<std::ptrdiff_t>(first_row_);
    return Values(first, first + static_cast<std::ptrdiff_t>(rows_));
  }

  /// Time is a running total, whether the table has it as T or as DT.
  std::optional<Values> read_values(std::size_t id) const {
    if (id != channel::T && id != channel::DT) return column(id);
    const std::optional<Values> times = column(channel::T);
    const std::optional<Values> intervals = column(channel::DT);
    if (intervals && (id == channel::DT || !times)) return running_total(*intervals);
    return times ? std::optional(changed(*times, [&](double time) { return time - times->front(); })) : std::nullopt;
  }

  void compare_constant(std::size_t id, const Values& read) {
    const double steps = resolution(index_, id);
    const double share = id == channel::DT ? read.back() * steps / static_cast<double>(rows_ - 1)
                                           : read[farthest(read, Values(rows_, 1 / steps)).second] * steps;
    out_.constant_error = std::max(out_.constant_error.value_or(0), 100 * std::abs(share - 1));
  }

  /// In the 2007 edition S is 1 where the pen lands too. Pen data has the later meaning, unless it is marked as plain.
  Values held_states(const Values& read, const Values& stored) const {
    if (s_marks_landing(record_.format) || read == stored) return stored;
    Values marked = stored;
    mark_landings(marked, column(channel::F).value_or(Values()));
    return marked;
  }

  void compare_values(std::size_t id, const Values& in_units) {
    const double steps = resolution(index_, id);
    const auto offset = static_cast<double>(value_bias(record_.format, id));
    const Values read = changed(in_units, [&](double value) { return value * steps; });
    const Values stored = stored_values(record_.format, record_.representations[index_], id);
    const bool is_time = id == channel::T || id == channel::DT;
    Values held = changed(stored, [&](double value) { return value - (is_time ? stored.front() : offset); });
    if (id == channel::DT || (id == channel::T && t_is_interval(record_.format))) held = running_total(stored);
    if (id == channel::S) held = held_states(read, stored);

    // The origin of X and Y is free (D13), but one that lies just the offset away is no choice.
    const double shift = id <= channel::Y ? middle_shift(read, held) : 0;
    const double origin = std::abs(std::abs(shift) - offset) <= 1 ? 0 : shift;
    auto [distance, at] = farthest(read, held, origin);
    if (id == channel::S) distance *= 0xFF;  // no tolerance applies to it
    if (out_.worst && out_.worst->steps >= distance) return;

    const auto distance_from = [&](const Values& other) {
      return farthest(read, other, is_time ? -other.front() : 0).first;
    };
    Values differences = stored;
    if (holds_differences(record_.format)) {
      std::adjacent_difference(stored.begin(), stored.end(), differences.begin());
      differences.front() -= offset;
    }
    const double factor = span_of(held) == 0 ? 1 : span_of(read) / span_of(held);
    const Values scaled = changed(held, [&](double value) { return value * factor; });
    out_.worst = {.channel = std::string(all_channels[is_time ? channel::T : id].name),
                  .unit = std::string(all_channels[id].unit),
                  .representation = index_ + 1,
                  .sample = at + 1,
                  .expected = held[at] / steps,
                  .actual = in_units[at],
                  .steps = distance,
                  .scale = steps * format_unit(record_.format, id),
                  .steps_if_offset_kept = distance_from(changed(held, [&](double value) { return value + offset; })),
                  .steps_if_twos_complement = distance_from(
                      changed(held, [&](double value) { return value + (value < 0 ? offset : -offset); })),
                  .steps_if_not_summed = distance_from(differences),
                  .steps_if_first_scale =
                      distance_from(changed(held, [&](double value) { return value * steps / resolution(0, id); })),
                  .steps_if_factor = farthest(read, scaled, middle_shift(read, scaled)).first / std::max(factor, 1.0),
                  .factor = factor};
  }

  const SignatureRecord& record_;
  const PenData& table_;
  ReadBack& out_;
  std::size_t index_ = 0;
  std::size_t first_row_ = 0;
  std::size_t rows_ = 0;
};

}  // namespace

ReadBack compare_read_samples(const ReaderProbe& probe, ByteView pen_data) {
  const SignatureRecord& record = probe.record;
  ReadBack out{.subject = probe.subject};
  std::vector<std::size_t> counts;
  for (const Signature& signature : record.representations) {
    counts.push_back(holds_events(record.format) ? signature.events.size() : signature.sample_count());
    out.samples += counts.back();
  }
  out.first_samples = counts.front();
  try {
    const std::optional<std::string> text = decode_text(pen_data);
    const std::string one_table = as_one_table(text.value_or(""));
    const PenData table =
        parse_pen_data("samples.csv", text ? as_bytes(one_table) : pen_data, {.steadies_clock = false});
    out.rows = table.rows();
    SampleComparison comparison(record, table, out);
    for (std::size_t i = 0, row = 0; i < counts.size() && out.rows == out.samples; row += counts[i++]) {
      comparison.compare(i, row, counts[i]);
    }
  } catch (const RunError& error) {
    out.problem = error.what();
  }
  return out;
}

}  // namespace sigconform
