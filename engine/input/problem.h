#pragma once

#include <string>
#include <utility>

#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/input/record_finder.h"

namespace sigconform {

/// The most data blocks that one wrapper may hold.
inline constexpr std::size_t max_wrapped_parts = 100'000;

/// A short value, such as a date or a name, is part of its wrapper's own structure.
inline bool is_short_value(std::uint64_t size) { return size <= 40; }

/// "#2" for one of several parts of a wrapper; nothing for the only one.
inline std::string numbered_name(std::size_t index, std::size_t count) {
  return count > 1 ? "#" + std::to_string(index + 1) : "";
}

/// Why something gives no record.
struct InputProblem {
  FoundRecord::State state = FoundRecord::State::no_record;
  std::string cause;
  bool is_other_file = false;  ///< see FoundRecord

  static InputProblem broken(std::string cause) { return {FoundRecord::State::no_record, std::move(cause)}; }
  static InputProblem other_file(std::string cause) { return {FoundRecord::State::no_record, std::move(cause), true}; }
  static InputProblem untestable(std::string cause) { return {FoundRecord::State::untestable, std::move(cause)}; }
  static InputProblem unreadable(int error_number) {
    return untestable("it cannot be read: " + system_cause(error_number));
  }
  static InputProblem too_large(std::size_t max_size) {
    return untestable("it is larger than the limit of " + size_text(max_size) + ", which --max-size raises");
  }
  static InputProblem too_many_parts() {
    return untestable("it holds more than the limit of " + std::to_string(max_wrapped_parts) +
                      " data blocks; the rest was not tested");
  }

  static InputProblem not_as_hashed() { return untestable("it changed after its hash was taken"); }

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
