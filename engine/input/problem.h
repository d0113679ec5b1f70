#pragma once

#include <string>
#include <utility>

#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/input/record_finder.h"

namespace sigconform {

/// Why something gives no record.
struct InputProblem {
  FoundRecord::State state = FoundRecord::State::no_record;
  std::string cause;

  static InputProblem broken(std::string cause) { return {FoundRecord::State::no_record, std::move(cause)}; }
  static InputProblem untestable(std::string cause) { return {FoundRecord::State::untestable, std::move(cause)}; }
  static InputProblem unreadable(int error_number) {
    return untestable("it cannot be read: " + system_cause(error_number));
  }
  static InputProblem too_large(std::size_t max_size) {
    return untestable("it is larger than the limit of " + size_text(max_size) + ", which --max-size raises");
  }
  static InputProblem volume() {
    return untestable("it is one volume of a split archive; join the volumes, or unpack them, and check the result");
  }
  static InputProblem too_deep(const Limits& limits) {
    return untestable("archives and wrappers are nested deeper than the limit of " +
                      std::to_string(limits.max_nesting) + ", which --max-nesting raises");
  }
  static InputProblem codec_too_large(const Limits& limits) {
    return untestable("its compression asks for more than the limit of " + size_text(limits.max_codec_memory) +
                      " for a codec's memory, which --max-codec-memory raises");
  }
};

}  // namespace sigconform
