// Reads one request from each line of standard input: a file, then options of `check`, with a tab after each word.
// Prints what the library says of it, for a test to compare with the command line. With --repair it prints the repair,
// and with --show the text for people.

#include <sigconform/sigconform.h>

#include <fstream>
#include <iostream>
#include <iterator>
#include <map>
#include <sstream>

namespace {

std::vector<std::uint8_t> bytes_of(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

std::string text_of(const std::string& path) {
  const std::vector<std::uint8_t> bytes = bytes_of(path);
  return {bytes.begin(), bytes.end()};
}

void print(const sigconform::Examination& report) {
  std::cout << static_cast<int>(report.verdict) << ' ' << report.bytes_not_examined;
  for (const auto& finding : report.findings) std::cout << '\t' << finding.id << ' ' << finding.message;
  for (const auto& cause : report.causes) std::cout << '\t' << cause.id << ' ' << cause.certain;
}

void print(const sigconform::Repair& repair) {
  std::cout << repair.refusal;
  for (const std::uint8_t byte : repair.record) std::cout << int{byte} << ' ';
}

}  // namespace

int main() {
  std::map<std::string, sigconform::Checker> checkers;
  for (std::string line; std::getline(std::cin, line); std::cout << '\n') {
    std::istringstream words(line);
    std::string path;
    std::getline(words, path, '\t');
    std::map<std::string, std::string> options{{"--suite", "default"}};
    for (std::string name; std::getline(words, name, '\t');) std::getline(words, options[name], '\t');

    const sigconform::Checker::Options setup{options["--suite"], options["--format"]};
    const sigconform::Checker& checker = checkers.try_emplace(setup.suite + setup.format, setup).first->second;
    const std::vector<std::uint8_t> record = bytes_of(path);
    const std::vector<std::uint8_t> parameters = bytes_of(options["--params"]);
    const std::string source = text_of(options["--source"]);
    const std::string statement = text_of(options["--statement"]);
    sigconform::Submission submission{record, parameters};
    if (!source.empty()) submission.source = source;
    submission.stimulus = options["--stimulus"];
    if (!statement.empty()) submission.statement = statement;
    if (options.contains("--level")) submission.level = std::stoi(options["--level"]);
    if (options.contains("--repair")) {
      print(checker.repair(submission));
    } else if (options.contains("--show")) {
      std::cout << checker.examine(submission);
    } else {
      print(checker.examine(submission));
    }
  }
}
