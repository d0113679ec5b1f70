#include "engine/inspect/sample_reader.h"

#include <fmt/format.h>

#include <algorithm>

namespace sigconform {

SampleReader::SampleReader(const Representation& representation, Format format)
    : representation_(&representation), format_(format) {
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (id != channel::S) resolution_[id] = representation.resolution(format, id);
    const Column& column = representation.channels[id].values;
    if (column.count == 0) continue;
    count_ = channels_.empty() ? column.count : std::min<std::size_t>(count_, column.count);
    channels_.push_back(id);
  }
  std::stable_sort(channels_.begin(), channels_.end(), [&](std::size_t a, std::size_t b) {
    return representation.channels[a].values.offset < representation.channels[b].values.offset;
  });
}

bool SampleReader::has(std::size_t id) const { return representation_->channels[id].values.count != 0; }

bool SampleReader::next() {
  if (number_ == count_) return false;
  for (const std::size_t id : channels_) {
    const Column& column = representation_->channels[id].values;
    if (column.differences && number_ != 0) {
      const ByteView difference(column.data + column.width + std::size_t{2} * (number_ - 1), 2);
      stored_[id] += (difference[0] << 8 | difference[1]) - 32768;
    } else {
      stored_[id] = column.at(number_);
    }
  }
  summed_t_ += stored_[channel::T];
  if (number_ != 0) summed_dt_ += has(channel::DT) ? stored_[channel::DT] : 1;
  ++number_;
  return true;
}

std::uint8_t SampleReader::event_type() const {
  return holds_events(format_) ? static_cast<std::uint8_t>(representation_->event_types.at(number_ - 1)) : 0;
}

double SampleReader::value(std::size_t id) const {
  const std::int64_t steps =
      id == channel::T && t_is_interval(format_) ? summed_t_ : stored_[id] - value_bias(format_, id);
  return static_cast<double>(steps) / resolution_[id].value_or(1);
}

double SampleReader::time() const {
  if (has(channel::T)) return value(channel::T);
  if (!has(channel::DT) && !resolution_[channel::DT]) return number_;
  return static_cast<double>(summed_dt_) / resolution_[channel::DT].value_or(1);
}

std::string_view SampleReader::time_unit() const {
  if (resolution_[has(channel::T) ? channel::T : channel::DT]) return "s";
  return has(channel::T) || has(channel::DT) ? "steps" : "samples";
}

void export_samples(const Representation& representation, Format format, std::uint64_t record_number,
                    std::uint32_t representation_number, SampleSink& sink) {
  SampleReader reader(representation, format);
  if (reader.count() == 0) return;
  std::vector<std::size_t> ids;
  std::vector<std::string> headings;
  std::vector<double> row;
  for (std::size_t id = 0; id < channel_count; ++id) {
    const std::optional<double> resolution = representation.resolution(format, id);
    if (!reader.has(id) && !(representation.channels[id].has(preamble::constant) && resolution)) continue;
    ids.push_back(id);
    row.push_back(1 / resolution.value_or(1));  // what a constant channel keeps
    if (id == channel::S) {
      headings.emplace_back(!s_marks_landing(format) ? "S (plain)" : "S");
    } else {
      headings.push_back(fmt::format("{} ({})", all_channels[id].name, resolution ? reader.unit(id) : "raw"));
    }
  }
  if (holds_events(format)) {
    headings.emplace_back("type");
    row.push_back(0);
  }
  sink.start_table(record_number, representation_number, headings);
  while (reader.next()) {
    for (std::size_t i = 0; i < ids.size(); ++i) {
      if (reader.has(ids[i])) row[i] = reader.value(ids[i]);
    }
    if (holds_events(format)) row.back() = reader.event_type();
    sink.add_row(row);
  }
}

}  // namespace sigconform
