#include "engine/corpus/action.h"

#include <cmath>

namespace sigconform {
namespace {

StoredChannel& included_channel(const RecipeAction& action, std::size_t index, Signature& signature) {
  std::optional<StoredChannel>& stored = signature.channels[channel_in(action, index)];
  if (!stored) action.fail(action.word(index) + " is not among the channels");
  return *stored;
}

bool change_description(const RecipeAction& action, Format format, std::size_t id, StoredChannel& stored) {
  const std::string& what = action.word(1);
  const auto bias = static_cast<std::int32_t>(value_bias(format, id));
  if (what == "scale") {
    stored.scale = action.word(2) == "none" ? std::nullopt : scale_field(action.number(2) * format_unit(format, id));
    if (!stored.scale && action.word(2) != "none") action.fail("no scale field holds this");
  } else if (what == "range") {
    stored.minimum = action.whole(2) + bias;
    stored.maximum = action.whole(3) + bias;
  } else if (what == "mean") {
    stored.mean = action.whole(2) + bias;
  } else if (what == "deviation") {
    stored.deviation = action.whole(2);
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
std::int32_t changed_value(const RecipeAction& action, std::size_t index, std::int32_t old) {
  const std::string& what = action.word(1);
  if (what == "values") return action.whole(2 + index % std::max<std::size_t>(action.words.size() - 2, 1));
  if (what == "sample") return index + 1 == action.whole<std::size_t>(2) ? action.whole(3) : old;
  if (what == "ramp") return action.whole(2) + static_cast<std::int32_t>(index) * action.whole(3);
  if (what == "plus")
    return old + (action.words.size() < 4 || index + 1 >= action.whole<std::size_t>(4) ? action.whole(2) : 0);
  if (what == "times") return static_cast<std::int32_t>(std::lround(old * action.number(2)));
  action.fail("there is no such action for a channel");
}

}  // namespace

std::size_t channel_in(const RecipeAction& action, std::size_t index) {
  const std::optional<std::size_t> id = channel_named(action.word(index));
  if (!id) action.fail("'" + action.word(index) + "' is no channel");
  return *id;
}

void change_channel(const RecipeAction& action, Format format, Signature& signature) {
  const std::size_t id = channel_in(action, 0);
  StoredChannel& stored = included_channel(action, 0, signature);
  if (change_description(action, format, id, stored)) return;
  if (action.word(1) == "drop") {
    signature.channels[id].reset();
    return;
  }
  if (action.word(1) == "swap") {
    std::swap(stored.values, included_channel(action, 2, signature).values);
    return;
  }
  const auto bias = static_cast<std::int32_t>(value_bias(format, id));
  for (std::size_t i = 0; i < stored.values.size(); ++i) {
    stored.values[i] = changed_value(action, i, stored.values[i] - bias) + bias;
  }
}

}  // namespace sigconform
