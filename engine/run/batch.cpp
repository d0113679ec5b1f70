#include "engine/run/batch.h"

#include <algorithm>
#include <atomic>
#include <map>
#include <mutex>
#include <utility>

#include "engine/os/machine.h"
#include "engine/run/diagnoser.h"
#include "engine/run/shared_file.h"

namespace sigconform {
namespace {

// Enough files to make taking a chunk cheap, and few enough that no thread is left with a long tail.
constexpr std::size_t greatest_chunk = 64;
constexpr std::size_t least_chunks_per_thread = 16;

// One archive can be the whole of a long run.
constexpr std::size_t records_between_reports = 128;

class Batch {
 public:
  Batch(const BatchJob& job, std::vector<InputFile>& files, Harvest& harvest)
      : job_(job),
        files_(files),
        harvest_(harvest),
        chunk_size_(
            std::clamp<std::size_t>(files.size() / (job.threads * least_chunks_per_thread), 1, greatest_chunk)) {}

  void run() {
    const auto workers = static_cast<unsigned>(std::min<std::size_t>(job_.threads, files_.size()));
    spare_.give(job_.threads - workers);
    share_work(workers, [this] { work(); });
    diagnosis_.finish();
  }

 private:
  void work() {
    try {
      RecordFinder finder(job_.input);
      const auto checker = std::make_unique<RecordChecker>(job_.book, job_.settings);
      for (std::size_t first = 0; (first = next_.fetch_add(chunk_size_)) < files_.size();) {
        const std::size_t end = std::min(first + chunk_size_, files_.size());
        std::vector<RecordResult> results;
        results.reserve(end - first);
        for (std::size_t i = first; i < end; ++i) check_file(files_[i], finder, *checker, results);
        deliver(first, std::move(results));
      }
      spare_.give();
      const std::lock_guard lock(mutex_);
      checker->add_to(harvest_.tally);
      harvest_.ledger += finder.ledger();
    } catch (...) {
      next_ = files_.size();
      throw;
    }
  }

  void check_file(InputFile& file, RecordFinder& finder, RecordChecker& checker, std::vector<RecordResult>& results) {
    const auto check = [&](RecordChecker& with, const FoundRecord& found) { return check_record(file, with, found); };
    const auto visit = [&](const FoundRecord& found) { results.push_back(check(checker, found)); };
    const auto share = [&](std::size_t parts, const RecordFinder::PartSearch& search) {
      std::optional<CheckedParts> checked = check_parts(job_, spare_, parts, search, check);
      if (checked) keep(*checked, results);
      return checked.has_value();
    };
    const RecordFinder::ShareOut share_out = std::cref(share);
    const std::size_t first = results.size();
    try {
      finder.find_in_file(file, std::cref(visit), &share_out);
    } catch (const std::bad_alloc&) {
      visit({.state = FoundRecord::State::untestable, .cause = "there is not enough memory to test this file"});
    }
    for (std::size_t i = first; i < results.size(); ++i) {
      const bool last = i + 1 == results.size();
      results[i].name = (last ? std::move(file.name) : std::string(file.name)) + results[i].name;
    }
  }

  RecordResult check_record(const InputFile& file, RecordChecker& checker, const FoundRecord& found) {
    if (job_.settings.sources) job_.settings.sources->pair(file.path() + found.member, checker.evidence());
    RecordResult result = checker.check(found, /*in_batch=*/true);
    result.folder = file.folder;
    result.name = found.member;
    if (job_.progress && ++records_done_ % records_between_reports == 0) {
      const std::lock_guard lock(mutex_);
      report_progress();
    }
    return result;
  }

  void keep(CheckedParts& checked, std::vector<RecordResult>& results) {
    std::size_t size = results.size();
    for (const std::vector<RecordResult>& part : checked.results) size += part.size();
    if (size > 2 * results.capacity()) results.reserve(size);
    for (std::vector<RecordResult>& part : checked.results) {
      for (RecordResult& result : std::exchange(part, {})) results.push_back(std::move(result));
    }
    const std::lock_guard lock(mutex_);
    for (const std::unique_ptr<RecordChecker>& checker : checked.checkers) checker->add_to(harvest_.tally);
  }

  /// Results join the harvest as soon as all before them have, so that they are never held twice.
  void deliver(std::size_t first, std::vector<RecordResult> results) {
    const std::lock_guard lock(mutex_);
    files_done_ += std::min(chunk_size_, files_.size() - first);
    report_progress();
    waiting_.emplace(first, std::move(results));
    while (!waiting_.empty() && waiting_.begin()->first == delivered_) {
      for (RecordResult& result : waiting_.begin()->second)
        diagnosis_.add(harvest_.records.emplace_back(std::move(result)));
      waiting_.erase(waiting_.begin());
      delivered_ += chunk_size_;
    }
  }

  void report_progress() {
    if (job_.progress) job_.progress(files_done_, files_.size(), records_done_);
  }

  const BatchJob& job_;
  std::vector<InputFile>& files_;
  Harvest& harvest_;
  BatchDiagnosis diagnosis_{job_.book, job_.settings};
  const std::size_t chunk_size_;
  std::atomic<std::size_t> next_ = 0;
  std::mutex mutex_;
  std::map<std::size_t, std::vector<RecordResult>> waiting_;
  std::size_t delivered_ = 0;
  std::size_t files_done_ = 0;
  std::atomic<std::size_t> records_done_ = 0;
  SpareThreads spare_;
};

}  // namespace

void check_batch(const BatchJob& job, std::vector<InputFile>& files, Harvest& harvest) {
  Batch(job, files, harvest).run();
}

}  // namespace sigconform
