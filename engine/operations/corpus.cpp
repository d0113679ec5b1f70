#include "engine/operations/corpus.h"

#include <nlohmann/json.hpp>

#include "engine/base/error.h"
#include "engine/base/output_file.h"
#include "engine/base/read_file.h"
#include "engine/base/sha256.h"
#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/os/file.h"
#include "engine/os/paths.h"
#include "engine/probes/probe.h"
#include "reports/files/output_paths.h"

namespace sigconform {
namespace {

nlohmann::ordered_json manifest_file(const std::string& path, const Bytes& bytes) {
  return {{"path", path}, {"size", bytes.size()}, {"sha256", hex_digits(sha256(bytes))}};
}

nlohmann::ordered_json manifest_case(const CorpusCase& entry) {
  const Expectation& expected = entry.expected;
  nlohmann::ordered_json json{{"name", entry.name},
                              {"format", entry.format ? format_info(*entry.format).name : "unknown"},
                              {"steps", entry.steps},
                              {"record", manifest_file(entry.path, entry.bytes)},
                              {"side_files", nlohmann::ordered_json::array()},
                              {"arguments", entry.arguments},
                              {"bare", entry.is_bare()},
                              {"conforms", entry.conforms()},
                              {"exit_code", expected.exit_code},
                              {"errors", expected.errors},
                              {"warnings", expected.warnings},
                              {"passes", expected.passes}};
  for (const SideFile& file : entry.side_files) json["side_files"].push_back(manifest_file(file.path, file.bytes));
  if (!expected.broken.empty()) json["breaks"] = expected.broken;
  if (!expected.not_applicable.empty()) json["lacks"] = expected.not_applicable;
  if (!expected.message.empty()) json["message"] = expected.message;
  if (!expected.hint.empty()) json["hint"] = expected.hint;
  if (expected.no_hint) json["no_hint"] = true;
  return json;
}

nlohmann::ordered_json manifest_head() {
  return {{"version", 1},
          {"generator", "sigconform " + std::string(program_version())},
          {"program_commit", program_commit()},
          {"labels", "model-labelled"},
          {"cases", nlohmann::ordered_json::array()}};
}

void add_known_answers(nlohmann::ordered_json& cases, std::vector<SideFile>& files) {
  for (const CorpusCase& entry : build_corpus()) {
    cases.push_back(manifest_case(entry));
    files.push_back({entry.path, entry.bytes});
    files.insert(files.end(), entry.side_files.begin(), entry.side_files.end());
  }
}

void add_probes(const ProbeScope& scope, nlohmann::ordered_json& cases, std::vector<SideFile>& files) {
  const auto add = [&](const std::string& folder, const ProgramProbe& probe, std::string_view demand) {
    nlohmann::ordered_json json{{"name", probe.name}, {"subject", probe.subject}, {"demand", demand}};
    for (SideFile& file : files_of(probe)) {
      file.path = folder + file.path;
      json[json.contains("input") ? "expected" : "input"] = manifest_file(file.path, file.bytes);
      files.push_back(std::move(file));
    }
    cases.push_back(std::move(json));
  };
  Conformity conformity;
  for (const Format format : scope.formats) {
    for (const ProgramProbe& probe : value_probes(format, scope, conformity)) add("reader/", probe, "read");
    for (const ProgramProbe& probe : unsafe_probes(format, scope, conformity)) add("reader/", probe, "refuse");
  }
  const EncoderHabits habits{scope.formats.front()};
  for (const std::vector<ProgramProbe>& probes : {ordinary_pen_probes(scope), edge_pen_probes(scope, habits)}) {
    for (const ProgramProbe& probe : probes)
      add("encoder/", probe, fits(probe.pen, habits) ? "encode" : "encode or refuse");
  }
}

bool needs_writing(const std::string& path, const Bytes& bytes, bool force) {
  if (!link_status(path).exists()) return true;
  const FileStatus status = file_status(path);
  if (!status.is(FileKind::regular)) throw RunError(path + " is in the way, and is not a plain file");
  if (status.size == bytes.size() && read_file(path, bytes.size()) == bytes) return false;
  if (!force) throw RunError(path + " exists and differs, so nothing was written; --force overwrites it");
  return true;
}

void write_corpus_file(const std::string& path, const Bytes& bytes) {
  make_folder(folder_part(path));
  OutputFile file(path, OutputFile::Sync::no);
  file.stream() << as_text(bytes);
  file.commit();
}

}  // namespace

WrittenCorpus write_corpus(const CorpusRequest& request) {
  if (request.folder.empty() || request.folder == "-") throw RunError("the corpus needs the name of a folder");
  nlohmann::ordered_json manifest = manifest_head();
  std::vector<SideFile> files;
  if (request.probes) {
    const auto statement =
        request.statement.empty() ? nullptr : std::make_unique<Statement>(read_statement(request.statement));
    add_probes({request.format, statement.get()}, manifest["cases"], files);
  } else {
    add_known_answers(manifest["cases"], files);
  }
  // The manifest comes last, so that a folder which has one is complete.
  const std::string name = request.probes ? "probes.json" : "manifest.json";
  const std::string text = manifest.dump(1) + "\n";
  files.push_back({name, Bytes(text.begin(), text.end())});

  for (SideFile& file : files) file.path = path_within(request.folder, file.path);
  std::erase_if(files, [&](const SideFile& file) { return !needs_writing(file.path, file.bytes, request.force); });
  for (const SideFile& file : files) write_corpus_file(file.path, file.bytes);
  return {manifest["cases"].size(), files.size(), name};
}

}  // namespace sigconform
