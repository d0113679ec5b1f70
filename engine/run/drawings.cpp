#include "engine/run/findings.h"

#include <algorithm>

#include "engine/measure/shapes.h"

namespace sigconform {
namespace {

constexpr std::size_t most_drawn_representations = 6;
constexpr std::size_t most_drawn_strokes = 200;
constexpr std::size_t most_drawn_runs = 120;

/// Keeps the ends and the extremes of each run of samples, so that a spike which fails a rule is still seen.
std::vector<Point> thinned(const Stroke& stroke, std::size_t run) {
  std::vector<std::size_t> kept{0, stroke.x.size() - 1};
  for (std::size_t first = 0; first < stroke.x.size(); first += run) {
    for (const std::span<const double> axis : {std::span(stroke.x), std::span(stroke.y)}) {
      const std::span<const double> part = axis.subspan(first, std::min(run, axis.size() - first));
      const auto ends = std::minmax_element(part.begin(), part.end());
      for (const auto end : {ends.first, ends.second})
        kept.push_back(first + static_cast<std::size_t>(end - part.begin()));
    }
  }
  std::sort(kept.begin(), kept.end());
  kept.erase(std::unique(kept.begin(), kept.end()), kept.end());
  std::vector<Point> points;
  points.reserve(kept.size());
  for (const std::size_t i : kept) points.push_back({stroke.x[i], stroke.y[i]});
  return points;
}

/// Without a scale the target takes the size of what was drawn, as the rules do.
void aim(Drawing& drawing, const Strokes& found, evidence::Kind stimulus, const Tolerances& tolerances) {
  const bool lines = stimulus == evidence::lines;
  double drawn = 0;
  if (lines) {
    drawn = measure_line(found.strokes.front(), false).length;
  } else {
    const CircleShape circle = measure_circle(found);
    drawing.centre = {circle.centre_x, circle.centre_y};
    drawn = circle.diameter;
  }
  const double size = tolerances.at(lines ? "line_length" : "circle_diameter");
  const double factor = found.calibrated ? 1 : drawn / size;
  if (size <= 0 || factor <= 0) return;
  drawing.target = lines ? Drawing::Target::lines : Drawing::Target::circle;
  drawing.size = factor * size;
  drawing.size_tolerance = factor * tolerances.at(lines ? "line_tolerance" : "circle_tolerance");
  drawing.band = factor * (lines ? tolerances.at("line_band") : 2 * tolerances.at("circle_scatter"));
}

}  // namespace

std::vector<Drawing> draw_record(RecordFacts& facts, const Tolerances& tolerances) {
  std::vector<Drawing> drawings;
  for (std::size_t index = 0; index < std::min(facts.count(scope::representation), most_drawn_representations);
       ++index) {
    facts.enter(scope::representation, index);
    const Strokes found = find_strokes(facts.record.format, facts.representation());
    if (found.strokes.empty()) continue;
    Drawing drawing{.representation = static_cast<std::uint32_t>(index + 1), .calibrated = found.calibrated};
    const std::size_t run = facts.channel(channel::X).values.count / most_drawn_runs + 1;
    for (std::size_t i = 0; i < std::min(found.strokes.size(), most_drawn_strokes); ++i) {
      drawing.strokes.push_back(thinned(found.strokes[i], run));
    }
    const std::optional<evidence::Kind> stimulus = facts.evidence->stimulus;
    if (stimulus && *stimulus != evidence::still) aim(drawing, found, *stimulus, tolerances);
    drawings.push_back(std::move(drawing));
  }
  return drawings;
}

}  // namespace sigconform
