#pragma once

#include <string_view>

namespace sigconform {

/// The first call of a program. From now on an interrupt runs every Cleanup, says so and ends the program. A closed
/// pipe and a limit on file size become write errors. A standard stream that was closed stays unusable, so that no
/// file of ours can take its place.
void prepare_process();

/// For hold_interrupts, under its lock: ends the program if it was interrupted, and otherwise makes sure that a later
/// interrupt will be seen.
void watch_for_interrupt();

inline constexpr std::string_view interrupt_message = "\nsigconform: error: interrupted; no unfinished file was kept\n";

}  // namespace sigconform
