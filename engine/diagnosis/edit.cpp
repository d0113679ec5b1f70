#include "engine/diagnosis/edit.h"

#include <algorithm>

#include "engine/base/embedded.h"
#include "engine/base/text.h"
#include "engine/diagnosis/search.h"

namespace sigconform {
namespace {

constexpr int well_known_cost = 3;

std::vector<YamlNode> catalogue_entries() {
  return find_embedded("assertions/mistakes.yaml")->yaml().items_of("mistakes");
}

MistakeWords read_words(const YamlNode& entry) {
  entry.allow_keys({"id", "edit", "title", "wanted", "repair", "formats", "clause"});
  const auto text = [&](std::string_view key) { return std::string(trim(entry.require(key).text())); };
  MistakeWords words{text("id"), text("title"), text("wanted"), text("repair")};
  const std::vector<std::string> formats = entry.require("formats").strings();
  const YamlNode clauses = entry.require("clause");
  for (const FormatInfo& info : all_formats) {
    const auto is_named = [&](const std::string& name) { return name == info.name || name == info.edition; };
    if (std::none_of(formats.begin(), formats.end(), is_named)) continue;
    const std::optional<YamlNode> own = clauses.find(info.name);
    words.clauses.push_back({std::string(info.name), (own ? *own : clauses.require(info.edition)).string()});
  }
  return words;
}

Edit read_edit(const YamlNode& node, Format format) {
  // Both in the order of their enumerations.
  static const std::vector<std::string> changes{
      "utf8_text", "added_returns", "line_break",   "unused",        "size",           "padded",   "swapped",
      "reversed",  "mirrored",      "flipped",      "plus",          "zeros",          "decimal",  "wrong",
      "prefixed",  "wide_text",     "after_itself", "with_itself",   "without_header", "as_meant", "bare",
      "long_form", "of_bytes",      "of_values",    "floating",      "integer",        "inverted", "multiplied",
      "divided",   "one_for",       "by_one_less",  "truncated",     "squared",        "offset",   "transposed",
      "true_as",   "from_clock",    "backward",     "undifferenced", "unclosed"};
  static const std::vector<std::string> codings{"number",     "text",     "tag",   "bits",  "count", "length",
                                                "der_length", "shortest", "scale", "value", "steps"};
  static const std::vector<std::string> keys = [] {
    std::vector<std::string> all;
    for (std::uint8_t id = 0; id < field::none; ++id) all.emplace_back(layout_field(field::Id{id}).key);
    return all;
  }();
  node.allow_keys({"change", "amount", "fields", "coded_as", "channels"});
  Edit edit{.change = static_cast<Change>(node.require("change").choice(changes, "change")),
            .cost = well_known_cost,
            .is_well_known = true};
  if (const auto amount = node.find("amount")) edit.amount = static_cast<int>(amount->whole_number(-0xFFFF, 0xFFFF));
  for (const YamlNode& key : node.items_of("fields")) {
    const auto id = static_cast<field::Id>(key.choice(keys, "field"));
    if (edit.fields == 0) edit.first = id;
    edit.fields |= fields_of(id);
    for_each_field(layout_of(format), [&](const LayoutPart& part) { edit.next = part.id == id ? &part : edit.next; });
  }
  for (const YamlNode& name : node.items_of("coded_as")) {
    const auto coding = static_cast<Coding>(name.choice(codings, "coding"));
    for (std::uint8_t id = 0; id < field::none; ++id) {
      if (layout_field(field::Id{id}).coding == coding) edit.fields |= fields_of(id);
    }
  }
  if (node.find("channels")) edit.channels = 0;
  for (const YamlNode& name : node.items_of("channels")) edit.channels |= 1U << channel_named(name.text()).value();
  return edit;
}

Stage stage_of(const Edit& edit) {
  constexpr FieldSet counts =
      fields_of(field::representation_count, field::quality_count, field::sample_count, field::extended_length);
  constexpr FieldSet content = sample_fields | fields_of(field::scale, field::minimum, field::maximum, field::mean,
                                                         field::deviation, field::total_time, field::correlation);
  switch (edit.change) {
    case Change::utf8_text:
    case Change::added_returns:
    case Change::line_break: return Stage::file;
    case Change::size:
    case Change::padded:
    case Change::floating:
    case Change::undifferenced: return Stage::moving;
    case Change::unused:
    case Change::after_itself:
    case Change::with_itself:
    case Change::without_header:
    case Change::as_meant:
    case Change::long_form:
    case Change::unclosed: return Stage::inferred;
    case Change::wrong: return (edit.fields & counts) != 0 ? Stage::moving : Stage::inferred;
    default: break;
  }
  if ((edit.fields & ~content) == 0) return Stage::content;
  for (std::uint8_t id = 0; id < field::none; ++id) {
    const Coding coding = layout_field(field::Id{id}).coding;
    if ((edit.fields & ~content & fields_of(id)) == 0 || (coding == Coding::number && id != field::algorithm)) continue;
    return edit.change == Change::zeros ? Stage::inferred : Stage::moving;
  }
  return Stage::header;
}

void fill_table(Format format, EditTable& table) {
  const std::vector<YamlNode> entries = catalogue_entries();
  for (const MistakeWords& words : mistake_catalogue()) {
    const std::optional<YamlNode> node = entries[words.number].find("edit");
    if (!node || words.clause_in(format_info(format).name).empty()) continue;
    table.all.push_back(read_edit(*node, format));
    table.all.back().words = &words;
  }
  add_general_edits(format, table);
  for (Edit& edit : table.all) {
    edit.stage = stage_of(edit);
    for (std::uint8_t id = 0; id < field::none; ++id) {
      if ((edit.fields & fields_of(id)) != 0) table.by_field[id].push_back(&edit);
    }
  }
  for (Edits& edits : table.by_field) std::ranges::stable_sort(edits, {}, &Edit::cost);
}

}  // namespace

bool Edit::excludes(const Edit& other) const {
  if ((fields & other.fields) == 0 || (channels & other.channels) == 0) return false;
  const auto codes_scale = [](Change each) { return each >= Change::floating && each <= Change::inverted; };
  return change == other.change || (codes_scale(change) && codes_scale(other.change)) ||
         (!is_well_known && !other.is_well_known && fields == other.fields);
}

std::span<const MistakeWords> mistake_catalogue() {
  static const std::vector<MistakeWords> catalogue = [] {
    std::vector<MistakeWords> all;
    for (const YamlNode& entry : catalogue_entries()) {
      all.push_back(read_words(entry));
      all.back().number = all.size() - 1;
    }
    return all;
  }();
  return catalogue;
}

const EditTable& edits_of(Format format) {
  static const std::vector<EditTable> tables = [] {
    std::vector<EditTable> made(all_formats.size());
    for (const FormatInfo& info : all_formats) fill_table(info.format, made[static_cast<std::size_t>(info.format)]);
    return made;
  }();
  return tables[static_cast<std::size_t>(format)];
}

}  // namespace sigconform
