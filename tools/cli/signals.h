#pragma once

namespace sigconform {

/// An interrupt removes unfinished reports, ends a supplier's program, says so and ends the run. A closed pipe and a
/// file size limit become write errors, which are reported like any other.
void handle_signals();

}  // namespace sigconform
