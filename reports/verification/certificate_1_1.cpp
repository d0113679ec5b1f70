// What the certificate of release 1.1.0 says for a JSON report of that release. Nothing here may ever change, so it
// shares no wording with today's reports.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "engine/base/sha256.h"
#include "engine/base/text.h"
#include "reports/verification/other_build.h"

namespace sigconform::release_1_1 {
namespace {

using Texts = std::vector<std::string>;

constexpr std::string_view style_sha256 = "41e982e3174f8b40e0c253d215eb4d65fe38bdfc84f2cc3653f5f72b2ba3ba50";

std::string cut(std::string_view text, std::size_t limit) {
  if (text.size() <= limit) return std::string(text);
  const auto character_start = [&](std::size_t at) {
    for (int step = 0; step < 3 && at > 0 && (static_cast<std::uint8_t>(text[at]) & 0xC0U) == 0x80; ++step) --at;
    return at;
  };
  const std::size_t head = character_start(limit / 3);
  const std::size_t tail = character_start(text.size() - limit / 2);
  return fmt::format("{}[… {} …]{}", text.substr(0, head), count_of(tail - head, "byte"), text.substr(tail));
}

std::string with_commas(std::uint64_t number) {
  return number < 1000 ? std::to_string(number) : fmt::format("{},{:03}", with_commas(number / 1000), number % 1000);
}

std::string badge(std::string result) {
  std::ranges::replace(result, '-', ' ');
  return result;
}

/// "a, b and c", where `last` is " and ".
std::string series(Texts items, std::string_view last) {
  if (items.size() < 2) return join(items, "");
  const std::string end = std::string(last) + items.back();
  items.pop_back();
  return join(items, ", ") + end;
}

std::string change_words(const StoredJson& change) {
  return printable((change.contains("rule") ? text_at(change, "rule") + ": " : "") + text_at(change, "change"));
}

std::string format_sentence(const StoredJson& format, bool certified, bool deviates) {
  const std::uint64_t records = format.at("records");
  if (text_at(format, "standard").empty()) {
    const std::string what = format.at("name") == "program" ? count_of(records, "run") + " of the supplier's programs"
                                                            : count_of(records, "file") + " in no known format";
    if (format.at("verdict") == "pass") return what + " passed.";
    return fmt::format("Of {}, {} failed and {} could not be tested.", what, text_at(format, "failed"),
                       text_at(format, "inconclusive"));
  }
  const bool one = records == 1;
  Texts clauses;
  const auto add = [&](std::string_view words, const Texts& verdicts) {
    Texts levels;
    for (const auto& [level, verdict] : format.at("levels").items()) {
      if (std::ranges::count(verdicts, verdict.get<std::string>()) != 0) levels.push_back(level);
    }
    if (!levels.empty())
      clauses.push_back(fmt::format("{} level{} {}", words, levels.size() == 1 ? "" : "s", series(levels, " and ")));
  };
  const char* const conforms = one ? "conforms at" : "conform at";
  add(certified ? conforms : "passed the tests of", {"pass"});
  add(one ? "does not conform at" : "do not all conform at", {"fail"});
  add(one ? "was not fully tested at" : "were not fully tested at", {"partial", "inconclusive", "not-tested"});
  return fmt::format("The {} in the {} format of {} {}{}.", one ? "record" : count_of(records, "record"),
                     text_at(format, "name"), text_at(format, "standard"), series(clauses, ", and "),
                     deviates ? ", with the deviations above" : "");
}

class Certificate {
 public:
  Certificate(const StoredJson& report, const PageText& page)
      : report_(report), campaign_(report.at("campaign")), page_(page), id_(text_at(campaign_, "id")) {}

  Texts lines() && {
    add("Certificate {}: {}", id_, text_at(report_, "verdict_text"));
    add("Certificate of conformance testing");
    add("{}", id_);
    add_parties();
    add_result();
    add_short_list("What is wrong", faults());
    add_short_list("What is missing", report_.at("missing_evidence"));
    add_evidence();
    add_method();
    add("Authorisation");
    add_detail("Authorised by", text_at(campaign_, "authoriser"));
    add_detail("Role", text_at(campaign_, "authoriser_role"));
    add("Date and signature");
    add("This certificate holds only once it is signed, and may be copied only as a whole. It claims no "
        "accreditation.");
    std::set<std::string> names;
    for (const StoredJson& table : report_.at("suite").at("tables")) {
      if (names.insert(text_at(table, "name")).second) add_table(table);
    }
    if (report_.at("sets").size() > most_sets) add_sets("Evidence, continued", most_sets, report_.at("sets").size());
    if (campaign_.at("excluded").size() > most_excluded) {
      add("All excluded files");
      add("{}", join(campaign_.at("excluded"), ", "));
    }
    add("End of certificate {}", id_);
    return std::move(lines_);
  }

 private:
  static constexpr std::size_t most_items = 4;
  static constexpr std::size_t most_sets = 8;
  static constexpr std::size_t most_excluded = 30;
  static constexpr std::size_t longest_text = 4000;

  template <typename... Values>
  void add(fmt::format_string<Values...> form, Values&&... values) {
    lines_.push_back(single_spaced(printable(fmt::format(form, std::forward<Values>(values)...))));
  }

  void add_detail(std::string_view term, const std::string& text) {
    add("{}: {}", term, text.empty() ? "not filled in" : single_spaced(cut(trim(text), 400)));
  }

  void add_short_list(std::string_view title, const Texts& items) {
    if (!items.empty()) add("{}", title);
    for (std::size_t i = 0; i < std::min(most_items, items.size()); ++i) add("{}", cut(items[i], 320));
    if (items.size() > most_items) add("{} more, which report.html lists", items.size() - most_items);
  }

  void add_parties() {
    std::map<std::string, std::string> laboratory;
    for (const StoredJson& entry : report_.at("laboratory"))
      laboratory[text_at(entry, "name")] = text_at(entry, "text");
    const StoredJson statement = report_.value("statement", StoredJson::object());
    add_detail("Laboratory", laboratory["name"]);
    add_detail("Its address", laboratory["address"]);
    add_detail("Its reference", laboratory["reference"]);
    add_detail("Place of testing", text_at(campaign_, "place"));
    add_detail("Tested by", laboratory["tester"]);
    add_detail("Customer", text_at(campaign_, "customer"));
    add_detail("Its address", text_at(campaign_, "customer_address"));
    add_detail("Product", text_at(statement, "product"));
    add_detail("Version", text_at(statement, "product_version"));
    add_detail("Serial number", text_at(campaign_, "serial_number"));
    add_detail("Supplier", text_at(statement, "supplier"));
    add_detail("Date of receipt", text_at(campaign_, "received"));
    add_detail("Date of testing", campaign_.value("tested", text_at(report_, "started").substr(0, 10)));
    add_detail("Date of issue", text_at(campaign_, "issued"));
  }

  void add_result() {
    const bool certified = report_.at("verdict") == "pass";
    const bool deviates = !report_.at("deviations").empty();
    std::string_view sentence = "The tests are not complete. No conformity is certified.";
    if (report_.at("verdict") == "fail") sentence = "The product did not pass the tests. No conformity is certified.";
    if (certified) sentence = "The records tested conform, as stated for each format below.";
    if (certified && deviates) sentence = "The records tested passed a test that deviates from the usual one.";
    add("Result");
    add("{} {}", text_at(report_, "verdict_text"), sentence);
    add("Deviations from the method{}",
        deviates ? "" : ": none. No rule or tolerance was relaxed, and the plan excludes no file.");
    for (const StoredJson& deviation : report_.at("deviations")) {
      const std::string reason = text_at(deviation, "reason");
      add("{}{}", cut(change_words(deviation) + ". Reason: ", longest_text),
          reason.empty() ? "none given" : cut(reason, longest_text));
    }
    add("By format and level");
    for (const StoredJson& format : report_.at("formats")) add("{}", format_sentence(format, certified, deviates));
    Texts annex{badge(text_at(report_, "annex_a"))};
    for (const StoredJson& change : report_.at("annex_a_differences")) annex.push_back(change_words(change));
    if (annex[0] == "pass" && annex.size() > 1) annex[0] += " with deviations";
    if (annex[0] != "not applicable") add("By Tables A.2 to A.4 of Annex A alone: {}", join(annex, "; "));
    add("Level 1 tests each field on its own, level 2 the fields against each other, and level 3 the records against "
        "evidence. The results relate only to the items tested, as they were received.");
  }

  Texts faults() const {
    std::map<std::string, std::string> first_words;
    for (const StoredJson& record : report_.at("records")) {
      for (const StoredJson& finding : record.at("findings")) {
        const std::string channel = finding.contains("channel") ? "channel " + text_at(finding, "channel") + ": " : "";
        first_words.emplace(text_at(finding, "id"), channel + text_at(finding, "message"));
      }
    }
    // The JSON report does not hold this sentence.
    Texts faults;
    std::ranges::copy_if(page_.lines, std::back_inserter(faults), [&](const std::string& line) {
      return report_.at("verdict") == "fail" && line.ends_with(", though the suite reports the findings as warnings");
    });
    std::multimap<std::pair<bool, std::uint64_t>, std::string, std::greater<>> ranked;
    for (const StoredJson& rule : report_.at("assertions")) {
      const std::uint64_t records = rule.at("fail");
      if (records == 0) continue;
      const std::string id = text_at(rule, "id");
      const std::string& words = first_words.emplace(id, "this does not hold: " + text_at(rule, "title")).first->second;
      ranked.emplace(std::pair(rule.at("severity") == "error", records),
                     fmt::format("{}: {} ({} by {}, in {})", id, printable(words), text_at(rule, "severity"),
                                 rule.contains("clause") ? "clause " + text_at(rule, "clause") : "the suite",
                                 count_of(records, "record")));
    }
    for (const auto& entry : ranked) faults.push_back(entry.second);
    return faults;
  }

  void add_sets(std::string_view title, std::size_t first, std::size_t end) {
    const std::map<std::string, std::string> origins{{"", "not filled in"},
                                                     {"supplier", "Provided by the supplier"},
                                                     {"laboratory", "Made by the laboratory"},
                                                     {"witnessed", "Made by the supplier, witnessed by the laboratory"},
                                                     {"program", "The supplier's program, run in this test"}};
    add("{}", title);
    add("Set | Items | Tested against | Origin |");
    for (std::size_t i = first; i < end; ++i) {
      const StoredJson& set = report_.at("sets")[i];
      const std::string name = text_at(set, "name");
      Texts against;
      for (const StoredJson& evidence : set.at("evidence")) {
        const std::string text = text_at(evidence, "text");
        if (evidence.at("name") == "source") against.emplace_back("the pen data that they were made from");
        if (evidence.at("name") == "stimulus")
          against.push_back(text == "still" ? "a resting pen" : "a known movement: " + text);
        if (evidence.at("name") == "command") against.emplace_back("our own test data");
      }
      const auto items = std::ranges::count(report_.at("records"), name,
                                            [](const StoredJson& record) { return text_at(record, "set"); });
      const auto origin = origins.find(text_at(set, "origin"));
      add("{} | {} | {} | {} |", cut(name, 80), with_commas(static_cast<std::uint64_t>(items)),
          against.empty() ? "the format's rules only" : join(against, "; "),
          origin != origins.end() ? origin->second : "");
    }
  }

  void add_evidence() {
    const StoredJson& sets = report_.at("sets");
    add_sets("Evidence", 0, std::min(sets.size(), most_sets));
    if (sets.size() > most_sets) add("The other sets are listed at the end.");
    for (const StoredJson& set : sets) {
      Texts names = set.value("sources_without_record", Texts());
      const std::size_t count = names.size();
      if (count == 0) continue;
      names.resize(std::min<std::size_t>(count, 5));
      const std::string list = join(names, ", ") + (count > 5 ? fmt::format(" and {} more", count - 5) : "");
      add("{}.", cut(printable(fmt::format("{} of the set '{}' {} no record: {}", count_of(count, "source"),
                                           text_at(set, "name"), count == 1 ? "has" : "have", list)),
                     320));
    }
    Texts attested;
    for (const StoredJson& requirement : report_.at("requirements")) {
      if (requirement.at("result") == "attested") attested.push_back(text_at(requirement, "id"));
    }
    if (report_.contains("statement")) {
      add("The supplier provided the statement of what the product supports. {}.",
          attested.empty() ? "No requirement rests on an attestation"
                           : "Only attested by the supplier, and not tested: " + join(id_ranges(attested), ", "));
    } else {
      add("The supplier gave no statement.");
    }
    Texts skipped;
    for (const auto& [key, noun, rest] : {std::tuple{"hidden", "hidden or system file", ""},
                                          {"excluded", "file", " by --include or --exclude"},
                                          {"parameters", "parameters file", ""},
                                          {"revisited", "link", " to a folder already walked"},
                                          {"other_biometric_blocks", "data block", " of another biometric type"}}) {
      if (const std::uint64_t count = report_.at("skipped").at(key); count != 0)
        skipped.push_back(count_of(count, noun) + rest);
    }
    if (!skipped.empty()) add("Skipped: {}.", join(skipped, ", "));
  }

  void add_method() {
    Texts standards;
    for (const StoredJson& format : report_.at("formats")) {
      const std::string standard = text_at(format, "standard");
      if (!standard.empty() && std::ranges::count(standards, standard) == 0) standards.push_back(standard);
    }
    const StoredJson& files = campaign_.at("files");
    const bool own_suite =
        std::ranges::any_of(files, [](const StoredJson& file) { return file.at("role") == "suite"; });
    add("Method");
    add("Standard: {}", standards.empty() ? "No record is in a format of the standards." : join(standards, "; "));
    add("Program: sigconform 1.1.0, with {} suite '{}', run at {}", own_suite ? "the plan's own" : "its shipped",
        cut(text_at(report_.at("suite"), "name"), 80), text_at(report_, "started"));
    Texts rows;
    for (const StoredJson& rule : report_.at("assertions")) {
      if (rule.contains("reconstructed") && rule.at("origin") == "standard") rows.push_back(text_at(rule, "id"));
    }
    add("Tables: Our tables for ISO/IEC 19794-7:2014 and 19794-11 come from national translations, not from ISO's "
        "English text. Three rows of Annex A{} are missing there, and were reconstructed.",
        rows.empty() ? "" : " (" + join(id_ranges(rows), ", ") + ")");
    add("Decision rule: Simple acceptance: a value passes if it lies within its tolerance, with no allowance for the "
        "uncertainty of measurement. A pass needs every record to pass, and every requirement that applies to be "
        "passed or attested. A warning {} its record.",
        report_.at("fail_on") == "warning" ? "fails" : "does not fail");
    add("Plan's SHA-256: {}", text_at(files.at(0), "sha256"));
    add("Delivery's SHA-256: {}", text_at(campaign_, "sha256"));
    add("To verify: With the folder of reports and the {} delivered, run: sigconform verify FOLDER --plan PLAN",
        count_of(files.size(), "file"));
  }

  void add_table(const StoredJson& table) {
    std::vector<StoredJson> rows;
    std::ranges::copy_if(report_.at("requirements"), std::back_inserter(rows),
                         [&](const StoredJson& row) { return row.at("table") == table.at("name"); });
    if (std::ranges::all_of(rows, [](const StoredJson& row) { return row.at("result") == "not-applicable"; })) return;
    add("{}", cut(text_at(table, text_at(table, "title").empty() ? "name" : "title"), 160));
    const std::string whose = fmt::format("This table is {} own, not the standard's.",
                                          table.at("origin") == "sigconform" ? "sigconform's" : "the user's");
    add("{} Status M is mandatory, and O optional. 'Supported' and 'Stated' are the supplier's words. What is attested "
        "was not tested.",
        table.at("origin") == "standard" ? "The summaries are ours; the clauses have the binding words." : whose);
    add("Id | Clause | Requirement | Level | Status | Supported | Result |");
    for (const StoredJson& row : rows) {
      std::string summary = cut(text_at(row, "summary"), longest_text);
      if (row.contains("supported_range")) summary += " Stated: " + cut(text_at(row, "supported_range"), 200);
      if (row.contains("reason")) summary += " (" + cut(text_at(row, "reason"), 160) + ")";
      const char* const supported = row.value("supported", false) ? "yes" : "no";
      add("{} | {} | {} | {} | {} | {} | {} |", text_at(row, "id"), text_at(row, "clause"), summary,
          text_at(row, "level"), row.at("optional") == true ? "O" : "M", row.contains("supported") ? supported : "",
          badge(text_at(row, "result")));
    }
  }

  const StoredJson& report_;
  const StoredJson& campaign_;
  const PageText& page_;
  std::string id_;
  Texts lines_;
};

}  // namespace

std::string certificate_difference(const StoredJson& report, const PageText& page) {
  const Texts wanted = Certificate(report, page).lines();
  const auto [found, missed] = std::ranges::mismatch(page.lines, wanted);
  if (found != page.lines.end() || missed != wanted.end()) {
    return fmt::format("it says '{}' where the results in report.json give '{}'",
                       found != page.lines.end() ? *found : "", missed != wanted.end() ? *missed : "");
  }
  std::string style = page.style;
  const std::string id = text_at(report.at("campaign"), "id");
  if (const std::size_t at = style.find(id); at != std::string::npos) style.erase(at, id.size());
  return hex_digits(sha256(as_bytes(style))) == style_sha256 ? "" : "its style sheet is not that of release 1.1.0";
}

}  // namespace sigconform::release_1_1
