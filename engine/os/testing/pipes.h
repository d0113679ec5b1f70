#pragma once

#include <gtest/gtest.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <string>

namespace sigconform {

inline bool make_named_pipe(const std::string& path) { return mkfifo(path.c_str(), 0600) == 0; }

/// A pipe that holds `content` and has no writer left. It is also standard input for as long as it lives.
class FilledPipe {
 public:
  explicit FilledPipe(const std::string& content) {
    EXPECT_EQ(pipe(ends_.data()), 0);
    EXPECT_EQ(write(ends_[1], content.data(), content.size()), static_cast<ssize_t>(content.size()));
    close(ends_[1]);
    dup2(ends_[0], STDIN_FILENO);
  }
  FilledPipe(const FilledPipe&) = delete;
  FilledPipe& operator=(const FilledPipe&) = delete;
  ~FilledPipe() {
    dup2(saved_input_, STDIN_FILENO);
    close(saved_input_);
    close(ends_[0]);
  }

  std::string path() const { return "/dev/fd/" + std::to_string(ends_[0]); }

 private:
  int saved_input_ = dup(STDIN_FILENO);
  std::array<int, 2> ends_{};
};

}  // namespace sigconform
