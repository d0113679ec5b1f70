#include "engine/campaign/survey.h"

#include <algorithm>

namespace sigconform {
namespace {

void note_range(Format format, const Representation& representation, std::size_t id,
                std::optional<DeclaredRange>& range) {
  const Channel& channel = representation.channels[id];
  const auto real = [&](std::uint64_t stored) {
    return static_cast<double>(static_cast<std::int64_t>(stored) - value_bias(format, id)) /
           representation.resolution(format, id).value_or(1);
  };
  // A bound that the record leaves open is the most that its field could say.
  const DeclaredRange own{
      real(channel.minimum.is_read() ? channel.minimum.value : 0),
      real(channel.maximum.is_read() ? channel.maximum.value : (has_byte_values(format) ? 0xFF : 0xFFFF))};
  if (own.minimum > own.maximum) return;
  range = range ? DeclaredRange{std::min(range->minimum, own.minimum), std::max(range->maximum, own.maximum)} : own;
}

void note_representation(Format format, const Representation& representation, Survey& survey) {
  survey.seen.note(format, representation);
  std::set<std::string>& features = survey.features[static_cast<std::size_t>(format)];
  if (representation.extended_data.is_read()) features.emplace("extended");
  for (std::size_t id = 0; id < channel_count; ++id) {
    const Channel& channel = representation.channels[id];
    if (channel.scale.is_read()) features.emplace("scales");
    if (channel.mean.is_read()) features.emplace("means");
    if (channel.deviation.is_read()) features.emplace("deviations");
    if (!channel.minimum.is_read() && !channel.maximum.is_read()) continue;
    features.emplace("ranges");
    note_range(format, representation, id, survey.ranges[static_cast<std::size_t>(format)][id]);
  }
}

}  // namespace

Survey survey_records(const InputList& files, const InputOptions& options) {
  Survey survey;
  RecordFinder finder(options);
  RepresentationReader reader;
  for (const InputFile& file : files.files) {
    finder.find_in_file(file, [&](const FoundRecord& found) {
      if (found.state != FoundRecord::State::record) {
        survey.passed_over.push_back(file.path() + found.member + " is skipped: " + found.cause);
        return;
      }
      ++survey.records;
      const Record record = decode_record(found.content, found.format, options.limits);
      reader.open(record, options.limits);
      for (std::size_t i = 0; i < record.extents.size(); ++i)
        note_representation(record.format, reader.read(i), survey);
    });
  }
  return survey;
}

}  // namespace sigconform
