#pragma once

#include <atomic>

#include "engine/run/batch.h"

namespace sigconform {

/// Those of the job's threads that have no file of their own to check.
class SpareThreads {
 public:
  bool take();
  void give(unsigned count = 1) { count_ += count; }

 private:
  std::atomic<unsigned> count_ = 0;
};

/// The parts of one file, checked side by side.
struct CheckedParts {
  std::vector<std::vector<RecordResult>> results;        ///< for each part
  std::vector<std::unique_ptr<RecordChecker>> checkers;  ///< their tallies are of these records alone
};

/// Gives one record its result. It is called on several threads at once, each with a checker of its own.
using CheckRecord = std::function<RecordResult(RecordChecker&, const FoundRecord&)>;

/// Works on this thread, and on each spare one as it comes free. Nothing if any part's search gives up or throws.
std::optional<CheckedParts> check_parts(const BatchJob& job, SpareThreads& spare, std::size_t parts,
                                        const RecordFinder::PartSearch& search, const CheckRecord& check);

}  // namespace sigconform
