#include "reports/verification/verification.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"

namespace sigconform {

std::size_t Verification::problems() const {
  return static_cast<std::size_t>(
      std::ranges::count_if(lines, [](const Line& line) { return line.kind > Kind::note; }));
}

Verdict Verification::verdict() const {
  if (std::ranges::count(lines, Kind::differs, &Line::kind) != 0) return Verdict::fail;
  return problems() == 0 ? Verdict::pass : Verdict::inconclusive;
}

std::string Verification::text() const {
  constexpr std::array labels{"agrees", "note", "missing", "changed", "differs"};
  std::string text;
  Kind gravest = Kind::agrees;
  for (const Line& line : lines) {
    text += fmt::format("{:9}{}\n", labels[static_cast<std::size_t>(line.kind)], printable(line.text));
    gravest = std::max(gravest, line.kind);
  }
  std::string conclusion = printable(success);
  if (gravest == Kind::missing) conclusion = "NOT VERIFIED: something that the check needs is not here.";
  if (gravest == Kind::changed) {
    conclusion =
        "NOT VERIFIED: the delivery is the same, but this version does not come to the result that the reports "
        "give. The version that wrote them can tell whether they are true.";
  }
  if (gravest == Kind::differs) conclusion = "NOT VERIFIED: there are differences.";
  return text + "\n" + conclusion + "\n";
}

}  // namespace sigconform
