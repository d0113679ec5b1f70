#pragma once

#include <memory>
#include <ostream>
#include <string>

namespace sigconform {

/// A file that appears whole or not at all: it is written under another name, and renamed by commit(). "-" is standard
/// output. That, any other open stream, a pipe and a device are appended to directly. Every failure is a RunError with
/// the path and the cause.
class OutputFile {
 public:
  /// Waiting for the disk keeps a file whole through a power cut. It takes too long for thousands of small files.
  enum class Sync : bool { no, yes };

  explicit OutputFile(std::string path, Sync sync = Sync::yes);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  std::ostream& stream();

  /// Writes out all that is buffered. To make several files appear together, finish them all, and then commit them
  /// under hold_interrupts().
  void finish();
  void commit();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Whether what is written to the path goes to standard output, under whatever name.
bool is_standard_output(const std::string& path);

/// Whether two paths name one file, through links too, existing or not.
bool same_file(const std::string& first, const std::string& second);

}  // namespace sigconform
