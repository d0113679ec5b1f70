#include "reports/html/pages.h"

#include <gmock/gmock.h>

#include <cmath>
#include <sstream>

#include "engine/result/report_format.h"
#include "engine/testing/helpers.h"
#include "reports/testing/finding_words.h"
#include "reports/testing/page_reader.h"

namespace sigconform {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

RunResult run_without_records() {
  RunResult run;
  run.started = "2026-03-14T09:26:53Z";
  run.suite = {"default",
               {{"full", "Table A.2", "assertions/full.yaml", std::string(64, 'a'), "standard"},
                {"own", "Our checks", "assertions/own.yaml", std::string(64, 'b'), "sigconform"},
                {"needs", "Table A.1", "assertions/needs.yaml", std::string(64, 'c'), "standard"}}};
  run.sets = {{"", {"pad"}}};
  run.formats = {{"full", "ISO/IEC 19794-7:2014"}, {"compact", "ISO/IEC 19794-7:2014"}};
  run.rules = {{"T-11", "The month is 1 to 12, or unknown", Level::one, Severity::error, 0, {"R13"}, {}, "8.3.2.3"},
               {"C-mean", "The stated mean is the samples'", Level::two, Severity::error, 1, {"R44"}, {"D6"}},
               {"T-312", "The extended data has its length", Level::two, Severity::error, 0, {}, {"D2"}, "", true},
               {"T-282", "The lines are as drawn", Level::three_b, Severity::error, 0}};
  run.requirements = {{"R13", 2, "The capture month is valid", "8.3.2.3", Level::one, false, {"full"}, {0}}};
  run.levels = {Verdict::pass, Verdict::pass, Verdict::not_tested};
  return run;
}

RecordResult& add_passing(RunResult& run, const std::string& name) {
  RecordResult& record = run.records.emplace_back();
  record.name = name;
  record.annex_a = Verdict::pass;
  record.levels = {Verdict::pass, Verdict::pass, Verdict::not_tested};
  ++run.formats[0].records;
  return record;
}

RecordResult& add_failing(RunResult& run, const std::string& name, std::uint32_t rule = 0) {
  RecordResult& record = add_passing(run, name);
  RuleResult& failed = run.rules[rule];
  ++failed.fail;
  ++run.formats[0].failed;
  failed.result = Result::fail;
  run.verdict = record.verdict = record.levels[level_index(failed.level)] = Verdict::fail;
  record.details = std::make_unique<RecordDetails>();
  Finding& finding = record.details->findings.emplace_back(Finding{rule, failed.severity, failed.level});
  finding.words = shared({.id = failed.id, .message = "capture month is 0"});
  finding.offset = 15;
  finding.length = 2;
  record.details->excerpts.push_back({12, from_hex("0C 0D 0E 0F 10 11")});
  return record;
}

Drawing lines_drawing() {
  return {1, {{{0, 0}, {10, 0.2}, {20, 0}}, {{30, 0}, {30, 20}}}, true, Drawing::Target::lines, {}, 20, 1, 1};
}

std::string html_of(const RunResult& run) {
  std::ostringstream out;
  write_html(run, out);
  return out.str();
}

TEST(HtmlReport, GivesEachLevelAndAnnexAApart) {
  RunResult run = run_without_records();
  add_failing(run, "a.sdi", 1);
  run.levels[1] = Verdict::fail;
  run.annex_a = Verdict::pass;
  const PageReader page(html_of(run));
  EXPECT_THAT(page.texts("//dl[@class='levels']//span"), ElementsAre("pass", "fail", "not tested", "pass"));
  EXPECT_THAT(page.texts("//section[@id='summary']/table[1]/tbody/tr/td[1]"), ElementsAre("full ISO/IEC 19794-7:2014"));
  EXPECT_THAT(page.texts("//section[@id='summary']//td[@data-label='Annex A']"), ElementsAre("pass"));
}

TEST(HtmlReport, RanksFaultsByTheRecordsTheyHit) {
  RunResult run = run_without_records();
  add_failing(run, "a", 0);
  add_failing(run, "b", 1);
  add_failing(run, "c", 1);
  const PageReader page(html_of(run));
  EXPECT_THAT(page.texts("//a[@data-find]/@data-find"), ElementsAre("C-mean", "T-11"));
  EXPECT_THAT(page.texts("//a[@data-find]"), ElementsAre("2", "1"));
  EXPECT_THAT(page.broken_links(), IsEmpty());
}

TEST(HtmlReport, MarksTheFaultyBytesAcrossRows) {
  RunResult run = run_without_records();
  add_failing(run, "a");
  const PageReader page(html_of(run));
  EXPECT_THAT(page.texts("//mark"), ElementsAre("0F", "10"));
  EXPECT_THAT(page.texts("//pre/span"), ElementsAre("000000" + std::string(38, ' ') + "0C 0D 0E 0F", "000010  10 11"));
}

TEST(HtmlReport, SaysWhyARecordIsInconclusive) {
  RunResult run = run_without_records();
  RecordResult& record = add_passing(run, "card.bin");
  record.verdict = record.levels[1] = Verdict::inconclusive;
  record.details = std::make_unique<RecordDetails>();
  record.details->untested = {{"no parameters", {1}}};
  EXPECT_THAT(PageReader(html_of(run)).text("//details[@data-result='inconclusive not-tested'][@data-level='2']"),
              HasSubstr("no parameters (not tested: C-mean)"));
}

TEST(HtmlReport, MarksRowsThatTheStandardDoesNotPrint) {
  const PageReader page(html_of(run_without_records()));
  EXPECT_THAT(page.texts("//tr[td='T-11'][@id]//*[@class='tag']"), IsEmpty());
  EXPECT_THAT(page.texts("//tr[td='C-mean']//*[@class='tag']"), ElementsAre("sigconform's rule"));
  EXPECT_THAT(page.texts("//tr[td='T-312']//*[@class='tag']"), ElementsAre("reconstructed"));
}

TEST(HtmlReport, HoldsWhatALaboratoryMustState) {
  RunResult run = run_without_records();
  run.laboratory = {{"name", "Example Laboratory"}, {"address", "First line\nSecond line"}};
  run.statement = {"s.yaml", "5ha", "Example Supplier", "Example Pad", "2.1", {{"channel F", Result::not_tested}}};
  run.requirements[0].supported = true;
  run.requirements[0].supported_range = "1 to 12";
  run.suite.changes = {{"C-mean", "left out", "agreed beforehand"}};
  run.suite.tolerances = {{"line_length", "20"}};
  run.suite.decisions = {{"D6", "means are of stored values"}};
  run.missing_evidence = {"a circle for the full format"};
  const PageReader page(html_of(run));
  for (const char* text : {"Example Laboratory", "Example Supplier", "Example Pad", "2026-03-14T09:26:53Z", "aaaaaaaa",
                           "agreed beforehand", "line_length", "means are of stored values", "Signature"}) {
    EXPECT_THAT(page.text("//section[@id='particulars']"), HasSubstr(text));
  }
  EXPECT_THAT(page.texts("//dd/div"), ElementsAre("Example Laboratory", "First line", "Second line"));
  EXPECT_THAT(page.texts("//td[@data-label='Supported' or @data-label='Range']"), ElementsAre("yes", "1 to 12"));
  EXPECT_EQ(page.text("//tr[td='channel F']/@data-result"), "not-tested");
  EXPECT_THAT(page.text("//section[@id='summary']"), HasSubstr("a circle for the full format"));
}

TEST(HtmlReport, TellsNewFromKnownAndMendedFromUnconfirmed) {
  RunResult run = run_without_records();
  add_failing(run, "old").details->findings[0].known = true;
  add_failing(run, "fresh");
  run.baseline = {"base.json", 1, 1, {{"fixed", "T-11"}}, {{"gone", "T-11", "", "the record vanished"}}};
  const PageReader page(html_of(run));
  EXPECT_THAT(page.text("//details[summary/code='old']"), testing::AllOf(HasSubstr("known"), Not(HasSubstr("new"))));
  EXPECT_THAT(page.text("//details[summary/code='fresh']"), HasSubstr("new since the baseline"));
  EXPECT_EQ(page.text("//details[summary/h3='Fixed']//li"), "fixed: T-11");
  EXPECT_EQ(page.text("//details[summary/h3='Unconfirmed']//li"), "gone: T-11 (the record vanished)");
}

TEST(HtmlReport, DrawsStrokesOverTheirTargetWithYUpward) {
  RunResult run = run_without_records();
  RecordResult& record = add_passing(run, "lines");
  record.details = std::make_unique<RecordDetails>();
  record.details->drawings = {lines_drawing()};
  record.details->measurements = {{3, 1, "line length", "20.1", "mm", "19 to 21"}};
  const PageReader page(html_of(run));
  const std::vector<std::string> targets = page.texts("//path[@class='target']/@d");
  ASSERT_EQ(targets.size(), 2U);
  EXPECT_EQ(page.texts("//path[@class='ink']/@d").at(1), targets[1]);
  const auto y_after = [&](std::size_t comma) { return std::stod(targets[1].substr(comma + 1)); };
  EXPECT_GT(y_after(targets[1].find(',')), y_after(targets[1].rfind(',')) + 100);
  EXPECT_EQ(page.texts("//path[@class='band']").size(), 2U);
  EXPECT_THAT(page.texts("//section[@id='measurements']//td"),
              ElementsAre("line length", "20.1 mm", "19 to 21", "T-282"));
}

TEST(HtmlReport, DrawsDegenerateStrokesWithFiniteNumbers) {
  RunResult run = run_without_records();
  add_failing(run, "dot").details->drawings = {{1, {{}, {{1, 1}}, {{NAN, 1}}}}, {1, {}, true, Drawing::Target::circle}};
  for (const std::string& value : PageReader(html_of(run)).texts("//svg//@*")) {
    EXPECT_THAT(value, Not(testing::AnyOf(HasSubstr("nan"), HasSubstr("inf"))));
  }
}

TEST(HtmlReport, KeepsUsersTextAsText) {
  const std::string hostile = "</title></script><img src=x onerror=\"a()\">&amp;\x1b\xff";
  RunResult run = run_without_records();
  run.rules[0].id = run.rules[0].title = run.suite.name = run.sets[0].paths[0] = hostile;
  run.statement = {hostile, hostile, hostile, hostile, hostile, {{hostile}}};
  reword(add_failing(run, hostile).details->findings[0]).hint = hostile;
  const std::string html = html_of(run);
  const PageReader page(html);
  EXPECT_THAT(page.texts("//img | //@onerror"), IsEmpty());
  EXPECT_EQ(page.text("//details/summary/code"), "</title></script><img src=x onerror=\"a()\">&amp;\\x1B\\xFF");
  EXPECT_EQ(html.find_first_of("\x1b\xff"), std::string::npos);
  EXPECT_LT(html.find(report_mark), 200U);
}

TEST(HtmlReport, StaysSmallForAHundredThousandRecordsAndKeepsTheRareFault) {
  RunResult run = run_without_records();
  for (int i = 0; i < 100'000; ++i) {
    const std::string name = "pad/" + std::to_string(i);
    i % 10 == 9 ? add_failing(run, name, i == 99'999 ? 1 : 0) : add_passing(run, name);
  }
  const std::string html = html_of(run);
  EXPECT_LT(html.size(), 2'000'000U);
  const PageReader page(html);
  EXPECT_EQ(page.texts("//details[@class='record']/summary/code").back(), "pad/99999");
  EXPECT_THAT(page.texts("//p[@class='left-out']"),
              ElementsAre(testing::AllOf(HasSubstr("1,000 of the 10,000"), HasSubstr("9,000 failed")),
                          HasSubstr("89,700 more records")));
}

TEST(HtmlReport, StaysSmallWithLongNamesManyFindingsAndDrawings) {
  RunResult run = run_without_records();
  for (int i = 0; i < 400; ++i) {
    add_passing(run, std::string(4000, '&'));
    RecordDetails& details = *add_failing(run, std::string(4000, '&')).details;
    reword(details.findings[0]).message = std::string(1000, '<');
    details.findings.resize(30, Finding(details.findings[0]));
    details.omitted = {{0, 70}};
    Drawing drawing = lines_drawing();
    drawing.strokes[0].resize(300);
    details.drawings.resize(8, drawing);
  }
  const std::string html = html_of(run);
  EXPECT_LT(html.size(), 7'000'000U);
  EXPECT_THAT(html, HasSubstr("Not shown: 80 more findings"));
  EXPECT_THAT(html, HasSubstr("Not shown: 2 more drawings"));
}

}  // namespace
}  // namespace sigconform
