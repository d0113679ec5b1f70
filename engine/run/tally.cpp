#include "engine/run/tally.h"

#include <algorithm>

namespace sigconform {
namespace {

template <typename Key, typename Value>
void keep_greater(std::map<Key, Value>& kept, const std::map<Key, Value>& more) {
  for (const auto& [key, value] : more) {
    Value& known = kept[key];
    known = std::max(known, value);
  }
}

}  // namespace

void merge_sightings(Sightings& sightings, const Sightings& more) {
  sightings.resize(std::max(sightings.size(), more.size()));
  for (std::size_t i = 0; i < more.size(); ++i) sightings[i] |= more[i];
}

void FormatTally::merge(const FormatTally& more) {
  records += more.records;
  rules.resize(std::max(rules.size(), more.rules.size()));
  for (std::size_t i = 0; i < more.rules.size(); ++i) rules[i].add(more.rules[i]);
  merge_sightings(sightings, more.sightings);
  broken.insert(more.broken.begin(), more.broken.end());
}

void Exhibit::merge(const Exhibit& more) {
  tally.merge(more.tally);
  for (std::size_t i = 0; i < levels.size(); ++i) levels[i] = std::max(levels[i], more.levels[i]);
  keep_greater(tested, more.tested);
  keep_greater(traces, more.traces);
  keep_greater(shortfalls, more.shortfalls);
  without_good_trace.insert(more.without_good_trace.begin(), more.without_good_trace.end());
  constant_channels |= more.constant_channels;
  sampled_channels |= more.sampled_channels;
  assumptions.insert(more.assumptions.begin(), more.assumptions.end());
}

}  // namespace sigconform
