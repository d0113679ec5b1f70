#include <cmath>

#include "engine/facts/slot_table.h"
#include "engine/measure/figures.h"
#include "engine/measure/shapes.h"

namespace sigconform {

struct MovementMeasures {
  Strokes drawing;
  std::array<std::optional<LineShape>, 2> lines;
  std::optional<CircleShape> circle;
};

namespace {

constexpr const char* no_contact =
    "the record has values of neither S nor F, so it does not show where the pen touched";

/// Gives `ask` of the measures, if the positions can be read.
template <typename Ask>
Value of_drawing(Facts f, Ask ask) {
  std::shared_ptr<MovementMeasures>& measures = f.kept.movement;
  if (!measures) {
    measures = std::make_shared<MovementMeasures>();
    measures->drawing = find_strokes(f.record.format, f.representation());
  }
  return measures->drawing.readable ? value_of(ask(*measures)) : Value::unreadable(measures->drawing.obstacle);
}

/// Absent unless there are two strokes.
template <std::size_t Index, double LineShape::*Figure>
struct LineFigure {
  Value operator()(Facts f) const {
    return of_drawing(f, [](MovementMeasures& m) {
      if (!m.drawing.shows_contact) return Value::unreadable(no_contact);
      if (m.drawing.strokes.size() != m.lines.size()) return Value::absent();
      if (!m.lines[Index]) m.lines[Index] = measure_line(m.drawing.strokes[Index], Index == 1);
      return value_of((*m.lines[Index]).*Figure);
    });
  }
};

template <double CircleShape::*Figure>
struct CircleFigure {
  Value operator()(Facts f) const {
    return of_drawing(f, [](MovementMeasures& m) {
      if (m.drawing.strokes.empty()) return Value::absent();
      if (!m.circle) m.circle = measure_circle(m.drawing);
      return value_of((*m.circle).*Figure);
    });
  }
};

template <std::size_t Index>
void add_line_slots(SlotTable& slots) {
  const auto name = [](const char* figure) { return "line" + std::to_string(Index + 1) + "." + figure; };
  static const std::array names{name("advance"), name("drift"), name("length"), name("direction"),
                                name("band"),    name("bend"),  name("retrace")};
  slots.number(names[0], "end less start, along its axis", LineFigure<Index, &LineShape::advance>{});
  slots.number(names[1], "end less start, across its axis", LineFigure<Index, &LineShape::drift>{});
  slots.number(names[2], "distance from start to end", LineFigure<Index, &LineShape::length>{});
  slots.number(names[3], "degrees anticlockwise from the X axis", LineFigure<Index, &LineShape::direction>{});
  slots.number(names[4], "extent across its axis", LineFigure<Index, &LineShape::band>{});
  slots.number(names[5], "extent across the line from start to end", LineFigure<Index, &LineShape::bend>{});
  slots.number(names[6], "farthest that the pen falls back", LineFigure<Index, &LineShape::retrace>{});
}

void add_circle_slots(SlotTable& slots) {
  slots.number("circle.width", "width of all strokes", CircleFigure<&CircleShape::width>{});
  slots.number("circle.height", "height of all strokes", CircleFigure<&CircleShape::height>{});
  slots.number("circle.slant", "difference of the extents along the diagonals", CircleFigure<&CircleShape::slant>{});
  slots.number("circle.diameter", "diameter of the fitted circle", CircleFigure<&CircleShape::diameter>{});
  slots.number("circle.scatter", "RMS distance from the fitted circle", CircleFigure<&CircleShape::scatter>{});
  slots.number("circle.wobble", "the part of that which no oval explains", CircleFigure<&CircleShape::wobble>{});
  slots.number("circle.farthest", "greatest distance from it", CircleFigure<&CircleShape::farthest>{});
  slots.number("circle.open_arc", "degrees that no stroke sweeps", CircleFigure<&CircleShape::open_arc>{});
  slots.number("circle.widest_step", "greatest angle from one sample to the next",
               CircleFigure<&CircleShape::widest_step>{});
}

Value resting_deviation(Facts f, std::size_t id) {
  return of_drawing(f, [&](const MovementMeasures& m) {
    const Stroke all = m.drawing.joined();
    return without_noise(id == channel::X ? deviation_of(all.x) / m.drawing.x_step
                                          : deviation_of(all.y) / m.drawing.y_step);
  });
}

}  // namespace

void add_movement_slots(Vocabulary& vocabulary) {
  SlotTable(vocabulary, scope::record).truth("stimulus.still", "the pen was held still", [](Facts f) {
    return f.evidence->stimulus == evidence::still;
  });
  SlotTable slots(vocabulary, scope::representation);
  slots.truth("drawing.calibrated", "X and Y have scales, so that lengths are in mm and not in stored steps",
              [](Facts f) { return of_drawing(f, [](const MovementMeasures& m) { return m.drawing.calibrated; }); });
  slots.number("drawing.mm", "1 if they are in mm; else it leaves whatever it multiplies untested", [](Facts f) {
    return of_drawing(f, [](const MovementMeasures& m) {
      return m.drawing.calibrated ? value_of(1) : Value::unreadable("X or Y has no scale, so sizes cannot be tested");
    });
  });
  slots.truth("drawing.shows_contact", "S or F has values; if neither has, all samples count as touching",
              [](Facts f) { return of_drawing(f, [](const MovementMeasures& m) { return m.drawing.shows_contact; }); });
  slots.number("drawing.strokes", "number of strokes", [](Facts f) {
    return of_drawing(f, [](const MovementMeasures& m) {
      return m.drawing.shows_contact ? value_of(m.drawing.strokes.size()) : Value::unreadable(no_contact);
    });
  });
  slots.number("drawing.samples", "number of samples in the strokes", [](Facts f) {
    return of_drawing(f, [](const MovementMeasures& m) { return m.drawing.joined().x.size(); });
  });
  slots.number("drawing.deviation_x", "their standard deviation in X, in stored steps",
               [](Facts f) { return resting_deviation(f, channel::X); });
  slots.number("drawing.deviation_y", "their standard deviation in Y, in stored steps",
               [](Facts f) { return resting_deviation(f, channel::Y); });
  add_line_slots<0>(slots);
  add_line_slots<1>(slots);
  add_circle_slots(slots);
}

}  // namespace sigconform
