#include "engine/probes/probe.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/error.h"
#include "engine/encode/signature.h"
#include "engine/input/record_finder.h"

namespace sigconform {

std::string csv_text(const SampleTable& table) {
  std::string text;
  std::size_t rows = 0;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (!table[id].empty()) text.append(all_channels[id].name).append(",");
    rows = std::max(rows, table[id].size());
  }
  for (std::size_t row = 0; row < rows; ++row) {
    text.back() = '\n';
    for (const std::vector<double>& column : table) {
      if (!column.empty()) fmt::format_to(std::back_inserter(text), "{},", column[row]);
    }
  }
  if (!text.empty()) text.back() = '\n';
  return text;
}

std::string ProgramProbe::file_stem() const {
  std::string stem = name.substr(0, name.size() - (name.ends_with(".bin") ? 4 : 0));
  std::replace(stem.begin(), stem.end(), '/', '-');
  return stem;
}

std::vector<SideFile> files_of(const ProgramProbe& probe) {
  std::vector<SideFile> files{{probe.file_name(), probe.input}};
  if (const auto record = probe.kind == ProgramProbe::Kind::values ? model_of(probe.input) : std::nullopt) {
    const std::string csv = csv_text(expected_samples(*record));
    files.push_back({probe.file_stem().append(expected_suffix), Bytes(csv.begin(), csv.end())});
  }
  return files;
}

ProbeScope::ProbeScope(std::optional<Format> format, const Statement* statement) {
  for (const FormatInfo& info : all_formats) {
    if (format ? info.format == format : statement == nullptr || statement->claimed.has(info.format)) {
      formats.push_back(info.format);
    }
  }
  if (statement == nullptr) return;
  channels = statement->claimed.channels;
  algorithms = statement->algorithms;
  ranges = statement->ranges;
}

bool ProbeScope::has(Algorithm algorithm) const {
  return algorithms.empty() || std::find(algorithms.begin(), algorithms.end(), algorithm) != algorithms.end();
}

Conformity::Conformity()
    : book_(load_rulebook("default", record_vocabulary())),
      checker_(book_, {.level = 2, .extras = {.hashes_with_findings = false}, .diagnoses = false}) {}

bool Conformity::conforms(ByteView record) {
  const InputOptions options;
  Verdict worst = Verdict::not_tested;
  RecordFinder(options).find_in_memory(record, [&](const FoundRecord& found) {
    const bool is_whole_input = found.member.empty() && found.content.bytes.size() == record.size();
    worst = std::max(worst, is_whole_input ? checker_.check(found).verdict : Verdict::fail);
  });
  return worst == Verdict::pass;
}

std::optional<SignatureRecord> model_of(ByteView bytes) {
  const InputOptions options;
  std::optional<SignatureRecord> model;
  try {
    RecordFinder(options).find_in_memory(bytes, [&](const FoundRecord& found) {
      if (!model && found.state == FoundRecord::State::record) model = load_record("", found.content, found.format);
    });
  } catch (const RunError&) {
    return std::nullopt;
  }
  return model;
}

}  // namespace sigconform
