#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace sigconform {

/// The one exception: a run that cannot go on (exit code 2). A bad record is a result, never an exception.
class RunError : public std::runtime_error {
 public:
  explicit RunError(const std::string& cause) : std::runtime_error(cause) {}
  RunError(std::string_view file, std::size_t line, const std::string& cause)
      : std::runtime_error(std::string(file) + ":" + std::to_string(line) + ": " + cause) {}
};

}  // namespace sigconform
