#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace sigconform {

/// All that a text takes from a subject, so that it can be written when the subject is gone.
class WordValues {
 public:
  void clear() {
    hash_ = 0;
    numbers_.clear();
  }

  void add_number(std::uint64_t number) {
    hash_ = std::rotl((hash_ ^ number) * 0x9E3779B97F4A7C15U, 29);
    numbers_.push_back(number);
  }
  void add_figure(double figure) { add_number(std::bit_cast<std::uint64_t>(figure)); }
  void add_text(std::string_view text) {
    add_number(text.size());
    for (; !text.empty(); text.remove_prefix(std::min(text.size(), sizeof hash_))) {
      std::uint64_t letters = 0;
      text.copy(reinterpret_cast<char*>(&letters), sizeof letters);
      add_number(letters);
    }
  }

  std::uint64_t hash() const { return hash_; }
  bool operator==(const WordValues&) const = default;

  /// Gives the values back, in the order in which they were added.
  class Reader {
   public:
    explicit Reader(const WordValues& values) : rest_(values.numbers_) {}

    bool at_end() const { return rest_.empty(); }
    std::uint64_t peek() const { return rest_.front(); }
    std::uint64_t number() { return *take(1); }
    double figure() { return std::bit_cast<double>(number()); }
    std::string_view text() {
      const auto size = static_cast<std::size_t>(number());
      return {reinterpret_cast<const char*>(take((size + sizeof hash_ - 1) / sizeof hash_)), size};
    }

   private:
    const std::uint64_t* take(std::size_t count) {
      const std::uint64_t* const first = rest_.data();
      rest_ = rest_.subspan(count);
      return first;
    }

    std::span<const std::uint64_t> rest_;
  };

 private:
  std::uint64_t hash_ = 0;  // first, since it settles most comparisons
  std::vector<std::uint64_t> numbers_;
};

}  // namespace sigconform
