#include "engine/probes/shrinker.h"

#include <algorithm>
#include <cmath>

#include "engine/encode/writer.h"

namespace sigconform {
namespace {

namespace shrunk {
enum Part : std::size_t { representations, channels, samples, quality_blocks, extended_data, pen_rows, end };
}  // namespace shrunk

/// In a longer list only the stretches at its ends are tried, since each try costs a run of the program.
constexpr std::size_t longest_list_tried_throughout = 24;
/// To write this many representations again takes about a second.
constexpr std::size_t most_representations_shrunk = 1000;

template <typename Item>
void erase_stretch(std::vector<Item>& items, std::size_t from, std::size_t length) {
  const auto at = [&](std::size_t index) {
    return items.begin() + static_cast<std::ptrdiff_t>(std::min(index, items.size()));
  };
  items.erase(at(from), at(from + length));
}

void erase_channels(Signature& signature, std::size_t from, std::size_t length) {
  std::size_t index = 0;
  for (std::optional<StoredChannel>& stored : signature.channels) {
    if (!stored) continue;
    if (index >= from && index < from + length) stored.reset();
    ++index;
  }
}

void erase_samples(Signature& signature, std::size_t from, std::size_t length) {
  erase_stretch(signature.events, from, length);
  for (std::optional<StoredChannel>& stored : signature.channels) {
    if (!stored || stored->values.empty()) continue;
    erase_stretch(stored->values, from, length);
    if (stored->values.empty()) continue;
    RoundedMoments moments;
    for (const std::int32_t value : stored->values) moments.add(value);
    if (stored->mean) stored->mean = moments.mean();
    if (stored->deviation) stored->deviation = moments.deviation();
  }
}

void erase_rows(SampleTable& pen, std::size_t from, std::size_t length) {
  for (std::size_t id = 0; id < channel_count; ++id) {
    // S tells whether the pen touched in the row before, so its stretch starts a row later.
    const bool is_later = id == channel::S && from + length < pen[id].size();
    erase_stretch(pen[id], from + (is_later ? 1 : 0), length);
  }
  const double start = pen[channel::T].empty() ? 0 : pen[channel::T].front();
  for (double& time : pen[channel::T]) time = std::round((time - start) * 1e6) / 1e6;
}

}  // namespace

Shrinker::Shrinker(const ProgramProbe& probe) : label_{probe.kind, probe.name, probe.subject}, model_{{}, probe.pen} {
  if (probe.kind == ProgramProbe::Kind::values || probe.kind == ProgramProbe::Kind::conforming) {
    std::optional<SignatureRecord> record = model_of(probe.input);
    if (record && record->representations.size() <= most_representations_shrunk) model_.record = std::move(*record);
  }
  plan_stretches(size());
}

std::size_t Shrinker::size() const {
  if (part_ == shrunk::pen_rows) return model_.pen[channel::T].size();
  if (part_ == shrunk::representations) return model_.record.representations.size();
  std::size_t most = 0;
  for (const Signature& signature : model_.record.representations) {
    std::size_t own = signature.extended ? signature.extended->size() : 0;
    if (part_ == shrunk::samples) own = std::max(signature.sample_count(), signature.events.size());
    if (part_ == shrunk::quality_blocks) own = signature.quality.size();
    if (part_ == shrunk::channels) {
      own = channel_count -
            static_cast<std::size_t>(std::count(signature.channels.begin(), signature.channels.end(), std::nullopt));
    }
    most = std::max(most, own);
  }
  return most;
}

void Shrinker::plan_stretches(std::size_t length) {
  const std::size_t total = size();
  std::size_t least_left = part_ == shrunk::quality_blocks || part_ == shrunk::extended_data ? 0 : 1;
  if (part_ == shrunk::pen_rows) least_left = 3;  // an encoder may need two intervals to tell the rate
  length_ = std::min(length, total - std::min(total, least_left));
  if (least_left != 0) length_ = std::min(length_, total / 2);
  starts_.clear();
  if (length_ == 0) return;
  if (total > longest_list_tried_throughout) {
    starts_ = {0, 1};
  } else {
    for (std::size_t start = 0; start + length_ < total; start += length_) starts_.push_back(start);
  }
  starts_.push_back(total - length_);
}

Shrinker::Model Shrinker::without(std::size_t from) const {
  Model model = model_;
  if (part_ == shrunk::pen_rows) erase_rows(model.pen, from, length_);
  if (part_ == shrunk::representations) erase_stretch(model.record.representations, from, length_);
  for (Signature& signature : model.record.representations) {
    if (part_ == shrunk::channels) erase_channels(signature, from, length_);
    if (part_ == shrunk::samples) erase_samples(signature, from, length_);
    if (part_ == shrunk::quality_blocks) erase_stretch(signature.quality, from, length_);
    if (part_ == shrunk::extended_data && signature.extended) erase_stretch(*signature.extended, from, length_);
  }
  return model;
}

std::optional<ProgramProbe> Shrinker::propose() {
  while (starts_.empty()) {
    if (length_ > 1) {
      plan_stretches(length_ / 2);
    } else if (part_ + 1 < shrunk::end) {
      ++part_;
      plan_stretches(size());
    } else {
      return std::nullopt;
    }
  }
  proposed_ = without(starts_.back());
  starts_.pop_back();
  if (part_ == shrunk::pen_rows) return pen_probe(label_.name, label_.subject, proposed_.pen);
  ProgramProbe probe = label_;
  probe.input = write_record(proposed_.record).joined();
  return probe;
}

void Shrinker::keep_proposal() {
  model_ = std::move(proposed_);
  plan_stretches(length_);
}

}  // namespace sigconform
