#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/result/skip_counts.h"

namespace sigconform {

/// What became of one stretch of the input (D21). From `side_file` on, it was not examined.
enum class Fate : std::uint8_t {
  judged,      ///< as a record, or as something that stood where a record should
  wrapper,     ///< opened; what it holds has entries of its own
  parameters,  ///< a .params file that a compact block uses
  side_file,   ///< hidden, or left by an operating system, and without a sign of a record
  excluded,
  revisited,
  other_biometric_block,
  around_records,  ///< in an unknown wrapper
  attachment,      ///< carried by a known wrapper, and without a sign of a record
  outside_members,
  overridden_parameters,
};

/// For programs: "other-biometric-block".
std::string_view name_of(Fate fate);

/// For people: "it is declared as another biometric type".
std::string_view reason_of(Fate fate);

struct LedgerEntry {
  Fate fate = Fate::judged;
  std::string path;
  std::uint64_t size = 0;  ///< 0 for a file or a folder that was never opened
};

/// The one account of the input. Every count and list of what was passed over comes from it. Ledgers may be added in
/// any order with the same result, so that reports do not depend on the number of threads.
class Ledger {
 public:
  static constexpr std::size_t most_listed = 20;  ///< for each reason

  /// `file` and `member` together are the path that reports print.
  void enter(Fate fate, std::uint64_t size, std::string_view file = {}, std::string_view member = {});
  Ledger& operator+=(const Ledger& more);

  std::uint64_t count(Fate fate) const { return account(fate).count; }
  SkipCounts counts() const;

  /// By reason, and then the largest first. Side files are only counted: they come and go when a delivery is copied.
  std::vector<LedgerEntry> not_examined() const;
  /// How many more entries that list would have, were it not bounded.
  std::uint64_t not_listed() const;

  void rename(const std::function<std::string(const std::string&)>& new_path);

 private:
  struct Account {
    std::uint64_t count = 0;
    std::uint64_t bytes = 0;
    std::vector<LedgerEntry> listed;

    void list(LedgerEntry entry);
  };

  const Account& account(Fate fate) const { return accounts_[static_cast<std::size_t>(fate)]; }

  std::array<Account, static_cast<std::size_t>(Fate::overridden_parameters) + 1> accounts_;
};

}  // namespace sigconform
