#include "engine/base/output_file.h"

#include <array>
#include <cerrno>
#include <chrono>
#include <filesystem>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/os/file.h"
#include "engine/os/interrupts.h"
#include "engine/os/paths.h"

namespace sigconform {

/// Unlike std::filebuf, keeps the cause of the first failed write.
class FileBuffer : public std::streambuf {
 public:
  FileBuffer() { setp(block_.data(), block_.data() + block_.size()); }

  File file;
  int error = 0;

 protected:
  int sync() override {
    if (error == 0) error = file.write({pbase(), static_cast<std::size_t>(pptr() - pbase())});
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

struct OutputFile::State {
  State(std::string path, Sync sync)
      : path(std::move(path)),
        destination(destination_of(this->path == "-" ? standard_output_path : this->path)),
        sync(sync) {}

  std::string path;
  Destination destination;
  Sync sync;
  FileBuffer buffer;
  std::ostream stream{&buffer};
  std::string temporary;
  std::optional<Cleanup> removal;

  void require(int error) const {
    if (error == 0) return;
    throw RunError("cannot write " + (path == "-" ? "to standard output" : path) + ": " + system_cause(error));
  }

  void open_temporary() {
    const std::string start = folder_part(destination.path) + ".sigconform-";
    const auto hold = hold_interrupts();
    int error = EEXIST;
    for (auto number = std::chrono::steady_clock::now().time_since_epoch().count(); error == EEXIST; ++number) {
      temporary = start + std::to_string(number);
      error = buffer.file.create(temporary, destination.path);
    }
    require(error);
    removal.emplace([this] { remove_file(temporary); });
  }
};

OutputFile::OutputFile(std::string path, Sync sync) : state_(std::make_unique<State>(std::move(path), sync)) {
  State& state = *state_;
  state.require(state.destination.error);
  if (state.destination.replaceable) {
    state.open_temporary();
  } else {
    state.require(state.buffer.file.open_to_append(state.destination));
  }
}

OutputFile::~OutputFile() = default;

std::ostream& OutputFile::stream() { return state_->stream; }

void OutputFile::finish() {
  FileBuffer& buffer = state_->buffer;
  if (buffer.file.is_open()) {
    buffer.pubsync();
    if (buffer.error == 0 && state_->removal && state_->sync == Sync::yes) buffer.error = buffer.file.sync();
    const int closing_error = buffer.file.close();
    if (buffer.error == 0) buffer.error = closing_error;
  }
  state_->require(buffer.error);
}

void OutputFile::commit() {
  finish();
  if (!state_->removal) return;
  const auto hold = hold_interrupts();
  state_->require(replace_file(state_->temporary, state_->destination.path));
  state_->removal->dismiss();
  state_->removal.reset();
}

bool is_standard_output(const std::string& path) { return path == "-" || destination_of(path).descriptor == 1; }

bool same_file(const std::string& first, const std::string& second) {
  const FileStatus one = file_status(first);
  const FileStatus other = file_status(second);
  if (one.exists() || other.exists()) return one.exists() && other.exists() && one.identity == other.identity;
  const auto future_place = [](const std::string& path) {
    std::error_code unknown;
    const std::filesystem::path whole = std::filesystem::absolute(native_path(destination_of(path).path), unknown);
    return folded_name(path_text(std::filesystem::weakly_canonical(whole, unknown)));
  };
  return !future_place(first).empty() && future_place(first) == future_place(second);
}

}  // namespace sigconform
