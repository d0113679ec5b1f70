#include "engine/input/foreign_content.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <set>
#include <utility>

#include "engine/base/text.h"
#include "engine/codecs/zip_layout.h"
#include "engine/decode/format.h"
#include "engine/decode/tlv.h"
#include "engine/input/record_likeness.h"

namespace sigconform {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t identifier_size = 4;
constexpr std::size_t identity_size = 8;

struct ForeignMark {
  std::string_view start;
  std::string_view what;
  bool stands_for_records = false;
};

constexpr std::array<ForeignMark, 22> foreign_marks{{
    {"\x89PNG", "a PNG image"},
    {"\xFF\xD8\xFF", "a JPEG image"},
    {"\0\0\0\x0CjP  "sv, "a JPEG 2000 image"},
    {"GIF87a", "a GIF image"},
    {"GIF89a", "a GIF image"},
    {"II*\0"sv, "a TIFF image"},
    {"MM\0*"sv, "a TIFF image"},
    {"%PDF-", "a PDF document"},
    {"\xD0\xCF\x11\xE0", "a Microsoft Office document"},
    {"SQLite format 3", "an SQLite database"},
    {"\177ELF", "a program"},
    {"FMR\0"sv, "a finger minutiae record (FMR, ISO/IEC 19794-2)"},
    {"FSP\0"sv, "a finger spectral pattern record (FSP, ISO/IEC 19794-3)"},
    {"FIR\0"sv, "a finger image record (FIR, ISO/IEC 19794-4)"},
    {"FAC\0"sv, "a face image record (FAC, ISO/IEC 19794-5)"},
    {"IIR\0"sv, "an iris image record (IIR, ISO/IEC 19794-6)"},
    {"FSK\0"sv, "a finger skeletal pattern record (FSK, ISO/IEC 19794-8)"},
    {"VIR\0"sv, "a vascular image record (VIR, ISO/IEC 19794-9)"},
    {"HND\0"sv, "a hand geometry record (HND, ISO/IEC 19794-10)"},
    {"version https://git-lfs", "a Git LFS pointer; fetch the file itself with 'git lfs pull'", true},
    {"{\\rtf", "a rich text document"},
    {"\0\5\x16\7"sv, "the macOS attributes of another file"},
}};

constexpr std::array<ForeignMark, 22> unopenable_marks{{
    {"Rar!\x1A\x07", "a RAR archive; repack it as Zip, 7z or tar"},
    {"MSCF\0"sv, "a cabinet archive; repack it as Zip, 7z or tar"},
    {"!<arch>\n", "an ar archive; repack it as Zip, 7z or tar"},
    {"070701", "a cpio archive; repack it as Zip, 7z or tar"},
    {"070702", "a cpio archive; repack it as Zip, 7z or tar"},
    {"070707", "a cpio archive; repack it as Zip, 7z or tar"},
    {"\x04\x22\x4D\x18", "an LZ4 file; decompress it first"},
    {"LZIP\1", "an lzip file; decompress it first"},
    {"Salted__", "a file that OpenSSL encrypted; decrypt it first"},
    {"age-encryption.org/", "a file that age encrypted; decrypt it first"},
    {"-----BEGIN AGE ENCRYPTED", "a file that age encrypted; decrypt it first"},
    {"-----BEGIN PGP MESSAGE", "an OpenPGP message; decrypt it first"},
    {"\x8C\x0D\x04", "an OpenPGP message; decrypt it first"},
    {"\x84\x5E\x03", "an OpenPGP message; decrypt it first"},
    {"wgssAES_", "a signature that Wacom's software encrypted; export it without encryption"},
    {"wgssRSA_", "a signature that Wacom's software encrypted; export it without encryption"},
    {"AES\2\0"sv, "a file that AES Crypt encrypted; decrypt it first"},
    {"\0GITCRYPT\0"sv, "a file that git-crypt encrypted; decrypt it first"},
    {"$ANSIBLE_VAULT;", "a file that Ansible encrypted; decrypt it first"},
    {"LUKS\xBA\xBE", "an encrypted disk image; decrypt it first"},
    {"\xC7\x71", "a cpio archive; repack it as Zip, 7z or tar"},
    {"\x1F\x9D", "a Unix compress file; decompress it first"},
}};

std::vector<std::string_view> cells_of(std::string_view line) {
  constexpr std::string_view separators = " \t,;|\"";
  std::vector<std::string_view> cells;
  for (std::size_t at = line.find_first_not_of(separators); at != std::string_view::npos;) {
    const std::size_t end = line.find_first_of(separators, at);
    cells.push_back(line.substr(at, end - at));
    at = line.find_first_not_of(separators, end);
  }
  return cells;
}

/// Rows of decimal numbers under at most two lines of heading. Hex without letters differs in its even columns.
bool is_number_table(const std::vector<std::string_view>& lines) {
  const auto is_decimal = [](std::string_view cell) {
    return cell.find_first_not_of("0123456789+-.") == std::string_view::npos;
  };
  std::set<std::size_t> widths;
  std::size_t rows = 0;
  bool headed = false;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::vector<std::string_view> cells = cells_of(lines[i]);
    if (cells.size() >= 2 && std::all_of(cells.begin(), cells.end(), is_decimal)) {
      ++rows;
      for (std::size_t column = 0; column + 1 < cells.size(); ++column) widths.insert(cells[column].size());
    } else if (rows == 0 && i < 2) {
      headed = headed || (cells.size() >= 2 && lower_case(cells[0]).find_first_of("tyxp") == 0);
    } else if (!cells.empty()) {
      return false;
    }
  }
  return rows >= 2 && (headed || widths.size() > 1 || *widths.begin() % 2 == 1);
}

/// Its offsets would be taken for bytes.
bool is_dump_with_offsets(std::string_view first_line) {
  const std::vector<std::string_view> cells = cells_of(first_line);
  return cells.size() > 2 && cells[0].starts_with("000000") && cells[1].size() < cells[0].size() &&
         cells[0].find_first_not_of("0:") == std::string_view::npos;
}

bool is_cms_message(ByteView bytes) {
  if (bytes.empty() || bytes[0] != 0x30) return false;
  const ByteView type = bytes.subspan(std::min(read_tlv_header(bytes, 0).content_offset(), bytes.size()));
  // The content types enveloped-data and encrypted-data (RFC 5652), and authenticated-enveloped-data (RFC 5083).
  return starts_with(type, "\x06\x09\x2A\x86\x48\x86\xF7\x0D\x01\x07\x03") ||
         starts_with(type, "\x06\x09\x2A\x86\x48\x86\xF7\x0D\x01\x07\x06") ||
         starts_with(type, "\x06\x0B\x2A\x86\x48\x86\xF7\x0D\x01\x09\x10\x01\x17");
}

/// A session key for an RSA key of 2048 to 4096 bits (RFC 4880, 5.1).
bool is_openpgp_message(ByteView bytes) {
  const std::uint64_t length = big_endian_at(bytes, 1, 2).value_or(0);
  return bytes.size() > length + 3 && bytes[0] == 0x85 && bytes[3] == 3 &&
         (length == 0x10C || length == 0x18C || length == 0x20C);
}

/// Five parts of base64, of which the first is a JSON object (RFC 7516).
bool is_json_web_encryption(std::string_view text) {
  return text.starts_with("eyJ") && std::ranges::count(text, '.') == 4 &&
         trim(text).find(' ') == std::string_view::npos;
}

/// Encoded bytes change between capitals, small letters, digits and marks far more often than words and addresses do.
bool is_like_data(std::string_view word) {
  constexpr std::size_t shortest_telling = 20;
  constexpr std::size_t long_word = 40;
  if (word.find_first_not_of("0123456789abcdefABCDEFx") == std::string_view::npos) return true;
  const auto class_of = [](unsigned char c) {
    return c >= 0x80 || std::islower(c) != 0 ? 0 : (std::isupper(c) != 0 ? 1 : (std::isdigit(c) != 0 ? 2 : 3));
  };
  std::array<std::size_t, 4> of_class{};
  std::size_t changes = 0;
  int last = 0;
  for (const std::uint8_t c : as_bytes(word)) {
    changes += std::exchange(last, class_of(c)) != class_of(c) ? 1 : 0;
    ++of_class[static_cast<std::size_t>(last)];
  }
  const bool is_code = of_class[1] + of_class[2] > word.size() / 2;
  return (word.size() >= shortest_telling && changes * 5 >= word.size() * 2) || (word.size() > long_word && is_code);
}

}  // namespace

std::optional<InputProblem> describe_marked(ByteView bytes) {
  for (const ForeignMark& mark : foreign_marks) {
    if (!starts_with(bytes, mark.start)) continue;
    const std::string cause = "it looks like " + std::string(mark.what);
    return mark.stands_for_records ? InputProblem::broken(cause) : InputProblem::other_file(cause);
  }
  return std::nullopt;
}

std::optional<InputProblem> describe_unopenable(ByteView bytes, std::size_t least_mark) {
  const auto named = [](std::string_view what) {
    return InputProblem::untestable("it looks like " + std::string(what));
  };
  if (is_cms_message(bytes)) return named("an encrypted CMS (PKCS #7) message; decrypt it first");
  if (is_openpgp_message(bytes)) return named("an OpenPGP message; decrypt it first");
  if (is_json_web_encryption(as_text(bytes))) return named("an encrypted JSON Web Token (JWE); decrypt it first");
  for (const ForeignMark& mark : unopenable_marks) {
    if (mark.start.size() >= least_mark && starts_with(bytes, mark.start)) return named(mark.what);
  }
  return std::nullopt;
}

bool is_words(std::string_view text) {
  std::size_t words = 0;
  std::size_t like_data = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::min(text.find_first_of(" \t\n,", at), text.size());
    words += end - at;
    like_data += is_like_data(text.substr(at, end - at)) ? end - at : 0;
    at = end + 1;
  }
  return 3 * like_data < words && !quotes_record(as_bytes(text));
}

bool is_last_zip_volume(ByteView bytes) {
  const ByteView end_record = bytes.last(std::min(bytes.size(), zip_end_record_size));
  const std::uint64_t volume = little_endian_at(end_record, 4, 2).value_or(0);
  // The volume that the directory starts on: the last, unless the directory itself is cut in two.
  return starts_with(end_record, "PK\5\6") && volume != 0 && volume != 0xFFFF &&
         little_endian_at(end_record, 6, 2) == volume;
}

std::optional<InputProblem> describe_known_text(std::string_view text) {
  constexpr std::size_t sample_size = 2048;
  const std::string_view sample = trim(text.substr(0, sample_size));
  std::vector<std::string_view> lines = split(sample, '\n');
  if (lines.empty()) return std::nullopt;
  const std::string start = lower_case(sample.substr(0, 16));
  if (start.starts_with("<!doctype html") || start.starts_with("<html")) {
    return InputProblem{.cause = "it looks like a web page", .is_other_file = !quotes_record(as_bytes(text))};
  }
  if (is_dump_with_offsets(lines.front())) {
    return InputProblem::broken("it looks like a hex dump with offsets; give the bytes alone, as 'xxd -p' writes them");
  }
  if (text.size() > sample_size) lines.pop_back();
  if (!is_number_table(lines)) return std::nullopt;
  return InputProblem::other_file("it looks like pen data as a table; 'sigconform encode' makes a record of that");
}

InputProblem describe_unknown(ByteView bytes, std::optional<std::string_view> text) {
  if (bytes.empty()) return InputProblem::broken("it is empty");
  for (const FormatInfo& known : all_formats) {
    if (has_parameters(known.format)) continue;
    if (bytes.size() < identity_size && as_text(bytes).starts_with(known.identifier.substr(0, bytes.size()))) {
      return InputProblem::broken("it starts like a record, but is cut off after " + count_of(bytes.size(), "byte"));
    }
    if (!starts_with(bytes, known.identifier)) continue;
    return InputProblem::broken("it has the identifier " + std::string(known.identifier.substr(0, 3)) +
                                ", but the unknown version " +
                                hex_pairs(bytes.subspan(identifier_size, identity_size - identifier_size)));
  }
  if (bytes[0] == 0xB1) {
    const TlvHeader parameters = read_tlv_header(bytes, 0, 1);
    return InputProblem::broken(
        parameters.length.is_read() && parameters.declared_end() < bytes.size()
            ? "it starts like a parameters object, but what follows that is no data block, whose tag is 5F 2E or 7F 2E"
            : "it looks like a parameters object without its data block; check the block instead");
  }
  if (text) {
    const std::string cause = "it is text, but neither hex, base64, JSON nor XML";
    const std::string_view start = trim(*text);
    if (start.starts_with("```") || start.starts_with("//") || start.starts_with("/*")) {
      return InputProblem::broken(cause + "; if it should be, remove the comment or the ``` lines around it");
    }
    return {.cause = cause, .is_other_file = is_words(*text)};
  }
  if (as_text(bytes).find_first_not_of('\0') == std::string_view::npos) {
    return InputProblem::broken("it holds nothing but zero bytes");
  }
  return InputProblem::broken("it starts with " + hex_pairs(bytes.first(std::min(bytes.size(), identity_size))) +
                              ", as no known format does");
}

}  // namespace sigconform
