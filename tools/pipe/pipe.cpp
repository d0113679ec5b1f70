#include "tools/pipe/pipe.h"

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/base/version.h"
#include "tools/pipe/services.h"

namespace sigconform {

struct Pipe::Services {
  CheckService checks;
  ProbeService probes;

  Json serve(const PipeRequest& request) {
    const std::string op = request.text("op").value_or("");
    if (op == "check") return checks.check(request);
    if (op == "inspect") return serve_inspect(request);
    if (op == "encode") return serve_encode(request);
    if (op == "repair") return serve_repair(request);
    if (op == "probe") return probes.begin(request);
    if (op == "answer") return probes.take_answer(request);
    if (op == "version") return {{"version", program_version()}};
    throw RunError("'op' must be check, inspect, encode, repair, probe, answer or version");
  }
};

Pipe::Pipe(std::function<void(std::string_view)> send, std::size_t longest_line)
    : send_(std::move(send)), longest_line_(longest_line), services_(std::make_unique<Services>()) {}

Pipe::~Pipe() = default;

void Pipe::feed(std::string_view bytes) {
  while (!bytes.empty()) {
    const std::size_t size = std::min(bytes.find('\n'), bytes.size());
    is_too_long_ = is_too_long_ || size > longest_line_ - line_.size();
    if (!is_too_long_) line_.append(bytes.substr(0, size));
    if (size == bytes.size()) return;
    answer_line();
    bytes.remove_prefix(size + 1);
  }
}

void Pipe::finish() {
  if (!line_.empty() || is_too_long_) answer_line();
}

void Pipe::answer_line() {
  Json answer = Json::object();
  try {
    if (is_too_long_)
      throw RunError("the line is longer than " + size_text(longest_line_) + "; --max-line allows more");
    const PipeRequest request(line_);
    if (const Json* const id = request.find("id")) answer["id"] = *id;
    Json result = services_->serve(request);
    for (auto item = result.begin(); item != result.end(); ++item) answer[item.key()] = std::move(item.value());
  } catch (const std::bad_alloc&) {
    answer["error"] = "there is not enough memory for this request";
  } catch (const RunError& error) {
    answer["error"] = valid_utf8(error.what());
  }
  constexpr std::size_t most_room_kept = std::size_t{1} << 20U;
  line_.clear();
  if (line_.capacity() > most_room_kept) line_.shrink_to_fit();
  is_too_long_ = false;
  send_(answer.dump(-1, ' ', true, Json::error_handler_t::replace) + "\n");
}

}  // namespace sigconform
