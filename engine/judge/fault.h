#pragma once

#include <map>
#include <memory>
#include <string>

#include "engine/judge/rulebook.h"
#include "engine/result/finding_words.h"

namespace sigconform {

struct FaultWords : FindingWords {
  std::vector<std::size_t> broken;  ///< requirements that its cause breaks, beyond those that the rule cites
};

/// A check that failed, put into words.
struct Fault {
  std::uint32_t rule = 0;  ///< index into Rulebook::rules
  Location location;
  std::array<std::uint32_t, max_scopes> place{};  ///< the instance of each scope that it lies in, from 1; else 0
  std::uint64_t count = 1;
  std::shared_ptr<const FaultWords> words;
};

/// A check that has just failed.
struct Failure {
  std::uint32_t rule;  ///< index into Rulebook::rules
  const CheckGroup& group;
  const Check& check;
  Intervals operand;  ///< of a comparison
  Offender offender;
};

/// Describes the faults of one format. Words that were made from the same values are made once, and shared.
class FaultDescriber {
 public:
  FaultDescriber(const Rulebook& book, std::size_t format) : book_(&book), format_(format) {
    for (FieldHint& shared : book.field_hints()) hints_by_field_.emplace(shared.field, std::move(shared.hint));
  }

  Fault describe(const Failure& failure, Context context);

 private:
  struct KeptWords {
    std::shared_ptr<const FaultWords> words;
    WordsKey key;
  };
  static constexpr std::size_t places_for_words = 2048;

  KeptWords& place_for_key();
  void choose_advice(const Check& check, const Context& context, const Context& at_field);
  void make_key(const Failure& failure, const Context& context, std::uint32_t bits);
  FaultWords make_words(const Failure& failure, const Context& context, std::uint32_t bits) const;
  void add_advice(const Rule& rule, FaultWords& words) const;

  /// A hint for which there is evidence.
  struct Advice {
    const Hint* hint;
    const Context* context;
  };

  const Rulebook* book_;
  std::size_t format_;
  std::multimap<const Slot*, Hint> hints_by_field_;
  std::vector<Advice> advice_;
  std::optional<Context> at_field_;
  WordsKey key_;
  std::vector<std::array<KeptWords, 2>> kept_{places_for_words};
};

}  // namespace sigconform
