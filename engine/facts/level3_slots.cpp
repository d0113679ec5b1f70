#include "engine/facts/slot_table.h"

namespace sigconform {

void add_level3_slots(Vocabulary& vocabulary) {
  SlotTable(vocabulary, scope::record).truth("stimulus.still", "the pen was held still", [](Facts f) {
    return f.evidence->stimulus == evidence::still;
  });
}

}  // namespace sigconform
