#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/os/paths.h"
#include "tools/pipe/services.h"

namespace sigconform {
namespace {

// A client that stops halfway never says so. Its session makes room when it has waited longest.
constexpr std::size_t most_sessions = 32;
// What a callback's running out of memory or stack counts as: the signal of an abort.
constexpr int crash_of_callback = 6;

std::size_t channel_id(std::string_view name) {
  std::vector<std::string> names;
  names.reserve(channel_count);
  for (const ChannelInfo& info : all_channels) names.emplace_back(info.name);
  return index_of_name(name, names, "channel");
}

std::vector<Algorithm> algorithms_named(const std::vector<std::string>& wanted) {
  std::vector<std::string> names;
  std::vector<Algorithm> known;
  for (unsigned number = 0; number <= 0xFF; ++number) {
    if (algorithm_name(number).empty()) continue;
    names.push_back(lower_case(algorithm_name(number)));
    known.push_back(static_cast<Algorithm>(number));
  }
  std::vector<Algorithm> algorithms;
  algorithms.reserve(wanted.size());
  for (const std::string& name : wanted) algorithms.push_back(known[index_of_name(name, names, "algorithm")]);
  return algorithms;
}

void read_declared_ranges(const Json& ranges, ProbeScope& scope) {
  const std::string form = R"('ranges' must be like {"X": [-25, 25]}, with the least value first)";
  if (!ranges.is_object()) throw RunError(form);
  for (auto item = ranges.begin(); item != ranges.end(); ++item) {
    const Json& ends = item.value();
    if (!ends.is_array() || ends.size() != 2 || !ends[0].is_number() || !ends[1].is_number() || ends[0] > ends[1]) {
      throw RunError(form);
    }
    for (DeviceRanges& each : scope.ranges)
      each[channel_id(item.key())] = {ends[0].get<double>(), ends[1].get<double>()};
  }
}

ProbeOptions probe_options_of(const PipeRequest& request, const Statement* statement) {
  const std::optional<std::size_t> program = request.choice("program", {"encoder", "reader"});
  if (!program) throw RunError("probe needs the key 'program', which is encoder or reader");
  ProbeOptions options{.role = program == 0 ? evidence::encoder : evidence::reader,
                       .format = format_of(request),
                       .must_reject = request.flag("must_reject").value_or(false),
                       .save_folder = request.text("save").value_or(""),
                       .replay = request.text("replay").value_or("")};
  if (options.must_reject && program == 0) throw RunError("'must_reject' is a demand on a reader");
  options.scope = {options.format, statement};
  if (const auto names = request.texts("channels")) {
    std::uint16_t& channels = options.scope.channels.emplace(0);
    for (const std::string& name : *names) channels |= inclusion_bit(channel_id(name));
  }
  if (const auto names = request.texts("algorithms")) options.scope.algorithms = algorithms_named(*names);
  if (const Json* const ranges = request.find("ranges")) read_declared_ranges(*ranges, options.scope);
  return options;
}

/// A table of the wrong shape is the reader's fault, and so becomes a finding.
void put_samples(const Json& samples, ProgramAnswer& answer) {
  if (samples.is_string()) {
    const ByteView text = as_bytes(samples.get_ref<const std::string&>());
    answer.samples = Bytes(text.begin(), text.end());
    return;
  }
  if (!samples.is_object()) throw RunError("'samples' must be CSV, or an object with a list for each channel");
  SampleTable table;
  for (auto item = samples.begin(); item != samples.end(); ++item) {
    const std::optional<std::size_t> id = channel_named(upper_case(item.key()));
    if (!id || !(item->is_array() || item->is_null())) {
      answer.samples = fmt::format("'{}' is not a channel with a list of values", printable(item.key().substr(0, 40)));
      return;
    }
    for (const Json& value : item.value()) table[*id].push_back(value.is_number() ? value.get<double>() : std::nan(""));
  }
  answer.samples = std::move(table);
}

ProgramAnswer answer_of(const PipeRequest& request, evidence::Kind role) {
  const bool is_encoder = role == evidence::encoder;
  request.allow_keys({"session", is_encoder ? "record" : "samples", "refused", "crashed"});
  ProgramAnswer answer{{.exit_code = 0, .is_callback = true}};
  ProgramRun& ended = answer.ended;
  const Json* const samples = request.find("samples");
  if (const std::optional<std::string> crash = request.text("crashed")) {
    ended.exit_code.reset();
    ended.signal = crash_of_callback;
    ended.last_words = quote_of(*crash);
  } else if (const std::optional<std::string> refusal = request.text("refused")) {
    ended.exit_code = 1;
    ended.last_words = quote_of(*refusal);
  } else if (samples != nullptr) {
    put_samples(*samples, answer);
  } else if (request.find("record") != nullptr) {
    answer.record = request.bytes("record");
  } else {
    ended.exit_code = 1;
    ended.last_words = "; it returned nothing";
  }
  return answer;
}

Json json_input(const ProgramProbe& probe) {
  if (probe.kind == ProgramProbe::Kind::pen_data) return {{"name", probe.name}, {"source", as_text(probe.input)}};
  return {{"name", probe.name}, {"record", base64_text(probe.input)}};
}

Json json_probe(const ProgramProbe& probe) {
  Json json = json_input(probe);
  if (probe.kind != ProgramProbe::Kind::pen_data) json["wants_samples"] = probe.kind == ProgramProbe::Kind::values;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (!probe.pen[id].empty()) json["columns"][std::string(all_channels[id].name)] = probe.pen[id];
  }
  return json;
}

/// A small input is shown whole.
std::string input_text(const ProgramProbe& probe, const std::string& save_folder) {
  constexpr std::size_t longest_shown = 300;
  const bool is_pen_data = probe.kind == ProgramProbe::Kind::pen_data;
  std::string text = fmt::format(
      "\nThe input for {} has {}", printable(probe.name),
      is_pen_data ? count_of(probe.pen[channel::T].size(), "sample") : count_of(probe.input.size(), "byte"));
  if (!save_folder.empty()) text += ", and is saved as " + printable(path_within(save_folder, probe.file_name()));
  if (probe.input.empty() || probe.input.size() > longest_shown) return text + ".";
  if (!is_pen_data) return text + ":\n  " + hex_pairs(probe.input);
  text += ":";
  for (const std::string_view line : split(trim(as_text(probe.input)), '\n')) text.append("\n  ").append(line);
  return text;
}

Json final_answer(Run& run, ProbeSession& probes, const ProbeOptions& options, bool is_strict) {
  const std::vector<ProgramProbe> failing = probes.report(options.role == evidence::encoder ? "encoder" : "reader", {});
  RunResult result = run.finish();
  const std::string strict_lines = is_strict ? apply_strictness(result) : "";
  for (RecordResult& record : result.records) {
    if (record.details) record.details->measurements.clear();
  }
  std::erase_if(result.records, [](const RecordResult& record) {
    return record.verdict == Verdict::pass && record.more().findings.empty();
  });
  std::string text = findings_text(result);
  for (const ProgramProbe& probe : failing) text += input_text(probe, options.save_folder);
  if (!failing.empty() && (options.save_folder + options.replay).empty()) {
    text += "\nThe option 'save' writes such inputs to a folder, to inspect or to replay.";
  }
  for (const NamedText& note : result.sets.back().evidence) text += "\n" + printable(note.name + ": " + note.text);
  text += fmt::format("\nVerdict: {}{}", name_of(result.verdict), strict_lines);
  return {{"verdict", name_of(result.verdict)},
          {"passed", result.exit_code == 0},
          {"records", json_records(result)},
          {"inputs", json_list(failing, json_input)},
          {"text", trim(text)}};
}

}  // namespace

Json ProbeService::begin(const PipeRequest& request) {
  request.allow_keys({"program", "format", "suite", "fail_on", "statement", "channels", "algorithms", "ranges",
                      "must_reject", "strict", "save", "replay"});
  RunOptions run = run_options_of(request);
  run.statement = statement_of(request);
  const ProbeOptions options = probe_options_of(request, run.statement.get());
  if (sessions_.size() == most_sessions) {
    sessions_.erase(std::min_element(sessions_.begin(), sessions_.end(), [](const auto& one, const auto& other) {
      return one.second.last_use < other.second.last_use;
    }));
  }
  const bool is_strict = request.flag("strict") == true;
  const std::uint64_t number = ++clock_;
  sessions_.try_emplace(number, std::move(run), options).first->second.is_strict = is_strict;
  return next_step(number);
}

Json ProbeService::take_answer(const PipeRequest& request) {
  const auto found = sessions_.find(request.whole_number("session", 1, UINT64_MAX).value_or(0));
  if (found == sessions_.end()) {
    throw RunError(fmt::format("'session' names no open session; at most {} can be open at once", most_sessions));
  }
  found->second.probes.take(answer_of(request, found->second.options.role));
  return next_step(found->first);
}

Json ProbeService::next_step(std::uint64_t number) {
  Session& session = sessions_.at(number);
  session.last_use = ++clock_;
  if (!session.probes.waiting().empty()) {
    return {{"session", number}, {"probe", json_probe(session.probes.waiting().front())}};
  }
  const auto ended = sessions_.extract(number);  // it ends even if its result cannot be given
  return final_answer(session.run, session.probes, session.options, session.is_strict);
}

}  // namespace sigconform
