#include "engine/diagnosis/search.h"

#include <algorithm>
#include <bit>
#include <queue>
#include <set>

#include "engine/decode/data_block.h"
#include "engine/diagnosis/transcript.h"

namespace sigconform {
namespace {

// A reading that costs this much more than the best is no rival. It lets any one edit rival a well-known mistake.
constexpr int rival_margin = 11;
constexpr int no_limit = 400;
constexpr int cost_of_cut = 6;
constexpr int cost_of_slipped_byte = 8;
constexpr int most_unknowns = 2;  // edits that are not well known, and faults in the headers
constexpr std::size_t most_edits = 20;
constexpr std::size_t most_explanations = 16;

/// A format, and the bytes once what happened to the whole file is undone.
struct Start {
  Format format;
  ByteView bytes;
  Edits edits;
};

/// The bytes without the damage of a transfer as text. Nothing if they do not show it.
std::optional<Bytes> undone(Change change, ByteView bytes) {
  const std::string_view text = as_text(bytes);
  Bytes plain;
  if (change == Change::line_break) {
    if (text.ends_with('\n')) append(plain, bytes.first(bytes.size() - (text.ends_with("\r\n") ? 2 : 1)));
    return plain.empty() ? std::nullopt : std::optional(plain);
  }
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    std::uint8_t byte = bytes[i];
    if (change == Change::utf8_text && byte >= 0x80) {
      if ((byte & 0xFEU) != 0xC2 || ++i == bytes.size() || (bytes[i] & 0xC0U) != 0x80) return std::nullopt;
      byte = static_cast<std::uint8_t>(byte << 6 | (bytes[i] & 0x3F));
    } else if (change == Change::added_returns && byte == '\n') {
      if (i == 0 || bytes[i - 1] != '\r') return std::nullopt;
      plain.pop_back();
    }
    plain.push_back(byte);
  }
  return plain.size() == bytes.size() ? std::nullopt : std::optional(plain);
}

/// A best-first search. Each step reads the record under one set of edits. Where that goes wrong, it offers the sets
/// with one more edit, at a field that comes after those which are edited already.
class Search {
 public:
  Search(const RecordBytes& input, const Limits& limits, std::int64_t work)
      : input_(input), work_(work + work_per_byte * std::ssize(input.bytes)), workspace_{limits, work_} {
    const CompactParts parts = split_compact(input);
    if (input.parameters && parts.parameters && parts.parameters->data() != input.bytes.data()) {
      append(joined_, *parts.parameters);
      append(joined_, parts.block);
    }
  }

  bool is_odd(Format format) {
    read({format, bytes_for(format)}, {}, no_limit);
    return now_.is_whole && now_.edits.empty() && now_.worst >= surprise::odd;
  }

  Explanations search() {
    for (const FormatInfo& info : all_formats) add_starts(info.format);
    for (std::size_t i = 0; i < starts_.size(); ++i) offer({.start = static_cast<std::uint8_t>(i)});
    while (!queue_.empty()) {
      const auto [has_unknowns, bound, index] = queue_.top();
      queue_.pop();
      // Two unknown edits can be made to fit much. They do not rival well-known mistakes that explain everything.
      if (bound >= limit_ || (steps_[index].unknowns >= most_unknowns && has_well_known_answer_)) continue;
      if (workspace_.work_left <= 0) return conclude(false);
      visit(index);
    }
    return conclude(true);
  }

  Explanations try_only(std::span<const EditedLayout> layouts) {
    for (const EditedLayout& layout : layouts) {
      const auto is_of_it = [&](const Start& start) { return start.format == layout.format; };
      if (std::ranges::none_of(starts_, is_of_it)) {
        add_starts(layout.format);
        read({layout.format, bytes_for(layout.format)}, {}, no_limit);
        weigh_as_it_stands();
      }
      Edits of_file;
      Edits others;
      for (const Edit* edit : layout.edits) (edit->stage == Stage::file ? of_file : others).push_back(edit);
      const auto start = std::ranges::find_if(starts_, [&](const Start& each) {
        return is_of_it(each) && std::ranges::is_permutation(each.edits, of_file);
      });
      if (start == starts_.end()) continue;
      read(*start, others, no_limit);
      if (!now_.is_whole || now_.edits.size() != layout.edits.size() || now_.worst >= surprise::fault) continue;
      // Without an edit, the record either shows it by itself or must read worse.
      const int surprise = now_.surprise;
      const auto is_needless = [&](const Edit* edit) {
        if (edit->stage == Stage::inferred) return false;
        Edits fewer = others;
        std::erase(fewer, edit);
        read(*start, fewer, no_limit);
        return now_.is_whole && now_.edits.size() < layout.edits.size() && now_.surprise <= surprise;
      };
      if (std::ranges::any_of(others, is_needless)) continue;
      read(*start, others, no_limit);
      keep(static_cast<std::size_t>(start - starts_.begin()));
    }
    return conclude(true);
  }

 private:
  struct Step {
    std::uint32_t parent = 0;
    const Edit* edit = nullptr;  ///< null for a start
    std::uint8_t start = 0;
    PieceIndex from = 0;      ///< the piece at which it was offered
    int surprise_before = 0;  ///< for an edit of the content
    bool follows_no_gain = false;
    int unknowns = 0;
  };

  struct Survivor {
    std::size_t start;
    Edits edits;  ///< sorted, without those of the start
    int cost, surprise;
    bool has_fault;
  };

  ByteView bytes_for(Format format) const {
    return has_parameters(format) && !joined_.empty() ? joined_ : input_.bytes;
  }

  void add_starts(Format format) {
    const std::size_t first = starts_.size();
    starts_.push_back({format, bytes_for(format)});
    for (const Change change : {Change::utf8_text, Change::added_returns, Change::line_break}) {
      const Edit& edit = *std::ranges::find(edits_of(format).all, change, &Edit::change);
      for (std::size_t i = first, end = starts_.size(); i < end; ++i) {
        const auto [place, is_new] = texts_.try_emplace({starts_[i].bytes.data(), change});
        if (is_new) place->second = undone(change, starts_[i].bytes);
        if (!place->second) continue;
        starts_.push_back({format, *place->second, starts_[i].edits});
        starts_.back().edits.push_back(&edit);
      }
    }
  }

  void read(const Start& start, const Edits& edits, int limit) {
    Transcript fresh{start.format,
                     start.bytes,
                     std::move(now_.edits),
                     0,
                     0,
                     std::move(now_.pieces),
                     std::move(now_.signatures),
                     std::move(now_.openings)};
    now_ = std::move(fresh);
    now_.pieces.clear();
    now_.signatures.clear();
    now_.openings.clear();
    now_.edits = start.edits;
    now_.shown = (EditBits{1} << now_.edits.size()) - 1;
    now_.edits.insert(now_.edits.end(), edits.begin(), edits.end());
    for (const Edit* edit : now_.edits) {
      now_.edited |= edit->fields;
      now_.cost += edit->cost;
      now_.unlisted += edit->is_well_known ? 0 : 1;
    }
    read_fields(now_, limit, workspace_);
    cost_of_fields_ = now_.cost;
    if (now_.is_whole) weigh_content(now_, workspace_);
  }

  void offer(Step step, int unknowns = 0, int bound = 0) {
    if (bound >= limit_) return;
    step.unknowns = unknowns;
    queue_.emplace(unknowns != 0, bound, static_cast<std::uint32_t>(steps_.size()));
    steps_.push_back(step);
    workspace_.work_left -= 3;
  }

  void visit(std::uint32_t index) {
    const Step step = steps_[index];
    given_.clear();
    for (const Step* each = &step; each->edit != nullptr; each = &steps_[each->parent]) given_.push_back(each->edit);
    const Start& start = starts_[step.start];
    const bool as_it_stands = given_.empty() && start.edits.empty();
    read(start, given_, as_it_stands ? no_limit : limit_);
    const bool is_of_content = step.edit != nullptr && step.edit->stage == Stage::content;
    const bool has_gain = !is_of_content || now_.surprise < step.surprise_before;
    if (given_.size() < most_edits && !is_of_content) offer_edits_of_fields(step, index);
    if (as_it_stands) weigh_as_it_stands();
    if (!now_.is_whole) return;
    if (has_gain) keep(step.start);
    // Two well-known mistakes of the samples may have to be undone together before anything reads better.
    const bool may_pair = !has_gain && !step.follows_no_gain && now_.unlisted + now_.faults == 0 && shows_all_edits();
    if (given_.size() < most_edits && (has_gain || may_pair)) offer_edits_of_content(step, index, has_gain);
  }

  bool shows_all_edits() const { return static_cast<std::size_t>(std::popcount(now_.shown)) == now_.edits.size(); }

  bool is_free(const Edit& edit) const {
    const auto excludes = [&](const Edit* other) { return other->excludes(edit); };
    return (now_.edited & edit.fields) == 0 || std::ranges::none_of(given_, excludes);
  }

  void offer_edits_of_fields(const Step& step, std::uint32_t index) {
    for (const Opening& opening : now_.openings) {
      if (opening.piece < step.from) continue;
      const bool goes_wrong = !now_.is_whole || now_.cost - opening.cost >= surprise::absurd;
      for (FieldSet rest = opening.fields; rest != 0; rest &= rest - 1) {
        const int id = std::countr_zero(rest);
        for (const Edit* edit : edits_of(now_.format).by_field[static_cast<std::size_t>(id)]) {
          const int unknowns = opening.unknowns + (edit->is_well_known ? 0 : 1);
          if (opening.cost + edit->cost >= limit_ || (!edit->is_well_known && unknowns > most_unknowns)) break;
          const bool is_due = edit->stage == Stage::moving
                                  ? goes_wrong
                                  : edit->stage == Stage::header && (edit->fields & now_.blamed) != 0;
          // Each set is offered once: at the first of an edit's fields, and there in the order of the table.
          const bool is_first = (edit->fields & opening.earlier) == 0 &&
                                std::countr_zero(edit->fields & opening.fields) == id &&
                                (step.edit == nullptr || opening.piece != step.from || edit > step.edit);
          if (is_due && is_first && is_free(*edit))
            offer({index, edit, step.start, opening.piece}, unknowns, opening.cost + edit->cost);
        }
      }
    }
  }

  void offer_edits_of_content(const Step& step, std::uint32_t index, bool has_gain) {
    if (now_.cost == cost_of_fields_ && (now_.blamed & fields_of(field::correlation)) == 0) return;
    unsigned present = 0;
    for (const ColumnFigures& column : figures_of(now_, now_.signatures.front(), workspace_))
      present |= 1U << column.channel;
    for (const Edit& edit : edits_of(now_.format).all) {
      const int unknowns = now_.unlisted + now_.faults + (edit.is_well_known ? 0 : 1);
      if (!edit.is_well_known && (!has_gain || unknowns > most_unknowns)) break;
      if (edit.stage != Stage::content || (edit.fields & now_.blamed) == 0 || !is_free(edit)) continue;
      const bool swaps_channels = edit.change == Change::swapped && edit.next == nullptr;
      if (std::popcount(edit.channels & present) < (swaps_channels ? 2 : 1) && (edit.fields & sample_fields) != 0)
        continue;
      const int bound =
          cost_of_fields_ + edit.cost - ((edit.fields & fields_of(field::correlation)) != 0 ? surprise::fault : 0);
      if (bound >= limit_) continue;
      Edits set = now_.edits;
      set.push_back(&edit);
      std::ranges::sort(set);
      workspace_.work_left -= 10;
      if (!offered_.insert(std::move(set)).second) continue;
      offer({index, &edit, step.start, 0, has_gain ? now_.surprise : step.surprise_before, !has_gain}, unknowns, bound);
    }
  }

  /// Whether all that is absurd in the record goes with one of its scales, as it does if a byte of that is damaged.
  bool rests_on_one_scale() {
    if ((now_.blamed & fields_of(field::scale)) == 0 || now_.worst < surprise::absurd) return false;
    Transcript probe = now_;
    for (ReadSignature& signature : probe.signatures) {
      for (std::size_t id = 0; id < channel_count && workspace_.work_left > 0; ++id) {
        ReadChannel& read = signature.channels[id];
        if (read.scale == 0) continue;
        const ReadChannel stated = read;
        // Each axis takes the scale of the other, so that the size of the writing is still weighed.
        const double of_other_axis = id <= channel::Y ? signature.channels[1 - id].steps_per_unit : 0;
        read.steps_per_unit = of_other_axis;
        if (of_other_axis == 0) read.scale = 0;
        probe.worst = 0;
        weigh_content(probe, workspace_);
        if (probe.worst < surprise::absurd) return true;
        read = stated;
      }
    }
    return false;
  }

  /// The rivals of all edits: that the record is as it was meant, and that it was damaged on its way.
  void weigh_as_it_stands() {
    if (now_.is_whole && now_.edits.empty()) {
      cost_as_it_is_ = std::min(cost_as_it_is_, now_.cost);
      has_one_bad_scale_ = has_one_bad_scale_ || rests_on_one_scale();
    }
    const auto is_misread = [](const Piece& piece) {
      return piece.part->coding == Coding::length ? piece.value > largest_diagnosed_record
                                                  : piece.edits != 0 && piece.part->usual != 0;
    };
    const bool has_length = has_general_header(now_.format);
    const bool only_length_is_wrong = has_length && now_.is_whole && now_.made(Change::unused, field::samples) == 0;
    const std::int64_t excess = now_.excess.value_or(0);
    const bool has_got_far = now_.ran_out || (!now_.signatures.empty() && now_.signatures.front().body != 0);
    if (has_got_far && !only_length_is_wrong && std::ranges::none_of(now_.pieces, is_misread)) {
      if (std::abs(excess) == 1 && !(has_length && as_text(now_.bytes).ends_with('\n') && excess == 1)) {
        const int of_content = now_.cost - cost_of_fields_;
        cost_of_damage_ = std::min(cost_of_damage_, cost_of_slipped_byte + now_.surprise - of_content);
      } else if (excess < 0) {
        if (!now_.is_whole) weigh_content(now_, workspace_);
        cost_of_damage_ = std::min(cost_of_damage_, cost_of_cut + now_.surprise);
      }
    }
    // A mistake is still shown if it is nearly as likely as damage.
    limit_ = std::min({limit_, cost_as_it_is_, cost_of_damage_ + rival_margin / 2});
  }

  void keep(std::size_t start) {
    // One bad scale is no reason to take on several mistakes that read the sound ones in another way.
    const auto is_edited_scale = [](const Piece& piece) { return piece.part->id == field::scale && piece.edits != 0; };
    const auto is_of_other_channel = [&,
                                      first = std::ranges::find_if(now_.pieces, is_edited_scale)](const Piece& piece) {
      return is_edited_scale(piece) && piece.channel != first->channel;
    };
    if (has_one_bad_scale_ && now_.edits.size() > 1 && std::ranges::any_of(now_.pieces, is_of_other_channel)) return;
    // Without samples, almost any bytes can be read as descriptions.
    const auto has_samples = [](const ReadSignature& each) { return each.count != 0 || !each.stream.empty(); };
    // Nor does a reading explain anything if it leaves more than a fault or two.
    const bool has_many_edits = now_.edits.size() > 3;
    const int most_surprise = (now_.unlisted == 0 ? 3 : (has_many_edits ? 1 : 2)) * surprise::fault;
    if (!now_.is_whole || now_.edits.empty() || now_.surprise > most_surprise || now_.cost >= limit_ ||
        !shows_all_edits() || std::ranges::none_of(now_.signatures, has_samples))
      return;
    Edits edits(now_.edits.begin() + std::ssize(starts_[start].edits), now_.edits.end());
    std::ranges::sort(edits);
    survivors_.push_back({start, std::move(edits), now_.cost, now_.surprise, now_.worst >= surprise::absurd});
    limit_ = std::min(limit_, now_.cost + rival_margin);
    has_well_known_answer_ = has_well_known_answer_ || (now_.unlisted == 0 && now_.worst < surprise::absurd);
  }

  Explanations conclude(bool is_complete) {
    std::erase_if(survivors_, [&](const Survivor& each) { return each.cost >= limit_; });
    std::ranges::stable_sort(survivors_, {}, &Survivor::cost);
    Explanations result{.work = work_ - workspace_.work_left, .is_complete = is_complete};
    // Whatever is left is for writing the meant records, and the first may use as much again.
    workspace_.work_left =
        std::max<std::int64_t>(workspace_.work_left, 0) + search_work / 4 + work_per_byte * std::ssize(input_.bytes);
    for (auto each = survivors_.begin(); each != survivors_.end(); ++each) {
      // One more edit must make the record less odd. If it only hides a fault, it must be likelier than that fault.
      const auto does_as_well = [&](const Survivor& other) {
        return other.start == each->start && (other.surprise <= each->surprise || other.has_fault) &&
               std::ranges::includes(each->edits, other.edits);
      };
      if (std::any_of(survivors_.begin(), each, does_as_well)) continue;
      if (result.found.size() == most_explanations || workspace_.work_left <= 0) {
        result.is_complete = false;
        break;
      }
      read(starts_[each->start], each->edits, no_limit);
      if (!now_.is_whole) continue;
      place_causes(result.found.emplace_back(explain_reading(now_, workspace_)), starts_[each->start]);
      workspace_.work_left -= std::ssize(input_.bytes);
    }
    if (result.found.empty()) return result;
    const int best = result.found.front().cost;
    result.may_be_as_it_is = cost_as_it_is_ < best + rival_margin;
    result.may_be_damaged = cost_of_damage_ < best + rival_margin;
    result.is_more_likely_damaged = cost_of_damage_ < best;
    return result;
  }

  /// Adds the causes that concern the whole file, and counts all offsets as findings do.
  void place_causes(Explanation& explanation, const Start& start) const {
    const ByteView bytes = start.bytes;
    const std::size_t block = now_.pieces[now_.block].offset;
    const auto first = [&](auto test) {
      return static_cast<std::uint32_t>(std::ranges::find_if(bytes, test) - bytes.begin());
    };
    const auto is_high = [](std::uint8_t byte) { return byte >= 0x80; };
    bool recoded = false;
    bool has_returns = false;
    for (const Edit* edit : start.edits) {
      Cause cause{edit->words,
                  edit->words->clause_in(format_info(start.format).name),
                  true,
                  "end of the record",
                  static_cast<std::uint32_t>(bytes.size()),
                  false,
                  {'\n'}};
      if (edit->change == Change::added_returns) {
        has_returns = true;
        cause = {
            cause.words, cause.clause, true,  "first byte 0A", first([](std::uint8_t byte) { return byte == '\n'; }),
            false,       {'\r', '\n'}, {'\n'}};
      } else if (edit->change == Change::utf8_text) {
        recoded = true;
        cause.field = "first byte above 7F";
        cause.offset = first(is_high);
        const std::uint8_t byte = cause.offset < bytes.size() ? bytes[cause.offset] : 0;
        cause.found = {static_cast<std::uint8_t>(0xC0U | byte >> 6U), static_cast<std::uint8_t>(byte & 0xBFU)};
        cause.meant = {byte};
      } else if (!has_returns && as_text(input_.bytes).ends_with("\r\n")) {
        cause.found = {'\r', '\n'};
      }
      cause.in_parameters = cause.offset < block;
      explanation.causes.insert(explanation.causes.begin(), std::move(cause));
    }
    for (Cause& cause : explanation.causes) {
      const std::size_t from = cause.in_parameters || now_.block == 0 ? 0 : block;
      const auto has_grown = [&](std::uint8_t byte) {
        return (recoded && is_high(byte)) || (has_returns && byte == '\n');
      };
      const ByteView before = bytes.subspan(from, cause.offset - from);
      cause.offset = static_cast<std::uint32_t>(
          std::ssize(before) + (recoded || has_returns ? std::ranges::count_if(before, has_grown) : 0));
    }
  }

  const RecordBytes& input_;
  std::int64_t work_;
  Workspace workspace_;
  Bytes joined_;  ///< parameters from elsewhere, and the data block
  std::map<std::pair<const std::uint8_t*, Change>, std::optional<Bytes>> texts_;
  std::vector<Start> starts_;
  std::vector<Step> steps_;
  /// Well-known mistakes alone come first, however many. Then it goes by the least that a step can cost.
  using Waiting = std::tuple<bool, int, std::uint32_t>;
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> queue_;
  std::set<Edits> offered_;  ///< for the content, whose edits can come in any order
  Edits given_;
  Transcript now_;
  int cost_of_fields_ = 0;  ///< that of `now_` before its content was weighed
  std::vector<Survivor> survivors_;
  int limit_ = no_limit;  ///< a reading must cost less
  int cost_as_it_is_ = 2 * no_limit;
  int cost_of_damage_ = 2 * no_limit;
  bool has_one_bad_scale_ = false;
  bool has_well_known_answer_ = false;
};

}  // namespace

bool is_odd_record(const RecordBytes& input, Format format, const Limits& limits) {
  return input.bytes.size() <= largest_diagnosed_record && Search(input, limits, search_work).is_odd(format);
}

Explanations search_edits(const RecordBytes& input, const Limits& limits, std::int64_t work) {
  return input.bytes.size() <= largest_diagnosed_record ? Search(input, limits, work).search() : Explanations();
}

Explanations try_layouts(const RecordBytes& input, const Limits& limits, std::span<const EditedLayout> layouts) {
  return input.bytes.size() <= largest_diagnosed_record ? Search(input, limits, search_work).try_only(layouts)
                                                        : Explanations();
}

}  // namespace sigconform
