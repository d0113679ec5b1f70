#include <fmt/format.h>

#include "engine/base/text.h"
#include "reports/common/wording.h"
#include "reports/html/parts.h"
#include "reports/html/plot.h"
#include "reports/html/report_sections.h"

namespace sigconform {
namespace {

constexpr std::size_t most_measured = 200;
constexpr std::size_t room_for_measured = 2'000'000;
constexpr std::size_t most_figures = 60;
constexpr std::size_t most_drawings = 6;

struct TargetLine {
  Point start;
  Point direction;

  Point at(double along, double across = 0) const {
    return {start.x + direction.x * along + direction.y * across, start.y + direction.y * along + direction.x * across};
  }
};

std::vector<TargetLine> target_lines(const Drawing& drawing) {
  std::vector<TargetLine> lines;
  if (drawing.target != Drawing::Target::lines) return lines;
  for (const std::vector<Point>& stroke : drawing.strokes) {
    if (stroke.empty() || lines.size() == 2) continue;
    lines.push_back({stroke.front(), lines.empty() ? Point{1, 0} : Point{0, 1}});
  }
  return lines;
}

std::string caption_of(const Drawing& drawing, std::string_view unit) {
  std::string text =
      fmt::format("Representation {}, Y upward; a ring marks where a stroke starts.", drawing.representation);
  if (drawing.target == Drawing::Target::none) return text;
  return text + fmt::format(" Dashed: the target, {} {} ± {} {} {}. Shaded: its band, {} {} wide.",
                            drawing.target == Drawing::Target::lines ? "lines" : "a circle", number_text(drawing.size),
                            number_text(drawing.size_tolerance), unit,
                            drawing.target == Drawing::Target::lines ? "long" : "across", number_text(drawing.band),
                            unit);
}

void add_drawing(Element parent, const Drawing& drawing) {
  const std::string_view unit = drawing.calibrated ? "mm" : "steps";
  const std::vector<TargetLine> lines = target_lines(drawing);
  const bool circle = drawing.target == Drawing::Target::circle;
  PlotBounds bounds;
  bounds.include(drawing.strokes);
  for (const double side : {-1.0, 1.0}) {
    for (const TargetLine& line : lines)
      bounds.include(line.at(drawing.size + drawing.size_tolerance, side * drawing.band));
    const double reach = side * (drawing.size + drawing.band) / 2;
    if (circle) bounds.include({drawing.centre.x + reach, drawing.centre.y + reach});
  }

  const Element figure = parent.add("figure");
  const Plot plot(figure, {320, 300}, bounds, "The pen's strokes");
  for (const TargetLine& line : lines) {
    plot.line({line.start, line.at(drawing.size + drawing.size_tolerance)}, "band")
        .set("stroke-width", plot.pixels(drawing.band));
    plot.line({line.start, line.at(drawing.size)}, "target");
    for (const double end : {drawing.size - drawing.size_tolerance, drawing.size + drawing.size_tolerance}) {
      plot.line({line.at(end, -drawing.band), line.at(end, drawing.band)}, "limit");
    }
  }
  if (circle) {
    plot.circle(drawing.centre, plot.pixels(drawing.size / 2), "band").set("stroke-width", plot.pixels(drawing.band));
    plot.circle(drawing.centre, plot.pixels(drawing.size / 2), "target");
  }
  plot.strokes(drawing.strokes);
  plot.scale_bar(unit);
  figure.add("figcaption", {}, caption_of(drawing, unit));
}

void add_figures(Element parent, const RunResult& run, std::span<const Measurement> measurements) {
  if (measurements.empty()) return;
  const bool several = measurements.front().representation != measurements.back().representation;
  HtmlTable table(parent, {{"Measure", "wide"}, {"Measured", "number"}, {"Allowed", "named"}, {"Rule"}});
  for (const Measurement& measurement : measurements) {
    const Element row = table.row();
    table.cell((several ? Place{measurement.representation}.text() + ": " : "") + measurement.name);
    table.cell(measurement.value + (parse_number(measurement.value) ? " " + measurement.unit : ""));
    const Element allowed = table.cell(measurement.allowed);
    if (measurement.out_of_tolerance) {
      row.set("class", "outside");
      allowed.text(" ").add("span", "badge fail", "out of tolerance");
    }
    table.cell().link(rule_anchor(measurement.rule), run.rules[measurement.rule].id, "id");
  }
}

Element add_measured_record(Element section, const RunResult& run, const RecordResult& record, bool open) {
  const RecordDetails& more = record.more();
  const Element block = section.add("details", "record");
  mark_filterable(block, more.measurements.empty() ? "" : "3", name_of(record.verdict));
  if (open) block.set("open");
  const Element summary = block.add("summary");
  add_badge(summary, name_of(record.verdict));
  summary.text(" ").add("code", {}, shortened(record.path(), 300));

  const auto outside =
      std::ranges::find_if(more.measurements, [](const Measurement& each) { return each.out_of_tolerance; });
  if (outside != more.measurements.end()) summary.text(" ").add("span", "fault", measurement_text(*outside));

  const Element row = block.add("div", "measured");
  const std::size_t drawings = std::min(more.drawings.size(), most_drawings);
  const std::size_t figures = std::min(more.measurements.size(), most_figures);
  for (std::size_t i = 0; i < drawings; ++i) add_drawing(row, more.drawings[i]);
  add_figures(row, run, std::span(more.measurements).first(figures));
  add_left_out(block, more.drawings.size() - drawings, "drawing");
  add_left_out(block, more.measurements.size() - figures, "measurement");
  const auto cause = std::find_if(more.findings.begin(), more.findings.end(),
                                  [](const Finding& finding) { return finding.level >= Level::three_a; });
  if (cause != more.findings.end()) add_finding(block, *cause, more.excerpt_of(*cause));
  return block;
}

}  // namespace

bool has_measurements(const RecordResult& record) {
  return !record.more().measurements.empty() || !record.more().drawings.empty();
}

void fill_measurements(Element section, const RunResult& run) {
  std::vector<const RecordResult*> records;
  for (const RecordResult& record : run.records) {
    if (has_measurements(record)) records.push_back(&record);
  }
  std::stable_partition(records.begin(), records.end(),
                        [](const RecordResult* record) { return record->verdict != Verdict::pass; });
  if (run.level == 3) section.add("p", "soft", "What was measured for level 3, beside what the suite allows.");
  std::size_t shown = 0;
  for (std::size_t size = 0; shown < std::min(records.size(), most_measured) && size < room_for_measured; ++shown) {
    size += add_measured_record(section, run, *records[shown], shown < 6).size();
  }
  add_left_out(section, records.size() - shown, "record", listed_elsewhere);
}

}  // namespace sigconform
