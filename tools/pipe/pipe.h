#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace sigconform {

/// Turns lines of JSON into operations, and their results into lines of JSON. docs/pipe.md has the protocol.
class Pipe {
 public:
  static constexpr std::size_t usual_longest_line = std::size_t{64} << 20U;

  /// `send` gets each answer, with its line end, as soon as the request's line is whole.
  explicit Pipe(std::function<void(std::string_view)> send, std::size_t longest_line = usual_longest_line);
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe();

  /// Takes the next bytes of the input, which may end anywhere.
  void feed(std::string_view bytes);
  /// Answers a last line that has no line end.
  void finish();

 private:
  struct Services;

  void answer_line();

  std::function<void(std::string_view)> send_;
  std::size_t longest_line_;
  std::string line_;
  bool is_too_long_ = false;  ///< the rest of the line is then thrown away
  std::unique_ptr<Services> services_;
};

}  // namespace sigconform
