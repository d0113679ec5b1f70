#pragma once

#include <vector>

#include "engine/run/record_checker.h"

namespace sigconform {

/// Holds small records until several can be diagnosed in a row. The code that judges and the code that searches do not
/// fit the processor's caches together, so to take turns for each record would be slower.
class DiagnosisQueue {
 public:
  explicit DiagnosisQueue(RecordChecker& checker) : checker_(checker) {}

  /// For what RecordChecker::judge has just given. The result's details must last until the next finish().
  void add(const FoundRecord& found, RecordResult& result);
  void finish();

 private:
  struct Waiting {
    FoundRecord found;  ///< points into the next two
    Bytes bytes, parameters;
    Evidence evidence;
    RecordDetails* details = nullptr;
  };

  RecordChecker& checker_;
  std::vector<Waiting> places_;  ///< they keep their buffers
  std::size_t waiting_ = 0;
};

}  // namespace sigconform
