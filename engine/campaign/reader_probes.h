#pragma once

#include <string>
#include <vector>

#include "engine/encode/signature.h"
#include "engine/statement/statement.h"

namespace sigconform {

/// A conforming record that tells apart some of the usual mistakes of a reader.
struct ReaderProbe {
  std::string name;     ///< e.g. "full/constant-rate"
  std::string subject;  ///< what sets it apart, e.g. "DT is constant"
  SignatureRecord record;
};

/// With a statement, they hold only the channels that it declares.
std::vector<ReaderProbe> reader_probes(Format format, const Statement* statement);

}  // namespace sigconform
