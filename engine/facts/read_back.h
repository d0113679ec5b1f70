#pragma once

#include <optional>
#include <string>

namespace sigconform {

/// What a supplier's reader made of a record's samples, beside what the record holds.
struct ReadBack {
  /// The channel that lies farthest from the record, in one representation. Distances are in stored steps.
  struct Deviation {
    std::string channel;
    std::string unit;
    std::size_t representation = 0;
    std::size_t sample = 0;  ///< the farthest one, from 1
    double expected = 0;
    double actual = 0;
    double steps = 0;
    double scale = 0;

    // The distance, had the reader made one of the usual mistakes.
    double steps_if_offset_kept = 0;
    double steps_if_twos_complement = 0;
    double steps_if_signed = 0;  ///< for an unsigned channel
    double steps_if_not_summed = 0;
    double steps_if_first_scale = 0;  ///< that of the first representation
    double steps_if_factor = 0;       ///< `factor` times the record's values
    double factor = 1;
  };

  std::string problem;  ///< why there is no table to compare
  std::size_t rows = 0;
  std::size_t samples = 0;        ///< in all representations
  std::size_t first_samples = 0;  ///< in the first
  std::string missing;            ///< the channels that the table lacks, or has without their units
  std::optional<Deviation> worst;
  std::optional<double> constant_error;  ///< of a constant channel, in per cent
};

}  // namespace sigconform
