#pragma once

#include <string>

#include "engine/decode/record.h"
#include "engine/input/record_finder.h"
#include "engine/inspect/representation_fields.h"
#include "engine/result/inspection.h"

namespace sigconform {

struct InspectOptions {
  std::size_t samples = 5;           ///< how many of each representation's first samples or events are listed
  std::uint32_t representation = 0;  ///< the only one to list, from 1; 0 for all
  bool for_page = false;             ///< also keep a hex dump and traces
  Limits limits;
};

/// Builds the inspection of one file, record by record. Its size is bounded whatever the file holds: once its room is
/// spent, records, representations, samples and findings are only counted.
class Inspector {
 public:
  Inspector(std::string path, std::string suite, const InspectOptions& options);

  /// `result` is what checking `found` gave.
  void add(const FoundRecord& found, const RecordResult& result) { add(result, found, result.more(), false); }

  /// Shows `meant`, and what checking it gave, in place of the record whose result is `result`.
  void add_as_meant(const RecordResult& result, const FoundRecord& meant, const RecordResult& of_meant) {
    add(result, meant, of_meant.more(), true);
  }

  const Inspection& inspection() const { return inspection_; }

  /// In any record that is listed.
  std::size_t most_representations() const { return most_representations_; }

 private:
  void add(const RecordResult& result, const FoundRecord& found, const RecordDetails& details, bool as_meant);
  void add_parts(const Record& record, InspectedRecord& out);
  std::vector<FieldNode> record_fields(const Record& record, InspectedRecord& out);
  FieldNode representation_node(const Record& record, std::uint32_t number, InspectedRecord& out);
  void add_part(std::string name, ByteView bytes, std::vector<FieldNode> fields, bool is_parameters,
                InspectedRecord& out);
  void add_trace(const Representation& representation, Format format, std::uint32_t number, InspectedRecord& out);

  InspectOptions options_;
  Inspection inspection_;
  RepresentationReader reader_;
  std::size_t most_representations_ = 0;
  std::size_t nodes_left_;
  std::size_t findings_left_ = 2000;
  std::size_t dump_rows_left_ = 8192;
  std::size_t traces_left_ = 12;
};

/// Hands over the samples of each representation of a record, or of the one that `options` names.
void export_record_samples(const FoundRecord& found, std::uint64_t record_number, const InspectOptions& options,
                           SampleSink& sink);

/// Puts `fields` under one root that spans `bytes`, with a node for each run of bytes that no field claims.
InspectedPart make_part(std::string name, ByteView bytes, std::vector<FieldNode> fields);

/// Gives each finding to its sample, else to the innermost node that holds its bytes, else to its representation.
void place_findings(InspectedRecord& record);

/// Copies at most `most_rows` rows of `bytes`: first those of findings, then those where nodes start, then the rest.
void fill_dump(InspectedPart& part, ByteView bytes, const std::vector<Finding>& findings, std::size_t most_rows);

/// One pass over the samples, keeping a few thousand points at most. `number` counts from 1.
Trace trace_of(const Representation& representation, Format format, std::uint32_t number,
               const std::vector<Finding>& findings);

std::vector<FieldNode> parameters_fields(const Parameters& parameters, Format format);

std::vector<FieldNode> data_block_fields(const Record& record, const Representation& representation,
                                         const SampleChoice& choice);

}  // namespace sigconform
