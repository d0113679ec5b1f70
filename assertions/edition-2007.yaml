version: 1
name: edition-2007
title: "ISO/IEC 19794-7:2007: assertions by sigconform, not by the standard"
origin: sigconform
formats: [full-2007]
rests_on: [D4, D5, D7, D14]
rules:
  - {id: E07-identifier, requirements: [Q07-6], level: 1, field: header.identifier, op: EQ, operand: "0x53444900"}
  - {id: E07-version, requirements: [Q07-7], level: 1, field: header.version, op: EQ, operand: "0x20313000"}
  - id: E07-position
    title: X and Y are included
    requirements: [Q07-3]
    level: 2
    formats: [2007]
    holds: channel.X.included and channel.Y.included
    at: representation.inclusion
    message: "{if(channel.X.included, 'Y is', if(channel.Y.included, 'X is', 'X and Y are'))} not included; the 2007 edition demands both"
  - {id: E07-channel-reserved, requirements: [Q07-10], level: 1, field: channel.reserved, op: EQ, operand: "0"}
  - {id: E07-scale, requirements: [Q07-12], level: 1, formats: [2007], field: channel.scale_field, op: EQ, operand: any}
  - {id: E07-reserved, requirements: [Q07-18], level: 1, field: representation.reserved, op: EQ, operand: "0x00"}
  - id: E07-preamble
    requirements: [Q07-19]
    level: 1
    field: representation.body_preamble
    op: EQ
    operand: "0x00, 0x80"
    hints:
      - when: representation.body_preamble == 0x01
        cause: the wrong bit is set, since bit 8 (0x80) announces extended data and not bit 1
  - {id: E07-samples, requirements: [Q07-20], level: 2, field: representation.samples, op: EQ, operand: "{representation.samples_found}"}
  - {id: E07-values, title: sample values, requirements: [Q07-21], level: 1, field: channel.value, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: E07-state, requirements: [Q07-22], level: 2, formats: [2007], clause: {compact-2007: "8.4"}, field: channel.S.value, op: EQ, operand: "0x00..0x01"}
  - id: E07-extended-length
    requirements: [Q07-23]
    level: 2
    field: representation.extended_length
    op: EQ
    operand: "{representation.extended_bytes}"
    checks:
      - {holds: not representation.ends_early, at: representation.extended_length, expected: a field of 2 bytes,
         message: "the body preamble announces extended data, but the record ends before its length"}
  - id: E07-end
    title: nothing follows the record
    requirements: [Q07-24]
    level: 2
    when: not record.cut_off or untested('the record is cut off')
    field: record.trailing_bytes
    op: EQ
    operand: "0"
    message: "{record.trailing_bytes} byte(s) follow the samples, and the body preamble announces no extended data"
    hints:
      - when: record.trailing_bytes >= 2 and floor(record.trailing_start / if(record.trailing_bytes == 2, 1, if(record.trailing_bytes == 3, 0x100, 0x10000))) == record.trailing_bytes - 2
        hint: they read as extended data with its length; announce that with 0x80 in the body preamble

  - {id: E07-block-tag, requirements: [Q07-29], level: 1, formats: [compact-2007], field: block.tag, op: EQ, operand: "{if(block.has_extended_data, 0x7F2E, 0x5F2E)}",
     about: "The tag must be 7F2E if the block holds extended data, and 5F2E if it does not."}
  # Unlike Annex A of 2014, this edition sets no bound on a DER length.
  - {id: E07-block-length-form, requirements: [Q07-30], level: 1, formats: [compact-2007], field: block.length_form, op: EQ,
     operand: &der "0x00..0x7F, 0x8180..0x81FF, 0x820100..0x82FFFF, 0x83010000..0x83FFFFFF, 0x8401000000..0x84FFFFFFFF"}
  - {id: E07-block-length, requirements: [Q07-30], level: 2, formats: [compact-2007], field: block.length, op: EQ, operand: "{block.content}",
     checks: [{holds: not record.cut_off, at: block.length, expected: a whole length, message: the length is not whole}]}
  - {id: E07-body-tag, requirements: [Q07-31], level: 1, formats: [compact-2007], when: block.has_extended_data, field: block.body.tag, op: EQ, operand: "0x81"}
  - {id: E07-body-length-form, requirements: [Q07-31], level: 1, formats: [compact-2007], when: block.has_extended_data, field: block.body.length_form, op: EQ, operand: *der}
  - {id: E07-body-length, requirements: [Q07-31], level: 2, formats: [compact-2007], when: block.has_extended_data, field: block.body.length, op: EQ, operand: "{block.body.content}"}
  - {id: E07-extension-tag, requirements: [Q07-32], level: 1, formats: [compact-2007], field: block.extended.tag, op: EQ, operand: "0x82, 0xA2"}
  - {id: E07-extension-length-form, requirements: [Q07-32], level: 1, formats: [compact-2007], field: block.extended.length_form, op: EQ, operand: *der}
  - {id: E07-extension-length, requirements: [Q07-32], level: 2, formats: [compact-2007], field: block.extended.length, op: EQ, operand: "{block.extended.content}"}

  - {id: E07-lines, requirements: [Q07-1, Q07-5, Q07-13], level: 3B, formats: [2007], evidence: lines, procedure: two-lines, decisions: [D12]}
  - {id: E07-circle, requirements: [Q07-1, Q07-13], level: 3B, formats: [2007], evidence: circle, procedure: circle, decisions: [D12]}
