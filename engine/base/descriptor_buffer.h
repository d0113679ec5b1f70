#pragma once

#include <unistd.h>

#include <array>
#include <cerrno>
#include <streambuf>

namespace sigconform {

/// Unlike std::filebuf, keeps the cause of the first failed write.
class DescriptorBuffer : public std::streambuf {
 public:
  DescriptorBuffer() { setp(block_.data(), block_.data() + block_.size()); }

  int descriptor = -1;
  int error = 0;

 protected:
  int sync() override {
    for (const char* next = pbase(); next < pptr() && error == 0;) {
      const ssize_t written = write(descriptor, next, static_cast<std::size_t>(pptr() - next));
      if (written >= 0) next += written;
      if (written < 0 && errno != EINTR) error = errno;
    }
    setp(block_.data(), block_.data() + block_.size());
    return error == 0 ? 0 : -1;
  }

  int_type overflow(int_type next) override {
    if (sync() != 0) return traits_type::eof();
    return next == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(next));
  }

 private:
  std::array<char, 1U << 16U> block_;
};

}  // namespace sigconform
