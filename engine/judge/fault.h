#pragma once

#include <map>
#include <memory>
#include <set>
#include <unordered_map>

#include "engine/judge/fault_wording.h"

namespace sigconform {

/// A check that failed, put into words.
struct Fault {
  std::uint32_t rule = 0;  ///< index into Rulebook::rules
  Location location;
  std::array<std::uint32_t, max_scopes> place{};  ///< the instance of each scope that it lies in, from 1; else 0
  std::uint64_t count = 1;
  SharedWords words;
};

/// A check that has just failed.
struct Failure {
  std::uint32_t rule;  ///< index into Rulebook::rules
  const CheckGroup& group;
  const Check& check;
  Intervals operand;  ///< of a comparison
  Offender offender;
};

/// Describes the faults of one format. Those whose words are made from the same values share them.
class FaultDescriber {
 public:
  FaultDescriber(const Rulebook& book, std::size_t format) : book_(&book), format_(format) {
    for (FieldHint& shared : book.field_hints()) hints_by_field_[shared.field].push_back(std::move(shared.hint));
  }

  void describe(const Failure& failure, Context context, Fault& fault);

  /// The requirements that the causes of all faults so far break, beyond those that the rules cite.
  const std::set<std::size_t>& broken() const { return broken_; }

 private:
  struct KeptWording {
    std::uint64_t hash = 0;
    std::shared_ptr<const FaultWording> wording;
  };
  static constexpr unsigned place_bits = 10;

  const std::shared_ptr<const CheckWording>& common_wording(const Failure& failure);
  void add_advice(const CheckWording& common, Context& context);
  SharedWords words_of_values(const std::shared_ptr<const CheckWording>& common);

  const Rulebook* book_;
  std::size_t format_;
  std::map<const Slot*, std::vector<Hint>> hints_by_field_;
  std::unordered_map<const Check*, std::shared_ptr<const CheckWording>> common_;
  decltype(common_)::value_type* last_common_ = nullptr;  ///< one check often fails many times in a row
  std::set<std::size_t> broken_;
  WordValues values_;
  std::vector<std::array<KeptWording, 2>> kept_{std::size_t{1} << place_bits};
};

}  // namespace sigconform
