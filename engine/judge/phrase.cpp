#include "engine/judge/phrase.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "engine/base/text.h"

namespace sigconform {
namespace {

class NoSubject : public Subject {
  std::size_t count(std::size_t /*scope*/) override { return 0; }
  bool enter(std::size_t /*scope*/, std::size_t /*index*/) override { return false; }
  std::string_view obstacle() override { return {}; }
};

}  // namespace

Phrase::Phrase(const YamlNode& node, Names& names) : source_(trim(node.text())) {
  std::string_view rest = source_;
  for (std::size_t open = rest.find('{'); open != std::string_view::npos; open = rest.find('{')) {
    ending_ += rest.substr(0, open);
    rest.remove_prefix(open + 1);
    if (rest.starts_with('{')) {
      ending_ += '{';
      rest.remove_prefix(1);
      continue;
    }
    const std::size_t close = rest.find('}');
    if (close == std::string_view::npos) node.fail("'}' is missing in: " + source_);
    const bool hex = rest.substr(0, close).ends_with(":hex");
    Expression expression = Expression::parse(rest.substr(0, hex ? close - 4 : close), node, names);
    if (expression.type() == Type::series) node.fail("a series of values cannot be written into text");
    parts_.push_back({std::move(ending_), std::move(expression), hex});
    ending_.clear();
    rest.remove_prefix(close + 1);
  }
  ending_ += rest;
}

std::string Phrase::render(const Context& context) const {
  std::string out;
  for (const Part& part : parts_) out.append(part.before).append(words_of(part, context));
  return out.append(ending_);
}

std::string Phrase::words_of(const Part& part, const Context& context) {
  const Value value = part.expression.evaluate(context);
  if (!value.is_known()) return value.is_absent() ? "absent" : "unknown";
  if (part.expression.type() == Type::text) return value.text();
  if (part.expression.type() == Type::truth) return value.is_true() ? "true" : "false";
  return part.hex ? hex_number(value.number(), 0) : number_text(value.number());
}

std::string Phrase::outline() const {
  NoSubject nothing;
  std::string out;
  for (const Part& part : parts_)
    out += part.before + (part.expression.is_constant() ? words_of(part, {nothing}) : part.expression.stand_in());
  return out + ending_;
}

bool Phrase::needs_record() const {
  return std::ranges::any_of(parts_, [](const Part& part) { return !part.expression.is_constant(); });
}

std::string hex_number(double value, std::uint32_t bits) {
  if (value < 0 || value >= 0x1p63 || value != std::floor(value)) return number_text(value);
  const auto number = static_cast<std::uint64_t>(value);
  const std::uint32_t whole_bytes = (static_cast<std::uint32_t>(std::bit_width(number | 1U)) + 7) / 8;
  return fmt::format("0x{:0{}X}", number, bits == 0 ? 2 * whole_bytes : (bits + 3) / 4);
}

}  // namespace sigconform
