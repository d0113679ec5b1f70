#include "engine/run/findings.h"

#include <algorithm>

#include "engine/base/text.h"

namespace sigconform {
namespace {

constexpr std::size_t excerpt_margin = 16;
constexpr std::size_t longest_marked_excerpt = 32;

/// The compact and 2007 formats hold one signature, and know no representations.
std::uint32_t representation_number(std::size_t format, std::optional<std::size_t> index) {
  const bool counted = format < all_formats.size() && has_general_header(all_formats[format].format);
  return counted && index ? static_cast<std::uint32_t>(*index + 1) : 0;
}

Place place_of(const Fault& fault, std::size_t format) {
  const auto number = [&](scope::Id id) {
    return fault.place[id] ? static_cast<std::uint32_t>(*fault.place[id] + 1) : 0;
  };
  Place place{representation_number(format, fault.place[scope::representation]), number(scope::quality),
              number(scope::sample), number(scope::event)};
  if (fault.place[scope::channel]) place.channel = all_channels[*fault.place[scope::channel]].name;
  return place;
}

void keep_excerpt(const Record& record, Finding& finding) {
  const ByteView bytes = finding.in_parameters && record.parameters ? record.parameters->bytes : record.bytes;
  if (finding.length == 0 || finding.offset > bytes.size()) return;
  const std::size_t start = finding.offset - std::min<std::size_t>(finding.offset, excerpt_margin);
  const std::size_t marked = std::min<std::size_t>(finding.length, longest_marked_excerpt);
  const std::size_t end = std::min(bytes.size(), finding.offset + marked + excerpt_margin);
  finding.excerpt_offset = static_cast<std::uint32_t>(start);
  append(finding.excerpt, bytes.subspan(start, end - start));
}

std::vector<std::string> requirements_of(const Rulebook& book, std::size_t format, const Fault& fault) {
  std::vector<std::string> ids = book.requirement_ids(book.rules[fault.rule], format);
  for (const std::size_t index : fault.broken) {
    const std::string& id = book.requirements[index].id;
    if (std::find(ids.begin(), ids.end(), id) == ids.end()) ids.push_back(id);
  }
  return ids;
}

Finding to_finding(const Rulebook& book, std::size_t format, Fault& fault) {
  const Rule& rule = book.rules[fault.rule];
  return {.rule = fault.rule,
          .id = rule.id,
          .severity = rule.severity,
          .level = rule.level,
          .requirements = requirements_of(book, format, fault),
          .clause = book.clause(rule, format),
          .field = std::move(fault.field),
          .offset = fault.location.offset,
          .length = fault.location.length,
          .in_parameters = fault.location.in_parameters,
          .place = place_of(fault, format),
          .count = fault.count,
          .expected = std::move(fault.expected),
          .actual = std::move(fault.actual),
          .message = std::move(fault.message),
          .hint = std::move(fault.hint)};
}

}  // namespace

RecordDetails describe_judgement(const Plan& plan, std::size_t format, const Record& record, bool excerpts,
                                 Judgement& judgement) {
  RecordDetails details;
  details.findings.reserve(judgement.faults.size());
  // Pointers are sorted, since a finding is slow to move.
  std::vector<Fault*> faults;
  faults.reserve(judgement.faults.size());
  for (Fault& fault : judgement.faults) faults.push_back(&fault);
  const auto rank = [&](const Fault* fault) {
    return std::tuple(representation_number(format, fault->place[scope::representation]), fault->rule, fault);
  };
  std::ranges::sort(faults, [&](const Fault* a, const Fault* b) { return rank(a) < rank(b); });
  for (Fault* fault : faults) {
    details.findings.push_back(to_finding(*plan.book, format, *fault));
    if (excerpts) keep_excerpt(record, details.findings.back());
  }
  for (std::size_t position = 0; position < judgement.fault_counts.size(); ++position) {
    const std::uint64_t count = judgement.fault_counts[position];
    if (count > max_faults_per_rule) details.omitted.push_back({plan.rules[position], count - max_faults_per_rule});
  }

  for (std::string& reason : judgement.reasons) details.untested.push_back({std::move(reason)});
  for (const Obstruction& obstruction : judgement.obstructions) {
    details.untested[obstruction.reason].rules.push_back(plan.rules[obstruction.position]);
  }
  for (Untested& untested : details.untested) std::sort(untested.rules.begin(), untested.rules.end());

  for (Reading& reading : judgement.readings) {
    const char* const no_value = reading.figure->value ? "not measured" : "";
    // A figure is rounded, so it alone may seem to be past a bound that the rule found kept.
    const bool failed =
        std::ranges::any_of(details.findings, [&](const Finding& finding) { return finding.rule == reading.rule; });
    details.measurements.push_back(
        {reading.rule, representation_number(format, reading.positions[scope::representation]), std::move(reading.name),
         reading.value ? number_text(*reading.value) : no_value, std::move(reading.unit), std::move(reading.allowed),
         reading.out_of_bounds && failed});
  }
  for (std::size_t position = 0; position < judgement.reading_counts.size(); ++position) {
    const std::uint64_t count = judgement.reading_counts[position];
    if (count <= max_readings_per_rule) continue;
    details.measurements.push_back({plan.rules[position], 0, "further figures that are not listed",
                                    std::to_string(count - max_readings_per_rule)});
  }
  return details;
}

}  // namespace sigconform
