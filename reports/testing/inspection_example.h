#pragma once

#include "engine/result/inspection.h"
#include "engine/testing/helpers.h"
#include "reports/testing/finding_words.h"

namespace sigconform {

/// For the writers' tests: 40 bytes with a node of every kind, and hostile text where a record can bring it.
inline Inspection example_inspection() {
  using Kind = FieldNode::Kind;
  InspectedRecord record{"pad/<b>\x1b[2J\xff.sdi", "full", "ISO/IEC 19794-7:2014", Verdict::fail};
  const Finding month{
      .words = shared({.id = "T-11", .requirements = {"R13"}, .message = "month is 0", .hint = "use 255"}),
      .offset = 1,
      .length = 1};
  const Finding high{.words = shared({.id = "C-within-range", .message = "Y is high"}),
                     .offset = 4,
                     .length = 2,
                     .place = {1, 0, 1, 0, ChannelName("Y")}};
  record.findings = {
      month, high, {.severity = Severity::warning, .words = shared({.id = "W-wrapped", .message = "behind a header"})}};
  record.unplaced = {2};
  record.findings_left_out = 7;
  record.not_tested = {"the record is cut off"};

  FieldNode samples{"samples", "9 samples", Kind::group, 2, 36};
  samples.children = {{"sample 1", "X 1 mm, Y 2 mm", Kind::sample, 2, 4, 1, from_hex("8001 8002"), 1, {1}},
                      {"8 more samples", "not listed", Kind::left_out, 6, 32, 8}};
  InspectedPart& part = record.parts.emplace_back(InspectedPart{false, {"record", "40 bytes", Kind::group, 0, 40}});
  part.root.children = {{"day", "9", Kind::field, 0, 1, 9, from_hex("09")},
                        {"month", "0", Kind::field, 1, 1, 0, from_hex("00"), 0, {0}},
                        samples,
                        {"bytes of no field", "\"<i\x1b\"", Kind::stray, 38, 2, {}, from_hex("3C69")},
                        {"extended data", "", Kind::unreadable}};
  part.dump = {{0, from_hex("0900 8001 8002 00000000000000000000")}, {32, from_hex("000000000000 3C69")}};
  record.traces = {{1,
                    9,
                    false,
                    false,
                    "s",
                    "mm",
                    {{{1, 2}, {1, 12}}},
                    {{"X", "mm", {{0, 1}, {1, 1}}}, {"Y", "mm", {{0, 2}, {1, 12}}}},
                    {{1, 0, {1, 2}}}}};
  return {record.path, "default", Verdict::fail, 1, 1, 0, {record}};
}

}  // namespace sigconform
