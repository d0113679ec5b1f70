#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/base/bytes.h"
#include "engine/base/yaml.h"
#include "engine/decode/format.h"

namespace sigconform {

inline constexpr int recipe_format_version = 1;

struct SideFile {
  std::string path;  ///< from the corpus's folder
  Bytes bytes;

  bool operator==(const SideFile&) const = default;
};

/// What a recipe says that `check` must find. None of it comes from our checker.
struct Expectation {
  int exit_code = 0;
  std::vector<std::string> errors;          ///< exactly these, sorted
  std::vector<std::string> warnings;        ///< exactly these if it conforms, else at least these
  std::vector<std::string> passes;          ///< the rules at whose boundary the record lies
  std::string message;                      ///< a piece of some finding's message; may be empty
  std::string hint;                         ///< a piece of some finding's hint; may be empty
  std::vector<std::string> broken;          ///< some requirements whose rows fail
  std::vector<std::string> not_applicable;  ///< some whose subject the record lacks
  bool no_hint = false;                     ///< no finding has a hint

  bool operator==(const Expectation&) const = default;
};

struct CorpusCase {
  std::string name;              ///< unique, e.g. "full/month-13"
  std::string path;              ///< of the record, from the corpus's folder
  std::string steps;             ///< how it was made, in the recipe's words
  std::optional<Format> format;  ///< nothing for what is no record
  Bytes bytes;                   ///< a compact block has its parameters in front, unless `wrapped_or_apart`
  bool wrapped_or_apart = false;
  std::vector<SideFile> side_files;
  std::vector<std::string> arguments;  ///< for `check`, run from the corpus's folder
  Expectation expected;

  /// A record by itself, which needs no evidence, option or unwrapping.
  bool is_bare() const { return format && !wrapped_or_apart && side_files.empty() && arguments.empty(); }

  /// It may still draw warnings. A record that cannot be tested is not known to conform.
  bool conforms() const { return expected.exit_code == 0; }

  bool operator==(const CorpusCase&) const = default;
};

/// The cases of the built-in recipes, the same each time.
std::vector<CorpusCase> build_corpus();

/// The cases of one file of recipes. Throws RunError, with file and line, for a mistake in it.
std::vector<CorpusCase> build_cases(const YamlNode& recipes);

}  // namespace sigconform
