#pragma once

#include <functional>
#include <mutex>
#include <string_view>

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

/// The first call of a program. From now on an interrupt runs every Cleanup, says so and ends the program. A closed
/// pipe and a limit on file size become write errors. A standard stream that was closed stays unusable, so that no
/// file of ours can take its place.
void prepare_process();

/// For hold_interrupts, under its lock: ends the program if it was interrupted, and otherwise makes sure that a later
/// interrupt will be seen.
void watch_for_interrupt();

inline constexpr std::string_view interrupt_message = "\nsigconform: error: interrupted; no unfinished file was kept\n";

}  // namespace sigconform
