#pragma once

#include <algorithm>

#include "engine/base/temporary_folder.h"
#include "engine/encode/synthetic.h"
#include "engine/encode/writer.h"
#include "engine/run/run.h"

namespace sigconform {

inline Bytes good_record(Format format = Format::full, std::uint64_t seed = 1) {
  return write_record(synthetic_record(format, {.seed = seed, .samples = 40})).joined();
}

/// It fails T-11 alone.
inline Bytes record_with_month_13() {
  SignatureRecord record = synthetic_record(Format::full, {.samples = 40});
  record.representations[0].capture.month = 13;
  return write_record(record).joined();
}

inline RunResult run_on(const std::vector<Bytes>& records, RunOptions options = {}) {
  Run run(std::move(options));
  run.begin_set({});
  for (const Bytes& record : records) run.check_bytes("record", record);
  return run.finish();
}

/// The rule or requirement with this id, which must be there.
template <typename Row>
Row row_of(const std::vector<Row>& rows, std::string_view id) {
  const auto found = std::find_if(rows.begin(), rows.end(), [&](const Row& row) { return row.id == id; });
  return rows.at(static_cast<std::size_t>(found - rows.begin()));
}

}  // namespace sigconform
