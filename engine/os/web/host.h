#pragma once

#include <cstdint>
#include <string>

// WebAssembly has no system of its own. It is given these calls by its host: the workbench page, or the npm package.
// tools/workbench/host/engine.ts is their other side. A result below 0 is an error number with its sign turned.

namespace sigconform::host {

#define HOST_CALL(name) __attribute__((import_module("host"), import_name(#name))) name

/// `kind` counts as FileKind does.
struct Status {
  std::uint64_t kind;
  std::uint64_t size;
  std::uint64_t volume;
  std::uint64_t index;
};

struct ProgramEnd {
  std::int32_t exit_code;  ///< -1 if there is none
  std::int32_t signal;     ///< 0 if there is none
  std::int32_t timed_out;
};

// These give a handle. Handles 0, 1 and 2 are the standard streams.
int HOST_CALL(open_to_read)(const char* path);
int HOST_CALL(create)(const char* path, const char* replaced);
int HOST_CALL(open_to_append)(const char* path);

/// An offset of -1 goes on from the last read.
int HOST_CALL(read)(int handle, void* room, std::size_t size, double offset);
int HOST_CALL(write)(int handle, const void* bytes, std::size_t size);
int HOST_CALL(sync)(int handle);
int HOST_CALL(close)(int handle);
int HOST_CALL(handle_status)(int handle, Status* status);
int HOST_CALL(is_terminal)(int handle);

int HOST_CALL(path_status)(const char* path, bool follow_links, Status* status);
int HOST_CALL(rename)(const char* from, const char* to);
int HOST_CALL(remove)(const char* path);
int HOST_CALL(make_folders)(const char* path);

// These give the size of a text, which take_text() then fetches. Each item of a list ends with a zero byte.
int HOST_CALL(words)();
int HOST_CALL(list_folder)(const char* path);
int HOST_CALL(link_target)(const char* path);
int HOST_CALL(real_path)(const char* path);
int HOST_CALL(make_private_folder)(const char* start);
int HOST_CALL(run_program)(const char* words, std::size_t size, double time_limit, ProgramEnd* end);
void HOST_CALL(copy_text)(char* room);

void HOST_CALL(fill_at_random)(void* room, std::size_t size);
void HOST_CALL(note_lack_of_memory)();

#undef HOST_CALL

inline int error_of(int result) { return result < 0 ? -result : 0; }

/// Empty after an error.
inline std::string take_text(int size) {
  if (size <= 0) return {};
  std::string text(static_cast<std::size_t>(size), '\0');
  copy_text(text.data());
  return text;
}

template <typename Visit>
void take_list(int size, Visit visit) {
  const std::string text = take_text(size);
  for (std::size_t at = 0; at < text.size(); at = text.find('\0', at) + 1) visit(std::string(text.c_str() + at));
}

}  // namespace sigconform::host
