#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>
#include <set>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "reports/verification/other_build.h"

// Each function throws RunError for the first thing in its report that the JSON report does not bear out.
namespace sigconform {
namespace {

void require_same(std::string_view what, std::string_view found, const std::string& wanted) {
  if (found == printable(wanted)) return;
  throw RunError(fmt::format("it gives '{}' for {}, where report.json has '{}'", found, what, wanted));
}

pugi::xml_document parsed_xml(const std::string& text) {
  pugi::xml_document document;
  const pugi::xml_parse_result parsed =
      document.load_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single);
  if (!parsed) throw RunError(std::string("it is not well-formed: ") + parsed.description());
  return document;
}

/// An attribute or a child with the name of one of the object's texts or whole numbers must have its value.
void require_same_values(const pugi::xml_node& element, const StoredJson& object) {
  const auto require = [&](const char* name, const char* value) {
    std::string key = name;
    std::ranges::replace(key, '-', '_');
    const bool is_level = key.starts_with("level_") && object.contains("levels");
    const StoredJson& holder = is_level ? object.at("levels") : object;
    const auto found = holder.find(is_level ? key.substr(key.find('_') + 1) : key);
    if (found == holder.end() || !(found->is_string() || found->is_number_unsigned())) return;
    require_same(fmt::format("'{}' of <{}>", name, element.name()), value, text_at(holder, found.key()));
  };
  for (const pugi::xml_attribute& attribute : element.attributes()) require(attribute.name(), attribute.value());
  for (const char* name : {"message", "expected", "actual", "hint"}) {
    if (const pugi::xml_node child = element.child(name)) require(name, child.child_value());
  }
}

/// The elements on `path` stand for the items of `list`, in order. Their text is an item's `text_key`.
void require_same_list(const pugi::xml_node& parent, const char* path, const std::vector<const StoredJson*>& list,
                       const char* text_key = nullptr) {
  std::vector<pugi::xml_node> elements{parent};
  for (const std::string_view name : split(path, '/')) {
    std::vector<pugi::xml_node> children;
    const std::string tag(name);
    for (const pugi::xml_node& each : elements)
      std::ranges::copy(each.children(tag.c_str()), std::back_inserter(children));
    elements = std::move(children);
  }
  require_same(fmt::format("the number of <{}>", path), std::to_string(elements.size()), std::to_string(list.size()));
  for (std::size_t i = 0; i < list.size(); ++i) {
    require_same_values(elements[i], *list[i]);
    if (text_key != nullptr)
      require_same(fmt::format("<{}>", path), elements[i].child_value(), text_at(*list[i], text_key));
  }
}

std::vector<const StoredJson*> items_of(const StoredJson& list) {
  std::vector<const StoredJson*> items;
  for (const StoredJson& item : list) items.push_back(&item);
  return items;
}

/// The XML report groups rules by level, and requirements by table.
std::vector<const StoredJson*> items_in_order_of(const pugi::xml_node& root, const char* group,
                                                 const StoredJson& list) {
  std::map<std::string, std::size_t> places;
  for (const pugi::xml_node& each : root.children(group)) {
    for (const pugi::xml_node& row : each) places.emplace(row.attribute("id").value(), places.size());
  }
  std::vector<const StoredJson*> items = items_of(list);
  std::ranges::stable_sort(items, {}, [&](const StoredJson* item) { return places[printable(text_at(*item, "id"))]; });
  return items;
}

void check_xml(const std::string& text, const StoredJson& report) {
  const pugi::xml_document document = parsed_xml(text);
  const pugi::xml_node root = document.child("report");
  const StoredJson& campaign = report.at("campaign");
  require_same_list(document, "report", {&report});
  require_same_list(root, "summary", {&report});
  require_same_list(root, "summary", {&report.at("summary")});
  require_same_list(root, "summary/format", items_of(report.at("formats")));
  require_same_list(root, "summary/deviation", items_of(report.at("deviations")));
  require_same_list(root, "laboratory/entry", items_of(report.at("laboratory")), "text");
  if (report.contains("statement")) require_same_list(root, "statement", {&report.at("statement")});
  require_same_list(root, "campaign", {&campaign});
  require_same_list(root, "campaign/file", items_of(campaign.at("files")), "name");
  for (const pugi::xml_node& entry : root.child("campaign").children("entry")) {
    // The XML report may keep line breaks.
    const char* const name = entry.attribute("name").value();
    require_same(name, printable(entry.child_value()), text_at(campaign, name));
  }
  require_same_list(root, "set", items_of(report.at("sets")));
  require_same_list(root, "records/record", items_of(report.at("records")));
  auto record = report.at("records").begin();
  for (const pugi::xml_node& records : root.children("records")) {
    for (const pugi::xml_node& element : records.children("record"))
      require_same_list(element, "finding", items_of((record++)->at("findings")));
  }
  require_same_list(root, "level/assertion", items_in_order_of(root, "level", report.at("assertions")), "title");
  require_same_list(root, "requirements/requirement",
                    items_in_order_of(root, "requirements", report.at("requirements")), "summary");
}

void check_junit(const std::string& text, const StoredJson& report) {
  const pugi::xml_document document = parsed_xml(text);
  const pugi::xml_node root = document.child("testsuites");
  std::map<std::string, std::uint64_t> totals;
  std::size_t level = 0;
  for (const pugi::xml_node& suite : root.children("testsuite")) {
    const auto property = [&](const char* name) {
      return suite.child("properties").find_child_by_attribute("name", name).attribute("value").value();
    };
    for (const auto& [name, key] : {std::pair{"program-version", "program_version"},
                                    {"verdict", "verdict"},
                                    {"annex-a", "annex_a"},
                                    {"exit-code", "exit_code"}}) {
      require_same(name, property(name), text_at(report, key));
    }
    require_same("a level's verdict", property("level-verdict"), text_at(report.at("levels"), std::to_string(++level)));
    std::map<std::string, std::uint64_t> counts{{"tests", 0}, {"failures", 0}, {"errors", 0}};
    for (const pugi::xml_node& test : suite.children("testcase")) {
      ++counts["tests"];
      counts["failures"] += test.child("failure").empty() ? 0 : 1;
      counts["errors"] += test.child("error").empty() ? 0 : 1;
    }
    for (const auto& [name, count] : counts) {
      if (suite.attribute(name.c_str()).as_ullong() != count)
        throw RunError("its count of " + name + " is not that of its cases");
      totals[name] += count;
    }
  }
  require_same("the number of levels", std::to_string(level), "3");
  for (const auto& [name, count] : totals) {
    if (root.attribute(name.c_str()).as_ullong() != count)
      throw RunError("its count of " + name + " is not that of its cases");
  }
  const bool is_green = totals["failures"] + totals["errors"] == 0;
  if (is_green != (report.at("exit_code") == 0)) throw RunError("its cases do not go with the exit code");
}

void check_html(const std::string& text, const StoredJson& report) {
  const PageText page = read_page_text(text);
  require_same("the verdict", page.verdict, text_at(report, "verdict_text"));
  require_same("the verdict in the title", page.lines.at(0).substr(0, page.lines[0].find(':')),
               text_at(report, "verdict_text"));
  std::map<std::string, std::string> parties;
  for (const StoredJson& entry : report.at("laboratory")) parties[text_at(entry, "name")] = text_at(entry, "text");
  const StoredJson statement = report.value("statement", StoredJson::object());
  const std::string product = text_at(statement, "product");
  for (const auto& party :
       {std::pair<std::string, std::string>{"Laboratory: ", parties["name"]},
        {"Reference: ", parties["reference"]},
        {"Supplier: ", text_at(statement, "supplier")},
        {"Product: ", product.empty() ? "" : product + " " + text_at(statement, "product_version")}}) {
    constexpr std::size_t longest_uncut = 160;
    const auto line =
        std::ranges::find_if(page.lines, [&](const std::string& each) { return each.starts_with(party.first); });
    if (line == page.lines.end() || party.second.empty() || party.second.size() > longest_uncut) continue;
    require_same("a party", *line, single_spaced(printable(party.first + party.second)));
  }
  if (text.find(text_at(report.at("campaign"), "id")) == std::string::npos)
    throw RunError("it is the report of another certificate");
}

void check_certificate(const std::string& text, const StoredJson& report) {
  const PageText page = read_page_text(text);
  if (!page.other_markup.empty()) throw RunError("it holds " + page.other_markup + ", which no certificate has");
  require_same("the verdict", page.verdict, text_at(report, "verdict_text"));
  require_same("its title", page.lines.at(0),
               fmt::format("Certificate {}: {}", text_at(report.at("campaign"), "id"), page.verdict));
  if (is_of_release_1_1(report)) {
    if (const std::string difference = release_1_1::certificate_difference(report, page); !difference.empty())
      throw RunError(difference);
    return;
  }
  const std::string whole = join(page.lines, " ");
  for (const StoredJson& deviation : report.at("deviations")) {
    const std::string change = single_spaced(printable(text_at(deviation, "change")));
    if (whole.find(change) == std::string::npos) throw RunError("it leaves out the deviation '" + change + "'");
  }
}

/// The text with one 0 for each run of digits, and where each character of that comes from.
struct Shape {
  explicit Shape(std::string_view text) {
    for (std::size_t i = 0; i < text.size(); ++i) {
      const bool is_digit = text[i] >= '0' && text[i] <= '9';
      if (is_digit && letters.ends_with('0')) continue;
      letters += is_digit ? '0' : text[i];
      origins.push_back(i);
    }
    origins.push_back(text.size());
  }
  std::string letters;
  std::vector<std::size_t> origins;
};

/// Whatever a report's layout is, a finding's sentence in it must have the numbers that it has in the JSON report.
void check_numbers_in_findings(const std::string& text, const StoredJson& report, const std::string& json) {
  constexpr std::size_t most_shapes = 500;
  std::set<std::string> messages;
  std::set<std::string> shapes;
  for (const StoredJson& record : report.at("records")) {
    for (const StoredJson& finding : record.at("findings")) {
      const std::string& message = *messages.insert(text_at(finding, "message")).first;
      if (shapes.size() < most_shapes && !message.empty()) shapes.insert(Shape(message).letters);
    }
  }
  const Shape whole(shapes.empty() ? "" : std::string_view(text));
  for (const std::string& shape : shapes) {
    for (std::size_t at = 0; (at = whole.letters.find(shape, at)) != std::string::npos; at += shape.size()) {
      const std::size_t end = whole.origins[at + shape.size()];
      const std::string sentence = text.substr(whole.origins[at], end - whole.origins[at]);
      if (!messages.insert(sentence).second) continue;
      // A cause may quote a finding of the record that was meant.
      const std::string quoted = StoredJson(sentence).dump(-1, ' ', true);
      if (json.find(quoted.substr(1, quoted.size() - 2)) == std::string::npos)
        throw RunError("it has the finding '" + sentence + "', which report.json does not have");
    }
  }
}

}  // namespace

void compare_with_each_other(const ReportTexts& reports, Verification& result) {
  const StoredJson report = StoredJson::parse(reports.json);
  const std::size_t earlier = result.problems();
  for (const auto& [name, text, check] : {std::tuple{"certificate.html", &reports.certificate, &check_certificate},
                                          {"junit.xml", &reports.junit, &check_junit},
                                          {"report.html", &reports.html, &check_html},
                                          {"report.xml", &reports.xml, &check_xml}}) {
    try {
      check(*text, report);
      check_numbers_in_findings(*text, report, reports.json);
    } catch (const std::exception& error) {
      result.differs(fmt::format("{}: {}", name, error.what()));
    }
  }
  if (result.problems() == earlier) result.agrees("the certificate and the other reports with report.json");
}

}  // namespace sigconform
