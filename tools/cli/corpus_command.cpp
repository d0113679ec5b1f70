#include <CLI/CLI.hpp>
#include <nlohmann/json.hpp>

#include "engine/base/error.h"
#include "engine/base/output_file.h"
#include "engine/base/read_file.h"
#include "engine/base/sha256.h"
#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/corpus/corpus.h"
#include "engine/os/file.h"
#include "engine/os/paths.h"
#include "reports/files/output_paths.h"
#include "tools/cli/commands.h"
#include "tools/cli/terminal.h"

namespace sigconform {
namespace {

struct CorpusArguments {
  std::string folder;
  bool force = false;
};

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

/// The manifest comes last, so that a folder which has one is complete.
std::vector<SideFile> corpus_files(const std::vector<CorpusCase>& cases) {
  nlohmann::ordered_json manifest{{"version", 1},
                                  {"generator", "sigconform " + std::string(program_version())},
                                  {"program_commit", program_commit()},
                                  {"labels", "model-labelled"},
                                  {"cases", nlohmann::ordered_json::array()}};
  std::vector<SideFile> files;
  for (const CorpusCase& entry : cases) {
    manifest["cases"].push_back(manifest_case(entry));
    files.push_back({entry.path, entry.bytes});
    files.insert(files.end(), entry.side_files.begin(), entry.side_files.end());
  }
  const std::string text = manifest.dump(1) + "\n";
  files.push_back({"manifest.json", Bytes(text.begin(), text.end())});
  return files;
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

int write_corpus(const CorpusArguments& arguments) {
  if (arguments.folder.empty() || arguments.folder == "-") throw RunError("the corpus needs the name of a folder");
  const std::vector<CorpusCase> cases = build_corpus();
  std::vector<SideFile> wanted;
  for (SideFile& file : corpus_files(cases)) {
    file.path = path_within(arguments.folder, file.path);
    if (needs_writing(file.path, file.bytes, arguments.force)) wanted.push_back(std::move(file));
  }
  for (const SideFile& file : wanted) write_corpus_file(file.path, file.bytes);
  print(count_of(cases.size(), "case") + " in " + printable(arguments.folder) + ", " + count_of(wanted.size(), "file") +
        " written; manifest.json has the expected results\n");
  return 0;
}

}  // namespace

Command add_corpus_command(CLI::App& program) {
  const auto arguments = std::make_shared<CorpusArguments>();
  CLI::App& command = *program.add_subcommand("corpus", "Write records with known answers, and their manifest");
  command.add_option("folder", arguments->folder, "Where to write; it is made if it does not exist")
      ->required()
      ->type_name("DIR");
  command.add_flag("--force", arguments->force, "Overwrite files that differ");
  command.footer("Example:\n  sigconform corpus known-answers");
  return {&command, [arguments] { return write_corpus(*arguments); }};
}

}  // namespace sigconform
