#include "engine/campaign/statement_form.h"

#include <fmt/format.h>
#include <yaml-cpp/emitter.h>

#include "engine/base/text.h"

namespace sigconform {
namespace {

std::string yaml_text(const std::string& text) {
  YAML::Emitter emitter;
  emitter << YAML::DoubleQuoted << valid_utf8(text);
  return emitter.c_str();
}

std::string flow_list(const std::vector<std::string>& items) { return "[" + join(items, ", ") + "]"; }

std::string range_lines(const DeviceRanges& ranges, std::string_view indent) {
  std::string lines;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (ranges[id])
      lines += fmt::format("{}{}: [{:.9g}, {:.9g}]\n", indent, all_channels[id].name, ranges[id]->minimum,
                           ranges[id]->maximum);
  }
  return lines;
}

std::string range_section(const Survey& survey) {
  std::set<std::string> variants;
  std::string by_format;
  for (const FormatInfo& format : all_formats) {
    if (!survey.seen.has(format.format)) continue;
    const DeviceRanges& ranges = survey.ranges[static_cast<std::size_t>(format.format)];
    variants.insert(range_lines(ranges, "  "));
    const std::string lines = range_lines(ranges, "    ");
    if (!lines.empty()) by_format += fmt::format("  {}:\n{}", format.name, lines);
  }
  return fmt::format(
      "# What the device can deliver, as 'X: [0, 120]': in mm, s, N and degrees whatever the edition, or in stored "
      "steps\n"
      "# for a channel with no scale. Take these from the data sheet, since the records are tested against them.\n"
      "ranges:\n{}"
      "# The same for single formats, under their names, where they differ.\n"
      "format_ranges:\n{}"
      "# Write data-sheet once the ranges are from there. While this says records, they are attested and not passed.\n"
      "ranges_from: {}\n",
      variants.size() == 1 ? *variants.begin() : "", variants.size() == 1 ? "" : by_format,
      by_format.empty() ? "data-sheet" : "records");
}

std::string identifier_list(const std::set<Identifier>& identifiers, std::string_view second) {
  std::vector<std::string> items;
  for (const auto& [vendor, number] : identifiers) {
    if (vendor != 0 || number != 0) items.push_back(fmt::format("{{vendor: {}, {}: {}}}", vendor, second, number));
  }
  return flow_list(items);
}

bool is_exercised(const Requirement& requirement, const Survey& survey) {
  for (std::size_t format = 0; format < all_formats.size(); ++format) {
    if (contains(requirement.formats, format) && survey.features[format].contains(requirement.claim)) return true;
  }
  return false;
}

template <typename Asks>
std::string answer_lines(const Rulebook& book, const Survey& survey, Asks asks) {
  std::string lines;
  for (const Requirement& requirement : book.requirements) {
    if (!asks(requirement) || (survey.records != 0 && (requirement.formats & survey.seen.formats) == 0)) continue;
    const bool yes = requirement.optional && is_exercised(requirement, survey);
    lines += fmt::format("  {:<14} # {} ({})\n", fmt::format("{}: {}", requirement.id, yes), requirement.summary,
                         requirement.clause);
  }
  return lines;
}

}  // namespace

std::string statement_form(const Rulebook& book, const Survey& survey, const ProductNames& names) {
  std::vector<std::string> channels;
  std::vector<std::string> all_channel_names;
  for (std::size_t id = 0; id < channel_count; ++id) {
    all_channel_names.emplace_back(all_channels[id].name);
    if ((survey.seen.channels & inclusion_bit(id)) != 0) channels.emplace_back(all_channels[id].name);
  }
  std::vector<std::string> technologies;
  for (const std::uint64_t code : survey.seen.technologies) technologies.push_back(std::to_string(code));

  std::string form = "# Conformance statement: the supplier's columns of ISO/IEC 19794-7:2014, Table A.1.\n";
  if (survey.records != 0)
    form += fmt::format("# Filled in from {}. Check every line, and complete the rest.\n",
                        count_of(survey.records, "sample record"));
  form += fmt::format("version: {}\n\nsupplier: {}\nproduct: {}\nproduct_version: {}\n\n", statement_format_version,
                      yaml_text(names.supplier), yaml_text(names.product), yaml_text(names.version));
  form += fmt::format("# Of: {}\nformats: {}\n", join(format_names(), ", "),
                      flow_list(book.format_names(survey.seen.formats)));
  form += fmt::format("# Of: {}\nchannels: {}\n\n", join(all_channel_names, ", "), flow_list(channels));
  if (survey.records == 0 || survey.seen.has(Format::compressed)) {
    form +=
        "# The compression algorithms that your reader supports. Without this key, all seven.\n"
        "# algorithms: [gzip, deflate]\n\n";
  }
  form += range_section(survey);
  form += fmt::format(
      "\n# By name or number: unknown 0, electromagnetic 1, semiconductor 2, acceleration 4, optical 8\n"
      "technologies: {}\n",
      flow_list(technologies));
  form += fmt::format("# As {{vendor: 0x0101, type: 1}}\ndevices: {}\n", identifier_list(survey.seen.devices, "type"));
  form += fmt::format("# As {{vendor: 0x0101, algorithm: 1}}\nquality_algorithms: {}\n",
                      identifier_list(survey.seen.quality_algorithms, "algorithm"));
  form +=
      "\n# Optional requirements: true for each that the product supports. At least one record must then use "
      "it.\noptional:\n";
  form += answer_lines(book, survey, [](const Requirement& requirement) { return requirement.optional; });
  form +=
      "\n# Level 3C, which no record can show: true for each that you confirm. Reports call these attested.\n"
      "# Leave false what your records do not have, such as a vendor's number. That is not applicable.\n"
      "attestations:\n";
  form +=
      answer_lines(book, survey, [](const Requirement& requirement) { return requirement.level == Level::three_c; });
  return form + "# Who confirms this, and when.\nattested_by: \"\"\n";
}

}  // namespace sigconform
