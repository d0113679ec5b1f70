#include <algorithm>

#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/pen_data/capture.h"
#include "tools/workbench/requests/requests.h"

namespace sigconform {
namespace {

constexpr std::size_t rows_shown = 5;
constexpr std::size_t columns_shown = 64;
constexpr std::size_t most_points = 4000;

std::vector<std::string> cells_of(const TextRow& row) {
  std::vector<std::string> cells;
  for (const std::string_view cell : row.cells) {
    if (cells.size() < columns_shown) cells.push_back(printable(cell.substr(0, 40)));
  }
  return cells;
}

/// Also for a table that cannot be read yet, since its columns are still to be named.
void add_first_rows(const std::string& text, Reply& preview) {
  DelimitedText table(text);
  std::vector<std::string> above;
  for (TextRow row; preview["rows"].size() < rows_shown && table.next(row);) {
    if (row.numbers() >= 2 && !row.is_comment) {
      preview["rows"].push_back(cells_of(row));
    } else if (preview["rows"].empty() && row.cells.size() > 1) {
      above = cells_of(row);
    }
  }
  if (!preview["rows"].empty() && above.size() == preview["rows"].front().size()) preview["headings"] = above;
}

void add_reading(const PenData& data, Reply& preview) {
  preview["samples"] = data.rows();
  for (const std::string& note : data.notes) preview["notes"].push_back(printable(note));
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (!data.columns[id]) continue;
    const std::vector<double>& values = data.columns[id]->values;
    const auto [least, greatest] = std::minmax_element(values.begin(), values.end());
    preview["channels"].push_back({{"name", all_channels[id].name},
                                   {"unit", data.columns[id]->raw ? "raw" : all_channels[id].unit},
                                   {"least", number_text(*least)},
                                   {"greatest", number_text(*greatest)}});
  }
  if (!data.columns[channel::X] || !data.columns[channel::Y]) return;
  for (std::size_t row = 0; row < data.rows(); row += data.rows() / most_points + 1) {
    preview["points"].push_back({data.columns[channel::X]->values[row], data.columns[channel::Y]->values[row]});
  }
}

}  // namespace

Reply pen_data_preview(const std::string& path, const PenDataOptions& options) {
  Reply preview{{"columns", Reply::object()}};
  for (const char* list : {"headings", "rows", "notes", "channels", "points"}) preview[list] = Reply::array();
  const Bytes content = read_file(path, Limits().max_size);
  const std::string text = decode_text(content).value_or("");
  const bool is_json = trim(text).starts_with('{') || trim(text).starts_with('[');
  try {
    if (!is_json) add_first_rows(text, preview);
    add_reading(parse_pen_data(path, content, options), preview);
    if (preview["rows"].empty()) return preview;
    for (const CapturedColumn& column : read_table_capture(path, text, options).columns) {
      preview["columns"][std::to_string(column.mapped.index)] = all_channels[column.mapped.channel].name;
    }
  } catch (const RunError& error) {
    preview["problem"] = printable(error.what());
  }
  return preview;
}

}  // namespace sigconform
