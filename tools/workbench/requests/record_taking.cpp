#include "engine/base/error.h"
#include "engine/base/output_file.h"
#include "engine/base/text.h"
#include "engine/decode/data_block.h"
#include "engine/input/record_finder.h"
#include "engine/os/paths.h"
#include "tools/workbench/requests/requests.h"

namespace sigconform {
namespace {

void write_bytes(const std::string& path, ByteView bytes) {
  OutputFile out(path);
  out.stream() << as_text(bytes);
  out.commit();
}

Reply write_found(const FoundRecord& found, const std::string& folder) {
  if (found.state == FoundRecord::State::untestable && found.content.bytes.empty()) throw RunError(found.cause);
  write_bytes(path_within(folder, "record"), found.content.bytes);
  // A compact record does not name its format, so what its wrapper said of that has to go with it.
  if (found.state != FoundRecord::State::record || !has_parameters(found.format)) return Reply::object();
  const std::optional<ByteView> used = split_compact(found.content).parameters;
  if (used && found.content.parameters && used->data() == found.content.parameters->data()) {
    write_bytes(path_within(folder, "parameters"), *used);
  }
  return {{"format", format_info(found.format).name}};
}

}  // namespace

Reply take_out_record(const WantedRecord& wanted, const std::string& folder) {
  InputOptions options{.format = format_named(wanted.format)};
  if (!wanted.parameters_path.empty()) options.parameters = read_parameters_file(wanted.parameters_path, {});
  const InputList input = list_input_files({wanted.path}, {});
  if (input.files.empty()) throw RunError("there is no record at " + wanted.path);
  const InputFile& file = input.files.front();
  Reply reply;
  std::size_t namesakes = 0;
  RecordFinder(options).find_in_file(file, [&](const FoundRecord& found) {
    if (valid_utf8(file.path() + found.member) != wanted.path || namesakes++ != wanted.namesake) return;
    reply = write_found(found, folder);
  });
  if (reply.is_null()) throw RunError("there is no record at " + wanted.path);
  return reply;
}

}  // namespace sigconform
