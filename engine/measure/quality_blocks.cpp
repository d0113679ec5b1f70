#include "engine/measure/record_measures.h"

namespace sigconform {

void find_first_like_blocks(const std::vector<QualityBlock>& blocks, std::vector<std::uint8_t>& firsts) {
  // A misplaced header gives hundreds of blocks, so they are hashed and not compared in pairs.
  constexpr std::size_t buckets = 1024;
  constexpr std::uint8_t vacant = 0xFF;
  std::array<std::uint8_t, buckets> table;
  table.fill(vacant);
  const auto key_of = [&](std::size_t index) {
    return static_cast<std::uint32_t>(blocks[index].vendor.value << 16U | blocks[index].algorithm.value);
  };
  firsts.resize(blocks.size());
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    std::size_t bucket = key_of(i) * 0x9E3779B1U >> 22U;
    while (table[bucket] != vacant && key_of(table[bucket]) != key_of(i)) bucket = (bucket + 1) % buckets;
    if (table[bucket] == vacant) table[bucket] = static_cast<std::uint8_t>(i);
    firsts[i] = table[bucket];
  }
}

}  // namespace sigconform
