#include "engine/os/process.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <utility>

#include "engine/os/interrupts.h"

namespace sigconform {
namespace {

/// Gives the error number, or 0.
int spawn(std::vector<std::string> arguments, int output, int errors, pid_t& child) {
  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) pointers.push_back(argument.data());
  pointers.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors, STDERR_FILENO);
#ifdef __GLIBC__
#if __GLIBC_PREREQ(2, 34)
  posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1);  // a report may be going to one of these
#endif
#endif
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  // A signal that stayed ignored or blocked would let a program live through its own crash.
  sigset_t signals;
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);
  const int error = posix_spawnp(&child, pointers[0], &actions, &attributes, pointers.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

/// Leaves the child to be reaped, so that its group's number cannot pass to another process meanwhile.
bool has_exited(pid_t child) {
  siginfo_t info{};
  return waitid(P_PID, static_cast<id_t>(child), &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid == child;
}

/// Ends the child and its group. Gives its wait status, or nothing if the system did not keep that.
std::optional<int> end_child(pid_t child) {
  kill(-child, SIGKILL);
  kill(child, SIGKILL);  // in case it has left its group
  int status = 0;
  while (waitpid(child, &status, 0) != child) {
    if (errno != EINTR) return std::nullopt;
  }
  return status;
}

/// Waits a moment for output, and keeps some of it.
void listen(std::array<pollfd, 2>& pipes, int milliseconds, ProcessEnd& end) {
  if (poll(pipes.data(), pipes.size(), milliseconds) <= 0) return;
  std::array<char, 1U << 16U> block{};
  for (pollfd& pipe : pipes) {
    if (pipe.revents == 0) continue;
    const ssize_t size = read(pipe.fd, block.data(), block.size());
    if (size <= 0) pipe.fd = -1;  // poll() then passes over it
    if (size > 0) (&pipe == pipes.data() ? end.output : end.errors).add({block.data(), static_cast<std::size_t>(size)});
  }
}

/// A pipe, whose ends a child does not inherit by itself.
struct PipeEnds {
  std::array<int, 2> ends{-1, -1};
  int error = pipe2(ends.data(), O_CLOEXEC) != 0 ? errno : 0;

  PipeEnds() = default;
  PipeEnds(const PipeEnds&) = delete;
  PipeEnds& operator=(const PipeEnds&) = delete;
  ~PipeEnds() {
    close_end(0);
    close_end(1);
  }
  void close_end(std::size_t index) {
    if (ends[index] >= 0) close(std::exchange(ends[index], -1));
  }
};

}  // namespace

ProcessEnd run_process(const std::vector<std::string>& arguments, double time_limit) {
  PipeEnds output;
  PipeEnds errors;
  if (output.error != 0 || errors.error != 0) return {std::max(output.error, errors.error)};
  // Whoever started us may have left this signal ignored, and the system then throws a child's exit status away.
  std::signal(SIGCHLD, SIG_DFL);
  auto hold = hold_interrupts();
  pid_t child = 0;
  if (const int error = spawn(arguments, output.ends[1], errors.ends[1], child)) return {error};
  output.close_end(1);
  errors.close_end(1);
  std::optional<int> status;
  std::optional<Cleanup> ending(std::in_place, [&] { status = end_child(child); });
  hold.unlock();

  ProcessEnd run;
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(time_limit);
  std::array<pollfd, 2> pipes{{{output.ends[0], POLLIN, 0}, {errors.ends[0], POLLIN, 0}}};
  while (!has_exited(child) && !run.timed_out) {
    listen(pipes, pipes[0].fd < 0 && pipes[1].fd < 0 ? 1 : 10, run);
    run.timed_out = std::chrono::steady_clock::now() > deadline && !has_exited(child);
  }
  ending.reset();
  listen(pipes, 0, run);

  if (!status) return {ECHILD};
  if (!run.timed_out && WIFEXITED(*status)) run.exit_code = WEXITSTATUS(*status);
  if (!run.timed_out && WIFSIGNALED(*status)) run.signal = WTERMSIG(*status);
  return run;
}

}  // namespace sigconform
