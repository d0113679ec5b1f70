# One row for each assertion of the printed table, in its order and with its operands. A row whose field is rightly
# absent is not applicable, which is the table's "if present". docs/rules.md explains the keys.
version: 1
name: annex-a-compact
title: ISO/IEC 19794-7:2014, Table A.3 (compact format)
origin: standard
formats: [compact]
rests_on: [D3, D4, D5, D7, D20]
rules:
  - {id: T-287, requirements: [R80], level: 1, field: block.tag, op: EQ, operand: "{if(block.has_extended_data, 0x7F2E, 0x5F2E)}",
     about: "The tag must be 7F2E if the block holds extended data, and 5F2E if it does not."}
  - {id: T-288, requirements: [R81], level: 1, field: block.length_form, op: EQ, operand: "0x00..0x7F, 0x8180..0x81FF, 0x820100..0x82FFFF"}
  - {id: T-289, requirements: [R81], level: 2, field: block.length, op: EQ, operand: "{block.content}",
     checks: [{holds: not record.cut_off, at: block.length, expected: a whole length, message: the length is not whole}],
     beyond_print: "the length field must be whole"}
  - {id: T-290, requirements: [R82], level: 1, field: block.body.tag, op: EQ, operand: "0x81", when: block.has_extended_data, status: O-1}
  - {id: T-291, requirements: [R82], level: 1, field: block.body.length_form, op: EQ, operand: "0x00..0x7F, 0x8180..0x81FF, 0x820100..0x82FFFF", when: block.has_extended_data, status: O-1}
  - {id: T-292, requirements: [R82], level: 2, field: block.body.length, op: EQ, operand: "{block.body.content}", when: block.has_extended_data, status: O-1}
  - {id: T-293, requirements: [R76, R78], level: 2, field: channel.X.value, op: EQ, operand: "0x00..0xFF", decisions: [D1]}
  - {id: T-294, requirements: [R76, R78], level: 2, field: channel.Y.value, op: EQ, operand: "0x00..0xFF", decisions: [D1]}
  - {id: T-295, requirements: [R76, R77], level: 2, field: channel.Z.value, op: EQ, operand: "0x00..0xFF"}
  - {id: T-296, requirements: [R76, R78], level: 2, field: channel.VX.value, op: EQ, operand: "0x00..0xFF"}
  - {id: T-297, requirements: [R76, R78], level: 2, field: channel.VY.value, op: EQ, operand: "0x00..0xFF"}
  - {id: T-298, requirements: [R76, R78], level: 2, field: channel.AX.value, op: EQ, operand: "0x00..0xFF"}
  - {id: T-299, requirements: [R76, R78], level: 2, field: channel.AY.value, op: EQ, operand: "0x00..0xFF"}
  - {id: T-300, requirements: [R76, R77], level: 2, field: channel.T.value, op: EQ, operand: "0x00..0xFF"}
  - {id: T-301, requirements: [R76, R77], level: 2, field: channel.DT.value, op: EQ, operand: "0x00..0xFF"}
  - {id: T-302, requirements: [R76, R77], level: 2, field: channel.F.value, op: EQ, operand: "0x00..0xFF"}
  - {id: T-303, requirements: [R76, R79], level: 2, field: channel.S.value, op: EQ, operand: "0x00..0x01"}
  - {id: T-304, requirements: [R76, R78], level: 2, field: channel.TX.value, op: EQ, operand: "0x00..0xFF"}
  - {id: T-305, requirements: [R76, R78], level: 2, field: channel.TY.value, op: EQ, operand: "0x00..0xFF"}
  - {id: T-306, requirements: [R76, R77], level: 2, field: channel.A.value, op: EQ, operand: "0x00..0xFF"}
  - {id: T-307, requirements: [R76, R77], level: 2, field: channel.E.value, op: EQ, operand: "0x00..0xFF"}
  - {id: T-308, requirements: [R76, R77], level: 2, field: channel.R.value, op: EQ, operand: "0x00..0xFF"}
  - {id: T-309, requirements: [R1, R2, R3, R57], level: 3B, evidence: lines, procedure: two-lines, decisions: [D12],
     beyond_print: "we chose the tolerances, and the pen may not fall back along a line"}
  - {id: T-310, requirements: [R1, R2, R3, R57], level: 3B, evidence: circle, procedure: circle, decisions: [D12],
     beyond_print: "we chose the tolerances, and the circle must be one closed stroke with no jump and no stray sample"}
  - {id: T-311, requirements: [R83], level: 1, field: block.extended.tag, op: EQ, operand: "0x82, 0xA2", when: block.has_extended_data, status: O-1, decisions: [D2]}
  - {id: T-312, requirements: [R83], level: 1, field: block.extended.length_form, op: EQ, operand: "0x00..0x7F, 0x8180..0x81FF, 0x820100..0x82FFFF", when: block.has_extended_data, status: O-1, decisions: [D2], reconstructed: true}
  - {id: T-313, requirements: [R83], level: 2, field: block.extended.length, op: EQ, operand: "{block.extended.content}", when: block.has_extended_data, status: O-1, decisions: [D2], reconstructed: true}
  - {id: T-314, requirements: [R83], level: 1, field: block.extended.content, op: EQ, operand: "any", when: block.has_extended_data, title: extended data, status: O-1, decisions: [D2], reconstructed: true}
