#pragma once

#include "engine/result/inspection.h"

namespace sigconform {

/// Puts `fields` under one root that spans `bytes`, with a node for each run of bytes that no field claims.
InspectedPart make_part(std::string name, ByteView bytes, std::vector<FieldNode> fields);

/// Gives each finding to its sample, else to the innermost node that holds its bytes, else to its representation.
void place_findings(InspectedRecord& record);

/// Copies at most `most_rows` rows of `bytes`: first those of findings, then those where nodes start, then the rest.
void fill_dump(InspectedPart& part, ByteView bytes, const std::vector<Finding>& findings, std::size_t most_rows);

}  // namespace sigconform
