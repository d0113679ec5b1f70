#include "engine/encode/encode_settings.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/decode/technologies.h"

namespace sigconform {
namespace {

template <typename Value>
using NamedValues = std::vector<std::pair<std::string, Value>>;

[[noreturn]] void refuse_option(std::string_view option, std::string_view text, std::string_view wanted) {
  throw RunError(fmt::format("{}: '{}' is not {}", option, printable(text), wanted));
}

template <typename Value>
Value named_value(std::string_view option, std::string_view text, const NamedValues<Value>& choices) {
  std::vector<std::string> names;
  for (const auto& choice : choices) {
    if (choice.first == lower_case(text)) return choice.second;
    names.push_back(choice.first);
  }
  refuse_option(option, text, "one of " + join(names, ", "));
}

template <typename Number>
Number whole_option(std::string_view option, std::string_view text, Number greatest) {
  const std::optional<double> value = parse_number(trim(text));
  if (!value || *value < 0 || *value > static_cast<double>(greatest) || *value != std::floor(*value)) {
    refuse_option(option, text, fmt::format("a whole number from 0 to {}", greatest));
  }
  return static_cast<Number>(*value);
}

double positive_option(std::string_view option, std::string_view text) {
  const std::optional<double> value = parse_number(text);
  if (!value || *value <= 0) refuse_option(option, text, "a number above 0");
  return *value;
}

std::pair<std::string_view, std::string_view> option_ends(std::string_view option, std::string_view text) {
  const std::size_t dots = text.find("..");
  if (dots == std::string_view::npos) refuse_option(option, text, "of the form LEAST..GREATEST");
  return {trim(text.substr(0, dots)), trim(text.substr(dots + 2))};
}

DeviceRange parse_device_range(std::string_view text) {
  if (lower_case(text) == "none") return {};
  const auto ends = option_ends("--range", text);
  const DeviceRange range{parse_number(ends.first), parse_number(ends.second)};
  if (!range.least || !range.greatest || *range.least > *range.greatest) {
    refuse_option("--range", text, "two numbers, the smaller one first");
  }
  return range;
}

/// Any leading part of the pattern, and then an optional Z. Whether the date exists is seen to with the record's.
StoredTime parse_capture_time(std::string_view text) {
  if (lower_case(text) == "unknown") return {};
  constexpr std::string_view pattern = "0000-00-00T00:00:00.000";
  const std::string_view time = text.substr(0, text.size() - (text.ends_with('Z') ? 1 : 0));
  bool matches = time.size() >= 4 && time.size() <= pattern.size() && pattern[time.size() - 1] == '0' &&
                 (time.size() == pattern.size() || pattern[time.size()] != '0');
  for (std::size_t i = 0; matches && i < time.size(); ++i) {
    matches =
        pattern[i] == '0' ? time[i] >= '0' && time[i] <= '9' : time[i] == pattern[i] || (i == 10 && time[i] == ' ');
  }
  if (!matches)
    refuse_option("--capture-time", text, "a UTC time like 2024-03-14T09:26:53.589Z, its start, or unknown");
  StoredTime stored;
  const auto part = [&](auto& target, std::size_t start, std::size_t size) {
    if (start >= time.size()) return;
    target = static_cast<std::remove_reference_t<decltype(target)>>(std::stoi(std::string(time.substr(start, size))));
  };
  part(stored.year, 0, 4);
  part(stored.month, 5, 2);
  part(stored.day, 8, 2);
  part(stored.hour, 11, 2);
  part(stored.minute, 14, 2);
  part(stored.second, 17, 2);
  part(stored.millisecond, 20, 3);
  return stored;
}

std::vector<StoredQuality> parse_quality(const std::vector<std::string>& texts) {
  std::vector<StoredQuality> blocks;
  for (const std::string& text : texts) {
    if (lower_case(text) == "none") continue;
    const std::vector<std::string_view> parts = split(text, ':');
    if (parts.size() != 1 && parts.size() != 3) refuse_option("--quality", text, "SCORE or SCORE:VENDOR:ALGORITHM");
    StoredQuality& block = blocks.emplace_back();
    block.score = whole_option<std::uint8_t>("--quality", parts[0], 0xFF);
    if (parts.size() == 1) continue;
    block.vendor = whole_option<std::uint16_t>("--quality", parts[1], 0xFFFF);
    block.algorithm = whole_option<std::uint16_t>("--quality", parts[2], 0xFFFF);
  }
  return blocks;
}

void parse_channel_requests(const EncodeWords& request, EncodeSettings& settings) {
  const ChannelSettings scales = parse_channel_settings(request.scale, "--scale");
  const ChannelSettings ranges = parse_channel_settings(request.range, "--range");
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (scales[id]) settings.scales[id] = positive_option("--scale", *scales[id]);
    if (ranges[id]) settings.ranges[id] = parse_device_range(*ranges[id]);
  }
  settings.uniform = !request.rate.empty();
  if (settings.uniform && lower_case(request.rate) != "auto") settings.rate = positive_option("--rate", request.rate);
  if (request.sample_limits.empty()) return;
  if (!has_parameters(settings.format)) throw RunError("--sample-limits is for the compact formats");
  const auto ends = option_ends("--sample-limits", request.sample_limits);
  settings.sample_limits = {whole_option<std::uint8_t>("--sample-limits", ends.first, 0xFF),
                            whole_option<std::uint32_t>("--sample-limits", ends.second, 0xFFFFFF)};
}

void parse_header_requests(const EncodeWords& request, EncodeSettings& settings) {
  if (!request.capture_time.empty()) settings.capture = parse_capture_time(request.capture_time);
  if (!request.technology.empty()) {
    NamedValues<std::uint8_t> codes;
    for (const Technology& technology : all_technologies) codes.emplace_back(technology.name, technology.code);
    settings.technology = named_value("--technology", request.technology, codes);
  }
  if (!request.device.empty()) {
    const std::vector<std::string_view> parts = split(request.device, ':');
    if (parts.size() != 2) refuse_option("--device", request.device, "of the form VENDOR:TYPE");
    settings.device = {whole_option<std::uint16_t>("--device", parts[0], 0xFFFF),
                       whole_option<std::uint16_t>("--device", parts[1], 0xFFFF)};
  }
  if (!request.quality.empty()) settings.quality = parse_quality(request.quality);
}

}  // namespace

Format require_format(std::string_view name, std::string_view option) {
  NamedValues<Format> formats;
  for (const FormatInfo& info : all_formats) formats.emplace_back(info.name, info.format);
  return named_value(option, name, formats);
}

EncodeSettings parse_request(const EncodeWords& request) {
  EncodeSettings settings;
  if (!request.algorithm.empty()) {
    settings.format = Format::compressed;
    settings.container = named_value<Container>("--algorithm", request.algorithm,
                                                {{"bzip2", Container::bzip2},
                                                 {"lzw", Container::unix_compress},
                                                 {"gzip", Container::gzip},
                                                 {"deflate", Container::raw_deflate},
                                                 {"ppmd", Container::ppmd_7z},
                                                 {"lzma", Container::lzma_alone},
                                                 {"zip", Container::zip},
                                                 {"zlib", Container::zlib},
                                                 {"xz", Container::xz},
                                                 {"lzma-7z", Container::lzma_7z}});
  }
  if (!request.to.empty()) settings.format = require_format(request.to, "--to");
  if (settings.container && !holds_differences(settings.format)) throw RunError("--algorithm is for --to compressed");
  parse_channel_requests(request, settings);
  parse_header_requests(request, settings);
  return settings;
}

}  // namespace sigconform
