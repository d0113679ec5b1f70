#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "engine/decode/channels.h"

namespace sigconform {

using ChannelSettings = std::array<std::optional<std::string>, channel_count>;

/// The channel of that name, in any case. Throws RunError, starting with `option`, if there is none.
std::size_t require_channel(std::string_view name, std::string_view option);

/// Reads "X=a,Y=b". Throws RunError, starting with `option`, for an unknown or repeated channel or a missing value.
ChannelSettings parse_channel_settings(std::string_view text, std::string_view option);

}  // namespace sigconform
