#include <fmt/format.h>

#include "engine/decode/data_block.h"
#include "engine/input/search.h"

namespace sigconform {
namespace {

std::string_view origin_of_parameters(const RecordBytes& content, bool from_file_beside) {
  if (content.parameters_forced) return "; its parameters are from --params";
  if (split_compact(content).block.size() != content.bytes.size()) return "; its parameters stand before it";
  if (from_file_beside) return "; its parameters are from the .params file beside it";
  return content.parameters ? "; its parameters are from its CBEFF header" : "; it has no parameters";
}

}  // namespace

RecordBytes with_known_parameters(const Search& search, ByteView bytes, const InputPlace& place) {
  if (search.options.parameters) return {bytes, ByteView(*search.options.parameters), true};
  return {bytes, place.header_parameters};
}

void hand_over(Search& search, RecordBytes content, Identity identity, const InputPlace& place, std::string_view why) {
  const std::optional<Format> forced = search.options.format;
  std::optional<Format> format = forced ? forced : identity.format;
  if (!format) {
    search.report(place, InputProblem::untestable(std::move(identity.not_covered)), content.bytes);
    return;
  }
  const bool compact = has_parameters(*format);
  std::optional<ParametersFile> beside;
  if (compact && place.sibling != nullptr && !split_compact(content).parameters) beside = (*place.sibling)();
  if (beside && beside->problem) {
    search.report(place, {beside->problem->state, "its .params file cannot be used: " + beside->problem->cause});
    return;
  }
  const bool takes_default =
      compact && !beside && search.options.default_parameters && !split_compact(content).parameters;
  if (beside || takes_default) {
    content.parameters = beside ? beside->bytes : *search.options.default_parameters;
    content.parameters_forced = takes_default;
    if (!forced) format = identify(content).format.value_or(*format);
  }
  if (!compact) {
    content.parameters.reset();
    content.parameters_forced = false;
  } else if (const std::size_t own = content.bytes.size() - split_compact(content).block.size();
             content.parameters_forced && own != 0) {
    search.pass_over(place, Fate::overridden_parameters, own);
  }
  search.log(place, [&] {
    return fmt::format("a record of {} in the format {}, {}{}", count_of(content.bytes.size(), "byte"),
                       format_info(*format).name, forced ? "as --format says" : why,
                       compact ? origin_of_parameters(content, beside.has_value()) : "");
  });
  search.answer({.member = place.member, .format = *format, .content = content, .wrapping = place.wrapping});
}

}  // namespace sigconform
