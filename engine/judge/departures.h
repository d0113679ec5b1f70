#pragma once

#include "engine/judge/plan.h"

// A suite is held against `shipped`, the default suite, by what its rows test. Names and origins prove nothing (D20).

namespace sigconform {

/// Gives `book` each rule that is part of every suite, whatever a copy of its table did to it.
void restore_required_rules(const Rulebook& shipped, Rulebook& book);

/// Fills Rulebook::departures, marks the rules that are not ours, and corrects what each table says of its origin.
void note_departures(const Rulebook& shipped, Rulebook& book);

/// Whether it touches a row of Annex A that the request would run on one of these formats.
bool touches_annex_a(const Departure& departure, FormatSet formats, const Request& request);

/// Whether Annex A's verdict on these formats cannot be given under this request.
bool voids_annex_a(const Rulebook& book, FormatSet formats, const Request& request);

}  // namespace sigconform
