#include "engine/codecs/block_cache.h"

#include <array>
#include <cstdlib>

namespace sigconform {
namespace {

class BlockCache {
 public:
  BlockCache() = default;
  BlockCache(const BlockCache&) = delete;
  BlockCache& operator=(const BlockCache&) = delete;
  ~BlockCache() { drop_idle(); }

  void* take(std::size_t size) {
    std::size_t kept = 0;
    for (Slot& slot : slots_) {
      if (slot.block != nullptr && !slot.in_use && slot.size == size) {
        slot.in_use = true;
        return slot.block;
      }
      kept += slot.size;
    }
    if (size > most_kept || kept + size > most_kept || empty_slot() == nullptr) drop_idle();
    void* block = std::malloc(size);
    Slot* slot = empty_slot();
    if (block != nullptr && slot != nullptr && size <= most_kept) *slot = {block, size, true};
    return block;
  }

  void give_back(void* block) {
    if (block == nullptr) return;
    for (Slot& slot : slots_) {
      if (slot.block != block) continue;
      slot.in_use = false;
      return;
    }
    std::free(block);
  }

 private:
  struct Slot {
    void* block = nullptr;
    std::size_t size = 0;
    bool in_use = false;
  };

  /// Room for the dictionary of xz's highest preset. Only the pages that a stream touched take real memory.
  static constexpr std::size_t most_kept = std::size_t{80} << 20U;

  Slot* empty_slot() {
    for (Slot& slot : slots_) {
      if (slot.block == nullptr) return &slot;
    }
    return nullptr;
  }

  void drop_idle() {
    for (Slot& slot : slots_) {
      if (slot.in_use) continue;
      std::free(slot.block);
      slot = {};
    }
  }

  std::array<Slot, 32> slots_;
};

thread_local BlockCache block_cache;

}  // namespace

void* take_block(std::size_t size) noexcept { return block_cache.take(size); }

void give_back_block(void* block) noexcept { block_cache.give_back(block); }

}  // namespace sigconform
