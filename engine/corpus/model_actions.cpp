#include "engine/corpus/action.h"

#include <algorithm>

#include "engine/base/text.h"
#include "engine/encode/synthetic.h"
#include "engine/encode/writer.h"

namespace sigconform {
namespace {

constexpr std::size_t usual_sample_count = 24;

Container container_in(const RecipeAction& action) {
  // In the order of the enumeration.
  return static_cast<Container>(action.choice(1, {"bzip2", "lzw", "gzip", "deflate", "zlib", "ppmd-7z", "ppmd-zip",
                                                  "lzma", "xz", "lzma-7z", "lzma-zip", "zip"}));
}

bool choose_writing(const RecipeAction& action, SyntheticOptions& options) {
  if (action.verb() == "samples") {
    options.samples = action.whole<std::size_t>(1);
  } else if (action.verb() == "representations") {
    options.representations = action.whole<std::size_t>(1);
  } else if (action.verb() == "strokes") {
    options.strokes = action.whole<std::size_t>(1);
  } else if (action.verb() == "seed") {
    options.seed = action.whole<std::uint64_t>(1);
  } else if (action.verb() == "ranges") {
    options.ranges = true;
  } else if (action.verb() == "uniform") {
    options.constant_dt = true;
  } else if (action.verb() == "channels") {
    options.channels.clear();
    for (std::size_t i = 1; i < action.words.size(); ++i) options.channels.push_back(channel_in(action, i));
  } else {
    return false;
  }
  return true;
}

void resize_data(const RecipeAction& action, Bytes& data) {
  if (action.word(1) == "cut") {
    data.resize(data.size() - std::min(data.size(), action.whole<std::size_t>(2)));
    return;
  }
  if (action.word(1) != "is" && action.word(1) != "append") action.fail("the second word must be cut, append or is");
  if (action.word(1) == "is") data.clear();
  append(data, action.bytes(2));
}

bool change_compression(const RecipeAction& action, Signature& signature) {
  if (action.verb() == "container") {
    signature.container = container_in(action);
  } else if (action.verb() == "payload") {
    Bytes payload = difference_channels(signature);
    resize_data(action, payload);
    signature.compressed_data = compress(signature.container, payload);
  } else if (action.verb() == "stream") {
    // `is` also serves for a container that we cannot write.
    Bytes stream = action.word(1) == "is" ? Bytes{} : compress(signature.container, difference_channels(signature));
    resize_data(action, stream);
    signature.compressed_data = stream;
  } else {
    return false;
  }
  return true;
}

bool change_signature(const RecipeAction& action, Format format, Signature& signature) {
  if (channel_named(action.verb())) {
    change_channel(action, format, signature);
  } else if (action.verb() == "statistics") {
    fill_statistics(signature);
  } else if (action.verb() == "keep") {
    for (std::optional<StoredChannel>& stored : signature.channels) {
      if (stored) stored->values.resize(std::min(stored->values.size(), action.whole<std::size_t>(1)));
    }
  } else if (action.verb() == "extended") {
    signature.extended = action.bytes(1);
  } else if (action.verb() == "quality") {
    signature.quality.push_back(
        {action.whole<std::uint8_t>(1), action.whole<std::uint16_t>(2), action.whole<std::uint16_t>(3)});
  } else if (action.verb() == "device") {
    signature.device_vendor = action.whole<std::uint16_t>(1);
    signature.device_type = action.whole<std::uint16_t>(2);
  } else {
    return change_compression(action, signature);
  }
  return true;
}

bool change_model(const RecipeAction& action, RecipeModel& model) {
  SignatureRecord& record = model.record;
  if (action.verb() == "representation") {
    model.chosen = action.whole<std::size_t>(1) - 1;
    if (*model.chosen >= record.representations.size()) action.fail("there is no such representation");
  } else if (action.verb() == "limits") {
    record.least_samples = action.whole<std::uint8_t>(1);
    record.greatest_samples = action.whole<std::uint64_t>(2);
  } else if (action.verb() == "events") {
    model.event_types = action.bytes(1);
    if (model.event_types->size() > record.representations.at(0).sample_count())
      action.fail("there are too few samples");
  } else if (action.verb() == "aside") {
    model.set_aside = record;
  } else if (action.verb() == "source") {
    model.source = source_text(record.format, record.representations.at(0));
    model.source_path = join({action.words.begin() + 1, action.words.end()}, "/");
    if (model.set_aside) record = *model.set_aside;
  } else {
    bool known = false;
    for (std::size_t i = 0; i < record.representations.size(); ++i) {
      if (model.chosen.value_or(i) == i) known = change_signature(action, record.format, record.representations[i]);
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
void consume_actions(std::vector<RecipeAction>& actions, Apply apply) {
  std::vector<RecipeAction> left;
  for (RecipeAction& action : actions) {
    if (!apply(action)) left.push_back(std::move(action));
  }
  actions = std::move(left);
}

}  // namespace

RecipeModel build_model(Format format, std::vector<RecipeAction>& actions) {
  SyntheticOptions options{.samples = usual_sample_count, .ranges = false, .statistics = false};
  std::optional<MovementOptions> drawing;
  consume_actions(actions, [&](const RecipeAction& action) {
    return choose_drawing(action, drawing) || choose_writing(action, options);
  });
  RecipeModel model{synthetic_record(format, options)};
  if (drawing) {
    drawing->channels = options.channels;
    for (Signature& signature : model.record.representations) {
      signature = simulated_signature(format, *drawing);
      ++drawing->seed;
    }
  }
  for (Signature& signature : model.record.representations) signature.container = Container::gzip;
  consume_actions(actions, [&](const RecipeAction& action) { return change_model(action, model); });
  if (holds_events(format)) {
    for (Signature& signature : model.record.representations) derive_events(signature, model.event_types);
  }
  return model;
}

}  // namespace sigconform
