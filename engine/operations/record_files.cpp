#include "engine/operations/record_files.h"

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/input/file_names.h"
#include "engine/os/console.h"
#include "engine/os/interrupts.h"
#include "reports/files/output_paths.h"

namespace sigconform {

void RecordFiles::guard(const std::vector<std::string>& inputs) const {
  for (const std::string& path : {record, parameters}) {
    if (path.empty()) continue;
    if (is_standard_output(path) && is_terminal(Stream::output) && !force)
      throw RunError("a record is binary, and standard output is a terminal; redirect it, or give --force");
    guard_output(path, inputs, " is an input, and is never overwritten", force);
  }
  if (!parameters.empty() && same_file(output_file_path(record), output_file_path(parameters)))
    throw RunError("-o and --params-out name one file");
}

void RecordFiles::guard_parameters_beside(const Input& input) const {
  const std::string beside = std::string(without_extension(input.file())).append(parameters_extension);
  for (const std::string& path : {record, parameters}) {
    if (is_plain_file(path) && same_file(path, beside))
      throw RunError(path + " belongs to the input, and is never overwritten");
  }
}

void RecordFiles::write(const MadeRecord& made) const {
  if (!parameters.empty() && made.parameters.empty()) throw RunError("--params-out is for the compact formats");
  if (record.empty()) return;
  OutputFile record_file(record);
  std::optional<OutputFile> parameters_file;
  if (!parameters.empty()) parameters_file.emplace(parameters);
  (parameters_file ? *parameters_file : record_file).stream() << as_text(made.parameters);
  record_file.stream() << as_text(made.record);
  record_file.finish();
  if (parameters_file) parameters_file->finish();
  const auto hold = hold_interrupts();
  if (parameters_file) parameters_file->commit();
  record_file.commit();
}

}  // namespace sigconform
