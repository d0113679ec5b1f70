#include "engine/facts/level3_slots.h"

namespace sigconform {

void add_level3_slots(Vocabulary& vocabulary) {
  SlotTable(vocabulary, scope::record).truth("stimulus.still", "the pen was held still", [](Facts f) {
    return f.evidence->stimulus == evidence::still;
  });
  add_movement_slots(vocabulary);
  add_source_slots(vocabulary);
  add_source_event_slots(vocabulary);
}

}  // namespace sigconform
