#include "engine/pen_data/column_mapping.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/pen_data/heading.h"

namespace sigconform {
namespace {

/// The names of JSON have no line.
RunError error_at(const std::string& file, const TextRow& row, const std::string& cause) {
  return row.line == 0 ? RunError(file + ": " + cause) : RunError(file, row.line, cause);
}

constexpr std::string_view leave_out = "-";

bool answers_to(std::string_view cell, const std::string& wanted) {
  const ColumnHeading asked = read_heading(wanted);
  const ColumnHeading found = read_heading(cell);
  return !found.name.empty() && found.name == asked.name &&
         (asked.unit.empty() || asked.unit == "raw" || lower_case(asked.unit) == lower_case(found.unit));
}

/// Pen data shows nothing of the direction of X and Y (D23), so their signs do not count.
bool differ(const PenUnit& one, const PenUnit& other, std::size_t id) {
  const double ratio = one.factor / other.factor;
  return one.raw != other.raw || one.state != other.state ||
         std::abs((id <= channel::Y ? std::abs(ratio) : ratio) - 1) > 1e-9;
}

}  // namespace

std::string quoted_cell(std::string_view cell) {
  constexpr std::size_t longest = 40;
  return "'" + printable(cell.substr(0, longest)) + (cell.size() > longest ? "...'" : "'");
}

std::string short_list(std::vector<std::string> items) {
  constexpr std::size_t most = 20;
  const std::size_t more = items.size() - std::min(items.size(), most);
  items.resize(items.size() - more);
  return join(items, ", ") + (more == 0 ? "" : fmt::format(" and {} more", more));
}

ColumnMapping::ColumnMapping(std::string file, const PenDataOptions& options) : file_(std::move(file)) {
  if (options.columns.find('=') != std::string::npos) {
    headings_ = parse_channel_settings(options.columns, "--columns");
  } else if (!trim(options.columns).empty()) {
    for (const std::string_view item : split(options.columns, ',')) {
      std::optional<std::size_t> id;
      if (trim(item) != leave_out) id = require_channel(trim(item), "--columns");
      if (id && std::find(positions_.begin(), positions_.end(), id) != positions_.end()) {
        throw RunError(fmt::format("--columns: {} is given twice", all_channels[*id].name));
      }
      positions_.push_back(id);
    }
  }
  unit_texts_ = parse_channel_settings(options.units, "--units");
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (!unit_texts_[id]) continue;
    units_[id] = parse_unit(*unit_texts_[id], id);
    if (units_[id]) continue;
    throw RunError(fmt::format("--units: {} is not a unit of {}; use {}", quoted_cell(*unit_texts_[id]),
                               all_channels[id].name, unit_choices(id)));
  }
}

bool ColumnMapping::leaves_out(std::size_t id) const { return headings_[id] == leave_out; }

std::size_t ColumnMapping::channels_named(const TextRow& row) const {
  return static_cast<std::size_t>(std::count_if(row.cells.begin(), row.cells.end(), [&](std::string_view cell) {
    const auto is_asked_for = [&](const auto& wanted) { return wanted && answers_to(cell, *wanted); };
    return read_heading(cell).channel || std::any_of(headings_.begin(), headings_.end(), is_asked_for);
  }));
}

std::vector<std::optional<std::size_t>> ColumnMapping::channels_by_header(const TextRow& header) const {
  std::vector<std::optional<std::size_t>> channels(header.cells.size());
  const auto assign = [&](std::size_t index, std::size_t id) {
    const std::string_view name = all_channels[id].name;
    const auto other = static_cast<std::size_t>(std::find(channels.begin(), channels.end(), id) - channels.begin());
    if (other < channels.size()) {
      throw error_at(file_, header,
                     fmt::format("the columns {} and {} could both be {}; choose one with --columns",
                                 quoted_cell(header.cells[other]), quoted_cell(header.cells[index]), name));
    }
    if (channels[index]) {
      throw RunError(fmt::format("--columns: {} is given for both {} and {}", quoted_cell(header.cells[index]),
                                 all_channels[*channels[index]].name, name));
    }
    channels[index] = id;
  };
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (!headings_[id] || *headings_[id] == leave_out) continue;
    const auto exact = std::count(header.cells.begin(), header.cells.end(), *headings_[id]);
    for (std::size_t i = 0; i < channels.size(); ++i) {
      if (exact > 0 ? header.cells[i] == *headings_[id] : answers_to(header.cells[i], *headings_[id])) assign(i, id);
    }
    if (std::find(channels.begin(), channels.end(), id) != channels.end()) continue;
    const std::vector<std::string> names(header.cells.begin(), header.cells.end());
    throw error_at(
        file_, header,
        "the header has no column " + quoted_cell(*headings_[id]) + printable(suggestion(*headings_[id], names)));
  }
  std::vector<ColumnHeading> headings;
  std::array<int, channel_count> best_rank{};
  best_rank.fill(std::numeric_limits<int>::min());
  for (std::size_t i = 0; i < channels.size(); ++i) {
    const ColumnHeading& heading = headings.emplace_back(channels[i] ? ColumnHeading{} : read_heading(header.cells[i]));
    if (heading.channel) best_rank[*heading.channel] = std::max(best_rank[*heading.channel], heading.rank);
  }
  for (std::size_t i = 0; i < channels.size(); ++i) {
    const std::optional<std::size_t> id = headings[i].channel;
    if (id && !headings_[*id] && headings[i].rank == best_rank[*id]) assign(i, *id);
  }
  return channels;
}

MappedColumn ColumnMapping::map_column(std::size_t id, std::size_t index, const TextRow* header,
                                       const TextRow* unit_row) const {
  std::string written;
  const TextRow* row = header;
  if (header != nullptr && index < header->cells.size()) written = read_heading(header->cells[index]).unit;
  if (unit_row != nullptr && index < unit_row->cells.size() && !unit_row->cells[index].empty()) {
    const ColumnHeading bracketed = read_heading(unit_row->cells[index]);
    const std::string_view below = bracketed.name.empty() ? bracketed.unit : unit_row->cells[index];
    if (!below.empty()) {
      written = below;
      row = unit_row;
    }
  }
  // A unit such as "raw" does not say that the stroke numbers or the buttons mean something else.
  const std::optional<PenUnit> state = id == channel::S && written != "2014" ? parse_unit(written, id) : std::nullopt;
  if (state && state->state == StateMeaning::of_2014 && header != nullptr && index < header->cells.size()) {
    written = read_heading(header->cells[index]).implied_unit;
  }
  const std::optional<PenUnit> own = parse_unit(written, id);
  const bool is_open = !own || own->raw;
  const bool is_renamed = header != nullptr && index < header->cells.size() &&
                          read_heading(header->cells[index]).channel.value_or(id) != id;
  if (units_[id])
    return {
        id, index, *units_[id], !is_open, *unit_texts_[id], is_renamed || (!is_open && differ(*own, *units_[id], id))};
  if (written.empty() || row == nullptr) return {.channel = id, .index = index, .overrules_file = is_renamed};
  if (own) return {id, index, *own, true, {}, is_renamed};
  throw error_at(file_, *row,
                 fmt::format("{} is not a unit of {}; give one with --units: {}", quoted_cell(written),
                             all_channels[id].name, unit_choices(id)));
}

std::vector<MappedColumn> ColumnMapping::resolve(const TextRow* header, const TextRow* unit_row) const {
  const auto channels = by_position() || header == nullptr ? positions_ : channels_by_header(*header);
  std::vector<MappedColumn> columns;
  for (std::size_t i = 0; i < channels.size(); ++i) {
    if (channels[i]) columns.push_back(map_column(*channels[i], i, header, unit_row));
  }
  // Where the pad reports nothing in the air, contact alone does not show the lifts.
  const auto is_plain = [](const MappedColumn& column) {
    return column.unit.state == StateMeaning::plain || column.unit.state == StateMeaning::pen_up;
  };
  if (!by_position() && header != nullptr && std::any_of(columns.begin(), columns.end(), is_plain)) {
    for (std::size_t i = 0; i < channels.size(); ++i) {
      if (channels[i] || read_heading(header->cells[i]).implied_unit != "stroke") continue;
      columns.push_back({channel::S, i, {.state = StateMeaning::stroke_number}, true});
      break;
    }
  }
  if (columns.empty()) throw RunError("--columns leaves no column of " + file_ + " to read");
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (!units_[id] || std::find(channels.begin(), channels.end(), id) != channels.end()) continue;
    throw RunError(fmt::format("--units names {0}, but no column of {1} is {0}", all_channels[id].name, file_));
  }
  return columns;
}

}  // namespace sigconform
