#pragma once

#include <bit>
#include <cstdint>
#include <string_view>
#include <vector>

namespace sigconform {

/// All the values that a fault's words are made from.
class WordsKey {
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
  void add_address(const void* address) { add_number(reinterpret_cast<std::uintptr_t>(address)); }
  void add_text(std::string_view text) {
    add_number(text.size());
    for (; !text.empty(); text.remove_prefix(std::min(text.size(), sizeof hash_))) {
      std::uint64_t letters = 0;
      text.copy(reinterpret_cast<char*>(&letters), sizeof letters);
      add_number(letters);
    }
  }

  std::uint64_t hash() const { return hash_; }
  bool operator==(const WordsKey&) const = default;

 private:
  std::uint64_t hash_ = 0;  // first, since it settles most comparisons
  std::vector<std::uint64_t> numbers_;
};

}  // namespace sigconform
