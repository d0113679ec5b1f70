#pragma once

#include <atomic>
#include <memory>
#include <string>
#include <vector>

namespace sigconform {

/// All the text of a finding.
struct FindingWords {
  std::string id;
  std::vector<std::string> requirements;  ///< those of the record's format
  std::string clause;
  std::string field;  ///< its name in the tables; may be empty
  std::string expected;
  std::string actual;
  std::string message;  ///< in plain words, without the place and the count
  std::string hint;     ///< may be empty
};

/// Makes a finding's words when they are first read, on any thread. The reports of a large batch may show only a few.
class Wording {
 public:
  Wording() = default;
  Wording(const Wording&) = delete;
  Wording& operator=(const Wording&) = delete;
  virtual ~Wording() { delete made_.load(); }

  const FindingWords& words() const {
    const FindingWords* made = made_.load();
    if (made != nullptr) return *made;
    auto own = std::make_unique<const FindingWords>(make_words());
    return made_.compare_exchange_strong(made, own.get()) ? *own.release() : *made;
  }

 private:
  virtual FindingWords make_words() const = 0;

  mutable std::atomic<const FindingWords*> made_ = nullptr;
};

/// Reads like a pointer to the words. One encoder repeats its faults, so many findings share theirs.
class SharedWords {
 public:
  SharedWords() = default;
  explicit SharedWords(std::shared_ptr<const Wording> wording) : wording_(std::move(wording)) {}

  const FindingWords& operator*() const { return wording_->words(); }
  const FindingWords* operator->() const { return &wording_->words(); }
  void make_now() const { wording_->words(); }
  bool operator==(const SharedWords&) const = default;

 private:
  std::shared_ptr<const Wording> wording_;
};

}  // namespace sigconform
