#pragma once

#include "engine/measure/agreement.h"
#include "engine/measure/source_turns.h"

namespace sigconform {

/// Events that only one side has.
struct Unmatched {
  std::size_t count = 0;
  std::size_t first = 0;  ///< from 1: an event of the record, or a sample of the source
  const char* kind = "";  ///< of the first, in words

  void add(std::size_t index, const char* what);
};

/// A Part 11 representation's events against its source.
struct EventComparison {
  /// X, Y, T and F, with an error for each event.
  std::array<std::optional<ChannelComparison>, channel_count> channels;
  /// Their columns of the source, in stored steps.
  std::array<std::vector<double>, channel_count> columns;
  Unmatched invented_pen_events, missing_pen_events, invented_turns, missing_turns;
  std::vector<SourceContact> contacts;

  // The reading that suits the record best.
  const char* contact_basis = "";
  const char* time_origin = "";
  bool smoothed_values = false;
  std::optional<TurnReading> turn_reading;  ///< sought only if nothing else is wrong
};

/// The source must hold X, Y and time, and the representation's events and window must have been read. Of all that an
/// encoder is free to choose, takes what suits the record best. Nothing if the source's pen never touches.
std::optional<EventComparison> compare_events(const Representation& representation, const PenData& source);

}  // namespace sigconform
