#include <algorithm>

#include "engine/encode/synthetic.h"
#include "engine/encode/writer.h"
#include "tools/dev/fuzz/targets.h"
#include "tools/pipe/pipe.h"
#include "tools/pipe/request.h"

namespace sigconform {
namespace {

constexpr std::size_t longest_fuzzed_line = 2000;

/// A request with one of these keys reads or writes the machine's files, and a probe takes too long.
bool stays_in_memory(std::string_view input) {
  constexpr std::array words{"suite", "statement", "save", "replay", "program", "\\u00"};
  return std::none_of(words.begin(), words.end(),
                      [&](std::string_view word) { return input.find(word) != std::string_view::npos; });
}

/// Each line gets one answer, wherever the input is cut; the answer is an error unless the line is JSON; and the pipe
/// still serves afterwards.
void fuzz_pipe(ByteView bytes) {
  static std::vector<std::string> answers;
  static Pipe pipe([](std::string_view answer) { answers.emplace_back(answer); }, longest_fuzzed_line);
  const std::string input = std::string(as_text(bytes)) + "\n" + R"({"op":"version"})" + "\n";
  if (!stays_in_memory(input)) return;
  answers.clear();
  const std::size_t piece = bytes.size() % 97 + 1;
  for (std::size_t at = 0; at < input.size(); at += piece) pipe.feed(std::string_view(input).substr(at, piece));

  std::size_t start = 0;
  for (const std::string& answer : answers) {
    const std::string line = input.substr(start, input.find('\n', start) - start);
    start += line.size() + 1;
    const Json json = Json::parse(answer, nullptr, false);
    if (!json.is_object() || answer.find('\n') != answer.size() - 1)
      throw BrokenProperty("an answer is no line of JSON");
    if (json.contains("error")) continue;
    const Json request = Json::parse(line, nullptr, false);
    if (!request.is_object() || line.size() > longest_fuzzed_line) throw BrokenProperty("a bad line got no error");
    if (request.value("id", Json()) != json.value("id", Json())) throw BrokenProperty("the id was not given back");
  }
  if (start != input.size() || !answers.back().starts_with(R"({"version")"))
    throw BrokenProperty("a line got no answer");
}

std::vector<Bytes> pipe_seeds() {
  const std::string record = base64_text(write_record(synthetic_record(Format::full, {.samples = 4})).joined());
  const std::string source = "X,Y,T\n1,2,0\n2,4,0.01\n3,5,0.02\n4,4,0.03\n";
  std::vector<Bytes> seeds;
  for (const Json& request :
       {Json{{"id", 1}, {"op", "check"}, {"record", record}},
        Json{{"id", {"a\"\\", 2}}, {"op", "check"}, {"source", source}, {"record", record}},
        Json{{"op", "inspect"}, {"record", record}, {"format", "full"}}, Json{{"op", "repair"}, {"record", record}},
        Json{{"op", "encode"}, {"source", source}, {"to", "compact"}},
        Json{{"op", "answer"}, {"session", 1}, {"samples", {{"X", {1, 2}}}}}}) {
    const std::string line = request.dump();
    seeds.emplace_back(line.begin(), line.end());
  }
  return seeds;
}

}  // namespace

FuzzTarget pipe_target() { return {"pipe", fuzz_pipe, pipe_seeds}; }

}  // namespace sigconform
