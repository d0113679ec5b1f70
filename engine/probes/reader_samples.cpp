#include "engine/probes/probe.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/base/text.h"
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
  if (!intervals.empty()) intervals.front() = 0;
  std::partial_sum(intervals.begin(), intervals.end(), intervals.begin());
  return intervals;
}

std::size_t rows_of(Format format, const Signature& signature) {
  return holds_events(format) ? signature.events.size() : signature.sample_count();
}

/// Stored steps in a common unit.
double resolution_of(Format format, const Signature& signature, std::size_t id) {
  const std::optional<StoredChannel>& stored = signature.channels[id];
  return stored && stored->scale ? scale_value(*stored->scale) / format_unit(format, id) : 1;
}

/// In stored steps, without the offset. T counts from the first sample.
Values held_values(Format format, const Signature& signature, std::size_t id) {
  const Values stored = stored_values(format, signature, id);
  if (stored.empty() || (id == channel::T && t_is_interval(format))) return running_total(stored);
  const double zero = id == channel::T ? stored.front() : static_cast<double>(value_bias(format, id));
  return changed(stored, [&](double value) { return value - zero; });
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
  SampleComparison(const SignatureRecord& record, const SampleTable& table, ReadBack& out)
      : record_(record), table_(table), out_(out) {}

  void compare_next(std::size_t index) {
    index_ = index;
    first_row_ += rows_;
    rows_ = rows_of(record_.format, record_.representations[index]);
    for (std::size_t id = 0; id < channel_count && rows_ != 0; ++id) {
      const std::optional<StoredChannel>& stored = record_.representations[index].channels[id];
      if (!stored) continue;
      const std::optional<Values> read = read_values(id);
      // Part 11 has a place for F even where the product has no force.
      const bool is_needed = stored->constant ? id == channel::DT : stored->scale || !holds_events(record_.format);
      if (read && stored->constant) {
        compare_constant(id, *read);
      } else if (read) {
        compare_values(id, *read);
      } else if (index == 0 && is_needed) {
        out_.missing.append(out_.missing.empty() ? "" : ", ").append(all_channels[id].name);
      }
    }
  }

 private:
  double resolution(std::size_t index, std::size_t id) const {
    return resolution_of(record_.format, record_.representations[index], id);
  }

  std::optional<Values> column(std::size_t id) const {
    if (table_[id].empty()) return std::nullopt;
    const auto first = table_[id].begin() + static_cast<std::ptrdiff_t>(first_row_);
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
    if (id == channel::DT && rows_ < 2) return;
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
    const bool has_intervals = id == channel::DT || (id == channel::T && t_is_interval(record_.format));
    Values held =
        id == channel::DT ? running_total(stored) : held_values(record_.format, record_.representations[index_], id);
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
    const double whole_range = has_byte_values(record_.format) ? 0x100 : 0x10000;
    Values signed_values =
        changed(stored, [&](double value) { return value - (2 * value >= whole_range ? whole_range : 0); });
    if (has_intervals) signed_values = running_total(signed_values);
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
                  .steps_if_signed = distance_from(signed_values),
                  .steps_if_not_summed = distance_from(differences),
                  .steps_if_first_scale =
                      distance_from(changed(held, [&](double value) { return value * steps / resolution(0, id); })),
                  .steps_if_factor = farthest(read, scaled, middle_shift(read, scaled)).first / std::max(factor, 1.0),
                  .factor = factor};
  }

  const SignatureRecord& record_;
  const SampleTable& table_;
  ReadBack& out_;
  std::size_t index_ = 0;
  std::size_t first_row_ = 0;
  std::size_t rows_ = 0;
};

/// With the counts of the record, and nothing of the reader yet.
ReadBack counts_of(const SignatureRecord& record) {
  ReadBack out{.first_samples = rows_of(record.format, record.representations.front())};
  for (const Signature& signature : record.representations) out.samples += rows_of(record.format, signature);
  return out;
}

/// Empty if the columns are of one length, and hold numbers that can be compared.
std::string table_problem(const SampleTable& table, std::size_t rows) {
  constexpr double beyond_any_record = 1e30;
  for (std::size_t id = 0; id < channel_count; ++id) {
    const Values& column = table[id];
    if (!column.empty() && column.size() != rows) {
      return fmt::format("{} has {}, but another channel has {}", all_channels[id].name,
                         count_of(column.size(), "value"), rows);
    }
    const auto wild = std::find_if_not(column.begin(), column.end(),
                                       [](double value) { return std::abs(value) < beyond_any_record; });
    if (wild != column.end()) {
      return fmt::format("{} is no finite number in row {}", all_channels[id].name, wild - column.begin() + 1);
    }
  }
  return "";
}

}  // namespace

SampleTable expected_samples(const SignatureRecord& record) {
  SampleTable table;
  for (const Signature& signature : record.representations) {
    for (std::size_t id = 0; id < channel_count; ++id) {
      if (!signature.channels[id]) continue;
      const double steps = resolution_of(record.format, signature, id);
      const Values held = signature.channels[id]->constant ? Values(rows_of(record.format, signature), 1)
                                                           : held_values(record.format, signature, id);
      for (const double value : held) table[id].push_back(value / steps);
    }
  }
  return table;
}

ReadBack compare_read_samples(const SignatureRecord& record, const SampleTable& table) {
  ReadBack out = counts_of(record);
  for (const Values& column : table) out.rows = std::max(out.rows, column.size());
  out.problem = table_problem(table, out.rows);
  if (!out.problem.empty() || out.rows != out.samples) return out;
  SampleComparison comparison(record, table, out);
  for (std::size_t i = 0; i < record.representations.size(); ++i) comparison.compare_next(i);
  return out;
}

ReadBack compare_read_samples(const SignatureRecord& record, ByteView pen_data) {
  SampleTable table;
  try {
    const std::optional<std::string> text = decode_text(pen_data);
    const std::string one_table = as_one_table(text.value_or(""));
    PenData data = parse_pen_data("samples.csv", text ? as_bytes(one_table) : pen_data, {.steadies_clock = false});
    for (std::size_t id = 0; id < channel_count; ++id) {
      const std::optional<StoredChannel>& stored = record.representations.front().channels[id];
      const bool needs_unit = id != channel::S && (!stored || stored->scale);
      if (data.columns[id] && !(data.columns[id]->raw && needs_unit)) table[id] = std::move(data.columns[id]->values);
    }
  } catch (const RunError& error) {
    ReadBack out = counts_of(record);
    out.problem = error.what();
    return out;
  }
  return compare_read_samples(record, table);
}

}  // namespace sigconform
