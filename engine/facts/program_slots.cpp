#include "engine/facts/slot_table.h"

namespace sigconform {
namespace {

template <typename Ask>
Value of_run(Facts f, Ask ask) {
  if (f.program == nullptr) return Value::absent();
  return f.program->given_up ? Value::unreadable("the program hung too often, and was given no more records")
                             : value_of(ask(*f.program));
}

}  // namespace

void add_program_slots(Vocabulary& vocabulary) {
  SlotTable slots(vocabulary, scope::record);
  slots.number("program.exit_code", "exit code of a supplier's program",
               [](Facts f) { return of_run(f, [](const ProgramRun& run) { return or_absent(run.exit_code); }); });
  slots.number("program.signal", "signal that ended it",
               [](Facts f) { return of_run(f, [](const ProgramRun& run) { return or_absent(run.signal); }); });
  slots.truth("program.timed_out", "it was ended at the time limit",
              [](Facts f) { return of_run(f, [](const ProgramRun& run) { return run.timed_out; }); });
  slots.number("program.time_limit", "that limit, in seconds",
               [](Facts f) { return of_run(f, [](const ProgramRun& run) { return run.time_limit; }); });
  slots.truth("program.input_conforms", "the record that it was given conforms",
              [](Facts f) { return of_run(f, [](const ProgramRun& run) { return run.input_conforms; }); });
  slots.truth("program.wrote_record", "it wrote the file that it was asked for",
              [](Facts f) { return of_run(f, [](const ProgramRun& run) { return run.wrote_record; }); });
  slots.text("program.last_words", "the end of what it printed",
             [](Facts f) { return of_run(f, [](const ProgramRun& run) { return run.last_words.c_str(); }); });
}

}  // namespace sigconform
