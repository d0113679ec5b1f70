#include "engine/inspect/inspector.h"

#include <map>

#include "engine/inspect/sample_reader.h"
#include "engine/measure/dynamics.h"

namespace sigconform {
namespace {

constexpr std::size_t stroke_points = 3000;
constexpr std::size_t channel_buckets = 500;

/// Keeps the least and the greatest of each run of points, so that a spike survives.
class PeakKeeper {
 public:
  void add(Point point) {
    if (empty_ || point.y < least_.y) least_ = point;
    if (empty_ || point.y > greatest_.y) greatest_ = point;
    empty_ = false;
  }

  void end_run(std::vector<Point>& points) {
    points.push_back(least_.x <= greatest_.x ? least_ : greatest_);
    if (least_.y != greatest_.y) points.push_back(least_.x <= greatest_.x ? greatest_ : least_);
    empty_ = true;
  }

 private:
  Point least_, greatest_;
  bool empty_ = true;
};

/// Collects strokes as D12 defines them; with neither S nor F, the pen touches throughout.
class StrokeCollector {
 public:
  StrokeCollector(Format format, std::size_t step) : format_(format), step_(step) {}

  void add(const SampleReader& sample, Point position, std::vector<std::vector<Point>>& strokes) {
    const bool touches = touching(sample);
    const bool lands = (sample.event_type() & event_type::pen_down) != 0;
    if (!touches || lands) drawing_ = false;
    // A stroke keeps its start only while there is room, as a record may lift the pen at every sample.
    const bool keep = sample.number() % step_ == 0 || (!drawing_ && strokes.size() < stroke_points);
    if (touches && keep) {
      if (!drawing_) strokes.emplace_back();
      if (!drawing_ && sample.has(channel::S) && s_marks_landing(format_) && in_air_)
        strokes.back().push_back(previous_);
      strokes.back().push_back(position);
      drawing_ = true;
    }
    in_air_ = !touches;
    previous_ = position;
  }

 private:
  bool touching(const SampleReader& sample) {
    if (holds_events(format_)) {
      const bool down = event_down_ || (sample.event_type() & event_type::pen_down) != 0;
      event_down_ = down && (sample.event_type() & event_type::pen_up) == 0;
      return down;
    }
    if (sample.has(channel::S)) return sample.stored(channel::S) != 0;
    return !sample.has(channel::F) || sample.stored(channel::F) > 0;
  }

  Format format_;
  std::size_t step_;
  Point previous_;
  bool drawing_ = false;
  bool in_air_ = false;
  bool event_down_ = true;
};

}  // namespace

Trace trace_of(const Representation& representation, Format format, std::uint32_t number,
               const std::vector<Finding>& findings) {
  SampleReader sample(representation, format);
  const std::size_t run = sample.count() <= 2 * channel_buckets ? 1 : sample.count() / channel_buckets + 1;
  const bool calibrated = !sample.unit(channel::X).empty() && !sample.unit(channel::Y).empty();
  Trace trace{.representation = number,
              .samples = sample.count(),
              .of_events = holds_events(format),
              .thinned = run > 1,
              .time_unit = std::string(sample.time_unit()),
              .length_unit = calibrated ? "mm" : "steps"};
  for (const std::size_t id : sample.channels()) {
    trace.channels.push_back({std::string(all_channels[id].name), std::string(sample.unit(id))});
  }
  std::multimap<std::uint32_t, std::size_t> marked;
  for (std::size_t i = 0; i < findings.size(); ++i) {
    const Place& place = findings[i].place;
    if (place.representation == number) marked.emplace(std::max(place.sample, place.event), i);
  }

  const auto coordinate = [&](std::size_t id) {
    return calibrated ? sample.value(id) : static_cast<double>(sample.stored(id) - value_bias(format, id));
  };
  StrokeCollector strokes(format, sample.count() / stroke_points + 1);
  std::vector<PeakKeeper> peaks(trace.channels.size());
  for (auto mark = marked.upper_bound(0); sample.next();) {
    const double time = sample.time();
    const Point position{coordinate(channel::X), coordinate(channel::Y)};
    if (sample.has(channel::X) && sample.has(channel::Y)) strokes.add(sample, position, trace.strokes);
    const bool run_ends = sample.number() % run == 0 || sample.number() == sample.count();
    for (std::size_t i = 0; i < peaks.size(); ++i) {
      peaks[i].add({time, sample.value(sample.channels()[i])});
      if (run_ends) peaks[i].end_run(trace.channels[i].points);
    }
    for (; mark != marked.end() && mark->first == sample.number(); ++mark) {
      trace.marks.push_back({mark->second, time, position});
    }
  }
  return trace;
}

}  // namespace sigconform
