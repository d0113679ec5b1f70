#include <CLI/CLI.hpp>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/os/file.h"
#include "tools/cli/commands.h"
#include "tools/pipe/pipe.h"

namespace sigconform {
namespace {

int serve_pipe(std::size_t longest_line) {
  const auto demand = [](int error, const std::string& action) {
    if (error != 0) throw RunError("cannot " + action + ": " + system_cause(error));
  };
  File input;
  File output;
  demand(input.open_to_read(standard_input_path, File::Wait::yes), "read standard input");
  demand(output.open_to_append(destination_of(standard_output_path)), "write to standard output");
  Pipe pipe([&](std::string_view answer) { demand(output.write(answer), "write an answer"); }, longest_line);

  Bytes block(std::size_t{1} << 16U);
  for (ReadResult got = input.read(block); got.size != 0 || got.error != 0; got = input.read(block)) {
    demand(got.error, "read a request");
    pipe.feed(as_text(block).substr(0, got.size));
  }
  pipe.finish();
  return 0;
}

}  // namespace

Command add_pipe_command(CLI::App& program) {
  const auto longest_line = std::make_shared<std::size_t>(Pipe::usual_longest_line);
  CLI::App& command = *program.add_subcommand("pipe", "Answer requests in JSON, one on each line, for the test kit");
  command.add_option("--max-line", *longest_line, "The size of the longest request (default: 64MiB)")
      ->transform(CLI::AsSizeValue(true).description(""))
      ->type_name("BYTES");
  command.footer("Example:\n  sigconform pipe < requests.jsonl");
  return {&command, [longest_line] { return serve_pipe(*longest_line); }};
}

}  // namespace sigconform
