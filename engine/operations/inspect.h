#pragma once

#include "engine/operations/records.h"
#include "engine/result/inspection.h"

namespace sigconform {

struct InspectRequest {
  RecordInput records;
  std::string suite = "default";
  Severity fail_on = Severity::error;
  std::optional<std::size_t> samples;          ///< how many to list; else 5 in the result, and 1000 in a file
  std::uint32_t representation = 0;            ///< the only one to show, from 1; 0 for all
  bool meant = false;                          ///< show the record that the encoder meant
  std::size_t alternative = 0;                 ///< likewise, by this alternative of the diagnosis, from 1
  std::optional<std::string> json, csv, html;  ///< files to write
  SampleSink* sample_sink = nullptr;           ///< takes all samples, in place of `csv`

  std::vector<std::string> outputs() const;
};

struct InspectResult {
  Inspection inspection;
  std::vector<std::string> warnings;
};

/// Lays out every field of the records in one input, and writes the files that the request names.
InspectResult inspect(const InspectRequest& request);

}  // namespace sigconform
