#include "engine/pen_data/channel_settings.h"

#include <fmt/format.h>

#include "engine/base/error.h"
#include "engine/base/text.h"

namespace sigconform {

std::size_t require_channel(std::string_view name, std::string_view option) {
  if (const std::optional<std::size_t> id = channel_named(upper_case(name))) return *id;
  std::vector<std::string> names;
  names.reserve(channel_count);
  for (const ChannelInfo& info : all_channels) names.emplace_back(info.name);
  throw RunError(
      fmt::format("{}: '{}' is not a channel; the channels are {}", option, printable(name), join(names, ", ")));
}

ChannelSettings parse_channel_settings(std::string_view text, std::string_view option) {
  ChannelSettings settings;
  for (const std::string_view item : split(text, ',')) {
    if (trim(item).empty()) continue;
    const std::size_t equals = item.find('=');
    if (equals == std::string_view::npos || trim(item.substr(equals + 1)).empty()) {
      throw RunError(fmt::format("{}: '{}' is not of the form CHANNEL=VALUE", option, printable(trim(item))));
    }
    const std::size_t id = require_channel(trim(item.substr(0, equals)), option);
    if (settings[id]) throw RunError(fmt::format("{}: {} is given twice", option, all_channels[id].name));
    settings[id] = trim(item.substr(equals + 1));
  }
  return settings;
}

}  // namespace sigconform
