#include "reports/junit/junit_case.h"

#include <fmt/format.h>

#include "engine/base/text.h"
#include "reports/common/cause_wording.h"

namespace sigconform {

void CappedText::append(const std::string& entry) {
  text_ += entry.size() <= room ? entry : valid_utf8(entry.substr(0, room)) + " [cut short]\n";
}

std::string CappedText::text() const {
  return entries_ == kept_ ? text_
                           : fmt::format("{}and {} more; see the JSON or XML report\n", text_, entries_ - kept_);
}

void CaseEvents::note_causes(const RecordResult& record) {
  constexpr std::size_t longest_path = 300;
  for (const Cause& cause : record.more().diagnosis.causes) {
    const std::uint64_t bit = std::uint64_t{1} << cause.words->number;
    if ((mistakes & bit) != 0) continue;
    mistakes |= bit;
    causes += cause_text(valid_utf8(record.path().substr(0, longest_path)), cause);
  }
}

JunitCase CaseEvents::to_case(std::string name) const {
  using State = JunitCase::State;
  JunitCase made{std::move(name)};
  const auto consider = [&](const CappedText& events, State state, const char* type, const std::string& heading) {
    if (events.empty()) return;
    if (made.state != State::passed || state == State::passed) {
      made.output += heading + ":\n" + events.text();
      return;
    }
    made.state = state;
    made.type = type;
    made.message = heading;
    if (state == State::failure && !first_failure.empty()) made.message = first_failure;
    if (state == State::error) made.message += ": " + events.text().substr(0, events.text().find('\n'));
    made.text = (state == State::failure ? "" : heading + ":\n") + events.text();
  };
  consider(failures, State::failure, "finding", "failed");
  consider(untested, State::error, "inconclusive", "could not be tested");
  consider(known, State::skipped, "known", "known fault, excused by the baseline");
  consider(damaged, State::skipped, "not-tested", "not tested on a record that failed");
  consider(warnings, State::passed, "", "warnings");
  consider(measurements, State::passed, "", "measurements");
  (made.state == State::failure ? made.text : made.output).insert(0, causes);
  return made;
}

}  // namespace sigconform
