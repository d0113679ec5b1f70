#pragma once

#include "engine/encode/encode_settings.h"
#include "engine/pen_data/pen_data.h"

namespace sigconform {

/// What a conversion lost or changed, a line each.
using EncodeNotes = std::vector<std::string>;

/// Names the place of a sample in the input, for messages.
struct SamplePlaces {
  std::string name;
  std::vector<std::size_t> lines;  ///< empty for a record

  std::string of(std::size_t index) const {
    return lines.empty() ? name + ": sample " + std::to_string(index + 1) : name + ":" + std::to_string(lines[index]);
  }
};

/// One channel in its common unit, or raw, free of any format.
struct RealChannel {
  std::vector<double> values;  ///< none if it is constant
  bool raw = false;
  bool constant = false;  ///< its value is 1 / grid
  bool detrended = false;
  bool mean = false, deviation = false;  ///< whether they are to be stated
  double grid = 1;                       ///< steps per unit: a record's own, or those of the pen data's whole numbers
  double noise = 0;                      ///< how far floating point may have moved a value
  DeviceRange range;
  bool range_required = false;  ///< else it is stated only where it fits
};

/// T starts at 0, and S has the meaning of 2014.
struct Recording {
  SamplePlaces places;
  std::size_t count = 0;
  std::array<std::optional<RealChannel>, channel_count> channels;

  std::vector<Contact> contact;  ///< if pen data told it plainly, which says more than S does

  /// F, or nothing.
  const std::vector<double>& force() const;
};

Recording recording_of(PenData data);
Recording recording_of(const Signature& signature, Format format, SamplePlaces places, EncodeNotes& notes);

/// Puts a constant DT in the place of T and DT. Throws RunError if an interval is more than 1 % off (D13).
void make_uniform(Recording& recording, std::optional<double> rate, EncodeNotes& notes);

/// Gives each constant channel its values, and sums DT into T if there is none.
void spell_out_time_and_constants(Recording& recording);

}  // namespace sigconform
