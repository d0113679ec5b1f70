#include <algorithm>

#include "engine/diagnosis/value_reading.h"

namespace sigconform {
namespace {

constexpr std::uint32_t unknown_year = 0xFFFF;

/// Year, month, day, hour, minute, second and millisecond.
using TimeParts = std::span<Piece, 7>;

TimeParts time_of(Transcript& transcript, const ReadSignature& signature) {
  return TimeParts(&transcript.pieces[signature.year], 7);
}

bool is_zero(const Piece& part) { return part.value == 0 || part.size == 0; }

/// A time of day beside a date of zeros is kept, unless it is all zeros too.
void make_unknown(TimeParts time) {
  const bool all = std::all_of(time.begin(), time.end(), is_zero);
  for (Piece& part : time.first(all ? time.size() : 3)) {
    part.restate(part.meant_size == 1 ? 0xFF : 0xFFFF, 0, set_of(mistake::zero_date));
  }
}

bool read_year(Trial& trial, Piece& year) {
  if (year.value == unknown_year) return true;
  if (year.size == 1) {
    year.meant = year.value + (year.value < 70 ? 2000 : 1900);
    return true;
  }
  const bool since_1900 = year.value >= 70 && year.value <= 170;
  const bool agrees = trial.agrees(mistake::year_since_1900, since_1900);
  if (agrees && since_1900) year.restate(year.value + 1900, 0, set_of(mistake::year_since_1900));
  // An absurd year leaves no trust in the order of day and month either.
  const bool sound = agrees && year.meant >= 1900 && year.meant <= 2200;
  return trial.bears(sound, other_fault::year) && trial.bears(sound, other_fault::date);
}

}  // namespace

bool read_dates(Trial& trial, Transcript& transcript) {
  if (transcript.signatures.front().year == 0) return true;
  const bool has_no_month =
      std::any_of(transcript.signatures.begin(), transcript.signatures.end(), [&](const ReadSignature& signature) {
        const std::uint32_t month = time_of(transcript, signature)[1].value;
        return month > 12 && month <= 31;
      });
  const bool day_first = trial.agrees(mistake::day_before_month, has_no_month) && has_no_month;
  for (const ReadSignature& signature : transcript.signatures) {
    const TimeParts time = time_of(transcript, signature);
    // Any missing byte would pass for half of the year, if no month had to follow it.
    if (time[0].size == 1 && (time[0].value == 0 || time[1].value > 12)) return false;
    if (std::all_of(time.begin(), time.begin() + 3, is_zero)) {
      trial.note(mistake::zero_date);
      make_unknown(time);
      continue;
    }
    Piece& month = time[1];
    Piece& day = time[2];
    if (day_first) {
      month.restate(day.value, 0, set_of(mistake::day_before_month));
      day.restate(month.value, 0, set_of(mistake::day_before_month));
    }
    const bool is_date = month.meant != 0 && day.meant != 0 && (month.meant <= 12 || month.meant == 0xFF);
    if ((day_first && !is_date) || !trial.bears(is_date, other_fault::date) || !read_year(trial, time[0])) return false;
  }
  return true;
}

}  // namespace sigconform
