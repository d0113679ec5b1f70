#include "engine/decode/technologies.h"
#include "engine/inspect/meanings.h"
#include "engine/pen_data/units.h"
#include "engine/run/run.h"
#include "tools/workbench/requests/requests.h"

namespace sigconform {

Reply form_terms() {
  const Rulebook book = load_rulebook("default", record_vocabulary());
  Reply terms{{"formats", format_names()}, {"stimuli", stimulus_names()}, {"suites", shipped_suites()}};
  for (std::size_t id = 0; id < channel_count; ++id) {
    const ChannelInfo& channel = all_channels[id];
    terms["channels"].push_back({{"name", channel.name}, {"unit", channel.unit}, {"units", unit_choices(id)}});
  }
  for (const Technology& technology : all_technologies) {
    terms["technologies"].push_back({{"code", std::to_string(technology.code)},
                                     {"name", technology.name},
                                     {"meaning", technology_meaning(technology.code)}});
  }
  for (const Requirement& requirement : book.requirements) {
    const Reply question{{"id", requirement.id},
                         {"summary", requirement.summary},
                         {"clause", requirement.clause},
                         {"formats", book.format_names(requirement.formats)}};
    if (requirement.optional) terms["optional"].push_back(question);
    if (requirement.level == Level::three_c) terms["attestations"].push_back(question);
  }
  return terms;
}

}  // namespace sigconform
