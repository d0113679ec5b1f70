#include "engine/os/interrupts.h"

#include <utility>
#include <vector>

namespace sigconform {
namespace {

struct OpenCleanups {
  std::recursive_mutex mutex;
  std::vector<Cleanup*> oldest_first;
};

/// Never destroyed, since an interrupt can come while the program exits.
OpenCleanups& open_cleanups() {
  static auto* const cleanups = new OpenCleanups;
  return *cleanups;
}

}  // namespace

std::unique_lock<std::recursive_mutex> hold_interrupts() {
  std::unique_lock lock(open_cleanups().mutex);
  watch_for_interrupt();
  return lock;
}

Cleanup::Cleanup(std::function<void()> undo) : undo_(std::move(undo)) {
  const std::lock_guard lock(open_cleanups().mutex);
  open_cleanups().oldest_first.push_back(this);
}

Cleanup::~Cleanup() {
  const std::lock_guard lock(open_cleanups().mutex);
  if (undo_) undo_();
  std::erase(open_cleanups().oldest_first, this);
}

void Cleanup::dismiss() {
  const std::lock_guard lock(open_cleanups().mutex);
  undo_ = nullptr;
}

void Cleanup::run_all() {
  // The lock is kept to the program's end, so that no other thread makes anything new.
  open_cleanups().mutex.lock();
  const std::vector<Cleanup*>& cleanups = open_cleanups().oldest_first;
  for (std::size_t i = cleanups.size(); i-- > 0;) {
    if (const std::function<void()> undo = std::exchange(cleanups[i]->undo_, nullptr)) undo();
  }
}

}  // namespace sigconform
