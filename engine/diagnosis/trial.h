#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "engine/diagnosis/mistake.h"
#include "engine/diagnosis/other_fault.h"

namespace sigconform {

/// What one reading of a record assumes about the encoder.
struct Assumptions {
  MistakeSet made = 0;
  MistakeSet settled = 0;   ///< made, or taken as not made
  MistakeSet doubtful = 0;  ///< made, on evidence that one damaged byte could give as well
  const WrongSize* wrong_size = nullptr;
  std::uint32_t other_faults = 0;  ///< a bit for each kind
  bool is_guess = false;           ///< only a guess has a wrong size or other faults
  bool lacks_position = false;

  bool has_fault(other_fault::Kind kind) const { return (other_faults >> kind & 1U) != 0; }

  /// As a number of known mistakes. A wrong size weighs the most, since it can move any bytes to where they fit.
  int weight_of_unknowns() const { return 2 * std::popcount(other_faults) + (wrong_size != nullptr ? 3 : 0); }

  /// The lowest wins. A misread inclusion field can leave a record without X and Y that is sound in all else, so any
  /// reading that has them comes first.
  std::size_t rank() const {
    const int unknown = is_guess ? weight_of_unknowns() : 0;
    return static_cast<std::size_t>(std::popcount(made) + unknown) + (lacks_position ? mistake_count : 0);
  }
};

/// One reading. It asks about a mistake only at the field where that first matters, and stops at its first
/// contradiction. So the search visits the few sets that the bytes leave open, however many mistakes they hold.
class Trial {
 public:
  Trial(const Assumptions& start, std::vector<Assumptions>& untried) : now_(start), untried_(untried) {}

  /// The first answer is no, and a later reading gets the answer yes.
  bool makes(mistake::Kind kind) {
    if (!has_mistake(now_.settled, kind)) {
      now_.settled |= set_of(kind);
      untried_.push_back(now_);
      untried_.back().made |= set_of(kind);
    }
    return made(kind);
  }

  /// For a mistake that a field shows plainly. False if an earlier field showed the opposite. A guess also tries
  /// that it only looks so, and then gets false too.
  [[nodiscard]] bool agrees(mistake::Kind kind, bool shown) {
    if (shown && now_.is_guess) return makes(kind);
    if (has_mistake(now_.settled, kind)) return made(kind) == shown;
    now_.settled |= set_of(kind);
    if (shown) now_.made |= set_of(kind);
    return true;
  }

  /// Whether the reading may go on after a check. Only a guess may if it failed, and only for a few kinds of fault.
  [[nodiscard]] bool bears(bool sound, other_fault::Kind kind) {
    constexpr int most_other_faults = 5;
    if (sound || !now_.is_guess) return sound;
    now_.other_faults |= 1U << kind;
    return std::popcount(now_.other_faults) <= most_other_faults;
  }

  /// For what is lawful, but is more often bytes that are read in the wrong place. It weighs only on a guess.
  [[nodiscard]] bool is_usual(bool usual, other_fault::Kind kind) { return bears(usual || !now_.is_guess, kind); }

  [[gnu::always_inline]] bool has_wrong_size(std::string_view field) const {
    return now_.wrong_size != nullptr && now_.wrong_size->field == field;
  }

  /// For a mistake that shows in some fields and need not in others.
  void note(mistake::Kind kind) { now_.made |= set_of(kind); }
  void doubt(mistake::Kind kind) { now_.doubtful |= set_of(kind); }
  void note_no_position() { now_.lacks_position = true; }

  bool made(mistake::Kind kind) const { return has_mistake(now_.made, kind); }
  bool rules_out(mistake::Kind kind) const { return has_mistake(now_.settled & ~now_.made, kind); }
  MistakeSet made_of(MistakeSet kinds) const { return now_.made & kinds; }
  const Assumptions& assumptions() const { return now_; }

 private:
  Assumptions now_;
  std::vector<Assumptions>& untried_;
};

/// Runs a reading once for each set of answers, within a bound on the work and on the rank.
class Explorer {
 public:
  void reset(std::size_t work) {
    work_left_ = work;
    best_rank_ = SIZE_MAX;
  }

  /// `read` may explore a later stage of the reading in turn.
  template <typename Read>
  void explore(const Assumptions& start, Read read) {
    const std::size_t outer = untried_.size();
    untried_.push_back(start);
    while (untried_.size() > outer) {
      Trial trial(untried_.back(), untried_);
      untried_.pop_back();
      if (may_win(trial.assumptions()) && spend(1)) read(trial);
    }
  }

  /// A unit is about the work of reading one byte. False once all is spent.
  bool spend(std::size_t work) {
    work_left_ -= std::min(work, work_left_);
    return !exhausted();
  }
  bool exhausted() const { return work_left_ == 0; }

  bool may_win(const Assumptions& assumptions) const { return assumptions.rank() <= best_rank_; }

  /// For a reading that fits, and may win. True if it beats all before it.
  bool accept(const Assumptions& assumptions) {
    return std::exchange(best_rank_, assumptions.rank()) > assumptions.rank();
  }

 private:
  std::vector<Assumptions> untried_;
  std::size_t work_left_ = 0;
  std::size_t best_rank_ = 0;
};

}  // namespace sigconform
