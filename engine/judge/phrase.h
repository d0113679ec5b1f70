#pragma once

#include <string>
#include <vector>

#include "engine/judge/expression.h"

namespace sigconform {

/// Text with expressions in braces: "the mean is {channel.mean}". `{x:hex}` writes a number in hexadecimal, and `{{`
/// is a brace.
class Phrase {
 public:
  Phrase() = default;
  Phrase(const YamlNode& node, Names& names);

  bool empty() const { return source_.empty(); }
  const std::string& source() const { return source_; }
  std::string render(const Context& context) const;

  /// For when there is no record at hand: tolerances are filled in, and other values get a stand-in.
  std::string outline() const;
  bool needs_record() const;

 private:
  struct Part {
    std::string before;
    Expression expression;
    bool hex = false;
  };

  static std::string words_of(const Part& part, const Context& context);

  std::string source_;
  std::vector<Part> parts_;
  std::string ending_;
};

/// "0x0C": as many digits as `bits` need, or with no `bits`, whole bytes.
std::string hex_number(double value, std::uint32_t bits);

}  // namespace sigconform
