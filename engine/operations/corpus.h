#pragma once

#include "engine/statement/statement.h"

namespace sigconform {

struct CorpusRequest {
  std::string folder;
  bool force = false;            ///< replace files that differ
  bool probes = false;           ///< write the probes in place of the known-answer records
  std::optional<Format> format;  ///< these two limit the probes
  std::string statement;
};

struct WrittenCorpus {
  std::size_t cases = 0;
  std::size_t files = 0;  ///< those that were not there already
  std::string manifest;   ///< its name within the folder
};

/// Writes nothing if any file is in the way.
WrittenCorpus write_corpus(const CorpusRequest& request);

}  // namespace sigconform
