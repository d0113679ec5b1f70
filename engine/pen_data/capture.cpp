#include "engine/pen_data/capture.h"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "engine/base/text.h"
#include "engine/pen_data/clock.h"
#include "engine/pen_data/tip_state.h"

namespace sigconform {
namespace {

/// The buttons of a pointer event take six bits.
constexpr double greatest_button_value = 63;

bool has_fractions(const std::vector<double>& values) {
  return std::any_of(values.begin(), values.end(), [](double value) { return value != std::round(value); });
}

double span_of_column(const std::vector<double>& values) {
  const auto ends = std::minmax_element(values.begin(), values.end());
  return *ends.second - *ends.first;
}

class CaptureInterpreter {
 public:
  explicit CaptureInterpreter(Capture capture)
      : data_(std::move(capture.data)),
        columns_(std::move(capture.columns)),
        strokes_(std::move(capture.strokes)),
        from_canvas_(!strokes_.empty()),
        gives_state_(capture.gives_state) {}

  PenData run(const PenDataOptions& options) {
    std::optional<StateMeaning> state;
    for (CapturedColumn& column : columns_) {
      if (column.mapped.unit.state == StateMeaning::stroke_number) {
        strokes_ = std::move(column.values);
        continue;
      }
      if (column.mapped.channel == channel::S) state = column.mapped.unit.state;
      add_column(std::move(column));
    }
    if (state) {
      read_buttons(*state);
    } else if (!strokes_.empty() && gives_state_) {
      state_from_strokes();
    }
    if (options.steadies_clock) steady_clock(data_);
    if (options.rate) give_rate(data_, *options.rate);
    note_doubtful_spans();
    return std::move(data_);
  }

 private:
  /// A canvas counts in pixels and milliseconds, and its Y grows downward.
  void assume_canvas(MappedColumn& column) {
    PenUnit& unit = column.unit;
    if (column.channel <= channel::Y && !column.has_unit) unit.raw = true;
    if ((column.channel == channel::T || column.channel == channel::DT) && !column.has_unit) unit.factor = 1e-3;
    if (column.channel != channel::Y || unit.plus_sign) return;
    unit.factor = -std::abs(unit.factor);
    data_.notes.emplace_back(
        "Y was turned to grow upward, as stroke lists come from a canvas; a unit with a plus, as in Y=+1raw, keeps it");
  }

  void add_column(CapturedColumn column) {
    MappedColumn& mapped = column.mapped;
    const std::size_t id = mapped.channel;
    if (from_canvas_) assume_canvas(mapped);
    if (id == channel::T && !mapped.has_unit) read_epoch_clock(column.values, mapped.unit.factor, data_.notes);
    if (id >= channel::TX && !mapped.has_unit) note_if_radians(id, column.values);
    for (double& value : column.values) value *= mapped.unit.factor;
    data_.columns[id] = {std::move(column.values), mapped.unit.raw, std::abs(mapped.unit.factor)};
  }

  void note_if_radians(std::size_t id, const std::vector<double>& values) {
    const double full_range = (id == channel::A || id == channel::R ? 2 : 1) * std::numbers::pi + 0.01;
    const auto is_within = [&](double value) { return std::abs(value) <= full_range; };
    if (!has_fractions(values) || !std::all_of(values.begin(), values.end(), is_within)) return;
    data_.notes.push_back(fmt::format("{0} was read as degrees, but looks like radians; if so, give --units {0}=rad",
                                      all_channels[id].name));
  }

  const std::vector<double>& force() const {
    static const std::vector<double> none;
    return data_.columns[channel::F] ? data_.columns[channel::F]->values : none;
  }

  void read_buttons(StateMeaning meaning) {
    std::vector<double>& state = data_.columns[channel::S]->values;
    const auto others = std::count_if(state.begin(), state.end(), [](double value) { return value > 1; });
    for (double& value : state) value = std::fmod(value, 2);
    if (others != 0) {
      data_.notes.push_back(
          fmt::format("S is above 1 on {}; its lowest bit was taken as the tip, and the others as side buttons",
                      count_of(static_cast<std::size_t>(others), "sample")));
    }
    if (meaning == StateMeaning::plain) {
      mark_landings(state, force());
      mark_new_strokes(state);
    } else if (state.front() != 0) {
      data_.notes.emplace_back(
          "S starts with 1, though it should be 0 where the pen lands; --units S=plain converts it");
    }
    if (const std::vector<std::size_t> samples = contradictions(state, force()); !samples.empty()) {
      data_.notes.push_back(
          fmt::format("S and F contradict each other on {}, first at {}: only one of them says that the pen touches",
                      count_of(samples.size(), "sample"), data_.place_of(samples.front())));
    }
  }

  /// A table may number the samples in the air too, and then only F tells them apart. A stroke list holds none.
  void state_from_strokes() {
    const std::vector<double>& pressed = force();
    const bool by_force = !from_canvas_ && std::any_of(pressed.begin(), pressed.end(), [](double f) { return f > 0; });
    std::vector<double> state(data_.rows());
    for (std::size_t i = 0; i < state.size(); ++i) state[i] = strokes_[i] >= 0 && (!by_force || pressed[i] > 0) ? 1 : 0;
    if (std::find(state.begin(), state.end(), 1) == state.end()) {
      data_.notes.emplace_back("no sample has a stroke number, so there is no S");
      return;
    }
    mark_landings(state, {});
    mark_new_strokes(state);
    data_.columns[channel::S] = PenColumn{.values = std::move(state)};
  }

  void mark_new_strokes(std::vector<double>& state) {
    std::size_t dots = 0;
    bool touched = false;
    for (std::size_t i = 0; i < strokes_.size(); ++i) {
      const bool touches = state[i] != 0;
      const bool is_new = i == 0 || strokes_[i] != strokes_[i - 1];
      const bool is_last = i + 1 == strokes_.size() || strokes_[i + 1] != strokes_[i];
      if (touches && is_new && (touched || !is_last)) {
        state[i] = 0;
        if (is_last) ++dots;
      }
      touched = touches;
    }
    if (dots == 0) return;
    data_.notes.push_back(fmt::format("S is 0 on {} of a single sample, since a 1 would join it to the stroke before",
                                      count_of(dots, "stroke")));
  }

  /// Such data makes a conforming record, so only a note can tell of a unit that was not given.
  void note_doubtful_spans() {
    const auto rows = static_cast<double>(data_.rows());
    for (const std::size_t id : {channel::X, channel::Y, channel::T}) {
      const std::optional<PenColumn>& column = data_.columns[id];
      if (!column || column->raw) continue;
      const double span = span_of_column(column->values);
      if (id == channel::T && span == 0 && rows > 1) data_.notes.emplace_back("all samples have the same time");
      const bool too_fast = id == channel::T && span > 0 && span < (rows - 1) / 20000;
      if (span <= (id == channel::T ? rows : 1000) && !too_fast) continue;
      data_.notes.push_back(fmt::format("{} spans {} {}; if that is not so, give its unit with --units",
                                        all_channels[id].name, number_text(span), all_channels[id].unit));
    }
  }

  PenData data_;
  std::vector<CapturedColumn> columns_;
  std::vector<double> strokes_;
  bool from_canvas_;
  bool gives_state_;
};

}  // namespace

std::string value_fault(const MappedColumn& column, double value) {
  constexpr double largest = 1e100;  // so that sums and squares stay finite
  if (!(std::abs(value * column.unit.factor) <= largest)) return "it is too large";
  if (column.channel != channel::S || column.unit.state == StateMeaning::stroke_number) return "";
  if (value >= 0 && value <= greatest_button_value && value == std::round(value)) return "";
  return std::string("S must be 0 or 1, or a button value up to 63 whose lowest bit is the tip") +
         (value == -1 ? "; in pointer events, 'buttons' holds that, and 'button' does not" : "");
}

void note_unread_columns(Capture& capture, const TextRow* header, std::size_t width, bool on_purpose) {
  std::vector<std::string> unread;
  for (std::size_t i = 0; i < width; ++i) {
    const auto is_here = [&](const CapturedColumn& column) { return column.mapped.index == i; };
    if (std::any_of(capture.columns.begin(), capture.columns.end(), is_here)) continue;
    const bool is_named = header != nullptr && i < header->cells.size() && !header->cells[i].empty();
    unread.push_back(is_named ? quoted_cell(header->cells[i]) : fmt::format("column {}", i + 1));
  }
  capture.data.unread_columns = short_list(std::move(unread));
  if (!capture.data.unread_columns.empty() && !on_purpose) {
    capture.data.notes.push_back("columns that name no channel were not read: " + capture.data.unread_columns);
  }
}

PenData interpret_capture(Capture capture, const PenDataOptions& options) {
  return CaptureInterpreter(std::move(capture)).run(options);
}

}  // namespace sigconform
