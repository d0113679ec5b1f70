#pragma once

#include "engine/pen_data/pen_data.h"

namespace sigconform {

/// As bits. They stand in for each other.
inline constexpr std::uint32_t time_channels = 1U << channel::T | 1U << channel::DT;

/// For times with no stated unit. If they count from 1970, their size shows the unit, which goes to `factor`. Those in
/// a unit below the second then start at 0, so that they keep their precision.
void read_epoch_clock(std::vector<double>& times, double& factor, std::vector<std::string>& notes);

/// Where a clock runs over, after a minute, a day, or 8, 16, 24 or 32 bits, lets it count on. `times` are as the file
/// has them.
void unwrap_clock(std::vector<double>& times, PenData& data);

/// The rows on which a clock in seconds starts anew, as it does where several captures follow each other.
std::vector<std::size_t> clock_restarts(std::span<const double> times);

/// Where the clock goes back but does not start anew, holds it at its last value. Notes a first time that looks stale.
void steady_clock(PenData& data);

/// Makes T from a sampling rate. Throws RunError if the data has times of its own.
void give_rate(PenData& data, double rate);

}  // namespace sigconform
