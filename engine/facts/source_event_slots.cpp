#include "engine/facts/source_measures.h"

namespace sigconform {
namespace {

template <typename Ask>
Value of_events(Facts f, Ask ask) {
  const Value standing = compare_events_with_source(f);
  return standing.is_known() ? value_of(ask(*source_measures(f).events)) : standing;
}

template <Unmatched EventComparison::*Which, auto Part>
struct UnmatchedPart {
  Value operator()(Facts f) const {
    return of_events(f, [](const EventComparison& events) { return events.*Which.*Part; });
  }
};

template <auto Part>
struct EventReadingPart {
  Value operator()(Facts f) const {
    return of_events(f, [](const EventComparison& events) { return events.*Part; });
  }
};

/// Absent unless a way of smoothing and rounding was `Found`, or was sought in vain.
template <auto Part, bool Found>
struct TurnReadingPart {
  Value operator()(Facts f) const {
    return of_events(f, [](const EventComparison& events) {
      const std::optional<TurnReading>& reading = events.turn_reading;
      return reading && (reading->smoothing != nullptr) == Found ? value_of(*reading.*Part) : Value::absent();
    });
  }
};

template <std::optional<SourceFeature> SourceFeatures::*Feature, auto Part>
struct FeaturePart {
  Value operator()(Facts f) const {
    return of_events(f, [&](const EventComparison& events) {
      std::optional<SourceFeatures>& features = source_measures(f).features;
      if (!features) features = derive_source_features(f.representation(), events);
      const std::optional<SourceFeature>& feature = *features.*Feature;
      return feature ? value_of(*feature.*Part) : Value::absent();
    });
  }
};

template <std::optional<SourceFeature> SourceFeatures::*Feature>
void add_source_feature_slots(SlotTable& slots, const std::string& name, std::string_view label) {
  static const std::array names{name, name + "_samples"};
  slots.number(names[0], label, FeaturePart<Feature, &SourceFeature::value>{});
  slots.text(names[1], "the samples that it covers, in words", FeaturePart<Feature, &SourceFeature::samples>{});
}

void add_reading_slots(SlotTable& slots) {
  slots.text("source.contact_basis", "what the pen events follow, in words",
             EventReadingPart<&EventComparison::contact_basis>{});
  slots.text("source.time_origin", "what T counts from, in words", EventReadingPart<&EventComparison::time_origin>{});
  slots.truth("source.smoothed_values", "the events hold moving averages, and not the plain values",
              EventReadingPart<&EventComparison::smoothed_values>{});
  slots.text("source.smoothing", "the way of smoothing that gives the record's turning points, if one does",
             TurnReadingPart<&TurnReading::smoothing, true>{});
  slots.text("source.rounding", "the way of rounding that goes with it",
             TurnReadingPart<&TurnReading::rounding, true>{});
  slots.number("source.blind_share", "per cent of the signature's samples around which the window then does not fit",
               TurnReadingPart<&TurnReading::blind_share, true>{});
  slots.truth("source.hides_all_turns", "the record has none of X or Y, though another way of rounding gives some",
              TurnReadingPart<&TurnReading::hides_all_turns, true>{});
  slots.number("source.doubtful_sample", "if none does: the source's sample on which the nearest first differs",
               TurnReadingPart<&TurnReading::doubtful_sample, false>{});
}

template <Unmatched EventComparison::*Which>
void add_unmatched_slots(SlotTable& slots, const std::string& stem, std::string_view what, std::string_view place) {
  static const std::array names{stem + ".count", stem + ".first", stem + ".kind"};
  slots.number(names[0], what, UnmatchedPart<Which, &Unmatched::count>{});
  slots.number(names[1], place, UnmatchedPart<Which, &Unmatched::first>{});
  slots.text(names[2], "what the first is, in words", UnmatchedPart<Which, &Unmatched::kind>{});
}

}  // namespace

void add_source_event_slots(Vocabulary& vocabulary) {
  SlotTable slots(vocabulary, scope::representation);
  constexpr std::string_view in_record = "the number of the first such event";
  constexpr std::string_view in_source = "the source's sample on which the first lies";
  add_unmatched_slots<&EventComparison::invented_pen_events>(slots, "source.invented_pen_events",
                                                             "pen-downs and pen-ups that the source lacks", in_record);
  add_unmatched_slots<&EventComparison::missing_pen_events>(slots, "source.missing_pen_events",
                                                            "pen-downs and pen-ups that the record lacks", in_source);
  add_unmatched_slots<&EventComparison::invented_turns>(slots, "source.invented_turns",
                                                        "turning points that the source lacks", in_record);
  add_unmatched_slots<&EventComparison::missing_turns>(slots, "source.missing_turns",
                                                       "turning points of X and Y that the record lacks", in_source);

  add_reading_slots(slots);
  add_source_feature_slots<&SourceFeatures::total_time>(slots, "source.total_time",
                                                        "the source's total time, as stored");
  add_source_feature_slots<&SourceFeatures::mean_x>(slots, "source.mean_x", "its mean of X, from the record's origin");
  add_source_feature_slots<&SourceFeatures::mean_y>(slots, "source.mean_y", "its mean of Y, from the record's origin");
  add_source_feature_slots<&SourceFeatures::mean_f>(slots, "source.mean_f", "its mean of F");
  add_source_feature_slots<&SourceFeatures::deviation_x>(slots, "source.deviation_x", "its standard deviation of X");
  add_source_feature_slots<&SourceFeatures::deviation_y>(slots, "source.deviation_y", "its standard deviation of Y");
  add_source_feature_slots<&SourceFeatures::deviation_f>(slots, "source.deviation_f", "its standard deviation of F");
  add_source_feature_slots<&SourceFeatures::correlation>(slots, "source.correlation", "its correlation");
}

}  // namespace sigconform
