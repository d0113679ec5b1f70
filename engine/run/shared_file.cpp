#include "engine/run/shared_file.h"

#include <mutex>
#include <thread>

namespace sigconform {
namespace {

class PartsCrew {
 public:
  PartsCrew(const BatchJob& job, SpareThreads& spare, const RecordFinder::PartSearch& search, const CheckRecord& check)
      : job_(job), spare_(spare), search_(search), check_(check) {}

  std::optional<CheckedParts> run(std::size_t parts) {
    checked_.results.resize(parts);
    work(true);
    for (std::thread& helper : helpers_) helper.join();
    return given_up_ ? std::nullopt : std::optional(std::move(checked_));
  }

 private:
  void work(bool recruits) {
    try {
      auto checker = std::make_unique<RecordChecker>(job_.book, job_.settings);
      for (std::size_t part = 0; !given_up_ && (part = next_++) < checked_.results.size();) {
        if (recruits) recruit();
        std::vector<RecordResult> results;
        if (!search_(part, [&](const FoundRecord& found) { results.push_back(check_(*checker, found)); }))
          given_up_ = true;
        checked_.results[part] = std::move(results);
      }
      const std::lock_guard lock(mutex_);
      checked_.checkers.push_back(std::move(checker));
    } catch (...) {
      given_up_ = true;  // one thread then takes the file again, and meets the cause in its proper place
    }
  }

  void recruit() {
    try {
      while (helpers_.size() + 1 < checked_.results.size() && next_ < checked_.results.size() && spare_.take()) {
        helpers_.emplace_back([this] {
          work(false);
          spare_.give();
        });
      }
    } catch (const std::exception&) {
      // The threads that did start share the work.
    }
  }

  const BatchJob& job_;
  SpareThreads& spare_;
  const RecordFinder::PartSearch& search_;
  const CheckRecord& check_;
  std::vector<std::thread> helpers_;
  std::atomic<std::size_t> next_ = 0;
  std::atomic<bool> given_up_ = false;
  std::mutex mutex_;
  CheckedParts checked_;
};

}  // namespace

bool SpareThreads::take() {
  unsigned count = count_;
  while (count != 0 && !count_.compare_exchange_weak(count, count - 1)) continue;
  return count != 0;
}

std::optional<CheckedParts> check_parts(const BatchJob& job, SpareThreads& spare, std::size_t parts,
                                        const RecordFinder::PartSearch& search, const CheckRecord& check) {
  return PartsCrew(job, spare, search, check).run(parts);
}

}  // namespace sigconform
