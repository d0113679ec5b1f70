#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "engine/base/text.h"
#include "engine/operations/corpus.h"
#include "tools/cli/commands.h"
#include "tools/cli/terminal.h"

namespace sigconform {

Command add_corpus_command(CLI::App& program) {
  const auto request = std::make_shared<CorpusRequest>();
  CLI::App& command = *program.add_subcommand("corpus", "Write records with known answers, and their manifest");
  command.add_option("folder", request->folder, "Where to write; it is made if it does not exist")
      ->required()
      ->type_name("DIR");
  command.add_flag("--force", request->force, "Overwrite files that differ");
  CLI::Option* const probes =
      command.add_flag("--probes", request->probes, "Write the probes for readers and encoders, with expected values");
  const auto set_format = [request](const std::string& name) { request->format = format_named(name); };
  command.add_option_function<std::string>("--format", set_format, "Only the probes of this format")
      ->transform(CLI::IsMember(format_names(), CLI::ignore_case).description(""))
      ->type_name("NAME")
      ->needs(probes);
  command.add_option("--statement", request->statement, "Only the probes that suit this statement")
      ->type_name("FILE")
      ->needs(probes);
  command.footer("Example:\n  sigconform corpus known-answers");
  return {&command, [request] {
            const WrittenCorpus written = write_corpus(*request);
            print(fmt::format("{} in {}, {} written; {} has the expected results\n",
                              count_of(written.cases, request->probes ? "probe" : "case"), printable(request->folder),
                              count_of(written.files, "file"), written.manifest));
            return 0;
          }};
}

}  // namespace sigconform
