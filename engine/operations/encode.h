#pragma once

#include "engine/encode/encode_settings.h"
#include "engine/operations/record_files.h"
#include "engine/pen_data/pen_data.h"

namespace sigconform {

struct EncodeRequest {
  RecordInput records;  ///< or pen data
  PenDataOptions pen_data;
  EncodeWords words;
  std::optional<bool> statistics;
  std::optional<std::uint8_t> window;
  std::optional<std::size_t> representation;  ///< from 1
  Input extended;
  RecordFiles files;
};

/// Makes a conforming record from pen data or from another record. The rules test it before it is given out.
MadeRecord encode(const EncodeRequest& request);

}  // namespace sigconform
