#include "engine/run/diagnosis_queue.h"

#include <utility>

namespace sigconform {
namespace {

constexpr std::size_t most_waiting = 32;
constexpr std::size_t largest_waiting = std::size_t{64} << 10U;

}  // namespace

void DiagnosisQueue::add(const FoundRecord& found, RecordResult& result) {
  if (result.more().findings.empty()) return;
  const ByteView parameters = found.content.parameters.value_or(ByteView());
  if (found.content.bytes.size() + parameters.size() > largest_waiting)
    return checker_.diagnose(found, checker_.evidence(), *result.details);
  places_.resize(most_waiting);
  Waiting& place = places_[waiting_];
  place.bytes.assign(found.content.bytes.begin(), found.content.bytes.end());
  place.parameters.assign(parameters.begin(), parameters.end());
  place.found = found;
  place.found.content.bytes = place.bytes;
  if (found.content.parameters) place.found.content.parameters = place.parameters;
  place.evidence = checker_.evidence();
  place.details = result.details.get();
  if (++waiting_ == most_waiting) finish();
}

void DiagnosisQueue::finish() {
  for (Waiting& place : std::span(places_).first(std::exchange(waiting_, 0)))
    checker_.diagnose(place.found, std::exchange(place.evidence, {}), *place.details);
}

}  // namespace sigconform
