#include "engine/facts/level3_slots.h"
#include "engine/facts/source_measures.h"

namespace sigconform {
namespace {

template <Unmatched EventComparison::*Which, auto Part>
struct UnmatchedPart {
  Value operator()(Facts f) const {
    const Value standing = compare_events_with_source(f);
    return standing.is_known() ? value_of((*source_measures(f).events).*Which.*Part) : standing;
  }
};

template <std::optional<double> SourceFeatures::*Feature>
struct DerivedFeature {
  Value operator()(Facts f) const {
    const Value standing = compare_events_with_source(f);
    if (!standing.is_known()) return standing;
    SourceMeasures& measures = source_measures(f);
    if (!measures.features) measures.features = derive_source_features(f.representation(), *measures.events);
    return or_absent((*measures.features).*Feature);
  }
};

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

  slots.number("source.total_time", "the source's total time, as stored",
               DerivedFeature<&SourceFeatures::total_time>{});
  slots.number("source.mean_x", "its mean of X", DerivedFeature<&SourceFeatures::mean_x>{});
  slots.number("source.mean_y", "its mean of Y", DerivedFeature<&SourceFeatures::mean_y>{});
  slots.number("source.mean_f", "its mean of F", DerivedFeature<&SourceFeatures::mean_f>{});
  slots.number("source.deviation_x", "its standard deviation of X", DerivedFeature<&SourceFeatures::deviation_x>{});
  slots.number("source.deviation_y", "its standard deviation of Y", DerivedFeature<&SourceFeatures::deviation_y>{});
  slots.number("source.deviation_f", "its standard deviation of F", DerivedFeature<&SourceFeatures::deviation_f>{});
  slots.number("source.correlation", "its correlation", DerivedFeature<&SourceFeatures::correlation>{});
}

}  // namespace sigconform
