#include "engine/base/output_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <filesystem>

#include "engine/base/descriptor_buffer.h"
#include "engine/base/error.h"
#include "engine/base/read_file.h"

namespace sigconform {
namespace {

std::array<std::atomic<const char*>, 16> unfinished_paths;
std::atomic<unsigned> temporary_serial;

void swap_unfinished(const char* from, const char* to) {
  for (std::atomic<const char*>& slot : unfinished_paths) {
    const char* expected = from;
    if (slot.compare_exchange_strong(expected, to)) return;
  }
}

}  // namespace

struct OutputFile::State {
  std::string path;
  std::string target;
  std::string temporary;
  DescriptorBuffer buffer;
  std::ostream stream{&buffer};

  [[noreturn]] void fail(int error) const {
    throw RunError("cannot write " + (path == "-" ? "to standard output" : path) + ": " + system_cause(error));
  }

  void open_temporary(const struct stat* older) {
    std::error_code unknown;
    const std::filesystem::path resolved = std::filesystem::canonical(path, unknown);
    target = unknown ? path : resolved.string();
    if (older != nullptr && access(target.c_str(), W_OK) != 0) fail(errno);
    do {
      const std::string name = ".sigconform-" + std::to_string(getpid()) + "-" + std::to_string(temporary_serial++);
      temporary = std::filesystem::path(target).replace_filename(name);
      buffer.descriptor = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    } while (buffer.descriptor < 0 && errno == EEXIST);
    if (buffer.descriptor < 0) fail(errno);
    swap_unfinished(nullptr, temporary.c_str());
    if (older != nullptr) fchmod(buffer.descriptor, older->st_mode & 0777U);
  }
};

OutputFile::OutputFile(std::string path) : state_(std::make_unique<State>()) {
  State& state = *state_;
  state.path = std::move(path);
  struct stat older {};
  const bool exists = stat(state.path.c_str(), &older) == 0;
  if (state.path == "-" || state.path == "/dev/stdout") {
    state.buffer.descriptor = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 3);
  } else if (exists && !S_ISREG(older.st_mode)) {
    state.buffer.descriptor = open(state.path.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    state.open_temporary(exists ? &older : nullptr);
  }
  if (state.buffer.descriptor < 0) state.fail(errno);
}

OutputFile::~OutputFile() {
  if (state_->buffer.descriptor >= 0) close(state_->buffer.descriptor);
  if (state_->temporary.empty()) return;
  unlink(state_->temporary.c_str());
  swap_unfinished(state_->temporary.c_str(), nullptr);
}

std::ostream& OutputFile::stream() { return state_->stream; }

void OutputFile::finish() {
  DescriptorBuffer& buffer = state_->buffer;
  if (buffer.descriptor >= 0) {
    buffer.pubsync();
    if (close(buffer.descriptor) != 0 && buffer.error == 0) buffer.error = errno;
    buffer.descriptor = -1;
  }
  if (buffer.error != 0) state_->fail(buffer.error);
}

void OutputFile::commit() {
  finish();
  if (state_->temporary.empty()) return;
  if (rename(state_->temporary.c_str(), state_->target.c_str()) != 0) state_->fail(errno);
  swap_unfinished(state_->temporary.c_str(), nullptr);
  state_->temporary.clear();
}

void discard_unfinished_outputs() {
  for (const std::atomic<const char*>& slot : unfinished_paths) {
    if (const char* path = slot.load()) unlink(path);
  }
}

bool same_file(const std::string& first, const std::string& second) {
  namespace fs = std::filesystem;
  std::error_code unknown;
  if (fs::equivalent(first, second, unknown)) return true;
  const fs::path resolved = fs::weakly_canonical(fs::absolute(first, unknown), unknown);
  return !resolved.empty() && resolved == fs::weakly_canonical(fs::absolute(second, unknown), unknown);
}

}  // namespace sigconform
