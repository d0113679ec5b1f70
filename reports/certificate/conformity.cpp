#include "reports/certificate/conformity.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"

namespace sigconform {
namespace {

/// "levels 1, 2 and 3"; empty if no level has one of these verdicts.
std::string levels_with(const FormatResult& format, std::initializer_list<Verdict> verdicts) {
  std::vector<std::string> numbers;
  for (std::size_t i = 0; i < format.levels.size(); ++i) {
    if (std::ranges::count(verdicts, format.levels[i]) != 0) numbers.push_back(std::to_string(i + 1));
  }
  if (numbers.size() < 2) return numbers.empty() ? "" : "level " + numbers[0];
  const std::string last = numbers.back();
  numbers.pop_back();
  return fmt::format("levels {} and {}", join(numbers, ", "), last);
}

}  // namespace

std::string conclusion_sentence(const RunResult& run) {
  if (run.verdict == Verdict::fail) return "The product did not pass the tests. No conformity is certified.";
  if (run.verdict != Verdict::pass) return "The tests are not complete. No conformity is certified.";
  return run.deviations.empty() ? "The records tested conform, as stated for each format below."
                                : "The records tested passed a test that deviates from the usual one.";
}

std::string conformity_sentence(const RunResult& run, const FormatResult& format) {
  const bool is_format = !format.standard.empty();
  if (!is_format) {
    const std::string what = format.name == "program" ? count_of(format.records, "run") + " of the supplier's programs"
                                                      : count_of(format.records, "file") + " in no known format";
    if (format.verdict == Verdict::pass) return what + " passed.";
    return fmt::format("Of {}, {} failed and {} could not be tested.", what, format.failed, format.inconclusive);
  }
  const bool one = format.records == 1;
  const auto verb = [&](std::string_view plural) { return fmt::format("{}{}", plural, one ? "s" : ""); };
  std::vector<std::string> clauses;
  const auto add = [&](const std::string& words, std::initializer_list<Verdict> verdicts) {
    const std::string levels = levels_with(format, verdicts);
    if (!levels.empty()) clauses.push_back(words + " " + levels);
  };
  const bool certified = run.verdict == Verdict::pass;
  add(certified ? verb("conform") + " at" : "passed the tests of", {Verdict::pass});
  add(one ? "does not conform at" : "do not all conform at", {Verdict::fail});
  add(one ? "was not fully tested at" : "were not fully tested at",
      {Verdict::partial, Verdict::inconclusive, Verdict::not_tested});
  const std::string last = clauses.empty() ? "" : clauses.back();
  if (!clauses.empty()) clauses.pop_back();
  return fmt::format("The {} in the {} format of {} {}{}{}.", one ? "record" : count_of(format.records, "record"),
                     format.name, format.standard, clauses.empty() ? "" : join(clauses, ", ") + ", and ", last,
                     run.deviations.empty() ? "" : ", with the deviations above");
}

}  // namespace sigconform
