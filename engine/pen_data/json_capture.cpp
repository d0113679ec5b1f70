#include "engine/pen_data/capture.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "engine/base/text.h"
#include "engine/pen_data/heading.h"

namespace sigconform {
namespace {

using JsonIndex = JsonTree::Index;
using JsonKind = JsonTree::Kind;

/// Tells the shapes of pen data apart. Each test looks at most three levels down, so the search stays linear.
class JsonShapes {
 public:
  JsonShapes(const JsonTree& tree, const ColumnMapping& mapping) : tree_(tree) {
    for (const std::string& name : tree.key_names())
      names_channel_.push_back(mapping.channels_named({.cells = {name}}) != 0);
  }

  bool is_points(JsonIndex value) const {
    return tree_.kind(value) == JsonKind::array && !tree_.is_empty(value) &&
           names_two_channels(value + 1, [&](JsonIndex member) { return tree_.is_scalar(member); });
  }

  bool is_columns(JsonIndex value) const {
    return names_two_channels(value, [&](JsonIndex member) { return is_column(member); });
  }

  bool is_column(JsonIndex value) const {
    return tree_.kind(value) == JsonKind::array && !tree_.is_empty(value) && tree_.is_scalar(value + 1);
  }

  /// The lists of points and the columns that an item of a stroke list is, or holds.
  std::vector<JsonIndex> samples_in_stroke(JsonIndex value) const {
    if (is_points(value) || is_columns(value)) return {value};
    std::vector<JsonIndex> found =
        tree_.kind(value) == JsonKind::object ? tree_.children(value) : std::vector<JsonIndex>();
    std::erase_if(found, [&](JsonIndex member) { return !is_points(member); });
    const auto named =
        std::find_if(found.begin(), found.end(), [&](JsonIndex member) { return is_named_points(member); });
    return named != found.end() ? std::vector{*named} : found;
  }

  bool is_strokes(JsonIndex value) const {
    if (tree_.kind(value) != JsonKind::array) return false;
    const std::vector<JsonIndex> items = tree_.children(value);
    return std::any_of(items.begin(), items.end(), [&](JsonIndex item) { return !samples_in_stroke(item).empty(); });
  }

  bool is_empty_stroke(JsonIndex value) const {
    if (tree_.kind(value) == JsonKind::array) return tree_.is_empty(value);
    const std::vector<JsonIndex> members = tree_.children(value);
    return std::any_of(members.begin(), members.end(), [&](JsonIndex member) {
      return is_named_points(member) && tree_.kind(member) == JsonKind::array && tree_.is_empty(member);
    });
  }

  /// Stops at the second.
  void find(JsonIndex value, std::vector<JsonIndex>& found) const {
    if (found.size() > 1 || tree_.is_scalar(value)) return;
    if (is_points(value) || is_columns(value) || is_strokes(value)) {
      found.push_back(value);
      return;
    }
    for (const JsonIndex child : tree_.children(value)) find(child, found);
  }

 private:
  bool is_named_points(JsonIndex member) const {
    return lower_case(tree_.key_names()[tree_.key(member)].substr(0, 7)) == "points";
  }

  template <typename Suits>
  bool names_two_channels(JsonIndex value, Suits suits) const {
    if (tree_.kind(value) != JsonKind::object) return false;
    const std::vector<JsonIndex> members = tree_.children(value);
    return std::count_if(members.begin(), members.end(),
                         [&](JsonIndex member) { return names_channel_[tree_.key(member)] && suits(member); }) >= 2;
  }

  const JsonTree& tree_;
  std::vector<bool> names_channel_;  ///< by key
};

class JsonCaptureReader {
 public:
  JsonCaptureReader(const std::string& name, const JsonTree& tree, const PenDataOptions& options)
      : tree_(tree),
        mapping_(name, options),
        shapes_(tree, mapping_),
        capture_{.data = {.name = name, .has_lines = false}} {}

  Capture read() {
    if (mapping_.by_position()) {
      throw RunError(capture_.data.name + ": JSON names its values, so --columns must go by name, as in X=u,T=clock");
    }
    const JsonIndex top = find_pen_data();
    const bool is_stroke_list = !shapes_.is_points(top) && !shapes_.is_columns(top);
    const std::vector<JsonIndex> parts = is_stroke_list ? strokes_of(top) : std::vector{top};
    map_names(parts);
    note_single_values(parts);
    for (const JsonIndex part : parts) {
      if (tree_.kind(part) == JsonKind::object) {
        read_columns(part);
      } else {
        for (const JsonIndex point : tree_.children(part)) read_point(point);
      }
      if (is_stroke_list) capture_.strokes.resize(rows(), part);
    }
    for (std::size_t row = 1; row <= rows(); ++row) capture_.data.lines.push_back(row);
    capture_.gives_state = !mapping_.leaves_out(channel::S);
    return std::move(capture_);
  }

 private:
  [[noreturn]] void fail(JsonIndex value, const std::string& cause) const {
    throw RunError(fmt::format("{}: {} {}", capture_.data.name, tree_.path(value), cause));
  }

  std::size_t rows() const { return capture_.columns.front().values.size(); }

  JsonIndex find_pen_data() const {
    std::vector<JsonIndex> found;
    shapes_.find(0, found);
    if (found.size() > 1) {
      fail(found[0], fmt::format("and {} both look like pen data; keep one of them in the file", tree_.path(found[1])));
    }
    if (!found.empty()) return found.front();
    std::vector<std::string> names;
    for (const std::string& name : tree_.key_names()) {
      if (mapping_.channels_named({.cells = {name}}) == 0) names.push_back(quoted_cell(name));
    }
    const std::string advice = names.empty() ? ""
                                             : "; these names were not understood: " + short_list(std::move(names)) +
                                                   "; name the channels, as in --columns X=u,Y=v";
    throw NoPenTable(capture_.data.name + ": this JSON holds no points and no columns with names such as x and y" +
                     advice);
  }

  std::vector<JsonIndex> strokes_of(JsonIndex list) const {
    std::vector<JsonIndex> strokes;
    for (const JsonIndex item : tree_.children(list)) {
      const std::vector<JsonIndex> held = shapes_.samples_in_stroke(item);
      if (held.size() > 1) fail(item, "holds more than one list of points");
      if (held.empty() && !shapes_.is_empty_stroke(item))
        fail(item, "is not a stroke, unlike the other items of its list");
      strokes.insert(strokes.end(), held.begin(), held.end());
    }
    return strokes;
  }

  /// The names of all points together make the header.
  void map_names(const std::vector<JsonIndex>& parts) {
    TextRow header;
    std::map<std::uint32_t, std::size_t> index_of_key;
    const auto add_names = [&](JsonIndex object, bool columns) {
      if (tree_.kind(object) != JsonKind::object) fail(object, "is not a point, unlike the first item of its list");
      for (const JsonIndex member : tree_.children(object)) {
        if (columns && tree_.kind(member) != JsonKind::array) continue;
        if (index_of_key.try_emplace(tree_.key(member), header.cells.size()).second) {
          header.cells.emplace_back(tree_.key_names()[tree_.key(member)]);
          keys_.push_back(tree_.key(member));
        }
      }
    };
    for (const JsonIndex part : parts) {
      const bool columns = tree_.kind(part) == JsonKind::object;
      for (const JsonIndex object : columns ? std::vector{part} : tree_.children(part)) add_names(object, columns);
    }
    for (const MappedColumn& column : mapping_.resolve(&header, nullptr)) capture_.columns.push_back({column});
    note_unread_columns(capture_, &header, header.cells.size(), false);
  }

  /// A "pressure" or a "unit" that stands once, beside the samples, looks as if it would count.
  void note_single_values(const std::vector<JsonIndex>& parts) {
    std::set<std::string> names;
    for (std::vector<JsonIndex> open{0}; !open.empty();) {
      const JsonIndex value = open.back();
      open.pop_back();
      const bool is_object = tree_.kind(value) == JsonKind::object;
      if (!is_object && std::ranges::binary_search(parts, value)) continue;
      for (const JsonIndex child : tree_.children(value)) {
        if (!tree_.is_scalar(child)) open.push_back(child);
        if (!is_object) continue;
        const std::string& name = tree_.key_names()[tree_.key(child)];
        const bool names_unit = lower_case(name).ends_with("unit") || lower_case(name).ends_with("units");
        // An X or a Y there is a size or an origin.
        const bool names_channel = tree_.is_scalar(child) && read_heading(name).channel > channel::Y;
        if (names_unit || names_channel) names.insert(quoted_cell(name));
      }
    }
    if (names.empty()) return;
    capture_.data.notes.push_back(
        fmt::format("values that stand beside the samples were not read: {}; a channel needs a value for each sample, "
                    "and a unit needs --units",
                    short_list({names.begin(), names.end()})));
  }

  JsonIndex member_for(const CapturedColumn& column, JsonIndex object, const std::vector<JsonIndex>& members) const {
    const std::uint32_t key = keys_[column.mapped.index];
    const auto has_key = [&](JsonIndex member) { return tree_.key(member) == key; };
    const auto count = std::count_if(members.begin(), members.end(), has_key);
    if (count == 1) return *std::find_if(members.begin(), members.end(), has_key);
    const std::string name = quoted_cell(tree_.key_names()[key]);
    fail(object, count > 1 ? fmt::format("has {} twice", name)
                           : fmt::format("has no {}, which others have; --columns {}=- leaves that out", name,
                                         all_channels[column.mapped.channel].name));
  }

  void add_value(CapturedColumn& column, JsonIndex value) const {
    const bool is_state = tree_.kind(value) == JsonKind::truth && column.mapped.channel == channel::S;
    if (tree_.kind(value) != JsonKind::number && !is_state) fail(value, "is not a number");
    const std::string fault = value_fault(column.mapped, tree_.number(value));
    if (!fault.empty()) fail(value, fmt::format("is {}; {}", number_text(tree_.number(value)), fault));
    column.values.push_back(tree_.number(value));
  }

  void read_point(JsonIndex point) {
    const std::vector<JsonIndex> members = tree_.children(point);
    for (CapturedColumn& column : capture_.columns) add_value(column, member_for(column, point, members));
  }

  void read_columns(JsonIndex object) {
    const std::vector<JsonIndex> members = tree_.children(object);
    const std::size_t before = rows();
    for (CapturedColumn& column : capture_.columns) {
      const JsonIndex list = member_for(column, object, members);
      if (!shapes_.is_column(list)) fail(list, "is not a list of numbers");
      for (const JsonIndex value : tree_.children(list)) add_value(column, value);
      if (column.values.size() == rows()) continue;
      fail(list,
           fmt::format("has {}, but {} has {}", count_of(column.values.size() - before, "value"),
                       quoted_cell(tree_.key_names()[keys_[capture_.columns.front().mapped.index]]), rows() - before));
    }
  }

  const JsonTree& tree_;
  ColumnMapping mapping_;
  JsonShapes shapes_;
  Capture capture_;
  std::vector<std::uint32_t> keys_;  ///< of the header's cells
};

}  // namespace

Capture read_json_capture(const std::string& name, const JsonTree& tree, const PenDataOptions& options) {
  return JsonCaptureReader(name, tree, options).read();
}

}  // namespace sigconform
