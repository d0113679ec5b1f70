#include <iostream>

#include "engine/base/error.h"
#include "engine/base/output_file.h"
#include "engine/base/text.h"
#include "engine/os/console.h"
#include "tools/workbench/requests/requests.h"

namespace sigconform {
namespace {

PenDataOptions pen_data_options(const Reply& request) {
  PenDataOptions options{request.value("columns", ""), request.value("units", "")};
  if (const std::string rate = request.value("rate", ""); !rate.empty()) {
    options.rate = parse_rate(rate);
    if (!options.rate) throw RunError("the rate must be a number of samples per second, such as 200");
  }
  return options;
}

Reply reply_to(const std::string& name, const Reply& request) {
  const std::string path = request.value("path", "");
  if (name == "terms") return form_terms();
  if (name == "read-yaml") return yaml_as_json(path);
  if (name == "yaml-places") return yaml_places(path, request.value("line", 0U));
  if (name == "plans") return plans_of_delivery(path);
  if (name == "unpack") return unpack_if_archive(path, request.value("folder", ""));
  if (name == "write-yaml") return json_as_yaml(request.at("tree"));
  if (name == "pen-data") return pen_data_preview(path, pen_data_options(request));
  if (name != "record") throw RunError("there is no request " + name);
  return take_out_record(
      {path, request.value("namesake", 0U), request.value("format", ""), request.value("params", "")},
      request.value("folder", ""));
}

}  // namespace
}  // namespace sigconform

/// The WebAssembly engine's second entry point, beside main(). Its words are the request's name and a JSON object.
extern "C" int answer_request() {
  try {
    const std::vector<std::string> words = sigconform::command_line_words(0, nullptr);
    sigconform::OutputFile out("-");
    out.stream() << sigconform::reply_to(words.at(0), sigconform::Reply::parse(words.at(1)));
    out.commit();
    return 0;
  } catch (const std::bad_alloc&) {
    std::cerr << "there is not enough memory to go on\n";
  } catch (const std::exception& error) {
    std::cerr << sigconform::printable(error.what()) << '\n';
  }
  return 2;
}
