#include "engine/encode/conversion.h"

#include <fmt/format.h>

namespace sigconform {
namespace {

bool is_stated_mean(const RoundedMoments& moments, std::int32_t stated) {
  return std::abs(moments.exact_mean() - stated) <= 0.5;
}

bool is_stated_deviation(const RoundedMoments& moments, std::int32_t stated) {
  const double about_rounded = std::hypot(moments.exact_deviation(), moments.exact_mean() - moments.mean());
  return std::abs(moments.exact_deviation() - stated) <= 0.5 || std::abs(about_rounded - stated) <= 0.5;
}

void correct_channel(SignatureRecord& record, std::size_t id, EncodeNotes& notes) {
  RoundedMoments all;
  for (const Signature& signature : record.representations) {
    if (!signature.channels[id]) continue;
    for (const std::int32_t value : signature.channels[id]->values) all.add(value);
  }
  bool corrected = false;
  for (Signature& signature : record.representations) {
    std::optional<StoredChannel>& stored = signature.channels[id];
    if (!stored || stored->values.empty()) continue;
    RoundedMoments own;
    for (const std::int32_t value : stored->values) own.add(value);
    if (stored->mean && !is_stated_mean(own, *stored->mean) && !is_stated_mean(all, *stored->mean)) {
      stored->mean = own.mean();
      corrected = true;
    }
    if (stored->deviation && !is_stated_deviation(own, *stored->deviation) &&
        !is_stated_deviation(all, *stored->deviation)) {
      stored->deviation = own.deviation();
      corrected = true;
    }
  }
  if (corrected) notes.push_back(fmt::format("corrected the stated mean or deviation of {}", all_channels[id].name));
}

}  // namespace

void correct_statistics(SignatureRecord& record, EncodeNotes& notes) {
  for (std::size_t id = 0; id < channel_count; ++id) correct_channel(record, id, notes);
}

}  // namespace sigconform
