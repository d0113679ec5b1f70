version: 1
name: programs
title: The supplier's own encoder and reader
origin: sigconform
formats: [program]
rules:
  - id: C-encoder-runs
    title: the encoder writes a record from reference pen data
    about: It must exit with 0 within the time limit, having written the file. What it wrote is then judged like any record.
    level: 2
    clause: "2"
    evidence: encoder
    checks:
      - {holds: not program.timed_out, message: "the encoder hung, and was ended after {program.time_limit} s"}
      - {holds: not present(program.signal), message: "the encoder crashed with signal {program.signal}{program.last_words}"}
      - {field: program.exit_code, op: EQ, operand: "0", message: "the encoder exited with {program.exit_code}{program.last_words}"}
      - {holds: program.wrote_record, message: "the encoder exited with 0, but wrote no record{program.last_words}"}

  - id: C-reader-accepts
    title: the reader accepts every conforming record
    about: It accepts a record by exiting with 0. The records are those that `sigconform corpus` writes.
    level: 2
    clause: "2"
    evidence: reader
    when: program.input_conforms
    holds: otherwise(program.exit_code == 0, untested('the reader did not exit by itself'))
    expected: exit code 0
    actual: exit code {program.exit_code}
    message: the reader refused a conforming record, with exit code {program.exit_code}{program.last_words}

  - id: C-reader-survives
    title: the reader neither crashes nor hangs on any record
    about: It may accept or refuse a faulty record. Exit codes 129 to 159 count as crashes, as a wrapping shell reports them so.
    level: 2
    clause: "2"
    evidence: reader
    checks:
      - {holds: not program.timed_out, message: "the reader hung, and was ended after {program.time_limit} s"}
      - {holds: not present(program.signal), message: "the reader crashed with signal {program.signal}{program.last_words}"}
      - {field: program.exit_code, op: NEQ, operand: "129..159",
         message: "the reader exited with {program.exit_code}, as a shell does when its program crashed{program.last_words}"}
