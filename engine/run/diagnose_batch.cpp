#include <algorithm>
#include <map>

#include "engine/run/diagnoser.h"

// One encoder repeats its mistakes. So the records that one layout fits are taken as that encoder's: they decide
// between its readings together, and after the first few they need no search.

namespace sigconform {
namespace {

constexpr std::size_t confirming_records = 3;
constexpr std::size_t most_encoders = 32;
// After so many searches that have used up their work in vain, like records get a short one.
constexpr std::size_t most_vain_searches = 8;
constexpr std::int64_t short_search_work = search_work / 32;

struct FaultyEncoder {
  std::vector<EditedLayout> layouts;  ///< those that fit all of its records
  std::vector<Digest> first_records;  ///< that differ from each other
  bool was_searched_to_the_end = false;

  bool is_confirmed() const { return first_records.size() >= confirming_records; }
};

class BatchDiagnoser {
 public:
  BatchDiagnoser(const Rulebook& book, const CheckSettings& settings)
      : diagnoser_(book, settings), limits_(settings.limits) {}

  void add(RecordDetails& details) {
    const Digest digest = sha256(details.diagnosis.waiting->bytes);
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
    Digest digest;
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
    return conclude(member, std::move(explanations), encoder.is_confirmed());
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
    // With one layout left, nothing more can be learned about the record, so its bytes can go.
    if (member.layouts != 1) members_.push_back(std::move(member));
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

}  // namespace

void diagnose_batch(const Rulebook& book, const CheckSettings& settings, std::deque<RecordResult>& records) {
  const auto waits = [](const RecordResult& record) { return record.details && record.details->diagnosis.waiting; };
  if (std::ranges::none_of(records, waits)) return;
  try {
    const auto diagnoser = std::make_unique<BatchDiagnoser>(book, settings);
    for (RecordResult& record : records) {
      if (waits(record)) diagnoser->add(*record.details);
    }
    diagnoser->finish();
  } catch (const std::bad_alloc&) {
    // A diagnosis never bears on a verdict, so the rest are left out.
    for (RecordResult& record : records) {
      if (waits(record)) record.details->diagnosis.waiting.reset();
    }
  }
}

}  // namespace sigconform
