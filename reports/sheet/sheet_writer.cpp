#include "reports/sheet/sheet_writer.h"

#include <fmt/format.h>

#include <cmath>
#include <initializer_list>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "reports/common/xml_element.h"

namespace sigconform {
namespace {

// One unit of the drawing is 1 mm.
constexpr double sheet_width = 180;
constexpr double sheet_height = 240;
constexpr double sheet_margin = 8;
constexpr double least_target = 5;
constexpr double greatest_target = 40;
constexpr double target_left = 112;
constexpr int ruler_length = 100;

class Sheet {
 public:
  explicit Sheet(const XmlElement& svg)
      : ink_(svg.add("g").set("fill", "none").set("stroke", "black").set("stroke-width", "0.2")),
        words_(svg.add("g").set("font-family", "sans-serif").set("font-size", "3.4")) {}

  XmlElement line(double x1, double y1, double x2, double y2) const {
    return placed(ink_.add("line"), {{"x1", x1}, {"y1", y1}, {"x2", x2}, {"y2", y2}});
  }

  XmlElement circle(double x, double y, double radius) const {
    return placed(ink_.add("circle"), {{"cx", x}, {"cy", y}, {"r", radius}});
  }

  XmlElement label(double x, double y, std::string_view text) const {
    const XmlElement element = placed(words_.add("text"), {{"x", x}, {"y", y}});
    element.text(text);
    return element;
  }

  /// From (x, y) by (dx, dy), one of which is 0.
  void arrow(double x, double y, double dx, double dy) const {
    line(x, y, x + dx, y + dy);
    const double head = 1.5 / std::abs(dx + dy);
    for (const double side : {-0.5, 0.5}) {
      line(x + dx, y + dy, x + dx - head * (dx + side * dy), y + dy - head * (dy + side * dx));
    }
  }

  void section(double top, std::string_view title, std::initializer_list<std::string> lines) const {
    label(sheet_margin, top, title).set("font-size", "4.2").set("font-weight", "bold");
    for (const std::string& text : lines) label(sheet_margin, top += 5.5, text);
  }

 private:
  static XmlElement placed(const XmlElement& element, std::initializer_list<std::pair<const char*, double>> numbers) {
    for (const auto& [name, number] : numbers) element.set(name, number_text(number));
    return element;
  }

  XmlElement ink_;
  XmlElement words_;
};

void draw_line_targets(const Sheet& sheet, double middle, double length) {
  sheet.section(middle - 12, "Two lines (--stimulus lines)",
                {fmt::format("Trace line 1 from left to right: {} mm.", number_text(length)), "Lift the pen.",
                 fmt::format("Trace line 2 from bottom to top: {} mm.", number_text(length)),
                 "Start each at its dot, and use a ruler."});
  const double left = target_left - length / 2;
  const double bottom = middle + length / 2;
  const double upright = left + length + 16;
  sheet.line(left, bottom, left + length, bottom).set("id", "line-1");
  sheet.line(left + length, bottom - 1, left + length, bottom + 1);
  sheet.circle(left, bottom, 0.5).set("fill", "black");
  sheet.arrow(left + length / 4, bottom - 4, length / 2, 0);
  sheet.label(left + length / 2 - 1, bottom - 6, "1");

  sheet.line(upright, bottom, upright, bottom - length).set("id", "line-2");
  sheet.line(upright - 1, bottom - length, upright + 1, bottom - length);
  sheet.circle(upright, bottom, 0.5).set("fill", "black");
  sheet.arrow(upright + 4, bottom - length / 4, 0, -length / 2);
  sheet.label(upright + 6, middle + 1, "2");
}

void draw_circle_target(const Sheet& sheet, double middle, double diameter) {
  sheet.section(middle - 8, "Circle (--stimulus circle)",
                {fmt::format("Trace it in either direction: {} mm across.", number_text(diameter)),
                 "Go all the way round; you may run past the start."});
  sheet.circle(target_left + 10, middle, diameter / 2).set("id", "circle");
}

void draw_resting_spot(const Sheet& sheet, double middle) {
  sheet.section(middle - 4, "Resting pen (--stimulus still)",
                {"Stand the pen on the spot for three seconds,", "in a holder if you have one."});
  const double x = target_left + 10;
  sheet.circle(x, middle, 0.4).set("id", "spot").set("fill", "black");
  for (const double side : {-1.0, 1.0}) {
    sheet.line(x + 2 * side, middle, x + 5 * side, middle);
    sheet.line(x, middle + 2 * side, x, middle + 5 * side);
  }
}

/// One for each direction, since a printer may stretch a page along its feed alone.
void draw_rulers(const Sheet& sheet) {
  const double right = sheet_width - sheet_margin;
  const double bottom = sheet_height - sheet_margin;
  const double left = right - 15 - ruler_length;
  const double lowest = bottom - 15;
  sheet.section(bottom - 26, "Check the print",
                {fmt::format("Each ruler must measure {} mm. If not, print again at 100 %, without \"fit to page\".",
                             ruler_length)});
  sheet.line(left, bottom, left + ruler_length, bottom).set("id", "ruler-across");
  sheet.line(right, lowest, right, lowest - ruler_length).set("id", "ruler-up");
  for (int mm = 0; mm <= ruler_length; ++mm) {
    const double tick = 1.5 + (mm % 5 == 0 ? 1 : 0) + (mm % 10 == 0 ? 1 : 0);
    sheet.line(left + mm, bottom, left + mm, bottom - tick);
    sheet.line(right, lowest - mm, right - tick, lowest - mm);
    if (mm % 10 != 0) continue;
    sheet.label(left + mm, bottom - 4.5, std::to_string(mm)).set("font-size", "2.6").set("text-anchor", "middle");
    sheet.label(right - 4.5, lowest - mm + 0.9, std::to_string(mm)).set("font-size", "2.6").set("text-anchor", "end");
  }
}

}  // namespace

void write_sheet(const SheetSizes& sizes, std::ostream& out) {
  for (const double size : {sizes.line_length, sizes.circle_diameter}) {
    if (size >= least_target && size <= greatest_target) continue;
    throw RunError(fmt::format("the sheet holds lines and circles of {} to {} mm, but the suite asks for {} mm",
                               least_target, greatest_target, number_text(size)));
  }
  const XmlPiece svg("svg");
  svg.set("xmlns", "http://www.w3.org/2000/svg")
      .set("width", fmt::format("{}mm", sheet_width))
      .set("height", fmt::format("{}mm", sheet_height))
      .set("viewBox", fmt::format("0 0 {} {}", sheet_width, sheet_height));
  svg.add("title").text("Level 3B test sheet");
  const Sheet sheet(svg);
  sheet.section(14, "Level 3B test sheet for ISO/IEC 19794-7",
                {"Lay the sheet on the pad, upright and square to its edges, and fix it there.",
                 "Capture each of the three movements as a record of its own."});
  draw_line_targets(sheet, 60, sizes.line_length);
  draw_circle_target(sheet, 120, sizes.circle_diameter);
  draw_resting_spot(sheet, 170);
  draw_rulers(sheet);
  out << xml_declaration;
  svg.write(out, 0);
}

}  // namespace sigconform
