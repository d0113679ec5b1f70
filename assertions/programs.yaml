version: 1
name: programs
title: The supplier's own encoder and reader
origin: sigconform
formats: [program]
rules:
  - id: C-encoder-runs
    title: the encoder writes a record from reference pen data
    about: >
      It must exit with 0 within the time limit, having written the file. What it wrote is then judged like any record.
      It may refuse pen data that is faster than 100 samples a second, or that its format cannot hold with time in
      milliseconds, but it must not crash on it.
    level: 2
    clause: "2"
    evidence: encoder
    checks:
      - {holds: not program.timed_out, message: "the encoder hung, and was ended after {program.time_limit} s", hint: &probe "{program.subject}"}
      - {when: program.is_callback, holds: not present(program.signal), message: "the encoder crashed{program.last_words}", hint: *probe}
      - {holds: not present(program.signal), message: "the encoder crashed with signal {program.signal}{program.last_words}", hint: *probe}
      - {when: not program.is_callback, field: program.exit_code, op: NEQ, operand: "129..159", hint: *probe,
         message: "the encoder exited with {program.exit_code}, as a shell does when its program crashed{program.last_words}"}
      - {when: program.is_callback and not program.may_refuse, holds: program.exit_code == 0,
         hint: &refusal "{program.subject}; if your product cannot take such values or times, declare its ranges",
         message: "the encoder refused pen data that its format can hold{program.last_words}"}
      - {when: not program.may_refuse, field: program.exit_code, op: EQ, operand: "0", hint: *refusal,
         message: "the encoder exited with {program.exit_code}{program.last_words}"}
      - {when: program.exit_code == 0, holds: program.wrote_record, hint: *probe,
         message: "the encoder reported no error, but wrote no record{program.last_words}"}

  - id: C-reader-accepts
    title: the reader accepts every conforming record
    about: It accepts a record by exiting with 0. The records are those that `sigconform corpus` writes, and the probes.
    level: 2
    clause: "2"
    evidence: reader
    when: program.input_conforms
    holds: otherwise(program.exit_code == 0, untested('the reader did not exit by itself'))
    expected: exit code 0
    actual: exit code {program.exit_code}
    message: the reader refused a conforming record{program.last_words}
    hint: *probe

  - id: C-reader-values
    title: the reader gives the record's samples
    about: >
      Where its command has {samples}, the reader writes the samples there as pen data. Each channel must be there in real
      units, and agree with the record within one stored step; S must agree exactly. The origin of X and Y is free,
      unless it lies just the offset away. T and DT stand in for each other.
    level: 3A
    clause: "2"
    evidence: samples
    decisions: [D13]
    expected: the record's samples
    checks:
      - holds: reader.problem == ''
        message: "the reader's samples cannot be read: {reader.problem}"
        hint: *probe
      - holds: reader.rows == reader.samples
        actual: "{reader.rows} rows"
        message: "the reader gives {reader.rows} {if(reader.rows == 1, 'sample', 'samples')}, but the record has {reader.samples}"
        hints:
          - {when: reader.rows == reader.first_samples, hint: "that is the first representation alone; write the rows of each, one after another"}
          - {hint: *probe}
      - holds: reader.missing == ''
        message: the reader gives no values in real units for {reader.missing}
        hint: write a column for each channel; for a constant DT, write DT or T
      - holds: reader.steps <= suite.source_steps
        expected: "{reader.expected} {reader.unit}"
        actual: "{reader.actual} {reader.unit}"
        message: >
          the reader gives {reader.channel} = {reader.actual} in sample {reader.sample} of representation
          {reader.representation}, but the record has {reader.expected}
        hints:
          - {when: reader.steps_if_offset_kept <= suite.source_steps, cause: the offset is not taken off}
          - {when: reader.steps_if_twos_complement <= suite.source_steps, cause: "the value is read as two's complement, not less its offset"}
          - {when: reader.steps_if_signed <= suite.source_steps, cause: an unsigned value is read as a signed one}
          - {when: reader.steps_if_not_summed <= suite.source_steps, cause: the differences are not added up}
          - {when: reader.steps_if_first_scale <= suite.source_steps, cause: the first representation's scale is used for a later one}
          - when: reader.steps_if_factor <= suite.source_steps and abs(reader.factor / reader.scale - 1) < 0.01
            cause: the values are not divided by the scale
          - when: reader.channel != 'S' and reader.factor > 0 and abs(reader.factor - 1) > 0.0001 and reader.steps_if_factor <= suite.source_steps
            cause: "the values are {reader.factor} times what they should be, so the scale, {reader.scale}, or its unit is misread"
          - {hint: *probe}
      - holds: reader.constant_error <= suite.source_constant
        message: the reader is off by {reader.constant_error} per cent on a constant channel
        hint: the value of a constant channel is 1 divided by its scale

  - id: C-reader-rejects
    title: the reader refuses every record that it cannot read safely
    about: >
      Such a record is cut off, has a count or a length that promises more than is there, or is of an unknown kind or
      version. The reader refuses it by exiting with any code but 0.
    level: 2
    clause: "2"
    evidence: rejection
    when: program.must_refuse
    holds: otherwise(program.exit_code != 0, untested('the reader did not exit by itself'))
    expected: a refusal
    actual: no error
    message: the reader accepted a record that it cannot read safely
    hint: *probe

  - id: C-reader-survives
    title: the reader neither crashes nor hangs on any record
    about: It may accept or refuse a faulty record. Exit codes 129 to 159 count as crashes, as a wrapping shell reports them so.
    level: 2
    clause: "2"
    evidence: reader
    checks:
      - {holds: not program.timed_out, message: "the reader hung, and was ended after {program.time_limit} s", hint: *probe}
      - {when: program.is_callback, holds: not present(program.signal), message: "the reader crashed{program.last_words}", hint: *probe}
      - {holds: not present(program.signal), message: "the reader crashed with signal {program.signal}{program.last_words}", hint: *probe}
      - {field: program.exit_code, op: NEQ, operand: "129..159", hint: *probe,
         message: "the reader exited with {program.exit_code}, as a shell does when its program crashed{program.last_words}"}
