#pragma once

#include <deque>
#include <functional>

#include "engine/run/record_checker.h"

namespace sigconform {

/// Told how many files are done, of how many, and how many records they and any open archives have given so far. Calls
/// never overlap.
using Progress = std::function<void(std::size_t done, std::size_t total, std::size_t records)>;

/// What checking yields, before it is summed up.
struct Harvest {
  std::deque<RecordResult> records;
  Tally tally;
  Ledger ledger;
};

struct BatchJob {
  const Rulebook& book;
  const CheckSettings& settings;
  const InputOptions& input;
  unsigned threads = 1;
  Progress progress;
};

/// Checks the files on several threads, and adds their results in the files' order. It takes their names over.
void check_batch(const BatchJob& job, std::vector<InputFile>& files, Harvest& harvest);

}  // namespace sigconform
