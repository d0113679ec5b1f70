#include "engine/result/ledger.h"

#include <algorithm>

namespace sigconform {
namespace {

struct FateWords {
  std::string_view name;
  std::string_view reason;
};

constexpr std::array<FateWords, 11> fate_words{{
    {"judged", "it is judged"},
    {"wrapper", "it is a wrapper"},
    {"parameters", "it holds the parameters of a block"},
    {"side-file", "it is hidden or belongs to the operating system, and shows no sign of a record"},
    {"excluded", "--include or --exclude leaves it out"},
    {"revisited", "it leads to a folder that is searched anyway"},
    {"other-biometric-block", "it is declared as another biometric type"},
    {"around-records", "it lies around the records of an unknown wrapper"},
    {"attachment", "it shows no sign of a record"},
    {"outside-members", "it belongs to no member of the archive"},
    {"overridden-parameters", "they are parameters that the record does not use"},
}};

}  // namespace

std::string_view name_of(Fate fate) { return fate_words.at(static_cast<std::size_t>(fate)).name; }

std::string_view reason_of(Fate fate) { return fate_words.at(static_cast<std::size_t>(fate)).reason; }

void Ledger::Account::list(LedgerEntry entry) {
  const auto comes_first = [](const LedgerEntry& a, const LedgerEntry& b) {
    return a.size != b.size ? a.size > b.size : a.path < b.path;
  };
  const auto place = std::ranges::upper_bound(listed, entry, comes_first);
  listed.insert(place, std::move(entry));
  if (listed.size() > most_listed) listed.pop_back();
}

void Ledger::enter(Fate fate, std::uint64_t size, std::string_view file, std::string_view member) {
  Account& account = accounts_[static_cast<std::size_t>(fate)];
  ++account.count;
  account.bytes += size;
  if (fate > Fate::side_file) account.list({fate, std::string(file).append(member), size});
}

Ledger& Ledger::operator+=(const Ledger& more) {
  for (std::size_t i = 0; i < accounts_.size(); ++i) {
    accounts_[i].count += more.accounts_[i].count;
    accounts_[i].bytes += more.accounts_[i].bytes;
    for (const LedgerEntry& entry : more.accounts_[i].listed) accounts_[i].list(entry);
  }
  return *this;
}

SkipCounts Ledger::counts() const {
  const auto bytes = [this](auto... fates) { return (account(fates).bytes + ...); };
  return {.hidden = count(Fate::side_file),
          .excluded = count(Fate::excluded),
          .parameters = count(Fate::parameters),
          .revisited = count(Fate::revisited),
          .other_biometric_blocks = count(Fate::other_biometric_block),
          .bytes = {.in_unknown_wrappers = bytes(Fate::around_records),
                    .in_other_biometric_blocks = bytes(Fate::other_biometric_block),
                    .in_known_wrappers = bytes(Fate::attachment, Fate::outside_members, Fate::overridden_parameters),
                    .in_skipped_members = bytes(Fate::side_file, Fate::excluded)}};
}

std::vector<LedgerEntry> Ledger::not_examined() const {
  std::vector<LedgerEntry> entries;
  for (const Account& account : accounts_) entries.insert(entries.end(), account.listed.begin(), account.listed.end());
  return entries;
}

std::uint64_t Ledger::not_listed() const {
  std::uint64_t rest = 0;
  for (const Account& account : accounts_) rest += account.listed.empty() ? 0 : account.count - account.listed.size();
  return rest;
}

void Ledger::rename(const std::function<std::string(const std::string&)>& new_path) {
  for (Account& account : accounts_) {
    for (LedgerEntry& entry : account.listed) entry.path = new_path(entry.path);
  }
}

}  // namespace sigconform
