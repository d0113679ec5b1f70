#include "engine/input/archive_reader.h"

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <new>
#include <utility>

#include "engine/codecs/libarchive_io.h"
#include "engine/input/file_names.h"
#include "engine/os/machine.h"

namespace sigconform {
namespace {

constexpr std::size_t tar_block_size = 512;
constexpr std::size_t supply_size = std::size_t{64} << 10U;

std::string message_of(archive* reader) {
  const char* const message = archive_error_string(reader);
  return message != nullptr ? std::string(trim(message)) : "it is cut off or does not decode";
}

bool mentions(const std::string& message, std::initializer_list<std::string_view> words) {
  const std::string lower = lower_case(message);
  return std::any_of(words.begin(), words.end(), [&](auto word) { return lower.find(word) != std::string::npos; });
}

bool is_tar_input(const ArchiveInput& input) {
  return input.type != ArchiveType::zip && input.type != ArchiveType::seven_zip;
}

std::string archive_title(const ArchiveInput& input) {
  return "the " + archive_type_name(is_tar_input(input) ? ArchiveType::tar : input.type) + " archive";
}

}  // namespace

ArchiveReader::ArchiveReader(const ArchiveInput& input, const Limits& limits, ExpansionBudget& budget)
    : input_(input), limits_(limits), budget_(budget), reader_(archive_read_new(), archive_read_free) {
  if (!reader_) throw std::bad_alloc();
  if (is_compressed_stream(input.type)) stream_.emplace(input.source, input.type, limits, budget);
  if (input.slice != nullptr) slice_end_record_ = input.slice->end_record();
  scratch_.room(supply_size);  // so that no callback has to allocate
  open();
}

ArchiveReader::~ArchiveReader() = default;

void ArchiveReader::open() {
  archive* const reader = reader_.get();
  // No filter is turned on, so libarchive never starts a program.
  if (is_tar_input(input_)) {
    archive_read_support_format_tar(reader);
    // Otherwise a header that damage has zeroed would end the archive in silence.
    archive_read_set_format_option(reader, "tar", "read_concatenated_archives", "1");
  } else if (input_.type == ArchiveType::seven_zip) {
    archive_read_support_format_7zip(reader);
  } else if (input_.directory.zip_directory) {
    archive_read_support_format_zip_seekable(reader);
  } else {
    archive_read_support_format_zip_streamable(reader);
  }
  archive_read_set_callback_data(reader, this);
  archive_read_set_read_callback(reader, [](archive* /*reader*/, void* context, const void** data) {
    const ByteView piece = static_cast<ArchiveReader*>(context)->supply();
    *data = piece.data();
    return static_cast<la_ssize_t>(piece.size());
  });
  if (!is_tar_input(input_)) {
    archive_read_set_seek_callback(reader, [](archive* /*reader*/, void* context, la_int64_t offset, int from) {
      auto& self = *static_cast<ArchiveReader*>(context);
      const std::uint64_t base = from == SEEK_END ? self.size() : self.offset_;
      const std::uint64_t target = (from == SEEK_SET ? 0 : base) + static_cast<std::uint64_t>(offset);
      if (target > self.size()) return la_int64_t{ARCHIVE_FATAL};
      self.offset_ = target;
      return static_cast<la_int64_t>(target);
    });
  }
  if (!stream_) {
    archive_read_set_skip_callback(reader, [](archive* /*reader*/, void* context, la_int64_t request) {
      auto& self = *static_cast<ArchiveReader*>(context);
      // The last block of a tar member is read, for the sake of its padding.
      const la_int64_t spared = is_tar_input(self.input_) ? std::min<la_int64_t>(request, tar_block_size) : 0;
      const std::uint64_t skipped = std::min(static_cast<std::uint64_t>(request - spared), self.size() - self.offset_);
      self.offset_ += skipped;
      return static_cast<la_int64_t>(skipped);
    });
  }
  const Utf8Locale utf8;
  if (archive_read_open1(reader) == ARCHIVE_OK) return;
  note(problem_with(archive_title(input_) + ", at its start,"));
  ended_ = true;
}

std::uint64_t ArchiveReader::size() const {
  return input_.slice != nullptr ? input_.slice->end + slice_end_record_.size() : input_.source.size();
}

ByteView ArchiveReader::supply() {
  if (stream_) {
    const std::span<std::uint8_t> room = scratch_.room(supply_size);
    const ByteView piece = room.first(stream_->read(room));
    keep_remarks(std::exchange(offset_, offset_ + piece.size()), piece);
    return piece;
  }
  if (input_.slice != nullptr) {
    const std::uint64_t end = input_.slice->end;
    const ByteView piece = offset_ < end
                               ? input_.source.read(offset_, std::min(supply_size, as_size(end - offset_)), scratch_)
                               : ByteView(slice_end_record_).subspan(as_size(offset_ - end));
    offset_ += piece.size();
    return piece;
  }
  const ByteView piece = input_.source.next(offset_, scratch_);
  if (is_tar_input(input_)) keep_remarks(offset_ - piece.size(), piece);
  // libarchive looks up to 12 bytes beyond a Zip member, and would blame a whole last one for a lost directory.
  static constexpr std::array<std::uint8_t, 12> padding{};
  return piece.empty() && !input_.directory.zip_directory && !std::exchange(padded_, true) ? ByteView(padding) : piece;
}

void ArchiveReader::keep_remarks(std::uint64_t offset, ByteView piece) {
  try {
    std::vector<Bytes> found = stream_ ? stream_->take_remarks() : std::vector<Bytes>();
    tar_remarks_.read(offset, piece, found);
    for (Bytes& remark : found) {
      // What is kept is charged many times over, so that it stays far below the limit for one record.
      if (budget_.spend(remark.size() * ExpansionBudget::records_allowed)) remarks_.push_back(std::move(remark));
    }
  } catch (const std::bad_alloc&) {  // our caller is libarchive, which no exception must cross
    note(InputProblem::untestable("there is not enough memory to read its headers"));
  }
}

std::optional<ArchiveMember> ArchiveReader::next() {
  if (members_seen_ != 0) remarks_.clear();  // those from the opening are still to be taken
  if (ended_ || !leave_member()) return std::nullopt;
  const Utf8Locale utf8;  // in the C locale, libarchive loses any name that is not ASCII
  int status = ARCHIVE_RETRY;
  while (status == ARCHIVE_RETRY && !budget_.exhausted()) {  // after a broken tar header, look for the next good one
    status = archive_read_next_header(reader_.get(), &entry_);
    if (status >= ARCHIVE_OK || status == ARCHIVE_WARN || problem_) continue;
    note(problem_with(archive_title(input_) + (last_name_.empty() ? ", before its first member,"
                                                                  : ", after the start of " + last_name_ + ",")));
  }
  if (status != ARCHIVE_OK && status != ARCHIVE_WARN) {
    if (status == ARCHIVE_EOF) check_end();
    ended_ = true;
    return std::nullopt;
  }
  // Other warnings are about names and attributes, which do not touch the content.
  const bool at_odds = status == ARCHIVE_WARN && mentions(message_of(reader_.get()), {"inconsistent", "malformed"});
  header_problem_ = at_odds ? std::optional(problem_with("the member")) : std::nullopt;
  ++members_seen_;
  unread_ = static_cast<std::uint64_t>(std::max<la_int64_t>(archive_entry_size(entry_), 0));
  if (is_folder_with_data()) {
    header_problem_ =
        InputProblem::broken("the member is damaged: it is marked as a folder, but holds " + count_of(unread_, "byte"));
  }
  ArchiveMember member = describe_member();
  last_name_ = member.name;
  if (!budget_.spend(ExpansionBudget::cost_of_a_part + member.name.size() + member.link_target.size())) return {};
  return member;
}

/// Where members share one stream, passing over one means decompressing it.
bool ArchiveReader::leave_member() {
  constexpr std::uint64_t honest_ratio = 20;
  const bool solid_7z = input_.type == ArchiveType::seven_zip;
  const bool shared = stream_ || solid_7z || (input_.type == ArchiveType::zip && !input_.directory.zip_directory);
  if (shared && unread_ / 2 > limits_.max_size && unread_ / honest_ratio > input_.source.size()) {
    note(InputProblem::untestable("whatever follows " + last_name_ +
                                  " was not tested: that member is far larger than " + "the limit of " +
                                  size_text(limits_.max_size) + ", which --max-size raises"));
    ended_ = true;
  }
  ended_ = ended_ || !budget_.spend(solid_7z ? unread_ : 0);
  if (!ended_ && solid_7z && has_decoded_ && archive_entry_is_encrypted(entry_) != 0) start_again();
  return !ended_;
}

/// Once libarchive has decoded any member of a 7z archive, it decodes all that it passes over, and so stops at an
/// encrypted one. A new reader passes over them unread.
void ArchiveReader::start_again() {
  reader_.reset(archive_read_new());
  if (!reader_) throw std::bad_alloc();
  offset_ = 0;
  has_decoded_ = false;
  open();
  const Utf8Locale utf8;
  ended_ = ended_ || !budget_.spend(input_.directory.entry_count * ExpansionBudget::cost_of_a_part);
  for (std::uint64_t passed = 0; passed < members_seen_ && !ended_; ++passed) {
    if (archive_read_next_header(reader_.get(), &entry_) >= ARCHIVE_WARN) continue;
    note(problem_with(archive_title(input_)));
    ended_ = true;
  }
}

/// libarchive takes a tar archive that is cut off between two members for a whole one.
void ArchiveReader::check_end() {
  if (stream_ && stream_->problem()) note(*stream_->problem());
  const la_int64_t end_mark = archive_filter_bytes(reader_.get(), 0) - archive_read_header_position(reader_.get());
  if (is_tar_input(input_) && end_mark < static_cast<la_int64_t>(tar_block_size)) {
    note(InputProblem::broken("the tar archive is cut off after " + last_name_ + ": its end mark is missing"));
  }
}

/// In a tar archive, a folder's data is a list of its files.
bool ArchiveReader::is_folder_with_data() const {
  return !is_tar_input(input_) && archive_entry_filetype(entry_) == AE_IFDIR && unread_ != 0;
}

ArchiveMember ArchiveReader::describe_member() const {
  const char* const name = archive_entry_pathname(entry_);
  const std::string_view stored_name = name != nullptr ? name : "";
  const bool is_zip = input_.type == ArchiveType::zip;
  std::string path = is_zip ? zip_name_as_utf8(stored_name) : std::string(stored_name);
  // Some Windows programs write backslashes. libarchive changes them only in names that the system's locale can read.
  if (is_zip && path.find('/') == std::string::npos) std::ranges::replace(path, '\\', '/');
  ArchiveMember member{.name = normal_path(path), .size = unread_};
  const auto type = archive_entry_filetype(entry_);
  if (member.name.empty())
    member.name =
        "(member " + std::to_string((input_.slice != nullptr ? input_.slice->entries_before : 0) + members_seen_) + ")";
  if (const char* const same_as = archive_entry_hardlink(entry_); same_as != nullptr && unread_ == 0) {
    member.kind = ArchiveMember::Kind::link;
    member.link_target = normal_path(same_as);
  } else if (type == AE_IFLNK) {
    const char* const stored = archive_entry_symlink(entry_);
    const std::string target = stored != nullptr ? stored : "";
    member.kind = ArchiveMember::Kind::link;
    member.link_target = normal_path(target.starts_with('/') ? target : member.name + "/../" + target);
  } else if (type == AE_IFDIR ? !is_folder_with_data()
                              : unread_ == 0 && (stored_name.ends_with('/') || stored_name.ends_with('\\'))) {
    member.kind = ArchiveMember::Kind::folder;
  } else if (type != AE_IFREG && type != 0 && unread_ == 0) {
    member.kind = ArchiveMember::Kind::special;
  }
  return member;
}

std::optional<InputProblem> ArchiveReader::read_some(ReadBuffer& buffer, std::size_t size) {
  if (archive_entry_is_encrypted(entry_) != 0) return InputProblem::untestable("the member is encrypted");
  if (!input_.directory.zip_directory && mentions(archive_format_name(reader_.get()), {"lzma", "xz", "ppmd"})) {
    return InputProblem::untestable("without the Zip directory, the memory that its compression takes has no limit");
  }
  if (header_problem_) return header_problem_;
  has_decoded_ = true;
  la_ssize_t got = 0;
  buffer.fill(size, [&](std::span<std::uint8_t> room) -> std::size_t {
    got = archive_read_data(reader_.get(), room.data(), room.size());
    if (got <= 0 || !budget_.spend(static_cast<std::uint64_t>(got))) return 0;
    unread_ -= std::min(unread_, static_cast<std::uint64_t>(got));
    return static_cast<std::size_t>(got);
  });
  if (budget_.exhausted()) return budget_.problem();
  if (got < 0) return member_problem(buffer.size());
  return std::nullopt;
}

/// libarchive names a 7z coder that it lacks only once, and calls the other members of that stream damaged.
InputProblem ArchiveReader::member_problem(std::size_t bytes_read) {
  InputProblem problem = problem_with("the member, after " + count_of(bytes_read, "byte") + ",");
  if (input_.type == ArchiveType::seven_zip && problem.state == FoundRecord::State::untestable)
    lacking_coder_ = problem;
  return bytes_read == 0 ? lacking_coder_.value_or(problem) : problem;
}

std::optional<InputProblem> ArchiveReader::read_rest(ReadBuffer& buffer, std::size_t max_size) {
  if (unread_ + buffer.size() > max_size) return InputProblem::too_large(max_size);
  if (auto problem = read_some(buffer, max_size)) return problem;
  if (buffer.size() > max_size) return InputProblem::too_large(max_size);
  if (unread_ != 0) {
    return input_.directory.excuse.value_or(
        InputProblem::broken("the member is cut off after " + count_of(buffer.size(), "byte")));
  }
  return std::nullopt;
}

InputProblem ArchiveReader::problem_with(const std::string& subject) const {
  if (auto problem = input_.source.problem()) return *problem;
  if (stream_ && stream_->problem()) return *stream_->problem();
  if (input_.directory.excuse) return *input_.directory.excuse;
  const std::string message = message_of(reader_.get());
  const bool beyond_us =
      archive_errno(reader_.get()) == ENOMEM || is_lzma_refusal(message) ||
      mentions(message, {"encrypt", "passphrase", "unsupported", "not supported", "codec", "allocat"});
  if (beyond_us) return InputProblem::untestable(subject + " cannot be read: " + message);
  return InputProblem::broken(subject + " is damaged: " + message);
}

void ArchiveReader::note(InputProblem problem) {
  if (!problem_) problem_ = std::move(problem);
}

}  // namespace sigconform
