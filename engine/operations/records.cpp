#include "engine/operations/records.h"

#include <fmt/format.h>

#include "engine/base/error.h"
#include "engine/input/parameters_file.h"
#include "engine/os/file.h"

namespace sigconform {

std::optional<Bytes> read_parameters(const Input& input, const Limits& limits) {
  if (!input.is_given()) return std::nullopt;
  if (!input.bytes) return read_parameters_file(input.name, limits);
  // Whatever is no text form is taken as it is, for the rules to judge.
  ParametersFile file = decode_parameters_file(*input.bytes);
  return file.problem ? Bytes(input.bytes->begin(), input.bytes->end()) : std::move(file.bytes);
}

bool Input::is_folder() const { return is_given() && !bytes && name != "-" && file_status(name).is(FileKind::folder); }

void refuse_folder(const Input& input, std::string_view command) {
  if (!input.is_folder()) return;
  throw RunError(
      fmt::format("{} is a folder; {} takes one file, and 'sigconform check' takes folders", input.name, command));
}

void require_one_record(const RecordInput& records, std::size_t count) {
  if (records.number <= count && (records.number != 0 || count <= 1)) return;
  throw RunError(fmt::format("{} holds {}; give only one, or choose one with --record", records.input.shown_name(),
                             count_of(count, "record")));
}

SkipCounts visit_records(const RecordInput& records, const RecordFinder::Visitor& visit) {
  RecordFinder finder({.format = records.format,
                       .parameters = read_parameters(records.parameters, records.limits),
                       .limits = records.limits});
  if (records.input.bytes) {
    finder.find_in_memory(*records.input.bytes, visit);
  } else {
    const InputList list = list_input_files({records.input.name}, {});
    for (const InputFile& file : list.files) finder.find_in_file(file, visit);
  }
  return finder.ledger().counts();
}

}  // namespace sigconform
