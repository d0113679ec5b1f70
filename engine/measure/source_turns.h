#pragma once

#include "engine/measure/source_contact.h"
#include "engine/measure/turning_points.h"

namespace sigconform {

/// One channel of the source, and the turning points that the record marks in it.
struct MarkedChannel {
  std::size_t id = 0;
  Smoother smoother;
  bool exact = false;  ///< the events show that the source's values were stored without rounding
  std::vector<TurnMark> marks;
};

/// What no way of smoothing and rounding explains. Next to a pen event or an end anything may lie, since the standard
/// does not say what the window holds there. Turning points of F may be left out (8.4).
TurnMismatch certain_mismatch(const MarkedChannel& channel, const SourceContact& contact);

/// One way of smoothing and rounding that gives just the turning points that the record marks.
struct TurnReading {
  const char* smoothing = nullptr;  ///< in words; null if there is no such way
  const char* rounding = nullptr;
  double blind_share = 0;           ///< per cent of the signature's samples around which the window does not fit
  std::size_t doubtful_sample = 0;  ///< if there is no such way: where the nearest first differs, from 1
  bool hides_all_turns = false;     ///< the record marks none of X or Y, though another way of rounding gives some
};

TurnReading find_turn_reading(const std::vector<MarkedChannel>& channels, const SourceContact& contact);

}  // namespace sigconform
