#include "engine/os/process.h"

#include <array>
#include <cerrno>
#include <chrono>

#include "engine/os/interrupts.h"
#include "engine/os/paths.h"
#include "engine/os/windows/win32.h"

namespace sigconform {
namespace {

/// Quoted so that the C runtime of the program finds exactly this word again.
std::string quoted_word(const std::string& word) {
  if (!word.empty() && word.find_first_of(" \t\n\v\"") == std::string::npos) return word;
  std::string quoted = "\"";
  std::size_t backslashes = 0;
  for (const char c : word) {
    if (c == '"') quoted.append(backslashes + 1, '\\');
    backslashes = c == '\\' ? backslashes + 1 : 0;
    quoted += c;
  }
  return quoted.append(backslashes, '\\') + '"';
}

/// Windows runs a batch file through cmd.exe, which has other rules. Nothing if a word cannot be kept safe from them.
std::optional<std::string> batch_command_line(const std::vector<std::string>& arguments) {
  std::array<wchar_t, MAX_PATH> system{};
  GetSystemDirectoryW(system.data(), system.size());
  std::string words;
  for (const std::string& word : arguments) {
    if (word.find_first_of("\"%\r\n") != std::string::npos) return std::nullopt;
    const bool plain = !word.empty() && word.find_first_of(" \t&|<>^(),;=!") == std::string::npos;
    words += (words.empty() ? "" : " ") + (plain ? word : '"' + word + '"');
  }
  return quoted_word(utf8_text(system.data()) + "\\cmd.exe") + " /d /v:off /s /c \"" + words + '"';
}

/// Empty if there is no such program.
std::string full_path_of(const std::string& program) {
  constexpr std::size_t longest_path = 32768;
  const std::wstring name = wide_text(path_for_program(program));
  std::wstring path(longest_path, L'\0');
  return SearchPathW(nullptr, name.c_str(), L".exe", longest_path, path.data(), nullptr) != 0 ? utf8_text(path.c_str())
                                                                                              : "";
}

std::optional<std::string> command_line(std::vector<std::string> arguments, const std::string& full_path) {
  arguments[0] = path_for_program(arguments[0]);
  // Windows drops dots and spaces from the end of a name.
  const std::string program = folded_name(arguments[0].substr(0, arguments[0].find_last_not_of(". ") + 1));
  if (program.ends_with(".BAT") || program.ends_with(".CMD")) {
    arguments[0] = full_path;  // cmd.exe searches in its own way, and leaves a working folder that is on the network
    return batch_command_line(arguments);
  }
  std::string line;
  for (const std::string& word : arguments) line += (line.empty() ? "" : " ") + quoted_word(word);
  return line;
}

/// The process waits until it is resumed, and inherits no handle but its streams.
int start_suspended(std::wstring line, HANDLE output, HANDLE errors, PROCESS_INFORMATION& started) {
  SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
  const Handle input = owned(CreateFileW(L"NUL", GENERIC_READ, share_all, &inherited, OPEN_EXISTING, 0, nullptr));
  std::array<HANDLE, 3> streams{input.get(), output, errors};
  for (HANDLE stream : streams) SetHandleInformation(stream, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  SIZE_T size = 0;
  InitializeProcThreadAttributeList(nullptr, 1, 0, &size);
  std::vector<char> attributes(size);
  STARTUPINFOEXW start{};
  start.StartupInfo.cb = sizeof start;
  start.StartupInfo.dwFlags = STARTF_USESTDHANDLES;
  start.StartupInfo.hStdInput = input.get();
  start.StartupInfo.hStdOutput = output;
  start.StartupInfo.hStdError = errors;
  start.lpAttributeList = reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(attributes.data());
  if (!InitializeProcThreadAttributeList(start.lpAttributeList, 1, 0, &size)) return last_error();
  constexpr DWORD flags = CREATE_SUSPENDED | CREATE_NEW_PROCESS_GROUP | EXTENDED_STARTUPINFO_PRESENT;
  const bool made = UpdateProcThreadAttribute(start.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST,
                                              streams.data(), sizeof streams, nullptr, nullptr) &&
                    CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, flags, nullptr, nullptr,
                                   &start.StartupInfo, &started);
  const int error = made ? 0 : last_error();
  DeleteProcThreadAttributeList(start.lpAttributeList);
  return error;
}

/// A job holds a process and all its children. They end with it, even if we are killed.
Handle new_job() {
  Handle job(CreateJobObjectW(nullptr, nullptr));
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
  limits.BasicLimitInformation.LimitFlags =
      JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
  SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits);
  return job;
}

/// Waits until the processes are gone, since their files cannot be removed before that.
void end_job(HANDLE job, HANDLE process) {
  TerminateJobObject(job, 1);
  TerminateProcess(process, 1);
  WaitForSingleObject(process, 5000);
  JOBOBJECT_BASIC_ACCOUNTING_INFORMATION left{};
  for (int waits = 0; waits < 500; ++waits) {
    if (!QueryInformationJobObject(job, JobObjectBasicAccountingInformation, &left, sizeof left, nullptr)) return;
    if (left.ActiveProcesses == 0) return;
    Sleep(10);
  }
}

/// Takes output that is there already. False if there is none.
bool take_output(HANDLE pipe, KeptOutput& kept) {
  std::array<char, 1U << 16U> block{};
  DWORD size = 0;
  if (!PeekNamedPipe(pipe, nullptr, 0, nullptr, &size, nullptr) || size == 0) return false;
  if (!ReadFile(pipe, block.data(), std::min<DWORD>(size, block.size()), &size, nullptr)) return false;
  kept.add({block.data(), size});
  return true;
}

/// What abort() and a failed assert() exit with. A program that chooses this code cannot be told from them.
constexpr DWORD code_of_abort = 3;

/// A crash shows only in the exit code, which is then the code of the exception. Rules know it by Linux's numbers.
std::optional<int> crash_signal(DWORD code) {
  constexpr int illegal_instruction = 4;
  constexpr int aborted = 6;
  constexpr int arithmetic_fault = 8;
  constexpr int memory_fault = 11;
  if (code == STATUS_ACCESS_VIOLATION || code == STATUS_STACK_OVERFLOW || code == STATUS_IN_PAGE_ERROR)
    return memory_fault;
  if (code == STATUS_ILLEGAL_INSTRUCTION || code == STATUS_PRIVILEGED_INSTRUCTION) return illegal_instruction;
  if (code >= STATUS_FLOAT_DENORMAL_OPERAND && code <= STATUS_INTEGER_OVERFLOW) return arithmetic_fault;
  // Errors of the system; uncaught exceptions of C++, .NET and the like; a breakpoint; a fatal exit.
  const bool crashed = code >> 28U == 0xC || code >> 28U == 0xE || code == STATUS_BREAKPOINT || code == 0x40000015;
  return crashed || code == code_of_abort ? std::optional(aborted) : std::nullopt;
}

}  // namespace

ProcessEnd run_process(const std::vector<std::string>& arguments, double time_limit) {
  // cmd.exe would report a batch file that is missing with exit code 1, which would count against the supplier.
  const std::string full_path = full_path_of(arguments[0]);
  if (full_path.empty()) return {ENOENT};
  const std::optional<std::string> line = command_line(arguments, full_path);
  if (!line) return {EINVAL};
  const Handle job = new_job();
  std::array<HANDLE, 2> ends{};
  if (!job || !CreatePipe(&ends[0], &ends[1], nullptr, 1U << 16U)) return {last_error()};
  const Handle output(ends[0]);
  Handle to_output(ends[1]);
  if (!CreatePipe(&ends[0], &ends[1], nullptr, 1U << 16U)) return {last_error()};
  const Handle errors(ends[0]);
  Handle to_errors(ends[1]);

  auto hold = hold_interrupts();
  PROCESS_INFORMATION started{};
  if (const int error = start_suspended(wide_text(*line), to_output.get(), to_errors.get(), started)) return {error};
  to_output.reset();
  to_errors.reset();
  const Handle process(started.hProcess);
  const Handle thread(started.hThread);
  std::optional<Cleanup> ending(std::in_place, [&] { end_job(job.get(), process.get()); });
  if (!AssignProcessToJobObject(job.get(), process.get())) return {last_error()};
  ResumeThread(thread.get());
  hold.unlock();

  ProcessEnd end;
  const auto take_both = [&] {
    const bool had_output = take_output(output.get(), end.output);
    return take_output(errors.get(), end.errors) || had_output;
  };
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(time_limit);
  while (!end.timed_out && WaitForSingleObject(process.get(), take_both() ? 0 : 10) == WAIT_TIMEOUT) {
    end.timed_out = std::chrono::steady_clock::now() > deadline;
  }
  DWORD code = 0;
  if (!GetExitCodeProcess(process.get(), &code)) return {last_error()};
  ending.reset();
  take_both();
  if (end.timed_out) return end;
  end.signal = crash_signal(code);
  if (code == code_of_abort) end.errors.add("\n(exit code 3, which abort() gives on Windows)");
  if (!end.signal) end.exit_code = static_cast<int>(code);
  return end;
}

}  // namespace sigconform
