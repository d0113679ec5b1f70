#include "engine/corpus/model_steps.h"

#include <algorithm>

#include "engine/base/text.h"
#include "engine/corpus/channel_steps.h"
#include "engine/corpus/drawing_steps.h"
#include "engine/corpus/source_text.h"
#include "engine/encode/synthetic.h"
#include "engine/encode/writer.h"

namespace sigconform {
namespace {

constexpr std::size_t usual_sample_count = 24;

Container container_in(const RecipeStep& step) {
  // In the order of the enumeration.
  return static_cast<Container>(step.choice(1, {"bzip2", "lzw", "gzip", "deflate", "zlib", "ppmd-7z", "ppmd-zip",
                                                "lzma", "xz", "lzma-7z", "lzma-zip", "zip"}));
}

bool choose_writing(const RecipeStep& step, SyntheticOptions& options) {
  if (step.verb() == "samples") {
    options.samples = step.whole<std::size_t>(1);
  } else if (step.verb() == "representations") {
    options.representations = step.whole<std::size_t>(1);
  } else if (step.verb() == "strokes") {
    options.strokes = step.whole<std::size_t>(1);
  } else if (step.verb() == "seed") {
    options.seed = step.whole<std::uint64_t>(1);
  } else if (step.verb() == "ranges") {
    options.ranges = true;
  } else if (step.verb() == "uniform") {
    options.constant_dt = true;
  } else if (step.verb() == "channels") {
    options.channels.clear();
    for (std::size_t i = 1; i < step.words.size(); ++i) options.channels.push_back(channel_in(step, i));
  } else {
    return false;
  }
  return true;
}

void resize_data(const RecipeStep& step, Bytes& data) {
  if (step.word(1) == "cut") {
    data.resize(data.size() - std::min(data.size(), step.whole<std::size_t>(2)));
    return;
  }
  if (step.word(1) != "is" && step.word(1) != "append") step.fail("the second word must be cut, append or is");
  if (step.word(1) == "is") data.clear();
  append(data, step.bytes(2));
}

bool change_compression(const RecipeStep& step, Signature& signature) {
  if (step.verb() == "container") {
    signature.container = container_in(step);
  } else if (step.verb() == "payload") {
    Bytes payload = difference_channels(signature);
    resize_data(step, payload);
    signature.compressed_data = compress(signature.container, payload);
  } else if (step.verb() == "stream") {
    // `is` also serves for a container that we cannot write.
    Bytes stream = step.word(1) == "is" ? Bytes{} : compress(signature.container, difference_channels(signature));
    resize_data(step, stream);
    signature.compressed_data = stream;
  } else {
    return false;
  }
  return true;
}

bool change_signature(const RecipeStep& step, Format format, Signature& signature) {
  if (channel_named(step.verb())) {
    change_channel(step, format, signature);
  } else if (step.verb() == "statistics") {
    fill_statistics(signature);
  } else if (step.verb() == "keep") {
    for (std::optional<StoredChannel>& stored : signature.channels) {
      if (stored) stored->values.resize(std::min(stored->values.size(), step.whole<std::size_t>(1)));
    }
  } else if (step.verb() == "extended") {
    signature.extended = step.bytes(1);
  } else if (step.verb() == "quality") {
    signature.quality.push_back(
        {step.whole<std::uint8_t>(1), step.whole<std::uint16_t>(2), step.whole<std::uint16_t>(3)});
  } else if (step.verb() == "device") {
    signature.device_vendor = step.whole<std::uint16_t>(1);
    signature.device_type = step.whole<std::uint16_t>(2);
  } else {
    return change_compression(step, signature);
  }
  return true;
}

bool change_model(const RecipeStep& step, RecipeModel& model) {
  SignatureRecord& record = model.record;
  if (step.verb() == "representation") {
    model.chosen = step.whole<std::size_t>(1) - 1;
    if (*model.chosen >= record.representations.size()) step.fail("there is no such representation");
  } else if (step.verb() == "limits") {
    record.least_samples = step.whole<std::uint8_t>(1);
    record.greatest_samples = step.whole<std::uint64_t>(2);
  } else if (step.verb() == "events") {
    model.event_types = step.bytes(1);
    if (model.event_types->size() > record.representations.at(0).sample_count()) step.fail("there are too few samples");
  } else if (step.verb() == "aside") {
    model.set_aside = record;
  } else if (step.verb() == "source") {
    model.source = source_text(record.format, record.representations.at(0));
    model.source_path = join({step.words.begin() + 1, step.words.end()}, "/");
    if (model.set_aside) record = *model.set_aside;
  } else {
    bool known = false;
    for (std::size_t i = 0; i < record.representations.size(); ++i) {
      if (model.chosen.value_or(i) == i) known = change_signature(step, record.format, record.representations[i]);
    }
    return known;
  }
  return true;
}

void derive_events(Signature& signature, const std::optional<Bytes>& types) {
  fill_dynamics(signature);
  if (!types) return;
  signature.events.resize(types->size());
  for (std::size_t i = 0; i < types->size(); ++i) {
    const auto value = [&](std::size_t id) { return signature.channels[id] ? signature.channels[id]->values[i] : 0; };
    DynamicEvent& event = signature.events[i];
    event.x = value(channel::X);
    event.y = value(channel::Y);
    event.f = value(channel::F);
    event.t = value(channel::T);
    event.type = (*types)[i];
  }
}

/// In order, which std::erase_if does not promise.
template <typename Apply>
void consume_steps(std::vector<RecipeStep>& steps, Apply apply) {
  std::vector<RecipeStep> left;
  for (RecipeStep& step : steps) {
    if (!apply(step)) left.push_back(std::move(step));
  }
  steps = std::move(left);
}

}  // namespace

RecipeModel build_model(Format format, std::vector<RecipeStep>& steps) {
  SyntheticOptions options{.samples = usual_sample_count, .ranges = false, .statistics = false};
  std::optional<DrawingOptions> drawing;
  consume_steps(steps,
                [&](const RecipeStep& step) { return choose_drawing(step, drawing) || choose_writing(step, options); });
  RecipeModel model{synthetic_record(format, options)};
  if (drawing) {
    drawing->channels = options.channels;
    for (Signature& signature : model.record.representations) {
      signature = drawn_signature(format, *drawing);
      ++drawing->seed;
    }
  }
  for (Signature& signature : model.record.representations) signature.container = Container::gzip;
  consume_steps(steps, [&](const RecipeStep& step) { return change_model(step, model); });
  if (format == Format::processed) {
    for (Signature& signature : model.record.representations) derive_events(signature, model.event_types);
  }
  return model;
}

}  // namespace sigconform
