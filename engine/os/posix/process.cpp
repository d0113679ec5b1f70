#include "engine/os/process.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>

#include "engine/os/interrupts.h"

namespace sigconform {
namespace {

/// Gives the error number, or 0.
int spawn(std::vector<std::string> arguments, int output, pid_t& child) {
  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) pointers.push_back(argument.data());
  pointers.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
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

/// Waits a moment for output, and keeps its end.
void listen(pollfd& pipe, int milliseconds, ProcessEnd& end) {
  if (poll(&pipe, 1, milliseconds) <= 0) return;
  std::array<char, 1U << 16U> block{};
  const ssize_t size = read(pipe.fd, block.data(), block.size());
  if (size <= 0) {
    pipe.fd = -1;  // poll() then merely waits
    return;
  }
  end.add_output({block.data(), static_cast<std::size_t>(size)});
}

}  // namespace

ProcessEnd run_process(const std::vector<std::string>& arguments, double time_limit) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) return {errno};
  // Whoever started us may have left this signal ignored, and the system then throws a child's exit status away.
  std::signal(SIGCHLD, SIG_DFL);
  auto hold = hold_interrupts();
  pid_t child = 0;
  const int error = spawn(arguments, ends[1], child);
  close(ends[1]);
  if (error != 0) {
    close(ends[0]);
    return {error};
  }
  std::optional<int> status;
  std::optional<Cleanup> ending(std::in_place, [&] { status = end_child(child); });
  hold.unlock();

  ProcessEnd run;
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(time_limit);
  pollfd pipe{ends[0], POLLIN, 0};
  while (!has_exited(child) && !run.timed_out) {
    listen(pipe, pipe.fd < 0 ? 1 : 10, run);
    run.timed_out = std::chrono::steady_clock::now() > deadline && !has_exited(child);
  }
  ending.reset();
  listen(pipe, 0, run);
  close(ends[0]);

  if (!status) return {ECHILD};
  if (!run.timed_out && WIFEXITED(*status)) run.exit_code = WEXITSTATUS(*status);
  if (!run.timed_out && WIFSIGNALED(*status)) run.signal = WTERMSIG(*status);
  return run;
}

}  // namespace sigconform
