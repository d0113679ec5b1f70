#include "engine/statement/statement.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/base/yaml_document.h"
#include "engine/decode/technologies.h"

namespace sigconform {
namespace {

constexpr std::size_t largest_statement = std::size_t{2} << 20U;

template <typename Infos>
std::vector<std::string> names_in(const Infos& infos) {
  std::vector<std::string> names;
  names.reserve(infos.size());
  for (const auto& info : infos) names.emplace_back(info.name);
  return names;
}

template <typename Infos>
std::size_t index_named(const YamlNode& node, const Infos& infos, std::string_view what) {
  return node.choice(names_in(infos), what);
}

std::string filled_in(const YamlNode& root, std::string_view key) {
  for (const auto& [name, value] : root.entries()) {
    if (name.text() != key) continue;
    if (value.is_empty() || trim(value.text()).empty()) name.fail(fmt::format("'{}' is not filled in", key));
  }
  return std::string(trim(root.require(key).text()));
}

std::set<Identifier> read_identifiers(const YamlNode& root, std::string_view key, std::string_view second) {
  std::set<Identifier> identifiers;
  for (const YamlNode& item : root.items_of(key)) {
    item.allow_keys({"vendor", second});
    identifiers.emplace(item.require("vendor").whole_number(0, 0xFFFF), item.require(second).whole_number(0, 0xFFFF));
  }
  return identifiers;
}

void read_ranges(const YamlNode& map, const Capabilities& claimed, DeviceRanges& ranges) {
  std::set<std::size_t> given;
  for (const auto& [name, value] : map.entries()) {
    const std::size_t id = index_named(name, all_channels, "channel");
    if ((claimed.channels & inclusion_bit(id)) == 0) name.fail(fmt::format("{} is not among 'channels'", name.text()));
    if (!given.insert(id).second) name.fail(fmt::format("{} is repeated", name.text()));
    if (!value.is_list() || value.items().size() != 2) {
      value.fail("write a range as [least, greatest], with a decimal point and no unit");
    }
    const DeclaredRange range{value.items()[0].number(), value.items()[1].number()};
    if (range.minimum > range.maximum) value.fail("this range runs backwards");
    ranges[id] = range;
  }
}

Answers read_answers(const YamlNode& root, std::string_view key) {
  Answers answers;
  const std::optional<YamlNode> map = root.find(key);
  if (!map) return answers;
  for (const auto& [id, value] : map->entries()) {
    const Answer answer{!value.is_empty() && value.flag(), id.line()};
    if (!answers.emplace(upper_case(id.text()), answer).second) id.fail(fmt::format("{} is repeated", id.text()));
  }
  return answers;
}

std::uint64_t read_technology(const YamlNode& node) {
  if (parse_number(trim(node.text()))) return static_cast<std::uint64_t>(node.whole_number(0, 0xFF));
  return all_technologies[index_named(node, all_technologies, "technology")].code;
}

Algorithm read_algorithm(const YamlNode& name) {
  constexpr std::array numbers{Algorithm::bzip2, Algorithm::lzw,  Algorithm::gzip, Algorithm::deflate,
                               Algorithm::ppmd,  Algorithm::lzma, Algorithm::zip};
  return numbers[name.choice({"bzip2", "lzw", "gzip", "deflate", "ppmd", "lzma", "zip"}, "algorithm")];
}

Capabilities read_claims(const YamlNode& root) {
  Capabilities claimed;
  for (const YamlNode& name : root.items_of("formats"))
    claimed.add(all_formats[index_named(name, all_formats, "format")].format);
  for (const YamlNode& name : root.items_of("channels"))
    claimed.channels |= inclusion_bit(index_named(name, all_channels, "channel"));
  if (claimed.formats == 0) root.find("formats").value_or(root).fail("'formats' names no format");
  if (claimed.channels == 0) root.find("channels").value_or(root).fail("'channels' names no channel");
  for (const YamlNode& code : root.items_of("technologies")) claimed.technologies.insert(read_technology(code));
  claimed.devices = read_identifiers(root, "devices", "type");
  claimed.quality_algorithms = read_identifiers(root, "quality_algorithms", "algorithm");
  return claimed;
}

/// The forms of release 1.1.0 say so only in a comment.
bool has_ranges_from_records(const YamlNode& root, ByteView content) {
  if (const auto from = root.find("ranges_from"))
    return from->choice({"records", "data-sheet"}, "origin of ranges") == 0;
  return decode_text(content).value_or("").find("# Filled in from ") != std::string::npos;
}

}  // namespace

std::vector<std::string> format_names() { return names_in(all_formats); }

bool carries(Format format, const Representation& representation, std::size_t id) {
  const Channel& channel = representation.channels[id];
  if (!holds_events(format) || id != channel::F || representation.resolution(format, id))
    return channel.values.count != 0 || channel.has(preamble::constant);
  bool any_force = false;
  channel.values.for_each([&](std::size_t /*index*/, std::int64_t value) { any_force = any_force || value != 0; });
  return any_force;
}

void Capabilities::merge(const Capabilities& other) {
  formats |= other.formats;
  channels |= other.channels;
  technologies.insert(other.technologies.begin(), other.technologies.end());
  devices.insert(other.devices.begin(), other.devices.end());
  quality_algorithms.insert(other.quality_algorithms.begin(), other.quality_algorithms.end());
}

void Capabilities::note(Format format, const Representation& representation) {
  add(format);
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (carries(format, representation, id)) channels |= inclusion_bit(id);
  }
  if (representation.technology.is_read()) technologies.insert(representation.technology.value);
  if (representation.device_type.is_read())
    devices.emplace(representation.device_vendor.value, representation.device_type.value);
  for (const QualityBlock& block : representation.quality) {
    if (block.algorithm.is_read()) quality_algorithms.emplace(block.vendor.value, block.algorithm.value);
  }
}

Statement read_statement(const std::string& path, std::optional<ByteView> content) {
  const Bytes from_file = content ? Bytes() : read_file(path, largest_statement);
  const ByteView bytes = content.value_or(from_file);
  const YamlDocument document(path, bytes);
  const YamlNode root = document.root();
  document.warn_of_cut_text();
  root.check_version("statement", statement_format_version);
  root.allow_keys({"version", "supplier", "product", "product_version", "serial_number", "formats", "channels",
                   "ranges", "format_ranges", "ranges_from", "technologies", "devices", "quality_algorithms",
                   "algorithms", "optional", "attestations", "attested_by"});
  Statement statement{.path = path,
                      .sha256 = document.sha256(),
                      .supplier = filled_in(root, "supplier"),
                      .product = filled_in(root, "product"),
                      .product_version = filled_in(root, "product_version"),
                      .claimed = read_claims(root),
                      .optional = read_answers(root, "optional"),
                      .attestations = read_answers(root, "attestations")};
  statement.serial_number = trim(root.string_or_empty("serial_number"));
  for (const YamlNode& name : root.items_of("algorithms")) statement.algorithms.push_back(read_algorithm(name));
  statement.ranges_from_records = has_ranges_from_records(root, bytes);
  if (const auto common = root.find("ranges")) read_ranges(*common, statement.claimed, statement.ranges[0]);
  std::fill(statement.ranges.begin() + 1, statement.ranges.end(), statement.ranges[0]);
  if (const auto by_format = root.find("format_ranges")) {
    for (const auto& [name, map] : by_format->entries()) {
      const std::size_t format = index_named(name, all_formats, "format");
      if (!statement.claimed.has(all_formats[format].format))
        name.fail(fmt::format("{} is not among 'formats'", name.text()));
      read_ranges(map, statement.claimed, statement.ranges[format]);
    }
  }
  for (const auto& [id, answer] : statement.optional) statement.supported_ids += answer.yes ? id + " " : "";
  const auto attests = [](const auto& entry) { return entry.second.yes; };
  if (std::any_of(statement.attestations.begin(), statement.attestations.end(), attests)) {
    statement.attested_by = filled_in(root, "attested_by");
  }
  return statement;
}

}  // namespace sigconform
