#include "engine/run/findings.h"

#include <algorithm>
#include <cmath>

#include "engine/base/text.h"

namespace sigconform {
namespace {

constexpr std::size_t excerpt_margin = 16;
constexpr std::size_t longest_marked_excerpt = 32;

/// The compact and 2007 formats hold one signature, and know no representations.
std::uint32_t representation_number(std::size_t format, std::size_t number) {
  const bool counted = format < all_formats.size() && has_general_header(all_formats[format].format);
  return counted ? static_cast<std::uint32_t>(number) : 0;
}

Excerpt excerpt_for(const Record& record, const Finding& finding) {
  const ByteView bytes = finding.in_parameters && record.parameters ? record.parameters->bytes : record.bytes;
  if (finding.length == 0 || finding.offset > bytes.size()) return {};
  const std::size_t start = finding.offset - std::min<std::size_t>(finding.offset, excerpt_margin);
  const std::size_t marked = std::min<std::size_t>(finding.length, longest_marked_excerpt);
  const std::size_t end = std::min(bytes.size(), finding.offset + marked + excerpt_margin);
  const ByteView kept = bytes.subspan(start, end - start);
  return {static_cast<std::uint32_t>(start), {kept.begin(), kept.end()}};
}

void fill_finding(const Plan& plan, Fault& fault, Finding& finding) {
  const Rule& rule = plan.book->rules[fault.rule];
  finding.rule = fault.rule;
  finding.severity = rule.severity;
  finding.level = rule.level;
  finding.words = std::move(fault.words);
  finding.offset = fault.location.offset;
  finding.length = fault.location.length;
  finding.in_parameters = fault.location.in_parameters;
  finding.count = static_cast<std::uint32_t>(fault.count);
  Place& place = finding.place;
  place.representation = representation_number(plan.format, fault.place[scope::representation]);
  place.quality_block = fault.place[scope::quality];
  place.sample = fault.place[scope::sample];
  place.event = fault.place[scope::event];
  if (fault.place[scope::channel] != 0) place.channel = ChannelName(all_channels[fault.place[scope::channel] - 1].name);
}

/// Where only one value is allowed, any other is past the bound.
std::optional<double> strain_of(const TakenFigure& taken) {
  if (!taken.value || (!taken.least && !taken.most)) return std::nullopt;
  const auto share = [](double part, double whole) { return whole > 0 ? part / whole : part > 0 ? 1 + part : 0; };
  if (!taken.least) return share(*taken.value, *taken.most);
  if (!taken.most) return share(*taken.least, *taken.value);
  return share(std::abs(*taken.value - (*taken.least + *taken.most) / 2), (*taken.most - *taken.least) / 2);
}

}  // namespace

RecordDetails describe_judgement(const Plan& plan, const Record& record, bool excerpts, Judgement& judgement) {
  RecordDetails details;
  details.findings.reserve(judgement.faults.size());
  std::vector<std::pair<std::uint64_t, Fault*>> ranked;
  ranked.reserve(judgement.faults.size());
  for (Fault& fault : judgement.faults) {
    const std::uint64_t representation = representation_number(plan.format, fault.place[scope::representation]);
    ranked.emplace_back(representation << 32U | fault.rule, &fault);
  }
  std::sort(ranked.begin(), ranked.end());
  for (const auto& [rank, fault] : ranked) {
    fill_finding(plan, *fault, details.findings.emplace_back());
    if (excerpts) details.excerpts.push_back(excerpt_for(record, details.findings.back()));
  }
  for (const Surplus& surplus : judgement.surplus)
    details.omitted.push_back({plan.rules[surplus.position], surplus.count});

  for (std::string& reason : judgement.reasons) details.untested.push_back({std::move(reason)});
  if (details.untested.size() == 1) details.untested[0].rules.reserve(judgement.obstacles.size());
  for (const Obstacle& obstacle : judgement.obstacles) {
    details.untested[obstacle.reason].rules.push_back(plan.rules[obstacle.position]);
  }

  for (TakenFigure& taken : judgement.figures) {
    const char* const no_value = taken.figure->value ? "not measured" : "";
    // A figure is rounded, so it alone may seem to be past a bound that the rule found kept.
    const bool failed =
        std::ranges::any_of(details.findings, [&](const Finding& finding) { return finding.rule == taken.rule; });
    details.measurements.push_back({taken.rule,
                                    representation_number(plan.format, taken.positions[scope::representation] + 1),
                                    std::move(taken.name), taken.value ? number_text(*taken.value) : no_value,
                                    std::move(taken.unit), std::move(taken.allowed), taken.out_of_bounds && failed});
    details.measurements.back().strain = strain_of(taken);
    if (taken.figure->is_shortfall)
      details.measurements.back().shortfall = ChannelName(all_channels[taken.positions[scope::channel]].name);
  }
  for (std::size_t position = 0; position < judgement.figure_counts.size(); ++position) {
    const std::uint64_t count = judgement.figure_counts[position];
    if (count <= max_figures_per_rule) continue;
    details.measurements.push_back(
        {plan.rules[position], 0, "further figures that are not listed", std::to_string(count - max_figures_per_rule)});
  }
  return details;
}

}  // namespace sigconform
