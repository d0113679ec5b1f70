#include "reports/common/cause_wording.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <tuple>

#include "engine/base/text.h"

namespace sigconform {
namespace {

constexpr std::size_t most_hidden_findings = 5;
constexpr std::size_t most_remaining_findings = 6;

std::string with_and(std::vector<std::string> parts) {
  if (parts.size() < 2) return join(parts, "");
  const std::string last = parts.back();
  parts.pop_back();
  return join(parts, ", ") + " and " + last;
}

std::string bytes_text(std::string_view field, ByteView found, ByteView meant) {
  if (found.empty()) return fmt::format("{}: {} is missing here", field, hex_pairs(meant));
  if (meant.empty()) return fmt::format("{}: {} should not be there", field, hex_pairs(found));
  return fmt::format("{}: {} should be {}", field, hex_pairs(found), hex_pairs(meant));
}

std::string place_text(std::uint32_t offset, bool in_parameters) {
  return fmt::format("0x{:X}{}", offset, in_parameters ? " of the parameters" : "");
}

/// Those that not all alternatives have. If it has no others, all of them.
std::vector<Cause> own_causes(const Diagnosis& diagnosis, const Alternative& alternative) {
  std::vector<Cause> own = alternative.causes.items();
  std::erase_if(own, [&](const Cause& cause) {
    return std::ranges::all_of(diagnosis.alternatives, [&](const Alternative& other) {
      return std::ranges::count(other.causes, cause.words, &Cause::words) != 0;
    });
  });
  return own.empty() ? alternative.causes.items() : own;
}

}  // namespace

std::vector<SharedCause> shared_causes(const RunResult& run) {
  std::vector<SharedCause> shared;
  std::map<std::pair<std::string_view, bool>, std::size_t> places;  // by title and certainty: in `shared`, from 1
  for (const RecordResult& record : run.records) {
    if (!record.details) continue;
    for (const Cause& cause : record.details->diagnosis.causes) {
      std::size_t& place = places[{cause.words->title, cause.certain}];
      if (place == 0) {
        shared.push_back({&cause, &record});
        place = shared.size();
      }
      ++shared[place - 1].records;
    }
  }
  std::stable_sort(shared.begin(), shared.end(), [](const SharedCause& a, const SharedCause& b) {
    return std::tie(a.cause->certain, a.records) > std::tie(b.cause->certain, b.records);
  });
  return shared;
}

std::string cause_location(const std::string& path, const Cause& cause) {
  return fmt::format("{}{}:0x{:X}", printable(path), cause.in_parameters ? " (parameters)" : "", cause.offset);
}

std::string cause_citation(const Cause& cause) {
  return fmt::format("{} (clause {}){}", cause.words->id, cause.clause, cause.certain ? "" : " [uncertain]");
}

std::string cause_bytes_text(const Cause& cause) { return bytes_text(cause.field, cause.found, cause.meant); }

std::string cause_body(const Cause& cause) {
  return fmt::format("  mistake:  {}\n  standard: {}\n  bytes:    {}\n", cause.words->title, cause.words->wanted,
                     cause_bytes_text(cause));
}

std::string cause_text(const std::string& path, const Cause& cause) {
  return fmt::format("{}: cause {}\n{}", cause_location(path, cause), cause_citation(cause), cause_body(cause));
}

std::string cause_ids_text(const Diagnosis& diagnosis) {
  std::vector<std::string> ids;
  ids.reserve(diagnosis.causes.size());
  for (const Cause& cause : diagnosis.causes) ids.push_back(cause.words->id + (cause.certain ? "" : " (uncertain)"));
  return with_and(std::move(ids));
}

std::uint64_t count_consequences(const RecordDetails& details) {
  std::uint64_t count = 0;
  for (const Finding& finding : details.findings) count += finding.follows ? 1 : 0;
  for (const OmittedFindings& omitted : details.omitted) count += omitted.follows ? omitted.count : 0;
  return count;
}

std::vector<std::string> diagnosis_notes(const Diagnosis& diagnosis) {
  std::vector<std::string> notes;
  for (const MistakeWords* other : diagnosis.same_bytes)
    notes.push_back("the cause may also be this, with the same repair: " + other->title);
  if (!diagnosis.doubt.empty()) notes.push_back(fmt::format("this is not certain: {}", diagnosis.doubt));
  const std::vector<std::string>& hidden = diagnosis.hidden_findings;
  for (std::size_t i = 0; i < std::min(hidden.size(), most_hidden_findings); ++i) {
    notes.push_back("once the causes are fixed, this will show: " + printable(hidden[i]));
  }
  if (hidden.size() > most_hidden_findings) {
    notes.push_back(count_of(hidden.size() - most_hidden_findings, "more finding") + " will show too");
  }
  return notes;
}

std::vector<std::vector<std::string>> mistake_sets(const Diagnosis& diagnosis) {
  std::vector<std::vector<std::string>> sets(diagnosis.alternatives.size() > 1 ? diagnosis.alternatives.size() : 0);
  for (std::size_t i = 0; i < sets.size(); ++i) {
    for (const Cause& cause : diagnosis.alternatives[i].causes) sets[i].push_back(cause.words->id);
  }
  return sets;
}

std::string alternative_title(const Diagnosis& diagnosis, const Alternative& alternative) {
  std::vector<std::string> titles;
  for (const Cause& cause : own_causes(diagnosis, alternative))
    titles.push_back(fmt::format("{} (clause {})", cause.words->title, cause.clause));
  const std::size_t shared = alternative.causes.size() - titles.size();
  if (shared != 0) titles.push_back(count_of(shared, "cause") + " that all alternatives have");
  return join(titles, ", and ");
}

std::vector<std::string> alternative_lines(const Diagnosis& diagnosis, const Alternative& alternative) {
  std::vector<std::string> lines;
  std::vector<std::string> values;
  lines.reserve(alternative.causes.size());
  values.reserve(alternative.values.size());
  for (const Cause& cause : own_causes(diagnosis, alternative))
    lines.push_back(fmt::format("at {}, {}", place_text(cause.offset, cause.in_parameters), cause_bytes_text(cause)));
  for (const FieldValue& value : alternative.values) values.push_back(value.field + " " + value.value);
  if (!values.empty()) lines.push_back("it gives: " + join(values, ", "));
  const std::vector<std::string>& remaining = alternative.remaining;
  for (std::size_t i = 0; i < std::min(remaining.size(), most_remaining_findings); ++i)
    lines.push_back("it leaves: " + printable(remaining[i]));
  if (remaining.size() > most_remaining_findings)
    lines.push_back("it leaves " + count_of(remaining.size() - most_remaining_findings, "more finding"));
  return lines;
}

std::string diagnosis_text(const Diagnosis& diagnosis, std::string_view note_prefix) {
  std::string text;
  for (const std::string& note : diagnosis_notes(diagnosis)) text += fmt::format("{}{}\n", note_prefix, note);
  // A single alternative says no more than the causes do.
  for (std::size_t i = 0; diagnosis.alternatives.size() > 1 && i < diagnosis.alternatives.size(); ++i) {
    text += fmt::format("  alternative {}: {}\n", i + 1, alternative_title(diagnosis, diagnosis.alternatives[i]));
    for (const std::string& line : alternative_lines(diagnosis, diagnosis.alternatives[i]))
      text += "    " + line + '\n';
  }
  return text;
}

std::string repair_advice(const Diagnosis& diagnosis) {
  if (diagnosis.is_certain())
    return fmt::format("'sigconform encode FILE --repair -o NEW' writes the {} record that was meant",
                       diagnosis.format);
  if (!diagnosis.alternatives.front().conforms) return "";
  return fmt::format("'sigconform encode FILE --repair --alternative {} -o NEW' writes the record that this gives",
                     diagnosis.alternatives.size() == 1 ? "1" : "N");
}

bool suggests_moved_fields(const RecordDetails& details) {
  constexpr std::size_t many_rules = 6;
  // A faulty value fails a few rules in many places. Fields in the wrong place fail many, and leave others untested.
  std::set<std::uint32_t> rules;
  for (const Finding& finding : details.findings) {
    if (finding.severity == Severity::error) rules.insert(finding.rule);
  }
  const auto is_hindered = [](const Untested& untested) { return !untested.rules.empty(); };
  return rules.size() >= many_rules && std::any_of(details.untested.begin(), details.untested.end(), is_hindered);
}

}  // namespace sigconform
