#include "engine/input/tar_remarks.h"

#include <algorithm>
#include <charconv>

#include "engine/base/text.h"
#include "engine/codecs/archive_bytes.h"

namespace sigconform {
namespace {

std::uint64_t leading_number(std::string_view text, int base) {
  text = trim(text);
  std::uint64_t number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number, base);
  return number;
}

/// Each is written as "LENGTH KEY=VALUE" and a line break.
void add_long_values(std::string_view values, std::vector<Bytes>& remarks) {
  while (!values.empty()) {
    const std::size_t length = as_size(leading_number(values, 10));
    const std::string_view line = values.substr(0, length != 0 ? length : values.size());
    values.remove_prefix(line.size());
    const std::string_view key = line.substr(0, line.find('=') + 1);
    const std::string_view value = line.substr(key.size(), line.size() - key.size() - (line.ends_with('\n') ? 1 : 0));
    const bool is_name = key.ends_with(" path=") || key.ends_with(" linkpath=");
    if (!is_name && value.size() > longest_usual_remark) remarks.emplace_back(value.begin(), value.end());
  }
}

}  // namespace

void TarRemarks::read(std::uint64_t offset, ByteView piece, std::vector<Bytes>& remarks) {
  for (std::uint64_t next = 0; (next = start_ + gathered_.size()) >= offset && next - offset < piece.size();) {
    const ByteView rest = piece.subspan(as_size(next - offset));
    append(gathered_, rest.first(std::min(rest.size(), size_ - gathered_.size())));
    if (gathered_.size() < size_) return;
    if (expected_ == Part::values) add_long_values(as_text(gathered_), remarks);
    if (expected_ == Part::padding && as_text(gathered_).find_first_not_of('\0') != std::string_view::npos)
      remarks.push_back(gathered_);
    expect_what_follows();
  }
}

void TarRemarks::expect_what_follows() {
  constexpr std::size_t size_offset = 124;
  constexpr std::size_t size_digits = 12;
  constexpr std::size_t type_offset = 156;
  constexpr std::uint64_t most_values = std::uint64_t{8} << 20U;  // libarchive refuses less
  const std::string_view header = expected_ == Part::header ? as_text(gathered_) : std::string_view();
  const std::uint64_t content = header.empty() ? 0 : leading_number(header.substr(size_offset, size_digits), 8);
  start_ += size_;
  if (content != 0 && content <= most_values &&
      std::string_view("xgX").find(header[type_offset]) != std::string_view::npos) {
    expected_ = Part::values;
    size_ = as_size(content);
  } else {
    start_ += content;
    expected_ = start_ % block_size != 0 ? Part::padding : Part::header;
    size_ = block_size - as_size(start_ % block_size);
  }
  gathered_.clear();
}

}  // namespace sigconform
