#include "engine/probes/command_template.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/error.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

std::vector<std::string> split_words(const std::string& command) {
  std::vector<std::string> words;
  bool in_word = false;
  char quote = 0;
  for (std::size_t i = 0; i < command.size(); ++i) {
    const char c = command[i];
    if (quote == 0 && (c == ' ' || c == '\t' || c == '\n')) {
      in_word = false;
      continue;
    }
    if (quote == 0 && std::string_view("|<>;&").find(c) != std::string_view::npos) {
      throw RunError(
          fmt::format("'{}' means nothing here, since the command runs without a shell; quote it, or use a script: {}",
                      c, command));
    }
    if (!in_word) words.emplace_back();
    in_word = true;
    const char next = command[i + 1];
    // On Windows a backslash is part of a path.
    if (!on_windows && c == '\\' && next != '\0' && (quote == 0 || (quote == '"' && (next == '"' || next == '\\')))) {
      words.back() += command[++i];
    } else if (quote == 0 && (c == '"' || c == '\'')) {
      quote = c;
    } else if (quote != 0 && c == quote) {
      quote = 0;
    } else {
      words.back() += c;
    }
  }
  if (quote != 0) throw RunError("a quote is not closed in the command: " + command);
  return words;
}

}  // namespace

CommandTemplate::CommandTemplate(const std::string& command, const std::vector<std::string>& names)
    : words_(split_words(command)) {
  for (const std::string& name : names) {
    const auto uses = [&](const std::string& word) { return word.find("{" + name + "}") != std::string::npos; };
    if (words_.empty() || std::none_of(words_.begin() + 1, words_.end(), uses)) {
      throw RunError(
          fmt::format("the command needs {{{}}} among its arguments, where the file's name goes: {}", name, command));
    }
  }
}

std::vector<std::string> CommandTemplate::filled(const std::map<std::string, std::string>& values) const {
  std::vector<std::string> arguments;
  for (const std::string& word : words_) {
    std::string& argument = arguments.emplace_back();
    for (std::size_t i = 0; i < word.size(); ++i) {
      const std::size_t close = word[i] == '{' ? word.find('}', i) : std::string::npos;
      const auto value = close == std::string::npos ? values.end() : values.find(word.substr(i + 1, close - i - 1));
      argument += value == values.end() ? word.substr(i, 1) : value->second;
      if (value != values.end()) i = close;
    }
  }
  return arguments;
}

}  // namespace sigconform
