#include "engine/run/channel_coverage.h"

#include <fmt/format.h>

#include "engine/base/text.h"
#include "engine/decode/channels.h"

namespace sigconform {

std::vector<std::string> channels_not_shown(const Rulebook& book, const Sightings& sightings) {
  if (book.coverage.empty()) return {fmt::format("the suite {} cannot show that a channel is right", book.name)};
  std::vector<std::string> gaps;
  std::uint32_t named = 0;
  for (const Coverage& coverage : book.coverage) {
    const std::uint32_t lacking = sightings[coverage.needed] & ~sightings[coverage.met] & ~named;
    named |= lacking;
    std::vector<std::string> names;
    for (std::size_t id = 0; id < channel_count; ++id) {
      if (contains(lacking, id)) names.emplace_back(all_channels[id].name);
    }
    if (names.empty()) continue;
    gaps.push_back(names.size() == 1 ? fmt::format("channel {} is not shown, because {}", names[0], coverage.lacking)
                                     : fmt::format("channels {} are not shown, because for each, {}", join(names, ", "),
                                                   coverage.lacking));
  }
  return gaps;
}

}  // namespace sigconform
