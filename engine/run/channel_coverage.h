#pragma once

#include <string>
#include <vector>

#include "engine/judge/rulebook.h"

namespace sigconform {

/// In words, the channels that one format's records carry and that were not shown (D19). Empty if all were.
std::vector<std::string> channels_not_shown(const Rulebook& book, const Sightings& sightings);

}  // namespace sigconform
