#pragma once

#include "engine/facts/read_back.h"
#include "engine/probes/probe.h"

namespace sigconform {

/// What a reader must give: the rows of all representations, one after another. A channel with no scale is in stored
/// steps, S is as stored, and T counts from each representation's first sample.
SampleTable expected_samples(const SignatureRecord& record);

/// Holds what a reader gave against the record that it was given.
ReadBack compare_read_samples(const SignatureRecord& record, const SampleTable& table);
/// The same for pen data, whose representations may each have a header of their own.
ReadBack compare_read_samples(const SignatureRecord& record, ByteView pen_data);

}  // namespace sigconform
