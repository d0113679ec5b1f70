#pragma once

#include "engine/pen_data/pen_data.h"

namespace sigconform {

/// For times with no stated unit. If they count from 1970, their size shows the unit, which goes to `factor`. Those in
/// a unit below the second then start at 0, so that they keep their precision.
void read_epoch_clock(std::vector<double>& times, double& factor, std::vector<std::string>& notes);

/// Where the clock goes back by less than half a second, holds it at its last value. A longer way back is left, as it
/// is more likely a second capture or a clock that wrapped.
void steady_clock(PenData& data);

/// Makes T from a sampling rate. Throws RunError if the data has times of its own.
void give_rate(PenData& data, double rate);

}  // namespace sigconform
