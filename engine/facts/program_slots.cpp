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
  slots.truth("program.must_refuse", "no reader can read that record safely, and rejection is demanded",
              [](Facts f) { return of_run(f, [](const ProgramRun& run) { return run.must_refuse; }); });
  slots.truth("program.may_refuse", "the pen data that it was given is more than its format holds",
              [](Facts f) { return of_run(f, [](const ProgramRun& run) { return run.may_refuse; }); });
  slots.truth("program.is_callback", "it is a function in a unit test, whose exception counts as exit code 1",
              [](Facts f) { return of_run(f, [](const ProgramRun& run) { return run.is_callback; }); });
  slots.text("program.subject", "what sets apart the input that it was given",
             [](Facts f) { return of_run(f, [](const ProgramRun& run) { return run.subject.c_str(); }); });
  slots.truth("program.wrote_record", "it wrote the file that it was asked for",
              [](Facts f) { return of_run(f, [](const ProgramRun& run) { return run.wrote_record; }); });
  slots.text("program.last_words", "the first lines of what it printed, and the last",
             [](Facts f) { return of_run(f, [](const ProgramRun& run) { return run.last_words.c_str(); }); });
}

}  // namespace sigconform
