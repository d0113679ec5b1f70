#pragma once

#include <memory>
#include <ostream>
#include <string>

namespace sigconform {

/// A file that appears whole or not at all: it is written under another name and renamed by commit(). "-" is standard
/// output; that, a pipe and a device are written directly. Every failure is a RunError with the path and the cause.
class OutputFile {
 public:
  explicit OutputFile(std::string path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  std::ostream& stream();

  /// Writes out all that is buffered. Finishing several files before committing any keeps a set of reports together.
  void finish();
  void commit();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Deletes the files that are not committed yet. Safe to call from a signal handler.
void discard_unfinished_outputs();

/// Whether two paths name one file, through links too, existing or not.
bool same_file(const std::string& first, const std::string& second);

}  // namespace sigconform
