#include "engine/judge/vocabulary.h"

#include <algorithm>

namespace sigconform {

Slot& Vocabulary::add(const Slot& slot) {
  index_.emplace(slot.name, slots_.size());
  return slots_.emplace_back(slot);
}

std::optional<SlotUse> Vocabulary::find(std::string_view name) const {
  if (const auto plain = index_.find(name); plain != index_.end()) return SlotUse(slots_[plain->second]);
  const std::size_t first_dot = name.find('.');
  const std::size_t second_dot = name.find('.', first_dot + 1);
  if (second_dot == std::string_view::npos) return std::nullopt;
  const auto general = index_.find(std::string(name.substr(0, first_dot)).append(name.substr(second_dot)));
  if (general == index_.end()) return std::nullopt;
  const Slot& slot = slots_[general->second];
  const std::vector<std::string_view>& members = scopes[slot.scope].members;
  const auto member = std::find(members.begin(), members.end(), name.substr(first_dot + 1, second_dot - first_dot - 1));
  if (member == members.end()) return std::nullopt;
  return SlotUse(slot, static_cast<std::uint8_t>(member - members.begin()));
}

std::string Vocabulary::name_of(const SlotUse& use) const {
  std::string name(use.slot->name);
  if (use.member) name.insert(name.find('.') + 1, std::string(scopes[use.slot->scope].members[*use.member]) + ".");
  return name;
}

std::vector<std::string> Vocabulary::all_names() const {
  std::vector<std::string> names;
  for (const Slot& slot : slots_) {
    names.emplace_back(slot.name);
    for (std::size_t i = 0; i < scopes[slot.scope].members.size(); ++i) {
      names.push_back(name_of(SlotUse(slot, static_cast<std::uint8_t>(i))));
    }
  }
  return names;
}

bool Vocabulary::encloses(std::size_t outer, std::size_t inner) const {
  while (inner != outer && inner != 0) inner = scopes[inner].parent;
  return inner == outer;
}

}  // namespace sigconform
