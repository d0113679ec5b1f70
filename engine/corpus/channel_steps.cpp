#include "engine/corpus/channel_steps.h"

#include <cmath>

namespace sigconform {
namespace {

StoredChannel& included_channel(const RecipeStep& step, std::size_t index, Signature& signature) {
  std::optional<StoredChannel>& stored = signature.channels[channel_in(step, index)];
  if (!stored) step.fail(step.word(index) + " is not among the channels");
  return *stored;
}

bool change_description(const RecipeStep& step, Format format, std::size_t id, StoredChannel& stored) {
  const std::string& what = step.word(1);
  const auto bias = static_cast<std::int32_t>(value_bias(format, id));
  if (what == "scale") {
    stored.scale = step.word(2) == "none" ? std::nullopt : scale_field(step.number(2) * format_unit(format, id));
    if (!stored.scale && step.word(2) != "none") step.fail("no scale field holds this");
  } else if (what == "range") {
    stored.minimum = step.whole(2) + bias;
    stored.maximum = step.whole(3) + bias;
  } else if (what == "mean") {
    stored.mean = step.whole(2) + bias;
  } else if (what == "deviation") {
    stored.deviation = step.whole(2);
  } else if (what == "constant") {
    stored.constant = true;
  } else if (what == "detrended") {
    stored.detrended = true;
  } else if (what == "reserved") {
    stored.reserved = true;
  } else {
    return false;
  }
  return true;
}

/// The new value of sample `index`, without the offset.
std::int32_t changed_value(const RecipeStep& step, std::size_t index, std::int32_t old) {
  const std::string& what = step.word(1);
  if (what == "values") return step.whole(2 + index % std::max<std::size_t>(step.words.size() - 2, 1));
  if (what == "sample") return index + 1 == step.whole<std::size_t>(2) ? step.whole(3) : old;
  if (what == "ramp") return step.whole(2) + static_cast<std::int32_t>(index) * step.whole(3);
  if (what == "plus")
    return old + (step.words.size() < 4 || index + 1 >= step.whole<std::size_t>(4) ? step.whole(2) : 0);
  if (what == "times") return static_cast<std::int32_t>(std::lround(old * step.number(2)));
  step.fail("there is no such step for a channel");
}

}  // namespace

std::size_t channel_in(const RecipeStep& step, std::size_t index) {
  const std::optional<std::size_t> id = channel_named(step.word(index));
  if (!id) step.fail("'" + step.word(index) + "' is no channel");
  return *id;
}

void change_channel(const RecipeStep& step, Format format, Signature& signature) {
  const std::size_t id = channel_in(step, 0);
  StoredChannel& stored = included_channel(step, 0, signature);
  if (change_description(step, format, id, stored)) return;
  if (step.word(1) == "drop") {
    signature.channels[id].reset();
    return;
  }
  if (step.word(1) == "swap") {
    std::swap(stored.values, included_channel(step, 2, signature).values);
    return;
  }
  const auto bias = static_cast<std::int32_t>(value_bias(format, id));
  for (std::size_t i = 0; i < stored.values.size(); ++i) {
    stored.values[i] = changed_value(step, i, stored.values[i] - bias) + bias;
  }
}

}  // namespace sigconform
