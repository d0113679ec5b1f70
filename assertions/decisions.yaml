version: 1
name: decisions
title: How sigconform settles the gaps, mistakes and contradictions in the standards
origin: sigconform
decisions:
  - id: D1
    title: The rows for X and Y apply only when those channels are included
    text: >
      Annex A does not mark them as conditional. Clause 7.1, however, asks only for time and one more
      channel, and a pen that senses acceleration has no position to give.
  - id: D2
    title: T-312, T-313 and T-314 are reconstructed
    text: >
      The national edition that the tables were checked against lacks these three rows and T-311's status. They are
      rebuilt from R83, on the model of T-290 to T-292 and T-286, and reports flag them.
  - id: D3
    title: Annex A is run exactly as printed, even where it looks wrong
    text: >
      T-580 accepts the reserved algorithms 4 and 7, which is why C-algorithm exists. T-581 allows only the values of three
      bytes in a field of four. Some tests have level 1 for the full format and level 2 for the compressed one.
      T-3 and T-8 demand 50 and 29 bytes, and a record with very few samples can be shorter, although clause 8 allows it.
  - id: D4
    title: A row that accepts every value passes only if its field was read
    text: >
      Where the record need not have the field, and does not have it, the row is not applicable. Where damage hides the field, it is not
      tested.
  - id: D5
    title: When lengths disagree, the one that is wrong is blamed and testing goes on
    text: >
      Five fields overlap: the lengths of the record, the representation, the compressed data and the extended data, and
      the sample count. A boundary is the end of the input, or the start of a representation that agrees with itself.
      Content that ends at a boundary shows the representation length to be wrong. If instead that length ends at one,
      the fault is inside: a compressed stream shows its own end; the sample count is blamed if another count fits
      exactly or the samples overrun; otherwise the extended data length is. If both end at a boundary, the nearer one
      counts. If another number of quality blocks makes a representation agree with its length, that number is blamed,
      which T-20 and T-334 test beyond their printed operand. Extra bytes at the end count against the record
      length, or in 2007 against the record itself; for an unknown wrapper, see D17. In a cut-off
      record each length that has become untrue fails, and what is missing is not tested. A compact object's content is
      whatever its parent really leaves for it. A 5F2E block that holds a whole number of samples is samples, and gets a
      warning if it also reads as the objects 81 and 82. A tag that has no length after it is an error.
  - id: D6
    title: A mean or deviation may be that of its representation or of the whole record
    text: >
      Clause 8.3.2.8.5 speaks of the whole record, although every representation carries its own figures, so both are
      accepted. They are taken over stored values. An exact half may be rounded up or down, and the deviation may be
      about the exact or the rounded mean.
  - id: D7
    title: A compact block without channel descriptions is inconclusive
    text: >
      Its tags and lengths are tested, but not its values. Parameters are taken from --params, or else from a B1 object
      before the block, from its CBEFF header, or from a .params file of the same stem. Attributes other than the scale
      take one byte, as clause 9.2.3 says and the informative ASN.1 does not. Clause 9.2.1 lists what the parameters may
      hold and forbids nothing, so any other well-formed member is only a warning.
  - id: D8
    title: Difference channels are summed without wrapping
    text: >
      Constant channels have none, and S has a one-byte first value with two-byte differences. Output that makes a whole
      but different number of samples fails T-579; any other size fails T-583. Clause 10.3.2.1 wants scales that keep the
      differences small. A large factor that they all share is a warning of the best-practice suite, and never an error.
  - id: D9
    title: Each algorithm is accepted in its usual containers
    text: >
      The standard names no containers. We accept bzip2 and gzip streams; deflate, raw or in zlib; LZW as Unix .Z; PPMd in a
      7z or Zip; LZMA as .lzma, .xz, 7z or Zip; and Zip. An archive must hold one file, and may list folders beside it.
      Bare LZW, PPMd and LZMA data lack the parameters needed to decode them, so T-583 is not tested, as under an
      unknown algorithm number. Damaged data, another algorithm's data, and bytes after the stream's end fail it.
      Example D.3 should not be copied: it names Zip but prints plain difference values, and its lengths are two bytes short.
  - id: D10
    title: The format is known by identifier and version, one of which may have one wrong byte
    text: >
      The option --format overrides this. Later editions and the XML encoding are reported as not covered, and are
      inconclusive. Compact parameters that hold tag 86 are of 2014, and with 82 of 2007; a lone 81 is of 2007 if its
      whole content parses as descriptions, with X and Y among them, or if it is too long for sample limits. A record
      passes without a CBEFF wrapper, since wrappers belong to ISO/IEC 19785.
  - id: D11
    title: Level 3A needs source data, 3B a known movement, and 3C is attested
    text: >
      Nothing in a record can show a level 3C requirement. The supplier confirms it in the statement, and the result
      is "attested", never "pass".
  - id: D12
    title: We chose the tolerances for the two lines and the circle
    text: >
      Annex A gives the movements but no tolerances. The suite holds them, and reports print them beside what was
      measured. A stroke is a run of S = 1, with the landing sample before it in the 2014 edition, or a run of F above
      0 where there is no S. Without a scale, direction and shape are tested but sizes are not.
  - id: D13
    title: A record agrees with its source if each value is within one stored step
    text: >
      The origin of X and Y is free, T is taken from the first sample, and T and DT can replace each other. A constant
      DT must agree within 1 per cent, which only C-source-constant tests. Agreement counts only where it could have shown a fault (D18).
      No sample comes before the first, so its DT, or its T in the compact formats, need not lie in any range.
  - id: D14
    title: We wrote the assertions for the 2007 edition
    text: >
      That edition has no table of its own; ISO/IEC 29109-7 has one, which we have not seen. Where the English and the
      Russian text differ we follow the English: S is the byte 0 or 1, not the top bit, and no deviation has 32768
      added. Its example C.1 puts F before DT, against its own Table 4, and we follow the table.
  - id: D15
    title: We wrote the assertions for Part 11
    text: >
      Its Table 7 limits the event type to 0x1F but gives meaning to bits 6 to 8, so each of those is allowed together
      with its turning point. A correlation above 2000 fails, as do two landings or two lifts in a row, and a total
      time more than one step shorter than the events. How a representation begins and ends, repeated quality blocks, a landing and a
      lift in one event, and a correlation of 0 are warnings.
      The version is 010, although a comment in the ASN.1 says otherwise. Where the text leaves the encoder a choice,
      every reading passes, and reports name the one that fitted. The deviations may cover the samples in contact or
      all samples, and all samples may mean the whole capture or only the part from the first pen-down to the last
      pen-up. The correlation may have three significant digits of r or of 1 + r. The moving average may be rounded,
      and turning points of F are optional. T may count from any origin, in steps of any length. Table 3 could mean
      that the representation length covers only the header; we take the whole representation, and give a hint.
      Clause numbers are those of ISO, also where a national edition has others.
  - id: D16
    title: An error is what no reading of the normative text allows
    text: >
      A finding is only a warning if it comes from a note or an informative annex, or if a value is only unlikely.
  - id: D17
    title: Every byte of an input is judged, parsed as a wrapper, or counted as not examined
    text: >
      Input that starts as a damaged record is that record, unless it has the identifier of another part of 19794.
      Nothing within a record is taken for another one. An unknown wrapper is searched to its end, each record in it is
      judged, and W-wrapped says so under every suite. A 2007 record there is inconclusive if another sample could follow
      and the wrapper does not give its size. A campaign certifies a record from an unknown wrapper only if its plan
      gives a reason. A CBEFF block of another biometric type is skipped and counted, and a file that holds nothing else
      fails C-format.
  - id: D18
    title: Agreement with a source counts only if it could have shown a fault
    text: >
      The supplier chooses the stored step, and with a step that is long enough a record of zeros agrees with any
      signature. A source hardly varies if it spans less than 32 tolerances, or 8 in a raw channel. Such a channel is
      too coarse to judge, and its record is inconclusive, unless the record reproduces the source exactly or the
      tolerance is fine in real units. Intervals are also added up. Their total fails if it leaves the source's clock
      and no rounding explains that, and it is inconclusive if rounding takes it further than one step and 10 per cent.
      In Part 11, turning points are not tested where the smoothing window or the rounding would hide wrong ones. All
      these limits are tolerances of the suite.
  - id: D19
    title: A requirement passes only where it could have failed
    text: >
      A requirement is not applicable if no record has what it is about. So a supplier need not attest a vendor number
      that the records do not hold, and a product without X and Y needs no lines or circle. A channel is "shown" when a
      record agrees with a source in which that channel varies enough (D18). S must take both values, while a constant
      and the intervals between samples need only agree. R34, R57 and R59 are not tested until every channel that the
      records hold is shown, and a campaign needs that in every format. R39 fails if a line fitted to a channel whose
      trend is marked as removed still rises or falls by more than 8 steps and a quarter of the span. A record that
      fails for breaking a requirement fails that requirement's row. Only a record with values of a channel, or with
      that channel as a constant, shows that the product supports it. A campaign never passes with a failed requirement. If its
      suite loosens our tolerances or rules, it needs a reason, and a pass is then worded "pass with deviations".
  - id: D20
    title: Annex A's verdict belongs to Tables A.2 to A.4 as they are shipped
    text: >
      A suite's rows are compared with ours by what they test, since any table can claim a name or an origin. If a row
      that the run asks for is changed or missing, Annex A's verdict is inconclusive, a campaign cannot pass, and every
      report names the row. A changed requirement stops a campaign too. The annex gives the lines and the circle no
      tolerances, so looser ones are allowed with a reason, and a pass is then worded "pass with deviations". A few of
      our rows test more than the printed ones, and the rule reference says what.
  - id: D21
    title: Packing a record never makes its verdict better
    text: >
      Bytes that fail as a file of their own also fail inside any wrapper, in any text encoding, under any name and
      beside any good records. A ledger has one entry for each stretch of each input: it was judged as a record, it was
      used (as a wrapper, parameters, evidence or a plan), or it was not examined, for a stated reason. All counts and
      verdicts about skipped input come from the ledger. In JSON and XML, a value is a record if it starts nearly like
      one, or if another value under the same key or element name is one. A file counts as parameters only if it reads
      as parameters and a compact block uses it. Input that is clearly encrypted is inconclusive, and so is a file that
      changes while it is read. A report's hash comes from the same reading as its verdict.
  - id: D22
    title: A doubt stops a certificate
    text: >
      A record can obey every rule and still be clearly wrong, and the supplier's pen data can be wrong in the same
      way. So some warnings raise a "doubt": an absurd size, year, clock, angle or force (above 50 N), a T that does
      not start at 0, and channels that contradict each other. The comparison of channels allows for smoothing and
      noise, but never for a wrong sign or a factor of 2. An encoder's mistake that is named as certain is a doubt too.
      The tables mark the rules that raise one. A campaign with a doubt is inconclusive, and names the record and the
      reason. If its plan accepts the doubts of a rule and says why, the best verdict is "pass with deviations". A
      doubt does not change the verdict or the exit code of an ordinary check.
  - id: D23
    title: A certificate says what was shown, and for which product
    text: >
      A claim is one format on one device, and it needs its own evidence at each level. A record is counted at the
      highest level at which it was tested, and records with equal bytes count once. A plan may ask for level 2 only;
      its certificate then says that level 3 was not tested. Whatever stands in for evidence is an "assumption" and is
      printed: a rate, a unit, a factor, a choice of columns, and each unit that was guessed. What rests on an
      assumption alone is attested, and not passed. Only the lines show the direction of an axis, in Part 11 too,
      because pen data can be mirrored together with its record. The certificate gives each tolerance with the worst
      measured value, and says how much was not examined. If a campaign is given a folder or an archive, a record in it
      that belongs to no set makes the campaign inconclusive. If it is given the plan, such records are only counted.
  - id: D24
    title: A record may differ from its pen data in some honest ways
    text: >
      Each of these passes, and the report names it. In the 2014 formats, S is 0 in the air and on the first sample of
      a stroke, and 1 on the later ones. A dot, which is a stroke of one sample, may have either value. So may the first
      sample after a stroke, if the whole record does it one way. A column of contact that equals "F is above 0" is plain
      contact unless the user says otherwise, and without such a column S is compared with F. A scale may be the nearest
      one that its field can hold. A record may leave out the samples in the air before the first stroke and after the
      last, or keep every nth sample, if its times stay true; other missing samples fail. A constant DT agrees with a
      clock that jitters but does not drift. Several representations may have one source that holds them in turn, or a
      file each. A traced movement may be repeated: it passes if more than half of the traces pass and none has a
      mirrored or swapped axis. A trace that fails only because the hand was unsteady is reported as that.
  - id: D25
    title: A certificate stays valid when the program changes
    text: >
      Any version can verify a certificate. It first checks the hashes of the reports and of the delivery, and a
      difference gives exit code 1. If another version wrote the reports, it then compares verdicts instead of bytes.
      Equal verdicts give exit code 0, with a note on what could not be compared. Other verdicts give exit code 3, with
      the rules that now decide differently. The side files of an operating system do not count as a difference, nor
      does the Unicode spelling of a name. Other line ends in a file do count, and the message says so.
