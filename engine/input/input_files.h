#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <vector>

#include "engine/result/ledger.h"

namespace sigconform {

/// Which files of a folder or an archive are taken.
struct Selection {
  std::vector<std::string> include;  ///< globs; none means all
  std::vector<std::string> exclude;
};

/// How a file or a member stands to --include.
enum class Inclusion : std::uint8_t {
  named,         ///< taken whatever its name; if it is an archive, its members must match
  matched,       ///< taken, with all that it holds
  members_only,  ///< taken only as an archive, for the members that match
};

/// Kept small: a run may list hundreds of thousands.
struct InputFile {
  enum class Kind : std::uint8_t { regular, standard_input, named_special, found_special, unreadable_folder };
  const std::string* folder = nullptr;  ///< never null; empty, or ending in '/'
  std::string name;
  Kind kind = Kind::regular;
  Inclusion inclusion = Inclusion::named;
  std::uint16_t error_number = 0;     ///< why a folder is unreadable
  const std::string* part = nullptr;  ///< if only this is wanted of it, such as "!pad/1.bin#2"

  std::string path() const { return *folder + name; }
};

/// It cannot be copied, since the files point into it. Moving keeps the folders in place.
struct InputList {
  InputList() = default;
  InputList(InputList&&) = default;             // NOLINT(performance-noexcept-move-constructor): a deque's is not
  InputList& operator=(InputList&&) = default;  // NOLINT(performance-noexcept-move-constructor)

  std::deque<std::string> folders;  ///< and the names of parts
  std::vector<InputFile> files;
  Ledger ledger;  ///< of the files that are not in the list
};

/// For a path as reports print it, such as "batch.zip!pad/1.bin#2": the size of its start that names a file. For any
/// other path, and for one that itself exists, its whole size.
std::size_t size_of_file_path(const std::string& path);

/// The files under `paths` ("-" is standard input): paths in the order given, each folder in order of name.
/// A hidden file is among them only if it may hold a record. Throws RunError for a path that does not exist.
InputList list_input_files(const std::vector<std::string>& paths, const Selection& selection, unsigned threads = 1);

/// Takes `paths`, which the run uses in another way, out of the files that were found in folders. One that the user
/// named as an input stays.
void take_out_of_folders(InputList& list, const std::vector<std::string>& paths);

}  // namespace sigconform
