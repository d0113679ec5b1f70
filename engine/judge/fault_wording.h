#pragma once

#include <memory>

#include "engine/judge/rulebook.h"
#include "engine/result/finding_words.h"

namespace sigconform {

/// All that the faults of one check have in common. It is a copy, since findings outlast their rulebook.
struct CheckWording {
  struct Advice {
    Hint hint;
    bool is_for_field = false;        ///< it sees the instance that the field lies in
    std::vector<std::string> broken;  ///< the ids of `hint.breaks`, which has only those that count here
  };

  /// `field_hints` are those for the field that the check points at.
  CheckWording(const Rulebook& book, std::size_t format, const Rule& rule, Check original,
               const std::vector<Hint>& field_hints);

  Check check;
  std::vector<Advice> advice;  ///< the check's own comes first
  std::string title;
  FindingWords fixed;  ///< up to the field
};

/// The words of one fault, as the values that they are made from.
class FaultWording : public Wording {
 public:
  FaultWording(std::shared_ptr<const CheckWording> common, WordValues values)
      : common_(std::move(common)), values_(std::move(values)) {}

  /// The values start with these. `bits` is the width of the value that failed.
  static void add_check_values(const Check& check, Intervals operand, std::uint32_t bits, const Context& context,
                               WordValues& values);

  /// Then each piece of advice follows for which there is evidence.
  static void add_advice_values(const CheckWording& common, std::size_t advice, const Context& context,
                                WordValues& values);

  bool is_made_of(const CheckWording& common, const WordValues& values) const {
    return common_.get() == &common && values_ == values;
  }

 private:
  FindingWords make_words() const override;
  void add_advice(WordValues::Reader& values, FindingWords& words) const;

  std::shared_ptr<const CheckWording> common_;
  WordValues values_;
};

}  // namespace sigconform
