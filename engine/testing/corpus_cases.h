#pragma once

#include "engine/base/temporary_folder.h"
#include "engine/corpus/corpus.h"
#include "engine/testing/checker.h"

// For tests: the corpus, and a checker with the arguments of one case.

namespace sigconform {

inline const std::vector<CorpusCase>& corpus_cases() {
  static const std::vector<CorpusCase> cases = build_corpus();
  return cases;
}

struct CaseArguments {
  std::string suite = "default";
  CheckSettings settings;
  InputOptions input;
};

/// Writes the case's side files into `folder`.
inline CaseArguments arguments_of(const CorpusCase& entry, const TemporaryFolder& folder) {
  for (const SideFile& file : entry.side_files) folder.write(file.path, file.bytes);
  CaseArguments arguments;
  auto& [suite, settings, input] = arguments;
  for (std::size_t i = 0; i < entry.arguments.size(); i += 2) {
    const std::string& flag = entry.arguments[i];
    const std::string& value = entry.arguments.at(i + 1);
    if (flag == "--suite") {
      suite = value;
    } else if (flag == "--level") {
      settings.level = std::stoi(value);
    } else if (flag == "--format") {
      input.format = format_named(value);
    } else if (flag == "--params") {
      input.parameters = read_parameters_file(folder.path(value), {});
    } else if (flag == "--stimulus") {
      settings.evidence.stimulus = stimulus_named(value);
    } else if (flag == "--source") {
      settings.evidence.source = std::make_shared<const PenData>(read_pen_data(folder.path(value), {}));
    } else if (flag == "--statement") {
      settings.evidence.statement = std::make_shared<const Statement>(read_statement(folder.path(value)));
    } else {
      throw std::logic_error(entry.name + ": the tests do not know " + flag);
    }
  }
  return arguments;
}

inline TestChecker checker_for(const CorpusCase& entry, const TemporaryFolder& folder) {
  const CaseArguments arguments = arguments_of(entry, folder);
  return TestChecker(shipped_book(arguments.suite), arguments.settings, arguments.input);
}

}  // namespace sigconform
