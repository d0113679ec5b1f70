#include "engine/base/text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <fast_float/fast_float.h>
#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>

namespace sigconform {
namespace {

bool unsafe_to_show(std::string_view character) {
  const auto first = static_cast<std::uint8_t>(character[0]);
  if (character.size() == 1) return first < 0x20 || first == 0x7F;
  const auto between = [&](std::string_view low, std::string_view high) {
    return character >= low && character <= high;
  };
  const auto three = [](int a, int b, int c) { return std::string{char(a), char(b), char(c)}; };
  return between("\xC2\x80", "\xC2\x9F") || between(three(0xE2, 0x80, 0xA8), three(0xE2, 0x80, 0xAE)) ||
         between(three(0xE2, 0x81, 0xA6), three(0xE2, 0x81, 0xA9)) || between("\xEF\xBF\xBE", "\xEF\xBF\xBF");
}

std::string escape_bytes(std::string_view text, bool controls_too) {
  if (std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~'; })) return std::string(text);
  std::string out;
  while (!text.empty()) {
    const std::size_t size = utf8_character_size(text);
    const std::string_view character = text.substr(0, std::max<std::size_t>(size, 1));
    if (size == 0 || (controls_too && unsafe_to_show(character))) {
      for (const std::uint8_t byte : as_bytes(character)) out += fmt::format("\\x{:02X}", byte);
    } else {
      out += character;
    }
    text.remove_prefix(character.size());
  }
  return out;
}

std::string shift_letters(std::string_view text, char from, char to) {
  std::string out(text);
  for (char& c : out) {
    if (c >= from && c < from + 26) c = static_cast<char>(c - from + to);
  }
  return out;
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 0; j < b.size(); ++j) {
      const std::size_t best = std::min({row[j] + 1, row[j + 1] + 1, diagonal + (letter == b[j] ? 0 : 1)});
      diagonal = row[j + 1];
      row[j + 1] = best;
    }
  }
  return row.back();
}

}  // namespace

std::size_t utf8_character_size(std::string_view text) {
  const ByteView bytes = as_bytes(text);
  if (bytes.empty()) return 0;
  const std::uint8_t lead = bytes[0];
  if (lead < 0x80) return 1;
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const std::size_t size = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (bytes.size() < size) return 0;
  for (std::size_t i = 1; i < size; ++i) {
    if ((bytes[i] & 0xC0U) != 0x80) return 0;
  }
  const bool overlong = (lead == 0xE0 && bytes[1] < 0xA0) || (lead == 0xF0 && bytes[1] < 0x90);
  const bool no_character = (lead == 0xED && bytes[1] > 0x9F) || (lead == 0xF4 && bytes[1] > 0x8F);
  return overlong || no_character ? 0 : size;
}

std::string valid_utf8(std::string_view text) { return escape_bytes(text, false); }

std::string printable(std::string_view text) { return escape_bytes(text, true); }

std::string lower_case(std::string_view text) { return shift_letters(text, 'A', 'a'); }

std::string upper_case(std::string_view text) { return shift_letters(text, 'a', 'A'); }

std::string_view trim(std::string_view text) {
  constexpr std::string_view space = " \t\r\n";
  const std::size_t first = text.find_first_not_of(space);
  if (first == std::string_view::npos) return text.substr(text.size());
  return text.substr(first, text.find_last_not_of(space) - first + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  return fmt::format("{}", fmt::join(parts, separator));
}

std::string count_of(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string number_text(double value) {
  if (std::abs(value) < 1e18 && value == std::trunc(value)) return fmt::to_string(static_cast<std::int64_t>(value));
  if (std::abs(value) >= 1e4 && std::abs(value) < 1e15) return fmt::format("{:.2f}", value);
  return fmt::format("{:.5g}", value + 0.0);  // adding 0 turns -0 into 0
}

std::string size_text(std::uint64_t bytes) {
  for (const auto& [shift, unit] : {std::pair{30U, "GiB"}, {20U, "MiB"}, {10U, "KiB"}}) {
    if (bytes != 0 && bytes % (std::uint64_t{1} << shift) == 0) return fmt::format("{} {}", bytes >> shift, unit);
  }
  return count_of(bytes, "byte");
}

std::string hex_digits(ByteView bytes) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string out(2 * bytes.size(), '0');
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    out[2 * i] = digits[bytes[i] >> 4U];
    out[2 * i + 1] = digits[bytes[i] & 0xFU];
  }
  return out;
}

std::string hex_pairs(ByteView bytes) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  std::string out;
  for (const std::uint8_t byte : bytes) out.append({digits[byte >> 4U], digits[byte & 0xFU], ' '});
  if (!out.empty()) out.pop_back();
  return out;
}

std::optional<double> parse_number(std::string_view text) {
  const char* const end = text.data() + text.size();
  if (text.starts_with("0x") || text.starts_with("0X")) {
    std::uint64_t whole = 0;
    const auto parsed = std::from_chars(text.data() + 2, end, whole, 16);
    if (parsed.ec != std::errc{} || parsed.ptr != end) return std::nullopt;
    return static_cast<double>(whole);
  }
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  double value = 0;
  const auto parsed = fast_float::from_chars(text.data(), end, value);  // libc++ has none for doubles
  if (parsed.ec != std::errc{} || parsed.ptr != end || !std::isfinite(value)) return std::nullopt;
  return value;
}

std::string suggestion(std::string_view name, const std::vector<std::string>& valid) {
  const std::string wanted = lower_case(name.substr(0, 100));
  const std::string* nearest = nullptr;
  std::size_t least = std::string::npos;
  for (const std::string& candidate : valid) {
    const std::size_t distance = edit_distance(wanted, lower_case(candidate.substr(0, 100)));
    if (distance < least) {
      least = distance;
      nearest = &candidate;
    }
  }
  return nearest == nullptr ? "" : fmt::format("; did you mean '{}'?", *nearest);
}

}  // namespace sigconform
