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
    if (!trim(options.columns).empty()) {
      assume(PenAssumption::Kind::columns, "the columns were chosen as " + printable(trim(options.columns)));
    }
    // By channel, so that a position has its unit before its velocity needs it.
    std::ranges::stable_sort(columns_, {}, [](const CapturedColumn& column) { return column.mapped.channel; });
    std::optional<MappedColumn> state;
    for (CapturedColumn& column : columns_) {
      if (!column.mapped.given_unit.empty()) assume_given_unit(column.mapped);
      if (column.mapped.overrules_file) assume_overruled(column.mapped.channel);
      if (column.mapped.unit.state == StateMeaning::stroke_number) {
        strokes_ = std::move(column.values);
        continue;
      }
      if (column.mapped.channel == channel::S) state = column.mapped;
      add_column(std::move(column), options);
    }
    if (!guessed_units_.empty())
      assume(PenAssumption::Kind::guessed_unit,
             "with no unit stated, these were guessed: " + join(guessed_units_, ", "));
    if (state) {
      read_buttons(*state, options);
    } else if (!strokes_.empty() && gives_state_) {
      state_from_strokes();
    }
    if (options.steadies_clock) steady_clock(data_);
    if (options.rate) give_rate(data_, *options.rate);
    note_doubtful_spans();
    return std::move(data_);
  }

 private:
  void assume(PenAssumption::Kind kind, std::string text) { data_.assumptions.push_back({kind, std::move(text)}); }

  void assume_given_unit(const MappedColumn& column) {
    const bool has_factor = column.channel != channel::S && column.given_unit.find_first_of("0123456789-.") == 0;
    assume(has_factor ? PenAssumption::Kind::factor : PenAssumption::Kind::unit,
           fmt::format("the unit of {} was given as {}{}", all_channels[column.channel].name,
                       printable(column.given_unit), column.unit_in_file ? ", in place of the file's own" : ""));
  }

  void assume_overruled(std::size_t id) {
    data_.assumed_channels |= (time_channels >> id & 1U) != 0 ? time_channels : 1U << id;
    assume(PenAssumption::Kind::columns,
           fmt::format("{} was read otherwise than the file's header says", all_channels[id].name));
  }

  void list_guessed_unit(const MappedColumn& column) {
    const ChannelInfo& info = all_channels[column.channel];
    const double factor = column.unit.factor;
    guessed_units_.push_back(fmt::format("{} in {}{}", info.name,
                                         factor == 1 ? "" : fmt::format("steps of {:g} ", factor),
                                         column.unit.raw ? "raw units" : info.unit));
  }

  /// A velocity or an acceleration with no unit was most likely worked out from the positions beside it.
  void follow_position(MappedColumn& column) {
    const std::size_t axis = (column.channel - channel::VX) % 2;
    const std::optional<PenUnit>& position = position_units_[axis];
    if (!position || (!position->raw && position->factor == 1)) return;
    column.unit = *position;
    data_.notes.push_back(fmt::format("{} has no unit, so it was read with that of {}{}; --units can give another",
                                      all_channels[column.channel].name, all_channels[axis].name,
                                      position->raw                   ? ", and has no scale either"
                                      : column.channel >= channel::AX ? ", per second squared"
                                                                      : ", per second"));
  }

  /// A canvas counts in pixels and milliseconds, and its Y grows downward.
  void assume_canvas(MappedColumn& column) {
    PenUnit& unit = column.unit;
    const std::size_t id = column.channel;
    if (id <= channel::Y && !column.has_unit()) unit.raw = true;
    if ((id == channel::T || id == channel::DT) && !column.has_unit()) unit.factor = 1e-3;
    if (unit.plus_sign) return;
    const bool y_is_turned = position_units_[channel::Y] && position_units_[channel::Y]->factor < 0;
    if (id == channel::Y || (y_is_turned && (id == channel::VY || id == channel::AY)))
      unit.factor = -std::abs(unit.factor);
    if (id != channel::Y) return;
    data_.notes.emplace_back(
        "Y was turned to grow upward, as stroke lists come from a canvas; a unit with a plus, as in Y=+1raw, keeps it");
    assume(PenAssumption::Kind::guessed_unit, "Y was taken to grow downward, as on a canvas");
  }

  void add_column(CapturedColumn column, const PenDataOptions& options) {
    MappedColumn& mapped = column.mapped;
    const std::size_t id = mapped.channel;
    if (from_canvas_) assume_canvas(mapped);
    if (id <= channel::Y) position_units_[id] = mapped.unit;
    if (id == channel::T && options.steadies_clock) unwrap_clock(column.values, data_);
    if (!mapped.has_unit() && id != channel::S) {
      if (id >= channel::VX && id <= channel::AY) follow_position(mapped);
      if (id == channel::T) read_epoch_clock(column.values, mapped.unit.factor, data_.notes);
      if (id >= channel::TX) note_if_radians(id, column.values);
      list_guessed_unit(mapped);
    }
    for (double& value : column.values) value *= mapped.unit.factor;
    data_.columns[id] = {std::move(column.values), mapped.unit.raw, std::abs(mapped.unit.factor), !mapped.unit_in_file};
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

  void read_buttons(const MappedColumn& column, const PenDataOptions& options) {
    std::vector<double>& state = data_.columns[channel::S]->values;
    if (column.unit.state == StateMeaning::pen_up) {
      for (double& value : state) value = value == 0 ? 1 : 0;
    }
    const auto others = std::count_if(state.begin(), state.end(), [](double value) { return value > 1; });
    for (double& value : state) value = std::fmod(value, 2);
    if (others != 0) {
      data_.notes.push_back(
          fmt::format("S is above 1 on {}; its lowest bit was taken as the tip, and the others as side buttons",
                      count_of(static_cast<std::size_t>(others), "sample")));
    }
    const bool seems_plain = !column.has_unit() && options.steadies_clock && is_plain_contact(state, force());
    if (!column.has_unit()) {
      assume(PenAssumption::Kind::guessed_unit,
             seems_plain ? "the column of contact follows F, and was taken to be 1 wherever the pen touches"
                         : "the column of contact was taken to be the S of 2014, which is 0 where the pen lands");
    }
    if (seems_plain) {
      data_.notes.emplace_back(
          "S is 1 as soon as F is above 0, so it was read as plain contact, and made 0 where the pen lands");
    }
    if (const std::vector<std::size_t> samples = contradictions(state, force()); !samples.empty()) {
      data_.notes.push_back(
          fmt::format("S and F contradict each other on {}, first at {}: only one of them says that the pen touches",
                      count_of(samples.size(), "sample"), data_.place_of(samples.front())));
    }
    if (seems_plain || column.unit.state != StateMeaning::of_2014) {
      use_contact(state);
    } else if (state.front() != 0) {
      data_.notes.emplace_back(
          "S starts with 1, though it should be 0 where the pen lands; --units S=plain converts it");
    } else if (!column.has_unit() && force().empty() &&
               std::search_n(state.begin(), state.end(), 2, 0.0) != state.end()) {
      data_.notes.emplace_back(
          "S was read as in 2014, with 0 where the pen lands; if it is 1 wherever the pen touches, give --units "
          "S=plain");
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
    data_.columns[channel::S].emplace();
    use_contact(state);
  }

  void use_contact(const std::vector<double>& touches) {
    data_.contact = contact_from_plain(touches, force(), strokes_);
    data_.tells_contact = true;
    const std::vector<double>& state = data_.columns[channel::S]->values = state_of(data_.contact);
    std::size_t dots = 0;
    for (std::size_t i = 0; i < state.size(); ++i) dots += data_.contact[i] == Contact::dot && state[i] == 0 ? 1 : 0;
    if (dots == 0) return;
    data_.notes.push_back(
        fmt::format("the S of 2014 is 0 on {} of a single sample, since a 1 would mean that the stroke began before it",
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
  std::array<std::optional<PenUnit>, 2> position_units_;
  std::vector<std::string> guessed_units_;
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
