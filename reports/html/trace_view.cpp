#include "reports/html/field_view.h"

#include <fmt/format.h>

#include "engine/base/text.h"
#include "reports/html/parts.h"
#include "reports/html/plot.h"

namespace sigconform {
namespace {

/// The numbers of the findings at one sample, so that they are not written over each other. Only the first gets them.
template <typename IsShown>
std::string numbers_at(const Trace& trace, const TraceMark& mark, IsShown is_shown) {
  std::vector<std::string> numbers;
  for (const TraceMark& other : trace.marks) {
    if (other.time != mark.time || !is_shown(other)) continue;
    if (numbers.empty() && &other != &mark) return "";
    numbers.push_back(std::to_string(other.finding + 1));
  }
  return join(numbers, ", ");
}

void add_signature(Element parent, const Trace& trace, const std::vector<Finding>& findings) {
  if (trace.strokes.empty()) {
    parent.add("p", "soft", "Nothing to draw: X or Y is missing, or the pen never touches.");
    return;
  }
  PlotBounds bounds;
  bounds.include(trace.strokes);
  for (const TraceMark& mark : trace.marks) bounds.include(mark.position);
  const Element figure = parent.add("figure", "signature");
  const Plot plot(figure, {400, 250}, bounds, "The signature");
  plot.strokes(trace.strokes);
  plot.scale_bar(trace.length_unit);
  for (const TraceMark& mark : trace.marks) {
    plot.circle(mark.position, 7, "fault " + std::string(name_of(findings[mark.finding].severity)));
    const Point at = plot.pixel(mark.position);
    plot.label({at.x + 8, at.y - 6}, numbers_at(trace, mark, [](const TraceMark& /*other*/) { return true; }));
  }
  figure.add(
      "figcaption", {},
      fmt::format("Y is upward. A small ring starts a stroke{}.{}", trace.marks.empty() ? "" : "; numbers are findings",
                  trace.of_events ? " Events are joined by straight lines." : ""));
}

void add_channel_plot(Element parent, const Trace& trace, const ChannelTrace& channel,
                      const std::vector<Finding>& findings) {
  constexpr Plot::Frame frame{340, 112, 58, false};
  PlotBounds bounds;
  for (const Point point : channel.points) bounds.include(point);
  const std::string title = channel.name + (channel.unit.empty() ? "" : " (" + channel.unit + ")");
  const Element figure = parent.add("figure");
  figure.add("figcaption", {}, title);
  const Plot plot(
      figure, frame, bounds,
      fmt::format("{} over time, from {} to {}", title, number_text(bounds.least.y), number_text(bounds.greatest.y)));
  plot.line(channel.points, "ink");
  const Point least = plot.pixel(bounds.least);
  const Point greatest = plot.pixel(bounds.greatest);
  plot.label({frame.left - 6, least.y + 4}, number_text(bounds.least.y), "end");
  if (bounds.greatest.y > bounds.least.y)
    plot.label({frame.left - 6, greatest.y + 4}, number_text(bounds.greatest.y), "end");
  if (bounds.greatest.x > bounds.least.x) plot.label({least.x, frame.height - 10}, number_text(bounds.least.x));
  plot.label({greatest.x, frame.height - 10}, number_text(bounds.greatest.x) + " " + trace.time_unit, "end");
  const auto is_shown = [&](const TraceMark& mark) {
    const std::string name = findings[mark.finding].place.channel.text();
    return name.empty() || name == channel.name;
  };
  for (const TraceMark& mark : trace.marks) {
    if (!is_shown(mark)) continue;
    const Finding& finding = findings[mark.finding];
    plot.line({{mark.time, bounds.least.y}, {mark.time, bounds.greatest.y}},
              "fault " + std::string(name_of(finding.severity)));
    plot.label({plot.pixel({mark.time, 0}).x, 12}, numbers_at(trace, mark, is_shown), "middle");
  }
}

}  // namespace

void add_trace_view(Element parent, const Trace& trace, const std::vector<Finding>& findings) {
  const Element group = add_group(parent, fmt::format("Representation {}", trace.representation),
                                  grouped_count(trace.samples, trace.of_events ? "event" : "sample") +
                                      (trace.thinned ? ", thinned for drawing" : ""),
                                  trace.representation == 1 || !trace.marks.empty());
  const Element pictures = group.add("div", "pictures");
  add_signature(pictures, trace, findings);
  const Element channels = pictures.add("div", "channels");
  for (const ChannelTrace& channel : trace.channels) add_channel_plot(channels, trace, channel, findings);
}

}  // namespace sigconform
