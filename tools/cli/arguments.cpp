#include "tools/cli/arguments.h"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <span>
#include <utility>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/os/file.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

bool looks_like_option(const std::string& word) {
  return word.starts_with('-') && is_letter(word[word.starts_with("--") ? 2 : 1]);
}

bool has_type(const CLI::Option& option, std::initializer_list<std::string_view> types) {
  return std::find(types.begin(), types.end(), option.get_type_name()) != types.end();
}

bool names_files(const CLI::Option& option) {
  const std::string type = option.get_type_name();
  for (const char* word : {"FILE", "PATH", "DIR", "FOLDER", "GLOB"}) {
    if (type.find(word) != std::string::npos) return true;
  }
  return false;
}

/// Windows PowerShell 5.1 passes '.\my records\' on so that its last backslash turns the closing quote into text.
void refuse_stray_quote(const std::string& path) {
  if ((!path.ends_with('"') && path.find("\" ") == std::string::npos) || link_status(path).exists()) return;
  throw RunError(
      fmt::format("the argument '{}' has a stray quote. PowerShell and cmd.exe leave one if a path in quotes "
                  "ends with a backslash; remove that backslash",
                  path));
}

/// Sorts one command's words into options and operands, and spells them so that CLI11 has only one way to read them.
class CommandWords {
 public:
  CommandWords(CLI::App& command, std::span<const std::string> words) : command_(command), rest_(words) {
    bool options_ended = false;
    while (!rest_.empty()) {
      const std::string& word = take();
      if (!options_ended && word == "--") {
        options_ended = true;
      } else if (options_ended || !looks_like_option(word)) {
        operands_.push_back(word);
      } else if (word.starts_with("--")) {
        add_long_option(word);
      } else {
        add_short_options(word);
      }
    }
    add_operands();
  }

  const std::vector<std::string>& plain() const { return plain_; }

 private:
  [[noreturn]] void refuse(const std::string& cause) const {
    throw RunError(fmt::format("{}; see 'sigconform {} --help'", cause, command_.get_name()));
  }

  const std::string& take() {
    const std::string& word = rest_.front();
    rest_ = rest_.subspan(1);
    return word;
  }

  CLI::Option& option_named(const std::string& name) const {
    if (CLI::Option* const option = command_.get_option_no_throw(name)) return *option;
    std::vector<std::string> names;
    for (const CLI::Option* option : command_.get_options()) {
      if (option->nonpositional()) names.push_back(option->get_name());
    }
    if (!name.starts_with("--")) refuse("unknown option '" + name + "'");
    throw RunError("unknown option '" + name + "'" + suggestion(name, names));
  }

  void add_long_option(const std::string& word) {
    const std::size_t equals = word.find('=');
    const std::string name = word.substr(0, equals);
    CLI::Option& option = option_named(name);
    if (option.get_items_expected_min() > 0) {
      add_value(option, name, equals == std::string::npos ? next_value(name) : word.substr(equals + 1));
    } else if (equals == word.size() - 1) {
      refuse("the value of " + name + " is empty");
    } else {
      plain_.push_back(word);
    }
  }

  /// As in -q, -qj4 and -qj 4.
  void add_short_options(const std::string& word) {
    for (std::size_t i = 1; i < word.size(); ++i) {
      const std::string name{'-', word[i]};
      CLI::Option& option = option_named(name);
      if (option.get_items_expected_min() > 0) {
        add_value(option, name, i + 1 == word.size() ? next_value(name) : word.substr(i + 1));
        return;
      }
      plain_.push_back(name);
    }
  }

  /// A forgotten value must not turn the next option into the name of a report.
  std::string next_value(const std::string& name) {
    if (rest_.empty()) refuse(name + " needs a value");
    const std::string& word = take();
    const std::string next_name = word.substr(0, word.find('='));
    if (word == "--" || (looks_like_option(word) && command_.get_option_no_throw(next_name) != nullptr)) {
      refuse(fmt::format("{} needs a value, but {} follows it", name, next_name));
    }
    return word;
  }

  /// An empty value mostly comes from a shell variable that is not set. To pass over it would test less than was meant.
  void add_value(CLI::Option& option, const std::string& name, const std::string& value) {
    if (value.empty() && !has_type(option, {"TEXT"})) refuse("the value of " + name + " is empty");
    option.allow_extra_args(false);
    plain_.push_back(name);
    plain_.push_back(has_type(option, {"N", "M", "BYTES", "SECONDS"}) ? decimal(name, value) : value);
    if (!names_files(option)) return;
    if (on_windows) refuse_stray_quote(value);  // elsewhere, a new file may have such a name
    plain_.back() = portable_path(value);
  }

  std::string decimal(const std::string& name, const std::string& value) const {
    if (value.find_first_of("0123456789.+") != 0)
      refuse(fmt::format("{} takes a number of 0 or more, not '{}'", name, value));
    if (const std::optional<double> number = parse_number(value)) return fmt::format("{}", *number);
    const std::size_t digits = value.find_first_not_of("0+");  // of a size with its unit
    if (digits == std::string::npos || value[digits] < '1' || value[digits] > '9' || !is_letter(value.back())) {
      refuse(fmt::format("{} cannot take '{}'", name, value));
    }
    return value.substr(digits);
  }

  void expand_operands() {
    for (const std::string& operand : std::exchange(operands_, {})) {
      for (std::string& path : expand_wildcards(portable_path(operand))) operands_.push_back(std::move(path));
    }
  }

  /// CLI11 takes brackets apart only for an operand that may come any number of times, so it is told the number.
  void add_operands() {
    std::size_t room = 0;
    for (CLI::Option* option : command_.get_options()) {
      if (option->nonpositional()) continue;
      if (room == 0 && names_files(*option)) std::ranges::for_each(operands_, refuse_stray_quote);
      if (on_windows && room == 0 && names_files(*option)) expand_operands();
      const std::size_t count = option->get_allow_extra_args() && room < operands_.size() ? operands_.size() - room : 1;
      if (room < operands_.size() && option->get_allow_extra_args()) {
        option->expected(static_cast<int>(count))->allow_extra_args(false);
      }
      room += count;
    }
    if (operands_.size() > room) refuse("'" + operands_[room] + "' is one argument too many");
    if (std::find(operands_.begin(), operands_.end(), "") != operands_.end()) refuse("an argument is empty");
    if (!operands_.empty()) plain_.emplace_back("--");
    plain_.insert(plain_.end(), operands_.begin(), operands_.end());
  }

  CLI::App& command_;
  std::span<const std::string> rest_;
  std::vector<std::string> operands_;
  std::vector<std::string> plain_;
};

}  // namespace

void parse_arguments(CLI::App& program, const std::vector<std::string>& words) {
  std::vector<std::string> plain = words;
  auto name = words.begin();
  while (name != words.end() && looks_like_option(*name)) {
    const CLI::Option* const option = program.get_option_no_throw(*name++);
    if (option != nullptr && option->get_items_expected_min() > 0 && name != words.end()) ++name;
  }
  for (CLI::App* command : program.get_subcommands({})) {
    if (name == words.end() || command->get_name() != *name) continue;
    const CommandWords sorted(
        *command, std::span<const std::string>(words).last(static_cast<std::size_t>(words.end() - name - 1)));
    plain.assign(words.begin(), name + 1);
    plain.insert(plain.end(), sorted.plain().begin(), sorted.plain().end());
  }
  std::reverse(plain.begin(), plain.end());
  program.parse(plain);
}

}  // namespace sigconform
