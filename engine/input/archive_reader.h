#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "engine/input/archive_directory.h"
#include "engine/input/tar_remarks.h"
#include "engine/input/unpacked_stream.h"

struct archive;
struct archive_entry;

namespace sigconform {

/// An archive that can be read from its start any number of times.
struct ArchiveInput {
  const ArchiveSource& source;
  ArchiveType type;  ///< for a compressed stream, it holds a tar archive
  const ArchiveDirectory& directory;
  const ZipSlice* slice = nullptr;  ///< if only these members are wanted
};

struct ArchiveMember {
  enum class Kind : std::uint8_t { file, folder, link, special };
  Kind kind = Kind::file;
  std::string name;
  std::string link_target;  ///< as a member's name
  std::uint64_t size = 0;   ///< going by its header
};

/// One pass over an archive's members, with libarchive.
class ArchiveReader {
 public:
  ArchiveReader(const ArchiveInput& input, const Limits& limits, ExpansionBudget& budget);
  ArchiveReader(const ArchiveReader&) = delete;
  ArchiveReader& operator=(const ArchiveReader&) = delete;
  ~ArchiveReader();

  /// Nothing at the end, or where it cannot go on.
  std::optional<ArchiveMember> next();

  /// Appends to `buffer` from the current member, until the member ends or the buffer holds more than `size` bytes.
  [[nodiscard]] std::optional<InputProblem> read_some(ReadBuffer& buffer, std::size_t size);
  /// Appends all the rest of it.
  [[nodiscard]] std::optional<InputProblem> read_rest(ReadBuffer& buffer, std::size_t max_size);

  /// The first thing that was wrong with the archive as a whole. Final once next() has given nothing.
  const std::optional<InputProblem>& problem() const { return problem_; }

  /// The remarks of a compressed stream and of a tar archive that were met since next() was last called.
  std::vector<Bytes> take_remarks() { return std::exchange(remarks_, {}); }

  std::uint64_t members_seen() const { return members_seen_; }

 private:
  void open();
  ByteView supply();
  void keep_remarks(std::uint64_t offset, ByteView piece);
  std::uint64_t size() const;
  bool leave_member();
  void start_again();
  void check_end();
  ArchiveMember describe_member() const;
  bool is_folder_with_data() const;
  InputProblem member_problem(std::size_t bytes_read);
  InputProblem problem_with(const std::string& subject) const;
  void note(InputProblem problem);

  ArchiveInput input_;
  const Limits& limits_;
  ExpansionBudget& budget_;
  std::optional<UnpackedStream> stream_;
  ReadBuffer scratch_;
  std::uint64_t offset_ = 0;
  std::unique_ptr<archive, int (*)(archive*)> reader_;
  archive_entry* entry_ = nullptr;
  std::string last_name_;
  std::uint64_t unread_ = 0;  ///< of the current member, going by its header
  std::optional<InputProblem> header_problem_;
  std::optional<InputProblem> lacking_coder_;  ///< in a 7z archive
  std::uint64_t members_seen_ = 0;
  Bytes slice_end_record_;
  TarRemarks tar_remarks_;
  std::vector<Bytes> remarks_;
  bool has_decoded_ = false;
  bool padded_ = false;
  bool ended_ = false;
  std::optional<InputProblem> problem_;
};

}  // namespace sigconform
