#include "engine/operations/encode.h"

#include <fmt/format.h>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/encode/conversion.h"
#include "engine/encode/signature.h"
#include "engine/operations/check.h"
#include "engine/os/file.h"
#include "reports/files/output_paths.h"

namespace sigconform {
namespace {

constexpr std::size_t most_extended_bytes = 0xFFFF;

Bytes content_of(const Input& input, std::size_t limit) {
  if (!input.bytes) return read_file(input.name == "-" ? standard_input_path : input.file(), limit);
  if (input.bytes->size() > limit) throw RunError(fmt::format("{} has more than {} bytes", input.name, limit));
  return {input.bytes->begin(), input.bytes->end()};
}

EncodeSettings encode_settings_of(const EncodeRequest& request) {
  EncodeSettings settings = parse_request(request.words);
  settings.statistics = request.statistics;
  settings.window = request.window;
  settings.representation = request.representation;
  if (request.extended.is_given()) settings.extended = content_of(request.extended, most_extended_bytes);
  return settings;
}

/// What the input holds, taken as records.
struct EncodeInput {
  std::size_t count = 0;
  bool has_records = false;    ///< or things that wrap them; else it may be pen data
  bool is_other_file = false;  ///< plainly never meant as a record
  std::string cause;           ///< why the one that was asked for is no record
  std::optional<SignatureRecord> record;
  std::string name;
};

EncodeInput find_encode_input(RecordInput records, ByteView content) {
  const Input named = records.input;
  EncodeInput input{.cause = "it holds no record", .name = named.shown_name()};
  // A pipe cannot be read a second time.
  if (!is_plain_file(named.file())) records.input.bytes = content;
  visit_records(records, [&](const FoundRecord& found) {
    input.has_records = input.has_records || found.state != FoundRecord::State::no_record || !found.member.empty();
    if (++input.count != std::max<std::size_t>(records.number, 1)) return;
    input.name = named.name_of(found.member);
    input.cause = found.cause;
    input.is_other_file = found.is_other_file;
    if (found.state == FoundRecord::State::record)
      input.record = load_record(input.name, found.content, found.format, records.limits);
  });
  return input;
}

Conversion convert_encode_input(const EncodeRequest& request, const EncodeSettings& settings) {
  const std::string name = request.records.input.shown_name();
  const Bytes content = content_of(request.records.input, request.records.limits.max_size);
  EncodeInput input = find_encode_input(request.records, content);
  const bool described = !request.pen_data.columns.empty() || !request.pen_data.units.empty();
  if (!input.has_records && decode_text(content)) {
    try {
      return convert_pen_data(parse_pen_data(name, content, request.pen_data), settings);
    } catch (const RunError& error) {
      if (described || (input.is_other_file && dynamic_cast<const NoPenTable*>(&error) == nullptr)) throw;
      throw RunError(fmt::format("{} (it is not a record either: {})", error.what(), input.cause));
    }
  }
  require_one_record(request.records, input.count);
  if (!input.record)
    throw RunError(fmt::format("{} is neither pen data nor a usable record: {}", input.name, input.cause));
  if (described) throw RunError(name + " is a record; --columns and --units are for pen data");
  if (has_parameters(input.record->format)) request.files.guard_parameters_beside(request.records.input);
  return convert_record(input.name, std::move(*input.record), settings);
}

/// The tables have the last word, so that a fault carried over from the input is never written.
void judge_encoded(Conversion& conversion, const RecordInput& from) {
  const Bytes bytes = conversion.written.joined();
  Limits limits = from.limits;
  // A record can be larger than its input.
  limits.max_size = as_size(std::uint64_t{16} * std::max(Limits{}.max_size, limits.max_size));
  const CheckedRecords checked = PreparedCheck({.limits = limits}).check({{"record", bytes}, conversion.record.format});

  const std::string refusal = from.input.shown_name() + ": cannot make a conforming record: ";
  for (const RecordResult& record : checked.records) {
    for (const Finding& finding : record.more().findings) {
      const std::string place = finding.place.text();
      const std::string text =
          fmt::format("{}{}{} ({})", place, place.empty() ? "" : ": ", finding.words->message, finding.words->id);
      if (finding.severity == Severity::error) throw RunError(refusal + text);
      conversion.notes.push_back("check will warn: " + text);
    }
    if (!record.more().untested.empty()) throw RunError(refusal + record.more().untested.front().reason);
  }
}

}  // namespace

MadeRecord encode(const EncodeRequest& request) {
  const EncodeSettings settings = encode_settings_of(request);
  request.files.guard({request.records.input.file(), request.records.parameters.file(), request.extended.file()});
  Conversion conversion = convert_encode_input(request, settings);
  judge_encoded(conversion, request.records);
  MadeRecord made{std::move(conversion.written.parameters.bytes), std::move(conversion.written.record.bytes),
                  std::move(conversion.notes)};
  request.files.write(made);
  return made;
}

}  // namespace sigconform
