#include "engine/run/summary.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/error.h"
#include "engine/base/text.h"

namespace sigconform {
namespace {

template <typename Qualifies>
void check_ids(const Rulebook& book, const Statement& statement, const Answers& answers, std::string_view what,
               Qualifies qualifies) {
  // A statement is written for the default suite, and a smaller one need not know all of its ids.
  const Rulebook shipped = answers.empty() ? Rulebook{} : load_rulebook("default", *book.vocabulary);
  std::vector<std::string> ids;
  for (const Rulebook* each : {&book, &shipped}) {
    for (const Requirement& requirement : each->requirements) {
      if (qualifies(requirement)) ids.push_back(upper_case(requirement.id));
    }
  }
  for (const auto& [id, answer] : answers) {
    if (std::find(ids.begin(), ids.end(), id) != ids.end()) continue;
    throw RunError(statement.path, answer.line,
                   fmt::format("{} is not among the {} requirements{}", id, what, suggestion(id, ids)));
  }
}

std::string identifier_text(const Identifier& identifier, std::string_view second) {
  return fmt::format("vendor {}, {} {}", identifier.first, second, identifier.second);
}

void add_range_texts(const Statement& statement, std::uint32_t formats, std::vector<std::string>& parts) {
  for (const FormatInfo& format : all_formats) {
    const auto index = static_cast<std::size_t>(format.format);
    if (!contains(formats & statement.claimed.formats, index)) continue;
    for (std::size_t id = 0; id < channel_count; ++id) {
      const std::optional<DeclaredRange>& range = statement.ranges[index][id];
      if (!range) continue;
      const std::string text =
          fmt::format("{} {} to {}", all_channels[id].name, number_text(range->minimum), number_text(range->maximum));
      if (std::find(parts.begin(), parts.end(), text) == parts.end()) parts.push_back(text);
    }
  }
}

}  // namespace

void check_answers(const Rulebook& book, const Statement& statement) {
  check_ids(book, statement, statement.optional, "optional", [](const Requirement& r) { return r.optional; });
  check_ids(book, statement, statement.attestations, "level 3C",
            [](const Requirement& r) { return r.level == Level::three_c; });
}

std::string supported_range(const Statement& statement, const Requirement& requirement) {
  const Capabilities& claimed = statement.claimed;
  std::vector<std::string> parts;
  if (requirement.claim == "channels") {
    for (std::size_t id = 0; id < channel_count; ++id) {
      if ((claimed.channels & inclusion_bit(id)) != 0) parts.emplace_back(all_channels[id].name);
    }
  } else if (requirement.claim == "ranges") {
    add_range_texts(statement, requirement.formats, parts);
  } else if (requirement.claim == "technologies") {
    for (const std::uint64_t code : claimed.technologies) parts.push_back(std::to_string(code));
  } else if (requirement.claim == "devices") {
    for (const Identifier& device : claimed.devices) parts.push_back(identifier_text(device, "type"));
  } else if (requirement.claim == "quality") {
    for (const Identifier& algorithm : claimed.quality_algorithms)
      parts.push_back(identifier_text(algorithm, "algorithm"));
  }
  return join(parts, "; ");
}

StatementInfo describe_statement(const Statement& statement, const Capabilities& seen,
                                 const std::vector<RequirementResult>& requirements) {
  StatementInfo info{statement.path, statement.sha256, statement.supplier, statement.product,
                     statement.product_version};
  const auto claim = [&](std::string text, bool exercised) {
    info.declarations.push_back({std::move(text), exercised ? Result::pass : Result::not_tested});
  };
  const Capabilities& claimed = statement.claimed;
  for (const FormatInfo& format : all_formats) {
    if (claimed.has(format.format)) claim(fmt::format("format {}", format.name), seen.has(format.format));
  }
  for (std::size_t id = 0; id < channel_count; ++id) {
    if ((claimed.channels & inclusion_bit(id)) == 0) continue;
    claim(fmt::format("channel {}", all_channels[id].name), (seen.channels & inclusion_bit(id)) != 0);
  }
  for (const std::uint64_t code : claimed.technologies)
    claim(fmt::format("technology {}", code), seen.technologies.contains(code));
  for (const Identifier& device : claimed.devices)
    claim("device of " + identifier_text(device, "type"), seen.devices.contains(device));
  for (const Identifier& algorithm : claimed.quality_algorithms) {
    claim("quality of " + identifier_text(algorithm, "algorithm"), seen.quality_algorithms.contains(algorithm));
  }
  for (const RequirementResult& requirement : requirements) {
    if (requirement.optional && requirement.supported == true) {
      info.declarations.push_back({"optional requirement " + requirement.id, requirement.result, true});
    }
  }
  return info;
}

}  // namespace sigconform
