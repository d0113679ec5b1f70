#include "engine/input/unpack_archive.h"

#include <algorithm>

#include "engine/base/error.h"
#include "engine/input/archive_directory.h"
#include "engine/input/archive_reader.h"
#include "engine/input/file_names.h"
#include "engine/input/record_finder.h"
#include "engine/os/folder.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

std::optional<ArchiveType> type_of_file(const std::string& path, OpenFile& file) {
  ReadBuffer head;
  if (file.open(path.c_str()) || file.read_head(head, archive_head_size)) return std::nullopt;
  return archive_type(head.bytes());
}

class Unpacker {
 public:
  Unpacker(const std::string& path, const TemporaryFolder& folder, const Limits& limits)
      : path_(path), folder_(folder), limits_(limits) {}

  void unpack() {
    OpenFile file;
    const std::optional<ArchiveType> type = type_of_file(path_, file);
    if (!type) refuse("it is not an archive that can be read");
    const ArchiveSource source(file);
    const ArchiveDirectory directory = read_archive_directory(source, *type, limits_);
    require(directory.problem);
    ExpansionBudget budget(source.size(), limits_);
    ArchiveReader reader({source, *type, directory}, limits_, budget);
    for (std::size_t remarks = 0;;) {
      const std::optional<ArchiveMember> member = reader.next();
      if (member) write(reader, *member);
      for (const Bytes& remark : reader.take_remarks()) write_remark(remark, "#header-" + std::to_string(++remarks));
      if (!member) break;
    }
    require(visit_remarks(source, directory, limits_, [&](const Remark&, ByteView bytes, const std::string& name) {
      if (budget.spend(ExpansionBudget::cost_of_a_part + bytes.size())) write_remark(bytes, name);
    }));
    if (budget.exhausted()) require(budget.problem());
    require(reader.problem());
    require(source.problem());
    if (reader.members_seen() < directory.entry_count) refuse("it lists more members than can be found");
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const { throw RunError("cannot unpack " + path_ + ": " + cause); }

  void require(const std::optional<InputProblem>& problem) const {
    if (problem) refuse(problem->cause);
  }

  void write(ArchiveReader& reader, const ArchiveMember& member) {
    const std::string given = portable_path(member.name);
    const std::vector<std::string_view> parts = split(given, '/');
    if (is_rooted(given) || std::ranges::count(parts, "..") != 0 ||
        (on_windows && given.find(':') != std::string::npos)) {
      refuse("the name " + member.name + " leads out of the archive");
    }
    const std::string name = normal_path(given);
    if (member.kind == ArchiveMember::Kind::folder) {
      if (const int error = make_folders(folder_.path(name))) refuse(name + ": " + system_cause(error));
      return;
    }
    if (member.kind != ArchiveMember::Kind::file) refuse(name + " is a link or a device; pack plain files only");
    buffer_.clear();
    if (const auto problem = reader.read_rest(buffer_, limits_.max_size)) refuse(name + ": " + problem->cause);
    write_file(name, buffer_.bytes());
  }

  void write_remark(ByteView bytes, const std::string& name) {
    if (RecordFinder({.limits = limits_}).peek(bytes) == Holding::record) write_file(name, bytes);
  }

  void write_file(const std::string& name, ByteView bytes) {
    // The second would hide the first from the test.
    if (link_status(folder_.path(name)).exists()) refuse("it holds the name " + name + " twice");
    folder_.write(name, bytes);
  }

  const std::string& path_;
  const TemporaryFolder& folder_;
  const Limits& limits_;
  ReadBuffer buffer_;
};

}  // namespace

bool starts_as_archive(const std::string& path) {
  OpenFile file;
  return type_of_file(path, file).has_value();
}

void unpack_archive(const std::string& path, const TemporaryFolder& folder, const Limits& limits) {
  Unpacker(path, folder, limits).unpack();
}

}  // namespace sigconform
