#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace sigconform {

/// A deviation names so many of a set's excluded files, and counts the rest.
inline constexpr std::size_t most_excluded_beside_verdict = 30;

/// A file that a campaign read.
struct DeliveredFile {
  std::string name;    ///< its path from the plan's folder
  std::string role;    ///< "plan", "statement", "suite", "source", "parameters" or "records"
  std::string sha256;  ///< empty if it could not be read
};

/// What a test report must state and no record can tell. Whatever the plan leaves out is empty.
struct Particulars {
  std::string place;  ///< of testing
  std::string customer;
  std::string customer_address;
  std::string serial_number;
  bool is_serial_number_stated = false;  ///< by the supplier alone, and not in the plan
  std::string received;                  ///< dates are written as 2026-03-14
  std::string tested;
  std::string issued;
  std::string authoriser;
  std::string authoriser_role;
  std::string supersedes;  ///< the id of the certificate that this one replaces
  std::string supersedes_reason;
  std::string equipment;
  std::string accreditation;
  std::string remarks;
};

/// A sign that a record is wrong, though it breaks no rule (D22).
struct Doubt {
  std::string id;  ///< of a rule or a mistake
  std::string path;
  std::string reason;
  bool accepted = false;  ///< by the plan
};

/// Of all values of one figure, that which came nearest to its bound, or went farthest past it.
struct WorstFigure {
  std::string test;  ///< "source", "lines", "circle", or the id of the rule
  std::string name;
  std::string value;
  std::string unit;
  std::string allowed;
};

/// What lies in a delivery, or beside its plan, and belongs to no set.
struct UnnamedFiles {
  bool whole_delivery = false;  ///< a folder or an archive was named, so that each record in it needs a set
  bool searched = true;         ///< false if the plan lies in too large a folder
  std::uint64_t records = 0;
  std::uint64_t other_files = 0;
  std::vector<std::string> names;  ///< of the records, in a whole delivery
};

/// What ties a campaign's reports to each other and to one delivery.
struct CampaignInfo {
  std::string id;      ///< letters, digits and '-' only
  std::string folder;  ///< what the paths in the reports have before a file's name: "", "delivery/" or "delivery.zip!"
  std::vector<DeliveredFile> files;   ///< the plan, and then the rest by name
  std::string sha256;                 ///< of the files' names and hashes together
  std::vector<std::string> excluded;  ///< what the plan's globs kept from every set
  Particulars particulars;
  UnnamedFiles unnamed;
  std::vector<Doubt> doubts;             ///< one for each record and id, unless the record fails anyway
  std::vector<std::string> assumptions;  ///< those of the sets and of the statement, in words
  std::vector<std::string> outvoted;     ///< each trace that failed in a set that passes, in words
  std::vector<WorstFigure> worst_figures;
  bool junit_by_record = false;  ///< with `draws`, what it takes to write the same reports again
  bool draws = false;
};

/// Calls `visit` with the key that reports give each particular, and its text.
template <typename Visit>
void visit_particulars(const Particulars& of, Visit visit) {
  visit("place", of.place);
  visit("customer", of.customer);
  visit("customer_address", of.customer_address);
  visit("serial_number", of.serial_number);
  visit("received", of.received);
  visit("tested", of.tested);
  visit("issued", of.issued);
  visit("authoriser", of.authoriser);
  visit("authoriser_role", of.authoriser_role);
  visit("supersedes", of.supersedes);
  visit("supersedes_reason", of.supersedes_reason);
  visit("equipment", of.equipment);
  visit("accreditation", of.accreditation);
  visit("remarks", of.remarks);
}

}  // namespace sigconform
