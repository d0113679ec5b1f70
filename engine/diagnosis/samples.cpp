#include <algorithm>
#include <cmath>

#include "engine/diagnosis/transcript.h"

// The samples, events or differences of a reading.

namespace sigconform {
namespace {

/// Where the encoder put one column's values.
struct WrittenColumn {
  SampleColumn meant;
  WrittenForm first, later;  ///< they differ where the later ones are differences
  bool has_differences = false;
  std::size_t start = 0, second = 0, stride = 0;
};

WrittenColumn written_column(const Transcript& transcript, SampleColumn meant) {
  const WrittenForm form(transcript, meant.channel == no_channel ? field::event_type : field::value, meant.size,
                         meant.channel);
  if (!holds_differences(transcript.format)) return {meant, form, form};
  WrittenColumn column{meant, form, WrittenForm(transcript, field::difference, 2, meant.channel), true};
  transcript.for_edits(field::difference, meant.channel, [&](const Edit& edit, EditBits /*bit*/) {
    if (edit.change != Change::undifferenced) return;
    column.has_differences = false;
    if (edit.amount == 1) column.later = form;
  });
  return column;
}

/// In the order of the layout.
std::vector<WrittenColumn> written_columns(const Transcript& transcript, const ReadSignature& signature) {
  std::vector<WrittenColumn> columns;
  std::vector<std::size_t> order;
  std::size_t first_size = 0;
  std::size_t later_size = 0;
  for (const SampleColumn& meant : sample_columns(transcript.format, signature.varying)) {
    order.push_back(columns.size());
    columns.push_back(written_column(transcript, meant));
    first_size += columns.back().first.room();
    later_size += columns.back().later.room();
  }
  for (const Edit* edit : transcript.edits) {
    if (edit->change != Change::swapped || edit->fields != fields_of(field::value)) continue;
    const auto is_swapped = [&](std::size_t i) { return edit->touches(field::value, columns[i].meant.channel); };
    const auto one = std::find_if(order.begin(), order.end(), is_swapped);
    if (one != order.end()) std::iter_swap(one, std::find_if(order.rbegin(), order.rend(), is_swapped));
  }
  const bool by_channel =
      holds_differences(transcript.format) != (transcript.made(Change::transposed, field::value) != 0);
  std::size_t first = 0;
  std::size_t later = 0;
  for (const std::size_t i : order) {
    WrittenColumn& column = columns[i];
    column.start = by_channel ? first + later * (signature.count - 1) : first;
    column.second = by_channel ? column.start + column.first.room() : first_size + later;
    column.stride = by_channel ? column.later.room() : later_size;
    first += column.first.room();
    later += column.later.room();
  }
  return columns;
}

/// False if one does not fit its field.
bool read_column(const Transcript& transcript, const ReadSignature& signature, const WrittenColumn& column,
                 std::vector<std::int32_t>& values) {
  const std::size_t id = column.meant.channel;
  const std::int32_t top_bit = 0x80 << (8 * (column.meant.size - 1));
  const bool is_signed = id != no_channel && all_channels[id].is_signed;
  const auto made = [&](Change change, field::Id kind) {
    return id != no_channel && transcript.made(change, kind, id) != 0;
  };
  const std::int32_t offset = made(Change::offset, field::value) ? top_bit : 0;
  const std::int32_t offset_of_step = made(Change::offset, field::difference) ? 0x8000 : 0;
  const std::int32_t sign = made(Change::backward, field::difference) ? -1 : 1;
  bool fits = true;
  values.resize(signature.count);
  for (std::size_t i = 0; i < values.size(); ++i) {
    const bool is_step = i != 0 && column.has_differences;
    const std::uint8_t* const at =
        signature.written.data() + (i == 0 ? column.start : column.second + (i - 1) * column.stride);
    const std::optional<std::uint64_t> read =
        (i == 0 ? column.first : column.later).read(at, is_step ? 2 : column.meant.size, is_signed);
    const auto stored = static_cast<std::int32_t>(read.value_or(0));
    const std::int32_t value = is_step ? values[i - 1] + sign * ((stored ^ offset_of_step) - 0x8000) : stored ^ offset;
    values[i] = value & (2 * top_bit - 1);
    fits = fits && read && values[i] == value;
  }
  transcript.for_edits(field::value, id, [&](const Edit& edit, EditBits /*bit*/) {
    if (edit.change == Change::true_as) {
      fits = fits && std::ranges::count(values, 1) == 0;
      std::ranges::replace(values, edit.amount, 1);
    } else if (edit.change == Change::from_clock) {
      const std::int32_t origin = values.front();
      for (std::int32_t& value : values) value = (value - origin) & (2 * top_bit - 1);
      if (t_is_interval(transcript.format)) {
        for (std::size_t i = values.size(); i-- > 1;) values[i] = (values[i] - values[i - 1]) & (2 * top_bit - 1);
      }
    }
  });
  return fits;
}

ColumnFigures figures_of_values(const std::vector<std::int32_t>& values) {
  ColumnFigures figures{
      .first = values.front(), .last = values.back(), .later_least = values.back(), .later_greatest = values.back()};
  std::int64_t sum = figures.first;
  std::int64_t squares = sum * sum;
  std::int64_t bends = 0;
  for (std::size_t i = 1; i < values.size(); ++i) {
    const std::int64_t value = values[i];
    const std::int64_t step = value - values[i - 1];
    figures.later_least = std::min(figures.later_least, value);
    figures.later_greatest = std::max(figures.later_greatest, value);
    figures.greatest_step = std::max(figures.greatest_step, std::abs(step));
    figures.stats.greatest_fall = std::max(figures.stats.greatest_fall, -step);
    if (i > 1) bends += std::abs(step - (values[i - 1] - values[i - 2]));
    sum += value;
    squares += value * value;
  }
  figures.stats = {values.size(),
                   std::min(figures.later_least, figures.first),
                   std::max(figures.later_greatest, figures.first),
                   figures.stats.greatest_fall,
                   sum,
                   squares};
  figures.mean_bend = static_cast<double>(bends) / static_cast<double>(values.size());
  return figures;
}

}  // namespace

std::size_t written_size(const Transcript& transcript, const ReadSignature& signature, std::size_t count) {
  std::size_t size = 0;
  for (const SampleColumn& meant : sample_columns(transcript.format, signature.varying)) {
    const WrittenColumn column = written_column(transcript, meant);
    size += column.first.room() + (count - 1) * column.later.room();
  }
  return size;
}

const std::vector<ColumnFigures>& figures_of(const Transcript& transcript, const ReadSignature& signature,
                                             Workspace& workspace) {
  std::vector<std::uintptr_t> key{reinterpret_cast<std::uintptr_t>(signature.written.data()), signature.count,
                                  signature.varying, static_cast<std::uintptr_t>(transcript.format)};
  for (const Edit* edit : transcript.edits) {
    if ((edit->fields & sample_fields) != 0) key.push_back(reinterpret_cast<std::uintptr_t>(edit));
  }
  const auto [place, is_new] = workspace.figures.try_emplace(std::move(key));
  if (!is_new || signature.count == 0) return place->second;
  std::vector<std::int32_t> values;
  for (const WrittenColumn& column : written_columns(transcript, signature)) {
    const bool fits = read_column(transcript, signature, column, values);
    ColumnFigures& figures = place->second.emplace_back(figures_of_values(values));
    figures.channel = column.meant.channel;
    figures.fits = fits;
    workspace.work_left -= 8 + std::ssize(values) / 4;
  }
  return place->second;
}

Bytes meant_samples(const Transcript& transcript, const ReadSignature& signature) {
  if (signature.count == 0) return {};
  const std::vector<WrittenColumn> columns = written_columns(transcript, signature);
  std::size_t row = 0;
  for (const WrittenColumn& column : columns) row += column.meant.size;
  const bool differences = holds_differences(transcript.format);
  Bytes out(differences ? 0 : row * signature.count);
  std::vector<std::int32_t> values;
  std::size_t start = 0;
  for (const WrittenColumn& column : columns) {
    read_column(transcript, signature, column, values);
    const std::size_t size = column.meant.size;
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (differences) {
        append_big_endian(out, static_cast<std::uint64_t>(i == 0 ? values[i] : values[i] - values[i - 1] + 0x8000),
                          i == 0 ? size : 2);
        continue;
      }
      out[start + i * row] = static_cast<std::uint8_t>(values[i] >> 8);
      out[start + i * row + size - 1] = static_cast<std::uint8_t>(values[i]);
    }
    start += size;
  }
  return out;
}

}  // namespace sigconform
