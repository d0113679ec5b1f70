#include "engine/base/text.h"

namespace sigconform {
namespace {

/// Empty unless the id ends in a number.
std::string next_id(const std::string& id) {
  const std::size_t digits = id.find_last_not_of("0123456789") + 1;
  if (digits == id.size() || id.size() - digits > 9) return {};
  return id.substr(0, digits) + std::to_string(std::stoul(id.substr(digits)) + 1);
}

}  // namespace

std::vector<std::string> id_ranges(const std::vector<std::string>& ids) {
  std::vector<std::string> ranges;
  for (std::size_t first = 0; first < ids.size();) {
    std::size_t last = first;
    while (last + 1 < ids.size() && next_id(ids[last]) == ids[last + 1]) ++last;
    if (last - first < 2) last = first;
    ranges.push_back(last == first ? ids[first] : ids[first] + " to " + ids[last]);
    first = last + 1;
  }
  return ranges;
}

std::vector<std::string> ids_in_range(const std::string& range, std::size_t most) {
  constexpr std::string_view between = " to ";
  const std::size_t at = range.find(between);
  std::vector<std::string> ids{range.substr(0, at)};
  const std::string last = at == std::string::npos ? range : range.substr(at + between.size());
  while (ids.back() != last && !ids.back().empty() && ids.size() < most) ids.push_back(next_id(ids.back()));
  return ids.back() == last ? ids : std::vector<std::string>();
}

}  // namespace sigconform
