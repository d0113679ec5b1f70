#pragma once

#include "engine/pen_data/channel_settings.h"
#include "engine/pen_data/delimited_text.h"
#include "engine/pen_data/pen_data.h"
#include "engine/pen_data/units.h"

namespace sigconform {

struct MappedColumn {
  std::size_t channel = 0;
  std::size_t index = 0;
  PenUnit unit;
  bool unit_in_file = false;
  std::string given_unit;       ///< by an option, as it was written
  bool overrules_file = false;  ///< an option gives it another channel or another unit than the file states

  bool has_unit() const { return unit_in_file || !given_unit.empty(); }
};

/// Which column holds which channel, and in what unit: by the options first, and then by the header. Stroke numbers may
/// stand beside another column for S.
class ColumnMapping {
 public:
  /// Throws RunError for a mistake in the options.
  ColumnMapping(std::string file, const PenDataOptions& options);

  bool by_position() const { return !positions_.empty(); }
  std::size_t positions() const { return positions_.size(); }
  bool leaves_out(std::size_t id) const;

  /// How many channels a row would name, were it the header.
  std::size_t channels_named(const TextRow& row) const;

  /// `header` may be null only by position. `unit_row` is the row of units beneath it, or null.
  std::vector<MappedColumn> resolve(const TextRow* header, const TextRow* unit_row) const;

 private:
  std::vector<std::optional<std::size_t>> channels_by_header(const TextRow& header) const;
  MappedColumn map_column(std::size_t id, std::size_t index, const TextRow* header, const TextRow* unit_row) const;

  std::string file_;
  std::vector<std::optional<std::size_t>> positions_;
  ChannelSettings headings_, unit_texts_;
  std::array<std::optional<PenUnit>, channel_count> units_;
};

/// A cell in quotes, shortened and safe to print.
std::string quoted_cell(std::string_view cell);

/// The first few, and how many more there are.
std::string short_list(std::vector<std::string> items);

}  // namespace sigconform
