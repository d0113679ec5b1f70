#pragma once

#include <array>
#include <map>
#include <optional>
#include <set>
#include <string>

#include "engine/codecs/codecs.h"
#include "engine/decode/representation.h"

namespace sigconform {

inline constexpr std::int64_t statement_format_version = 1;

/// As --format takes them, in the order of all_formats.
std::vector<std::string> format_names();

/// In the common units of channels.h; for a channel with no scale, in stored steps.
struct DeclaredRange {
  double minimum = 0;
  double maximum = 0;

  bool operator==(const DeclaredRange&) const = default;
};

using DeviceRanges = std::array<std::optional<DeclaredRange>, channel_count>;

/// A vendor's number, and that of its device type or quality algorithm.
using Identifier = std::pair<std::uint64_t, std::uint64_t>;

/// Whether a representation holds values of a channel, or states it as constant. Part 11 always has a place for F, and
/// a product with no force leaves it 0 with no scale.
bool carries(Format format, const Representation& representation, std::size_t id);

/// What a product is said to write, or what its records were seen to hold.
struct Capabilities {
  std::uint32_t formats = 0;   ///< bit i: all_formats[i]
  std::uint16_t channels = 0;  ///< as an inclusion field
  std::set<std::uint64_t> technologies;
  std::set<Identifier> devices;
  std::set<Identifier> quality_algorithms;

  bool has(Format format) const { return (formats >> static_cast<unsigned>(format) & 1U) != 0; }
  void add(Format format) { formats |= 1U << static_cast<unsigned>(format); }
  void merge(const Capabilities& other);

  /// Adds what a representation holds.
  void note(Format format, const Representation& representation);
};

/// The supplier's answer on one requirement.
struct Answer {
  bool yes = false;
  std::size_t line = 0;
};

using Answers = std::map<std::string, Answer, std::less<>>;

/// The supplier's columns of Table A.1.
struct Statement {
  std::string path;
  std::string sha256;
  std::string supplier;
  std::string product;
  std::string product_version;
  Capabilities claimed;
  std::array<DeviceRanges, all_formats.size()> ranges;
  bool ranges_from_records = false;   ///< so that records which agree with them show nothing
  std::vector<Algorithm> algorithms;  ///< those of the compressed format that the product reads; empty: all
  Answers optional;                   ///< which optional requirements the product supports
  std::string supported_ids;          ///< the same, separated by spaces
  Answers attestations;               ///< level 3C
  std::string attested_by;
  std::string serial_number;  ///< of the item that was tested; may be empty
};

/// Any mistake is a RunError with file and line. The requirement ids are left for the caller to check. With
/// `content`, no file is read.
Statement read_statement(const std::string& path, std::optional<ByteView> content = {});

}  // namespace sigconform
