#pragma once

#include <memory>
#include <optional>

#include "engine/facts/column_series.h"
#include "engine/facts/evidence.h"
#include "engine/input/record_finder.h"
#include "engine/judge/vocabulary.h"
#include "engine/measure/channel_relations.h"
#include "engine/measure/jumps.h"
#include "engine/measure/record_measures.h"

namespace sigconform {

/// In the order of the vocabulary's scopes.
namespace scope {
enum Id : std::size_t { record, member, representation, quality, channel, sample, event };
}  // namespace scope

/// The vocabulary's formats are all_formats, and then these.
inline constexpr std::size_t unknown_format = all_formats.size();
inline constexpr std::size_t program_format = unknown_format + 1;

/// Every field and measure that tables can name.
const Vocabulary& record_vocabulary();

struct MovementMeasures;
struct SourceMeasures;

/// What slots have worked out for the current representation, so that each measure is taken once.
struct KeptMeasures {
  std::shared_ptr<MovementMeasures> movement;
  std::shared_ptr<SourceMeasures> source;
  std::optional<ContactAgreement> contact;
  std::optional<std::pair<std::size_t, std::optional<RateAgreement>>> rate;  ///< of the channel that was asked for last
  std::optional<std::size_t> wider_axis;
};

/// One record as the judge sees it. Measures are taken when a rule first asks for them. One per thread.
class RecordFacts final : public Subject {
 public:
  /// Decodes the record, if it is one. The arguments must outlast the judging.
  void open(const FoundRecord& input, const Evidence& given, const Limits& limits);

  std::size_t count(std::size_t scope) override;
  bool enter(std::size_t scope, std::size_t index) override;
  std::string_view obstacle() override;

  const FoundRecord* found = nullptr;
  const Evidence* evidence = nullptr;
  const ProgramRun* program = nullptr;
  Record record;
  KeptMeasures kept;
  std::optional<bool> set_on_lifts;  ///< S after a stroke, in the first representation whose source showed that

  bool is_record() const { return found->state == FoundRecord::State::record && program == nullptr; }
  const Representation& representation() const { return *representation_; }
  std::size_t representation_index() const { return current_; }
  const Channel& channel(std::size_t id) const { return representation_->channels[id]; }
  std::optional<double> resolution(std::size_t id) const { return representation_->resolution(record.format, id); }

  const ColumnStats& stats(std::size_t id) {
    if (!measured_) measure_channels(representation_->channels, stats_);
    measured_ = true;
    return stats_[id];
  }

  /// Of a channel whose values were all read.
  const Jumps& jumps(std::size_t id);

  /// The earliest quality block with the vendor and the algorithm of this one, which must have been read.
  std::size_t first_like_quality_block(std::size_t index) {
    if (index == 0) return 0;
    if (first_like_quality_blocks_.empty())
      find_first_like_blocks(representation_->quality, first_like_quality_blocks_);
    return first_like_quality_blocks_[index];
  }

  /// Of a compact record whose samples were read; 0 if there is none.
  std::size_t other_sample_period();

  const RecordTotals& totals();
  const TransferDamage& transfer_damage();

  /// These last until the next call of any of them.
  const ColumnSeries& series(std::size_t id, bool steps);
  const ColumnSeries& series_without_first(std::size_t id) { return series_ = series(id, false).without_first(); }
  const Series& computed_series(std::vector<double> values, std::size_t placed_at);

  /// A stored value of the current representation.
  Field sample(std::size_t id, std::size_t index);

  /// The pen-up and pen-down bits of the last event before the current one that has either; 0 if there is none.
  std::uint8_t earlier_pen_event() const { return earlier_pen_event_; }

  /// Bit i: Container i held the data of a representation that has been entered.
  std::uint16_t containers_met() const { return containers_; }

 private:
  void read_representation(std::size_t index);
  std::size_t sample_count() const;

  Limits limits_;
  LayoutRoom layout_room_;
  RepresentationReader reader_;
  const Representation* representation_ = nullptr;
  std::size_t current_ = 0;
  bool measured_ = false;
  ChannelStats stats_;
  std::optional<std::pair<std::size_t, Jumps>> jumps_;  ///< of the channel that was asked for last
  std::vector<std::uint8_t> first_like_quality_blocks_;
  std::optional<std::size_t> other_sample_period_;
  std::optional<RecordTotals> totals_;
  std::optional<TransferDamage> transfer_damage_;
  ColumnSeries series_;
  ComputedSeries computed_series_;
  std::array<std::vector<std::int64_t>, channel_count> summed_;
  bool any_summed_ = false;
  std::uint16_t containers_ = 0;
  std::uint8_t earlier_pen_event_ = 0;
};

}  // namespace sigconform
