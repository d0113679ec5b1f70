#pragma once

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
  std::string received;  ///< dates are written as 2026-03-14
  std::string tested;
  std::string issued;
  std::string authoriser;
  std::string authoriser_role;
};

/// What ties a campaign's reports to each other and to one delivery.
struct CampaignInfo {
  std::string id;      ///< letters, digits and '-' only
  std::string folder;  ///< what the paths in the reports have before a file's name: "", "delivery/" or "delivery.zip!"
  std::vector<DeliveredFile> files;   ///< the plan, and then the rest by name
  std::string sha256;                 ///< of the files' names and hashes together
  std::vector<std::string> excluded;  ///< what the plan's globs kept from every set
  Particulars particulars;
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
}

}  // namespace sigconform
