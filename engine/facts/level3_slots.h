#pragma once

#include "engine/facts/slot_table.h"

namespace sigconform {

void add_movement_slots(Vocabulary& vocabulary);
void add_source_slots(Vocabulary& vocabulary);
void add_source_event_slots(Vocabulary& vocabulary);

}  // namespace sigconform
