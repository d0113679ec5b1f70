
#include <fcntl.h>
#include <pthread.h>
#include <semaphore.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

#include "engine/os/interrupts.h"

namespace sigconform {
namespace {

// A signal handler may not take locks or remove folders, so it wakes a thread that does. That thread is started only
// when there is something to undo, which keeps a short run short.
bool handles_signals = false;
std::atomic<bool> has_watcher = false;
std::atomic<int> received_signal = 0;
sem_t watcher_alarm;

/// Dying by the signal lets a calling shell stop its own loop too.
[[noreturn]] void die_by(int number) {
  std::signal(number, SIG_DFL);
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, interrupt_message.data(), interrupt_message.size());
  std::raise(number);
  _exit(128 + number);  // the first process of a container is not ended by its own signals
}

void on_signal(int number) {
  received_signal = number;
  if (!has_watcher) die_by(number);
  sem_post(&watcher_alarm);
}

[[noreturn]] void end_interrupted_run() {
  Cleanup::run_all();
  die_by(received_signal);
}

void* watch(void* /*unused*/) {
  while (sem_wait(&watcher_alarm) != 0) {
  }
  end_interrupted_run();
}

/// Where no thread can be had, the run goes on, and an interrupt leaves its files.
bool start_watcher() {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_attr_setstacksize(&attributes, std::size_t{1} << 20U);
  pthread_t watcher{};
  const bool started = pthread_create(&watcher, &attributes, watch, nullptr) == 0;
  pthread_attr_destroy(&attributes);
  return started;
}

void reserve_closed_streams() {
  for (const int standard : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    // This takes the lowest free number, and can neither be read nor written.
    if (fcntl(standard, F_GETFD) < 0) open("/", O_PATH | O_CLOEXEC);
  }
}

}  // namespace

void prepare_process() {
  reserve_closed_streams();
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  sem_init(&watcher_alarm, 0, 0);
  struct sigaction ours {};
  ours.sa_handler = on_signal;
  ours.sa_flags = SA_RESTART | SA_NODEFER;
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGVTALRM, SIGPROF}) {
    struct sigaction before {};
    sigaction(number, nullptr, &before);
    if (before.sa_handler == SIG_DFL) sigaction(number, &ours, nullptr);  // what nohup ignores stays ignored
  }
  handles_signals = true;
}

void watch_for_interrupt() {
  if (received_signal != 0) end_interrupted_run();
  if (handles_signals && !has_watcher) has_watcher = start_watcher();
}

}  // namespace sigconform
