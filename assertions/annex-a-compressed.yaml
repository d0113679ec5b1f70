# One row for each assertion of the printed table, in its order and with its operands. A row whose field is rightly
# absent is not applicable, which is the table's "if present". docs/rules.md explains the keys.
version: 1
name: annex-a-compressed
title: ISO/IEC 19794-7:2014, Table A.4 (compressed format)
origin: standard
formats: [compressed]
rests_on: [D3, D4, D5, D8, D9, D20]
rules:
  - {id: T-315, requirements: [R5], level: 1, field: header.identifier, op: EQ, operand: "0x53434400"}
  - {id: T-316, requirements: [R6], level: 1, field: header.version, op: EQ, operand: "0x30323000"}
  - {id: T-317, requirements: [R7], level: 2, field: header.record_length, op: EQ, operand: "0x00000032..0xFFFFFFFF"}
  - {id: T-318, requirements: [R7], level: 2, field: header.record_length, op: EQ, operand: "{record.bytes}", checks: [
       {holds: record.trailing_bytes == 0, at: header.record_length, expected: "{record.bytes - record.trailing_bytes:hex}",
        message: "record length counts {record.trailing_bytes} byte(s) that follow the last representation"},
       {holds: not record.cut_off, at: header.record_length, expected: a whole header, message: the general header is not whole}],
     beyond_print: "no byte may follow the last representation, and the general header must be whole"}
  - {id: T-319, requirements: [R8], level: 2, field: header.representations, op: EQ, operand: "0x0001..0xFFFF"}
  - {id: T-320, requirements: [R8], level: 2, field: header.representations, op: EQ, operand: "{record.representations}"}
  - {id: T-321, requirements: [R9], level: 2, field: header.certification, op: EQ, operand: "0x00"}
  - {id: T-322, requirements: [R11], level: 2, field: representation.length, op: EQ, operand: "0x0000001D..0xFFFFFFFF"}
  - {id: T-323, requirements: [R11], level: 2, field: representation.length, op: EQ, operand: "{representation.bytes}", checks: [
       {holds: representation.header_bytes > 0, at: representation.length, expected: a length that covers the header,
        message: the representation ends within its own header}],
     beyond_print: "the representation must hold its whole header"}
  - {id: T-324, requirements: [R12], level: 1, field: representation.capture.year, op: EQ, operand: "0x0001..0xFFFF"}
  - {id: T-325, requirements: [R13], level: 1, field: representation.capture.month, op: EQ, operand: "0x01..0x0C, 0xFF"}
  - {id: T-326, requirements: [R14], level: 1, field: representation.capture.day, op: EQ, operand: "0x01..0x1F, 0xFF"}
  - {id: T-327, requirements: [R15], level: 1, field: representation.capture.hour, op: EQ, operand: "0x00..0x17, 0xFF"}
  - {id: T-328, requirements: [R16], level: 1, field: representation.capture.minute, op: EQ, operand: "0x00..0x3B, 0xFF"}
  - {id: T-329, requirements: [R17], level: 1, field: representation.capture.second, op: EQ, operand: "0x00..0x3B, 0xFF"}
  - {id: T-330, requirements: [R18], level: 1, field: representation.capture.millisecond, op: EQ, operand: "0x0000..0x03E7, 0xFFFF"}
  - {id: T-331, requirements: [R20], level: 1, field: representation.device.technology, op: EQ, operand: "0x00..0x02, 0x04, 0x08"}
  - {id: T-332, requirements: [R22], level: 1, field: representation.device.vendor, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-333, requirements: [R24], level: 1, field: representation.device.type, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-334, requirements: [R26], level: 2, field: representation.quality_blocks, op: EQ, operand: "0x00..0xFF", checks: [
       {holds: representation.quality_blocks == representation.quality_blocks_found, at: representation.quality_blocks,
        expected: "{representation.quality_blocks_found:hex}",
        message: "number of quality blocks is {representation.quality_blocks}, but the representation's length and content agree only with {representation.quality_blocks_found}"}],
     beyond_print: "the number must be that of the quality blocks that follow"}
  - {id: T-335, requirements: [R27], level: 1, field: quality.score, op: EQ, operand: "0x00..0x64, 0xFF"}
  - {id: T-336, requirements: [R28], level: 1, field: quality.vendor, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-337, requirements: [R30], level: 1, field: quality.algorithm, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-338, requirements: [R33], level: 1, field: channel.X.included, op: EQ, operand: "0..1"}
  - {id: T-339, requirements: [R33], level: 1, field: channel.Y.included, op: EQ, operand: "0..1"}
  - {id: T-340, requirements: [R33], level: 1, field: channel.Z.included, op: EQ, operand: "0..1"}
  - {id: T-341, requirements: [R33], level: 1, field: channel.VX.included, op: EQ, operand: "0..1"}
  - {id: T-342, requirements: [R33], level: 1, field: channel.VY.included, op: EQ, operand: "0..1"}
  - {id: T-343, requirements: [R33], level: 1, field: channel.AX.included, op: EQ, operand: "0..1"}
  - {id: T-344, requirements: [R33], level: 1, field: channel.AY.included, op: EQ, operand: "0..1"}
  - {id: T-345, requirements: [R33], level: 1, field: channel.T.included, op: EQ, operand: "0..1"}
  - {id: T-346, requirements: [R33], level: 1, field: channel.DT.included, op: EQ, operand: "0..1"}
  - {id: T-347, requirements: [R33], level: 1, field: channel.F.included, op: EQ, operand: "0..1"}
  - {id: T-348, requirements: [R33], level: 1, field: channel.S.included, op: EQ, operand: "0..1"}
  - {id: T-349, requirements: [R33], level: 1, field: channel.TX.included, op: EQ, operand: "0..1"}
  - {id: T-350, requirements: [R33], level: 1, field: channel.TY.included, op: EQ, operand: "0..1"}
  - {id: T-351, requirements: [R33], level: 1, field: channel.A.included, op: EQ, operand: "0..1"}
  - {id: T-352, requirements: [R33], level: 1, field: channel.E.included, op: EQ, operand: "0..1"}
  - {id: T-353, requirements: [R33], level: 1, field: channel.R.included, op: EQ, operand: "0..1"}
  - {id: T-354, requirements: [R36], level: 2, field: channel.X.has_scale, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-355, requirements: [R36], level: 2, field: channel.X.has_minimum, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-356, requirements: [R36], level: 2, field: channel.X.has_maximum, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-357, requirements: [R36], level: 2, field: channel.X.has_mean, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-358, requirements: [R36], level: 2, field: channel.X.has_deviation, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-359, requirements: [R37], level: 2, field: channel.X.constant, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-360, requirements: [R39], level: 2, field: channel.X.detrended, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-361, requirements: [R35], level: 1, field: channel.X.reserved, op: EQ, operand: "0", decisions: [D1]}
  - {id: T-362, requirements: [R40], level: 2, field: channel.X.scale_exponent, op: EQ, operand: "0x00..0x1F", decisions: [D1]}
  - {id: T-363, requirements: [R40], level: 2, field: channel.X.scale_fraction, op: EQ, operand: "0x000..0x7FF", decisions: [D1]}
  - {id: T-364, requirements: [R41], level: 2, field: channel.X.minimum, op: EQ, operand: "0x0000..0xFFFF", decisions: [D1]}
  - {id: T-365, requirements: [R41], level: 2, field: channel.X.maximum, op: EQ, operand: "0x0000..0xFFFF", decisions: [D1]}
  - {id: T-366, requirements: [R44], level: 2, field: channel.X.mean, op: EQ, operand: "0x0000..0xFFFF", decisions: [D1]}
  - {id: T-367, requirements: [R46], level: 2, field: channel.X.deviation, op: EQ, operand: "0x0000..0xFFFF", decisions: [D1]}
  - {id: T-368, requirements: [R36], level: 2, field: channel.Y.has_scale, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-369, requirements: [R36], level: 2, field: channel.Y.has_minimum, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-370, requirements: [R36], level: 2, field: channel.Y.has_maximum, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-371, requirements: [R36], level: 2, field: channel.Y.has_mean, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-372, requirements: [R36], level: 2, field: channel.Y.has_deviation, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-373, requirements: [R37], level: 2, field: channel.Y.constant, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-374, requirements: [R39], level: 2, field: channel.Y.detrended, op: EQ, operand: "0..1", decisions: [D1]}
  - {id: T-375, requirements: [R35], level: 1, field: channel.Y.reserved, op: EQ, operand: "0", decisions: [D1]}
  - {id: T-376, requirements: [R40], level: 2, field: channel.Y.scale_exponent, op: EQ, operand: "0x00..0x1F", decisions: [D1]}
  - {id: T-377, requirements: [R40], level: 2, field: channel.Y.scale_fraction, op: EQ, operand: "0x000..0x7FF", decisions: [D1]}
  - {id: T-378, requirements: [R41], level: 2, field: channel.Y.minimum, op: EQ, operand: "0x0000..0xFFFF", decisions: [D1]}
  - {id: T-379, requirements: [R41], level: 2, field: channel.Y.maximum, op: EQ, operand: "0x0000..0xFFFF", decisions: [D1]}
  - {id: T-380, requirements: [R44], level: 2, field: channel.Y.mean, op: EQ, operand: "0x0000..0xFFFF", decisions: [D1]}
  - {id: T-381, requirements: [R46], level: 2, field: channel.Y.deviation, op: EQ, operand: "0x0000..0xFFFF", decisions: [D1]}
  - {id: T-382, requirements: [R36], level: 2, field: channel.Z.has_scale, op: EQ, operand: "0..1"}
  - {id: T-383, requirements: [R36], level: 2, field: channel.Z.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-384, requirements: [R36], level: 2, field: channel.Z.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-385, requirements: [R36], level: 2, field: channel.Z.has_mean, op: EQ, operand: "0..1"}
  - {id: T-386, requirements: [R36], level: 2, field: channel.Z.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-387, requirements: [R37], level: 2, field: channel.Z.constant, op: EQ, operand: "0..1"}
  - {id: T-388, requirements: [R39], level: 2, field: channel.Z.detrended, op: EQ, operand: "0..1"}
  - {id: T-389, requirements: [R35], level: 1, field: channel.Z.reserved, op: EQ, operand: "0"}
  - {id: T-390, requirements: [R40], level: 2, field: channel.Z.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-391, requirements: [R40], level: 2, field: channel.Z.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-392, requirements: [R41], level: 2, field: channel.Z.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-393, requirements: [R41], level: 2, field: channel.Z.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-394, requirements: [R44], level: 2, field: channel.Z.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-395, requirements: [R46], level: 2, field: channel.Z.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-396, requirements: [R36], level: 2, field: channel.VX.has_scale, op: EQ, operand: "0..1"}
  - {id: T-397, requirements: [R36], level: 2, field: channel.VX.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-398, requirements: [R36], level: 2, field: channel.VX.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-399, requirements: [R36], level: 2, field: channel.VX.has_mean, op: EQ, operand: "0..1"}
  - {id: T-400, requirements: [R36], level: 2, field: channel.VX.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-401, requirements: [R37], level: 2, field: channel.VX.constant, op: EQ, operand: "0..1"}
  - {id: T-402, requirements: [R39], level: 2, field: channel.VX.detrended, op: EQ, operand: "0..1"}
  - {id: T-403, requirements: [R35], level: 1, field: channel.VX.reserved, op: EQ, operand: "0"}
  - {id: T-404, requirements: [R40], level: 2, field: channel.VX.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-405, requirements: [R40], level: 2, field: channel.VX.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-406, requirements: [R41], level: 2, field: channel.VX.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-407, requirements: [R41], level: 2, field: channel.VX.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-408, requirements: [R44], level: 2, field: channel.VX.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-409, requirements: [R46], level: 2, field: channel.VX.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-410, requirements: [R36], level: 2, field: channel.VY.has_scale, op: EQ, operand: "0..1"}
  - {id: T-411, requirements: [R36], level: 2, field: channel.VY.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-412, requirements: [R36], level: 2, field: channel.VY.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-413, requirements: [R36], level: 2, field: channel.VY.has_mean, op: EQ, operand: "0..1"}
  - {id: T-414, requirements: [R36], level: 2, field: channel.VY.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-415, requirements: [R37], level: 2, field: channel.VY.constant, op: EQ, operand: "0..1"}
  - {id: T-416, requirements: [R39], level: 2, field: channel.VY.detrended, op: EQ, operand: "0..1"}
  - {id: T-417, requirements: [R35], level: 1, field: channel.VY.reserved, op: EQ, operand: "0"}
  - {id: T-418, requirements: [R40], level: 2, field: channel.VY.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-419, requirements: [R40], level: 2, field: channel.VY.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-420, requirements: [R41], level: 2, field: channel.VY.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-421, requirements: [R41], level: 2, field: channel.VY.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-422, requirements: [R44], level: 2, field: channel.VY.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-423, requirements: [R46], level: 2, field: channel.VY.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-424, requirements: [R36], level: 2, field: channel.AX.has_scale, op: EQ, operand: "0..1"}
  - {id: T-425, requirements: [R36], level: 2, field: channel.AX.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-426, requirements: [R36], level: 2, field: channel.AX.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-427, requirements: [R36], level: 2, field: channel.AX.has_mean, op: EQ, operand: "0..1"}
  - {id: T-428, requirements: [R36], level: 2, field: channel.AX.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-429, requirements: [R37], level: 2, field: channel.AX.constant, op: EQ, operand: "0..1"}
  - {id: T-430, requirements: [R39], level: 2, field: channel.AX.detrended, op: EQ, operand: "0..1"}
  - {id: T-431, requirements: [R35], level: 1, field: channel.AX.reserved, op: EQ, operand: "0"}
  - {id: T-432, requirements: [R40], level: 2, field: channel.AX.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-433, requirements: [R40], level: 2, field: channel.AX.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-434, requirements: [R41], level: 2, field: channel.AX.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-435, requirements: [R41], level: 2, field: channel.AX.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-436, requirements: [R44], level: 2, field: channel.AX.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-437, requirements: [R46], level: 2, field: channel.AX.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-438, requirements: [R36], level: 2, field: channel.AY.has_scale, op: EQ, operand: "0..1"}
  - {id: T-439, requirements: [R36], level: 2, field: channel.AY.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-440, requirements: [R36], level: 2, field: channel.AY.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-441, requirements: [R36], level: 2, field: channel.AY.has_mean, op: EQ, operand: "0..1"}
  - {id: T-442, requirements: [R36], level: 2, field: channel.AY.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-443, requirements: [R37], level: 2, field: channel.AY.constant, op: EQ, operand: "0..1"}
  - {id: T-444, requirements: [R39], level: 2, field: channel.AY.detrended, op: EQ, operand: "0..1"}
  - {id: T-445, requirements: [R35], level: 1, field: channel.AY.reserved, op: EQ, operand: "0"}
  - {id: T-446, requirements: [R40], level: 2, field: channel.AY.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-447, requirements: [R40], level: 2, field: channel.AY.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-448, requirements: [R41], level: 2, field: channel.AY.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-449, requirements: [R41], level: 2, field: channel.AY.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-450, requirements: [R44], level: 2, field: channel.AY.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-451, requirements: [R46], level: 2, field: channel.AY.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-452, requirements: [R36], level: 2, field: channel.T.has_scale, op: EQ, operand: "0..1"}
  - {id: T-453, requirements: [R36], level: 2, field: channel.T.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-454, requirements: [R36], level: 2, field: channel.T.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-455, requirements: [R36], level: 2, field: channel.T.has_mean, op: EQ, operand: "0..1"}
  - {id: T-456, requirements: [R36], level: 2, field: channel.T.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-457, requirements: [R37], level: 2, field: channel.T.constant, op: EQ, operand: "0..1"}
  - {id: T-458, requirements: [R39], level: 2, field: channel.T.detrended, op: EQ, operand: "0..1"}
  - {id: T-459, requirements: [R35], level: 1, field: channel.T.reserved, op: EQ, operand: "0"}
  - {id: T-460, requirements: [R40], level: 2, field: channel.T.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-461, requirements: [R40], level: 2, field: channel.T.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-462, requirements: [R41], level: 2, field: channel.T.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-463, requirements: [R41], level: 2, field: channel.T.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-464, requirements: [R44], level: 2, field: channel.T.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-465, requirements: [R46], level: 2, field: channel.T.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-466, requirements: [R36], level: 2, field: channel.DT.has_scale, op: EQ, operand: "0..1"}
  - {id: T-467, requirements: [R36], level: 2, field: channel.DT.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-468, requirements: [R36], level: 2, field: channel.DT.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-469, requirements: [R36], level: 2, field: channel.DT.has_mean, op: EQ, operand: "0..1"}
  - {id: T-470, requirements: [R36], level: 2, field: channel.DT.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-471, requirements: [R37], level: 2, field: channel.DT.constant, op: EQ, operand: "0..1"}
  - {id: T-472, requirements: [R39], level: 2, field: channel.DT.detrended, op: EQ, operand: "0..1"}
  - {id: T-473, requirements: [R35], level: 1, field: channel.DT.reserved, op: EQ, operand: "0"}
  - {id: T-474, requirements: [R40], level: 2, field: channel.DT.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-475, requirements: [R40], level: 2, field: channel.DT.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-476, requirements: [R41], level: 2, field: channel.DT.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-477, requirements: [R41], level: 2, field: channel.DT.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-478, requirements: [R44], level: 2, field: channel.DT.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-479, requirements: [R46], level: 2, field: channel.DT.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-480, requirements: [R36], level: 2, field: channel.F.has_scale, op: EQ, operand: "0..1"}
  - {id: T-481, requirements: [R36], level: 2, field: channel.F.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-482, requirements: [R36], level: 2, field: channel.F.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-483, requirements: [R36], level: 2, field: channel.F.has_mean, op: EQ, operand: "0..1"}
  - {id: T-484, requirements: [R36], level: 2, field: channel.F.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-485, requirements: [R37], level: 2, field: channel.F.constant, op: EQ, operand: "0..1"}
  - {id: T-486, requirements: [R39], level: 2, field: channel.F.detrended, op: EQ, operand: "0..1"}
  - {id: T-487, requirements: [R35], level: 1, field: channel.F.reserved, op: EQ, operand: "0"}
  - {id: T-488, requirements: [R40], level: 2, field: channel.F.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-489, requirements: [R40], level: 2, field: channel.F.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-490, requirements: [R41], level: 2, field: channel.F.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-491, requirements: [R41], level: 2, field: channel.F.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-492, requirements: [R44], level: 2, field: channel.F.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-493, requirements: [R46], level: 2, field: channel.F.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-494, requirements: [R36], level: 2, field: channel.S.has_scale, op: EQ, operand: "0..1"}
  - {id: T-495, requirements: [R36], level: 2, field: channel.S.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-496, requirements: [R36], level: 2, field: channel.S.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-497, requirements: [R36], level: 2, field: channel.S.has_mean, op: EQ, operand: "0..1"}
  - {id: T-498, requirements: [R36], level: 2, field: channel.S.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-499, requirements: [R37], level: 2, field: channel.S.constant, op: EQ, operand: "0..1"}
  - {id: T-500, requirements: [R39], level: 2, field: channel.S.detrended, op: EQ, operand: "0..1"}
  - {id: T-501, requirements: [R35], level: 1, field: channel.S.reserved, op: EQ, operand: "0"}
  - {id: T-502, requirements: [R40], level: 2, field: channel.S.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-503, requirements: [R40], level: 2, field: channel.S.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-504, requirements: [R41], level: 2, field: channel.S.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-505, requirements: [R41], level: 2, field: channel.S.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-506, requirements: [R44], level: 2, field: channel.S.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-507, requirements: [R46], level: 2, field: channel.S.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-508, requirements: [R36], level: 2, field: channel.TX.has_scale, op: EQ, operand: "0..1"}
  - {id: T-509, requirements: [R36], level: 2, field: channel.TX.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-510, requirements: [R36], level: 2, field: channel.TX.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-511, requirements: [R36], level: 2, field: channel.TX.has_mean, op: EQ, operand: "0..1"}
  - {id: T-512, requirements: [R36], level: 2, field: channel.TX.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-513, requirements: [R37], level: 2, field: channel.TX.constant, op: EQ, operand: "0..1"}
  - {id: T-514, requirements: [R39], level: 2, field: channel.TX.detrended, op: EQ, operand: "0..1"}
  - {id: T-515, requirements: [R35], level: 1, field: channel.TX.reserved, op: EQ, operand: "0"}
  - {id: T-516, requirements: [R40], level: 2, field: channel.TX.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-517, requirements: [R40], level: 2, field: channel.TX.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-518, requirements: [R41], level: 2, field: channel.TX.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-519, requirements: [R41], level: 2, field: channel.TX.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-520, requirements: [R44], level: 2, field: channel.TX.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-521, requirements: [R46], level: 2, field: channel.TX.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-522, requirements: [R36], level: 2, field: channel.TY.has_scale, op: EQ, operand: "0..1"}
  - {id: T-523, requirements: [R36], level: 2, field: channel.TY.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-524, requirements: [R36], level: 2, field: channel.TY.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-525, requirements: [R36], level: 2, field: channel.TY.has_mean, op: EQ, operand: "0..1"}
  - {id: T-526, requirements: [R36], level: 2, field: channel.TY.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-527, requirements: [R37], level: 2, field: channel.TY.constant, op: EQ, operand: "0..1"}
  - {id: T-528, requirements: [R39], level: 2, field: channel.TY.detrended, op: EQ, operand: "0..1"}
  - {id: T-529, requirements: [R35], level: 1, field: channel.TY.reserved, op: EQ, operand: "0"}
  - {id: T-530, requirements: [R40], level: 2, field: channel.TY.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-531, requirements: [R40], level: 2, field: channel.TY.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-532, requirements: [R41], level: 2, field: channel.TY.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-533, requirements: [R41], level: 2, field: channel.TY.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-534, requirements: [R44], level: 2, field: channel.TY.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-535, requirements: [R46], level: 2, field: channel.TY.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-536, requirements: [R36], level: 2, field: channel.A.has_scale, op: EQ, operand: "0..1"}
  - {id: T-537, requirements: [R36], level: 2, field: channel.A.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-538, requirements: [R36], level: 2, field: channel.A.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-539, requirements: [R36], level: 2, field: channel.A.has_mean, op: EQ, operand: "0..1"}
  - {id: T-540, requirements: [R36], level: 2, field: channel.A.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-541, requirements: [R37], level: 2, field: channel.A.constant, op: EQ, operand: "0..1"}
  - {id: T-542, requirements: [R39], level: 2, field: channel.A.detrended, op: EQ, operand: "0..1"}
  - {id: T-543, requirements: [R35], level: 1, field: channel.A.reserved, op: EQ, operand: "0"}
  - {id: T-544, requirements: [R40], level: 2, field: channel.A.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-545, requirements: [R40], level: 2, field: channel.A.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-546, requirements: [R41], level: 2, field: channel.A.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-547, requirements: [R41], level: 2, field: channel.A.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-548, requirements: [R44], level: 2, field: channel.A.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-549, requirements: [R46], level: 2, field: channel.A.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-550, requirements: [R36], level: 2, field: channel.E.has_scale, op: EQ, operand: "0..1"}
  - {id: T-551, requirements: [R36], level: 2, field: channel.E.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-552, requirements: [R36], level: 2, field: channel.E.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-553, requirements: [R36], level: 2, field: channel.E.has_mean, op: EQ, operand: "0..1"}
  - {id: T-554, requirements: [R36], level: 2, field: channel.E.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-555, requirements: [R37], level: 2, field: channel.E.constant, op: EQ, operand: "0..1"}
  - {id: T-556, requirements: [R39], level: 2, field: channel.E.detrended, op: EQ, operand: "0..1"}
  - {id: T-557, requirements: [R35], level: 1, field: channel.E.reserved, op: EQ, operand: "0"}
  - {id: T-558, requirements: [R40], level: 2, field: channel.E.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-559, requirements: [R40], level: 2, field: channel.E.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-560, requirements: [R41], level: 2, field: channel.E.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-561, requirements: [R41], level: 2, field: channel.E.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-562, requirements: [R44], level: 2, field: channel.E.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-563, requirements: [R46], level: 2, field: channel.E.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-564, requirements: [R36], level: 2, field: channel.R.has_scale, op: EQ, operand: "0..1"}
  - {id: T-565, requirements: [R36], level: 2, field: channel.R.has_minimum, op: EQ, operand: "0..1"}
  - {id: T-566, requirements: [R36], level: 2, field: channel.R.has_maximum, op: EQ, operand: "0..1"}
  - {id: T-567, requirements: [R36], level: 2, field: channel.R.has_mean, op: EQ, operand: "0..1"}
  - {id: T-568, requirements: [R36], level: 2, field: channel.R.has_deviation, op: EQ, operand: "0..1"}
  - {id: T-569, requirements: [R37], level: 2, field: channel.R.constant, op: EQ, operand: "0..1"}
  - {id: T-570, requirements: [R39], level: 2, field: channel.R.detrended, op: EQ, operand: "0..1"}
  - {id: T-571, requirements: [R35], level: 1, field: channel.R.reserved, op: EQ, operand: "0"}
  - {id: T-572, requirements: [R40], level: 2, field: channel.R.scale_exponent, op: EQ, operand: "0x00..0x1F"}
  - {id: T-573, requirements: [R40], level: 2, field: channel.R.scale_fraction, op: EQ, operand: "0x000..0x7FF"}
  - {id: T-574, requirements: [R41], level: 2, field: channel.R.minimum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-575, requirements: [R41], level: 2, field: channel.R.maximum, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-576, requirements: [R44], level: 2, field: channel.R.mean, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-577, requirements: [R46], level: 2, field: channel.R.deviation, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-578, requirements: [R48], level: 1, field: representation.samples, op: EQ, operand: "0x000000..0xFFFFFF"}
  - {id: T-579, requirements: [R49], level: 2, field: representation.samples, op: EQ, operand: "{representation.samples_found}"}
  - {id: T-580, requirements: [R50], level: 1, field: compression.algorithm, op: EQ, operand: "0x00..0x08", decisions: [D3]}
  - {id: T-581, requirements: [R51], level: 1, field: compression.length, op: EQ, operand: "0x000000..0xFFFFFF", decisions: [D3]}
  - {id: T-582, requirements: [R52], level: 2, field: compression.length, op: EQ, operand: "{compression.bytes}"}
  - id: T-583
    requirements: [R58, R59]
    level: 2
    decisions: [D8, D9]
    title: compressed data decompresses to the difference channels
    beyond_print: no byte may follow the compressed stream
    at: compression.data
    checks:
      - {holds: compression.decodes, expected: data of the named algorithm, actual: "{compression.cause}",
         message: "the compressed data cannot be decompressed: {compression.cause}"}
      - {holds: compression.spare_bytes == 0, expected: nothing after the stream, actual: "{compression.spare_bytes} bytes",
         message: "the compressed data goes on for {compression.spare_bytes} byte(s) after its stream has ended"}
      - {holds: compression.whole_samples, expected: "{compression.expected_bytes} bytes", actual: "{compression.output_bytes} bytes",
         message: "the data decompresses to {compression.output_bytes} bytes, but the difference channels of {representation.samples} samples take {compression.expected_bytes}"}
  - {id: T-584, requirements: [R1, R2, R3, R57], level: 3B, evidence: lines, procedure: two-lines, decisions: [D12],
     beyond_print: "we chose the tolerances, and the pen may not fall back along a line"}
  - {id: T-585, requirements: [R1, R2, R3, R57], level: 3B, evidence: circle, procedure: circle, decisions: [D12],
     beyond_print: "we chose the tolerances, and the circle must be one closed stroke with no jump and no stray sample"}
  - {id: T-586, requirements: [R60], level: 1, field: representation.extended_length, op: EQ, operand: "0x0000..0xFFFF"}
  - {id: T-587, requirements: [R61], level: 2, field: representation.extended_length, op: EQ, operand: "{representation.extended_bytes}", checks: [
       {when: not record.cut_off, holds: not representation.ends_early, at: representation.extended_length,
        expected: a field of 2 bytes, message: the representation ends before its extended data length,
        hint: "the length is always written, as 00 00 if there is no extended data"}],
     beyond_print: "the length field itself must be there"}
  - {id: T-588, requirements: [R62], level: 1, field: representation.extended_data, op: EQ, operand: "any", status: O}
