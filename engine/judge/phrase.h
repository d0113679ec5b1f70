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

  /// Whether render() gives nothing.
  bool is_blank(const Context& context) const { return ending_.empty() && render(context).empty(); }

  /// Appends bytes that are the same only where render() gives the same text.
  void append_values(const Context& context, std::string& key) const;

  /// For when there is no record at hand: tolerances are filled in, and other values get a stand-in.
  std::string outline() const;
  bool needs_record() const;

 private:
  struct Part {
    std::string before;
    Expression expression;
    bool hex = false;
  };

  std::string source_;
  std::vector<Part> parts_;
  std::string ending_;
};

template <typename Plain>
void append_bytes_of(const Plain& value, std::string& key) {
  key.append(reinterpret_cast<const char*>(&value), sizeof value);
}

/// "0x0C": as many digits as `bits` need, or with no `bits`, whole bytes.
std::string hex_number(double value, std::uint32_t bits);

}  // namespace sigconform
