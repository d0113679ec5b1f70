#pragma once

#include "engine/measure/agreement.h"
#include "engine/measure/source_contact.h"

namespace sigconform {

/// X, Y or F of a Part 11 representation, beside the source's column.
struct EventChannel {
  std::size_t id = 0;
  std::vector<double> stored;  ///< for each event, without the bias
  Smoother source;             ///< for each sample, in stored steps
  double origin = 0;           ///< what is added to the source's values; 0 for F
};

/// For each event, samples of the source in their order. No list is empty.
using EventSamples = std::vector<std::vector<std::size_t>>;

/// The samples whose time lies within one stored step of each event's, or else the nearest. There are several where
/// the step of T is longer than the time between two samples.
EventSamples samples_by_time(const std::vector<double>& event_times, const std::vector<double>& sample_times);

/// The origin that suits most events, and how many those are.
struct OriginVote {
  double origin = 0;
  std::size_t events = 0;
};

OriginVote vote_on_origin(const EventChannel& channel, const EventSamples& samples, const SourceContact& contact);

/// Of the averages that an encoder can get on a sample, and perhaps the plain value, the nearest to the event's.
double nearest_value(const EventChannel& channel, std::size_t event, std::size_t sample, const SourceContact& contact,
                     bool may_be_plain);

/// Keeps the samples whose values lie within one stored step of the event's, or else the nearest. Gives the one that is
/// most like each event.
std::vector<std::size_t> narrow_by_values(EventSamples& samples, const std::vector<EventChannel>& channels,
                                          const SourceContact& contact);

}  // namespace sigconform
