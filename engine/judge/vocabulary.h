#pragma once

#include <array>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "engine/judge/value.h"

namespace sigconform {

inline constexpr std::size_t max_scopes = 8;

/// The instance of each scope that is being judged.
using Positions = std::array<std::size_t, max_scopes>;

/// The thing that is judged. The judge knows it only through this and through the vocabulary's slots.
class Subject {
 public:
  virtual ~Subject() = default;

  /// How many instances of the scope there are within the current instance of its parent.
  virtual std::size_t count(std::size_t scope) = 0;

  /// Makes an instance current. False to pass over it.
  virtual bool enter(std::size_t scope, std::size_t index) = 0;

  /// Why values are unreadable at the current place.
  virtual std::string_view obstacle() = 0;
};

/// Something that a rule can range over. Scope 0 is the whole subject.
struct Scope {
  std::string_view name;
  std::size_t parent = 0;
  std::vector<std::string_view> members;  ///< instances with names: `scope.MEMBER.slot` reads one from the parent
  bool merges = false;                    ///< failing instances make one finding, with a count
};

enum class Notation : std::uint8_t { decimal, hex, characters };

/// A named field or measure. `index` is the instance of its scope.
struct Slot {
  std::string_view name;
  std::string_view label;  ///< in plain words
  std::size_t scope = 0;
  Type type = Type::number;
  Value (*read)(Subject&, std::size_t index) = nullptr;
  Location (*locate)(Subject&, std::size_t index) = nullptr;  ///< null for a measure
  Notation notation = Notation::decimal;
  std::string_view all_ones;    ///< what the greatest value of the field means, if it is special
  bool needs_instance = false;  ///< it is absent in every instance that the subject passes over
};

/// A slot as a table names it.
class SlotUse {
 public:
  SlotUse() = default;
  explicit SlotUse(const Slot& used, std::optional<std::uint8_t> named = std::nullopt)
      : slot(&used),
        member(named),
        counted_in_(named ? 0 : static_cast<std::uint8_t>(used.scope)),
        first_(named.value_or(0)),
        read_(used.read) {}

  std::string fingerprint() const {
    return "[" + std::string(slot->name) + (member ? std::to_string(*member) : "") + "]";
  }
  std::size_t index(const Positions& positions) const { return positions[counted_in_] + first_; }
  Value read(Subject& subject, const Positions& positions) const { return read_(subject, index(positions)); }

  const Slot* slot = nullptr;
  std::optional<std::uint8_t> member;

 private:
  // A named member is counted from scope 0, whose position is always 0, so that reading needs no branch.
  std::uint8_t counted_in_ = 0;
  std::uint8_t first_ = 0;
  decltype(Slot::read) read_ = nullptr;
};

struct FormatName {
  std::string_view name;
  std::string_view edition;  ///< a key that stands for several formats, in `formats` and `clause`
  bool by_default = true;    ///< among the formats of a table that names none
};

struct EvidenceKind {
  std::string_view name;
  std::string_view how_to_give;
};

/// All the names that tables may use.
class Vocabulary {
 public:
  std::vector<FormatName> formats;
  std::vector<Scope> scopes;
  std::vector<EvidenceKind> evidence;

  /// The reference lasts until the next slot is added.
  Slot& add(const Slot& slot);

  const std::vector<Slot>& slots() const { return slots_; }
  std::optional<SlotUse> find(std::string_view name) const;
  std::vector<std::string> all_names() const;
  std::string name_of(const SlotUse& use) const;

  /// The scope that must be current to read it.
  std::size_t scope_of(const SlotUse& use) const {
    return use.member ? scopes[use.slot->scope].parent : use.slot->scope;
  }

  /// Whether `inner` is `outer` or lies within it.
  bool encloses(std::size_t outer, std::size_t inner) const;

 private:
  std::vector<Slot> slots_;
  std::unordered_map<std::string_view, std::size_t> index_;
};

}  // namespace sigconform
