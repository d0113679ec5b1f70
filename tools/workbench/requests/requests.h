#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "engine/pen_data/pen_data.h"

// What the workbench page needs and no command gives. tools/workbench/page/requests.ts has the types of the replies.

namespace sigconform {

using Reply = nlohmann::ordered_json;

/// The names that forms offer, and the questions of a statement.
Reply form_terms();

/// The plans that `campaign` would find in the folder.
Reply plans_of_delivery(const std::string& folder);

/// Unpacks it as `campaign` would, into the new `folder`. Returns false for any other file.
bool unpack_if_archive(const std::string& path, const std::string& folder);

/// For each value on that line of a YAML file, the keys and the list positions that lead to it.
Reply yaml_places(const std::string& path, std::size_t line);

/// Every scalar is given as text, so that nothing is changed by being taken for a number.
Reply yaml_as_json(const std::string& path);
std::string json_as_yaml(const Reply& tree);

struct WantedRecord {
  std::string path;          ///< as a report gives it
  std::size_t namesake = 0;  ///< which of the records of that path, from 0
  std::string format;
  std::string parameters_path;
};

/// Writes the record, without its wrappers, to `folder`/record. Parameters that lay elsewhere go to
/// `folder`/parameters.
Reply take_out_record(const WantedRecord& wanted, const std::string& folder);

/// The first rows as the file has them, and either what they were read as or why they cannot be read.
Reply pen_data_preview(const std::string& path, const PenDataOptions& options);

}  // namespace sigconform
