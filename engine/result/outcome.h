#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace sigconform {

/// Of a rule or a requirement. Of the first four, the greater outweighs the lesser when results are combined.
enum class Result : std::uint8_t { not_applicable, pass, not_tested, fail, attested };

/// Of a record, a level or a run. Only level 3 can be partial, and only Annex A's verdict not applicable.
enum class Verdict : std::uint8_t { not_applicable, not_tested, pass, partial, inconclusive, fail };

enum class Severity : std::uint8_t { warning, error };

enum class Level : std::uint8_t { one, two, three_a, three_b, three_c };

constexpr std::string_view name_of(Result result) {
  constexpr std::array names{"not-applicable", "pass", "not-tested", "fail", "attested"};
  return names[static_cast<std::size_t>(result)];
}

constexpr std::string_view name_of(Verdict verdict) {
  constexpr std::array names{"not-applicable", "not-tested", "pass", "partial", "inconclusive", "fail"};
  return names[static_cast<std::size_t>(verdict)];
}

constexpr std::string_view name_of(Severity severity) { return severity == Severity::error ? "error" : "warning"; }

constexpr std::string_view name_of(Level level) {
  constexpr std::array names{"1", "2", "3A", "3B", "3C"};
  return names[static_cast<std::size_t>(level)];
}

/// Of a run that could be made; one that could not ends with 2.
constexpr int exit_code_of(Verdict verdict) {
  if (verdict == Verdict::pass) return 0;
  return verdict == Verdict::fail ? 1 : 3;
}

/// 0, 1 or 2, for levels 1, 2 and 3.
constexpr std::size_t level_index(Level level) { return level >= Level::three_a ? 2 : static_cast<std::size_t>(level); }

/// Something that was done otherwise than the shipped suite does it.
struct SuiteChange {
  std::string rule;    ///< the ids of the rules or requirements concerned; empty for a tolerance
  std::string change;  ///< "left out", "severity warning", "line_length 25 (was 20)"
  std::string reason;
};

}  // namespace sigconform
