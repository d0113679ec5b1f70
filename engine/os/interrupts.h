#pragma once

#include <functional>
#include <mutex>

namespace sigconform {

/// While the lock lives, an interrupt waits. Steps taken under it therefore all happen, or none does.
[[nodiscard]] std::unique_lock<std::recursive_mutex> hold_interrupts();

/// Something to undo, such as a temporary file. It is undone when this object ends or when the run is interrupted,
/// whichever comes first. Hold interrupts from before the thing is made until this object exists.
class Cleanup {
 public:
  explicit Cleanup(std::function<void()> undo);
  Cleanup(const Cleanup&) = delete;
  Cleanup& operator=(const Cleanup&) = delete;
  ~Cleanup();

  /// Keeps the thing after all.
  void dismiss();

  /// Undoes all that is left, the newest first. For the thread that ends an interrupted run.
  static void run_all();

 private:
  std::function<void()> undo_;
};

}  // namespace sigconform
