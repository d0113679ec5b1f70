#include "engine/base/id_ranges.h"

namespace sigconform {
namespace {

bool counts_on(const std::string& id, const std::string& next) {
  const std::size_t digits = id.find_last_not_of("0123456789") + 1;
  if (digits == id.size() || id.size() - digits > 9) return false;
  return next == id.substr(0, digits) + std::to_string(std::stoul(id.substr(digits)) + 1);
}

}  // namespace

std::vector<std::string> id_ranges(const std::vector<std::string>& ids) {
  std::vector<std::string> ranges;
  for (std::size_t first = 0; first < ids.size();) {
    std::size_t last = first;
    while (last + 1 < ids.size() && counts_on(ids[last], ids[last + 1])) ++last;
    if (last - first < 2) last = first;
    ranges.push_back(last == first ? ids[first] : ids[first] + " to " + ids[last]);
    first = last + 1;
  }
  return ranges;
}

}  // namespace sigconform
