#include <algorithm>
#include <map>

#include "engine/run/diagnoser.h"

// One encoder repeats its mistakes. So the records that one layout fits are taken as that encoder's: they decide
// between its readings together, and after the first few they need no search.

namespace sigconform {
namespace {

constexpr std::size_t confirming_records = 3;
// After so many records, no more is to be learned about which of several layouts with the same result is true.
constexpr std::size_t telling_records = 16;
constexpr std::size_t most_kept_records = 512;
constexpr std::size_t most_encoders = 32;
// After so many searches that have used up their work in vain, like records get a short one.
constexpr std::size_t most_vain_searches = 8;
constexpr std::int64_t short_search_work = search_work / 32;

}  // namespace

struct FaultyEncoder {
  std::vector<EditedLayout> layouts;       ///< those that fit all of its records
  std::vector<std::size_t> first_records;  ///< hashes of some that differ from each other
  std::size_t records = 0;
  std::vector<const MistakeWords*> same_bytes;  ///< of the layouts that were dropped as they give nothing new
  bool was_searched_to_the_end = false;

  bool is_confirmed() const { return first_records.size() >= confirming_records; }
};

class BatchDiagnosis::State {
 public:
  State(const Rulebook& book, const CheckSettings& settings) : diagnoser_(book, settings), limits_(settings.limits) {}

  void add(RecordDetails& details) {
    const std::size_t digest = std::hash<std::string_view>{}(as_text(details.diagnosis.waiting->bytes));
    Member member{&details, std::exchange(details.diagnosis.waiting, nullptr), digest};
    for (const std::size_t index : recent_) {
      FaultyEncoder& encoder = encoders_[index];
      if (!encoder.is_confirmed() && !has_seen(encoder, member)) continue;
      const std::vector<EditedLayout> fitting = read_as(encoder, member);
      if (!fitting.empty()) return join(index, fitting, std::move(member), true);
    }
    search(std::move(member));
  }

  /// The records that came before their encoder was known so well are read again.
  void finish() {
    for (Member& member : members_) {
      const FaultyEncoder& encoder = encoders_[member.encoder];
      if (encoder.is_confirmed() && member.layouts != encoder.layouts.size()) read_as(encoder, member);
    }
  }

 private:
  struct Member {
    RecordDetails* details;
    std::shared_ptr<const WaitingRecord> record;
    std::size_t digest;
    std::size_t encoder = 0;
    std::size_t layouts = 0;  ///< how many the confirmed encoder had when it was read; else 0
  };

  static bool has_seen(const FaultyEncoder& encoder, const Member& member) {
    return std::ranges::count(encoder.first_records, member.digest) != 0;
  }

  std::vector<EditedLayout> conclude(const Member& member, Explanations explanations, bool is_confirmed) {
    return diagnoser_.conclude(member.record->found, member.record->evidence, std::move(explanations), is_confirmed,
                               *member.details);
  }

  std::vector<EditedLayout> read_as(const FaultyEncoder& encoder, const Member& member) {
    Explanations explanations = try_layouts(member.record->found.content, limits_, encoder.layouts);
    explanations.is_complete = explanations.is_complete && encoder.was_searched_to_the_end;
    std::vector<EditedLayout> fitting = conclude(member, std::move(explanations), encoder.is_confirmed());
    if (!fitting.empty() && encoder.records >= telling_records)
      member.details->diagnosis.same_bytes = encoder.same_bytes;
    return fitting;
  }

  void search(Member member) {
    const FoundRecord& found = member.record->found;
    std::size_t& vain = vain_searches_[{found.format, member.details->findings.front().rule}];
    Explanations explanations =
        search_edits(found.content, limits_, vain < most_vain_searches ? search_work : short_search_work);
    const bool is_complete = explanations.is_complete;
    const bool was_long = explanations.work > short_search_work;
    std::vector<EditedLayout> layouts = conclude(member, std::move(explanations), false);
    if (layouts.empty()) {
      vain += was_long ? 1 : 0;
      return;
    }
    const auto shares_one = [&](std::size_t index) {
      return !encoders_[index].is_confirmed() &&
             std::ranges::find_first_of(layouts, encoders_[index].layouts) != layouts.end();
    };
    const auto known = std::ranges::find_if(recent_, shares_one);
    const std::size_t index = known != recent_.end() ? *known : encoders_.size();
    if (index == encoders_.size()) encoders_.push_back({layouts});
    encoders_[index].was_searched_to_the_end = encoders_[index].was_searched_to_the_end || is_complete;
    join(index, layouts, std::move(member), false);
  }

  void join(std::size_t index, const std::vector<EditedLayout>& fitting, Member member, bool was_reused) {
    FaultyEncoder& encoder = encoders_[index];
    std::erase_if(encoder.layouts, [&](const EditedLayout& each) { return std::ranges::count(fitting, each) == 0; });
    member.encoder = index;
    member.layouts = was_reused && encoder.is_confirmed() ? encoder.layouts.size() : 0;
    if (!encoder.is_confirmed() && !has_seen(encoder, member)) encoder.first_records.push_back(member.digest);
    if (++encoder.records == telling_records) {
      encoder.same_bytes = member.details->diagnosis.same_bytes;
      encoder.layouts.clear();
      for (std::size_t number = 1; diagnoser_.meant(number) != nullptr; ++number)
        encoder.layouts.push_back(diagnoser_.meant(number)->explanation.layout);
    }
    if (encoder.records <= telling_records && members_.size() < most_kept_records)
      members_.push_back(std::move(member));
    std::erase(recent_, index);
    recent_.insert(recent_.begin(), index);
    recent_.resize(std::min(recent_.size(), most_encoders));
  }

  Diagnoser diagnoser_;
  Limits limits_;
  std::vector<FaultyEncoder> encoders_;
  std::vector<std::size_t> recent_;  ///< into `encoders_`, the latest first
  std::vector<Member> members_;
  std::map<std::pair<Format, std::uint32_t>, std::size_t> vain_searches_;  ///< by format and first finding
};

BatchDiagnosis::BatchDiagnosis(const Rulebook& book, const CheckSettings& settings)
    : book_(book), settings_(settings) {}
BatchDiagnosis::~BatchDiagnosis() = default;

// A diagnosis never bears on a verdict, so one that runs out of memory is left out.

void BatchDiagnosis::add(RecordResult& record) {
  if (!record.details || !record.details->diagnosis.waiting) return;
  try {
    if (!state_) state_ = std::make_unique<State>(book_, settings_);
    state_->add(*record.details);
  } catch (const std::bad_alloc&) {
    record.details->diagnosis.waiting.reset();
    state_.reset();
  }
}

void BatchDiagnosis::finish() {
  try {
    if (state_) state_->finish();
  } catch (const std::bad_alloc&) {
    state_.reset();
  }
}

}  // namespace sigconform
