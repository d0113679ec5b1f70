#include "engine/judge/phrase.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "engine/base/text.h"

namespace sigconform {
namespace {

// These two are neither a number nor the size of a text.
constexpr std::uint64_t absent_mark = UINT64_MAX;
constexpr std::uint64_t unreadable_mark = UINT64_MAX - 1;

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
  WordValues values;
  add_values(context, values);
  WordValues::Reader reader(values);
  return render(reader);
}

std::string Phrase::render(WordValues::Reader& values) const {
  std::string out;
  for (const Part& part : parts_) out.append(part.before).append(words_of(part, values));
  return out.append(ending_);
}

bool Phrase::is_blank(const Context& context) const {
  const auto gives_nothing = [&](const Part& part) {
    if (!part.before.empty() || part.expression.type() != Type::text) return false;
    const Value value = part.expression.evaluate(context);
    return value.is_known() && *value.text() == '\0';
  };
  return ending_.empty() && std::all_of(parts_.begin(), parts_.end(), gives_nothing);
}

void Phrase::add_value(const Expression& expression, const Context& context, WordValues& values) {
  const Value value = expression.evaluate(context);
  if (!value.is_known()) return values.add_number(value.is_absent() ? absent_mark : unreadable_mark);
  if (expression.type() == Type::text) return values.add_text(value.text());
  values.add_figure(value.number());
}

std::string Phrase::words_of(const Part& part, WordValues::Reader& values) {
  if (values.peek() >= unreadable_mark) return values.number() == absent_mark ? "absent" : "unknown";
  if (part.expression.type() == Type::text) return std::string(values.text());
  if (part.expression.type() == Type::truth) return values.number() != 0 ? "true" : "false";
  return part.hex ? hex_number(values.figure(), 0) : number_text(values.figure());
}

std::string Phrase::outline() const {
  NoSubject nothing;
  std::string out;
  for (const Part& part : parts_) {
    out += part.before;
    if (!part.expression.is_constant()) {
      out += part.expression.stand_in();
      continue;
    }
    WordValues values;
    add_value(part.expression, {nothing}, values);
    WordValues::Reader reader(values);
    out += words_of(part, reader);
  }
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
