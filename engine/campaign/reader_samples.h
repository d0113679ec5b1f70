#pragma once

#include "engine/campaign/reader_probes.h"
#include "engine/facts/read_back.h"

namespace sigconform {

/// Holds the pen data that a reader wrote against the record that it was given. The rows of all representations follow
/// each other, under one header or each under its own.
ReadBack compare_read_samples(const ReaderProbe& probe, ByteView pen_data);

}  // namespace sigconform
