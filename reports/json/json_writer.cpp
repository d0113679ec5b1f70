#include "reports/json/json_writer.h"

#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/result/path_frame.h"
#include "engine/result/report_format.h"
#include "reports/common/cause_wording.h"
#include "reports/common/run_summary.h"
#include "reports/common/wording.h"
#include "reports/json/json_parts.h"

namespace sigconform {
namespace {

std::string ascii_json(const Json& value) { return value.dump(-1, ' ', true); }

/// Writes an object one key to a line, and its long lists one item to a line, so that no whole report is ever held.
class JsonLines {
 public:
  explicit JsonLines(std::ostream& out) : out_(out) {}

  void put(std::string_view key, const Json& value) { start(key) << ascii_json(value); }

  /// `text_of` gives an item as JSON text.
  template <typename Items, typename TextOf>
  void put_list(std::string_view key, const Items& items, TextOf text_of) {
    start(key) << '[';
    std::string_view separator = "\n";
    for (const auto& item : items) out_ << std::exchange(separator, ",\n") << text_of(item);
    out_ << ']';
  }

  std::ostream& start(std::string_view key) { return out_ << std::exchange(separator_, ",\n") << '"' << key << "\":"; }
  void finish() { out_ << '}'; }

 private:
  std::ostream& out_;
  std::string_view separator_ = "{";
};

Json json_named(const NamedText& named) { return {{"name", valid_utf8(named.name)}, {"text", valid_utf8(named.text)}}; }

Json json_levels(const std::array<Verdict, 3>& levels) {
  return {{"1", name_of(levels[0])}, {"2", name_of(levels[1])}, {"3", name_of(levels[2])}};
}

Json json_measurement(const RunResult& run, const Measurement& measurement) {
  Json json{{"id", valid_utf8(run.rules[measurement.rule].id)}};
  if (measurement.representation != 0) json["representation"] = measurement.representation;
  json["name"] = valid_utf8(measurement.name);
  const std::optional<double> value = parse_number(measurement.value);
  json["value"] = value ? Json(*value) : Json();
  put_unless_empty(json, "unit", measurement.unit);
  put_unless_empty(json, "allowed", measurement.allowed);
  if (measurement.out_of_tolerance) json["out_of_tolerance"] = true;
  return json;
}

/// All of a record but its path and hash.
Json json_outcome(const RunResult& run, const RecordResult& record) {
  const RecordDetails& more = record.more();
  Json json{{"format", run.formats[record.format].name},
            {"verdict", name_of(record.verdict)},
            {"annex_a", name_of(record.annex_a)},
            {"levels", json_levels(record.levels)}};
  if (record.set < run.sets.size()) put_unless_empty(json, "set", run.sets[record.set].name);
  if (record.containers != 0) json["containers"] = json_texts(containers_of(run, record));
  put_diagnosis(json, more.diagnosis);
  json["findings"] = json_list(more.findings, json_finding);
  for (const OmittedFindings& omitted : more.omitted) {
    const RuleResult& rule = run.rules[omitted.rule];
    Json entry{{"id", valid_utf8(rule.id)}, {"severity", name_of(rule.severity)}, {"count", omitted.count}};
    if (omitted.known) entry["known"] = true;
    if (omitted.follows) entry["follows_from_mistakes"] = true;
    json["omitted"].push_back(std::move(entry));
  }
  for (const Untested& untested : more.untested) {
    json["not_tested"].push_back(
        {{"reason", valid_utf8(untested.reason)}, {"rules", json_texts(rule_ids(run, untested.rules))}});
  }
  for (const Measurement& measurement : more.measurements) {
    json["measurements"].push_back(json_measurement(run, measurement));
  }
  return json;
}

/// `outcome` is the text of json_outcome().
std::string record_entry(const RecordResult& record, const std::string& outcome) {
  std::string line = R"({"path":)" + ascii_json(valid_utf8(record.path())) + ",";
  if (record.hashed) line.append(R"("sha256":")").append(hex_digits(record.sha256)).append("\",");
  return std::move(line.append(outcome, 1));
}

void put_records(const RunResult& run, JsonLines& lines) {
  const RecordResult* previous = nullptr;
  std::string outcome;
  lines.put_list("records", run.records, [&](const RecordResult& record) {
    if (previous == nullptr || !plain_and_alike(*previous, record)) outcome = ascii_json(json_outcome(run, record));
    previous = &record;
    return record_entry(record, outcome);
  });
}

Json json_rule(const RunResult& run, const RuleResult& rule) {
  const TableInfo& table = run.suite.tables[rule.table];
  Json json{{"id", valid_utf8(rule.id)},
            {"title", valid_utf8(rule.title)},
            {"level", name_of(rule.level)},
            {"severity", name_of(rule.severity)},
            {"table", valid_utf8(table.name)},
            {"origin", table.origin},
            {"requirements", json_texts(rule.requirements)},
            {"result", name_of(rule.result)},
            {"pass", rule.pass},
            {"fail", rule.fail},
            {"not_applicable", rule.not_applicable},
            {"not_tested", rule.not_tested},
            {"not_asked", rule.not_asked}};
  put_unless_empty(json, "clause", rule.clause);
  if (!rule.decisions.empty()) json["decisions"] = json_texts(rule.decisions);
  if (rule.reconstructed) json["reconstructed"] = true;
  if (rule.doubt) json["doubt"] = true;
  put_unless_empty(json, "reason", rule.reason);
  return json;
}

Json json_requirement(const RunResult& run, const RequirementResult& requirement) {
  const TableInfo& table = run.suite.tables[requirement.table];
  Json json{{"id", valid_utf8(requirement.id)},
            {"result", name_of(requirement.result)},
            {"summary", valid_utf8(requirement.summary)},
            {"level", name_of(requirement.level)},
            {"optional", requirement.optional},
            {"table", valid_utf8(table.name)},
            {"origin", table.origin},
            {"formats", json_texts(requirement.formats)},
            {"rules", json_texts(rule_ids(run, requirement.rules))}};
  put_unless_empty(json, "clause", requirement.clause);
  if (requirement.supported) json["supported"] = *requirement.supported;
  put_unless_empty(json, "supported_range", requirement.supported_range);
  put_unless_empty(json, "reason", requirement.reason);
  return json;
}

Json json_change(const SuiteChange& change) {
  Json json{{"change", valid_utf8(change.change)}, {"reason", valid_utf8(change.reason)}};
  put_unless_empty(json, "rule", change.rule);
  return json;
}

Json json_suite(const SuiteInfo& suite) {
  const auto table = [](const TableInfo& info) {
    return Json{{"name", valid_utf8(info.name)},
                {"title", valid_utf8(info.title)},
                {"path", valid_utf8(info.path)},
                {"sha256", info.sha256},
                {"origin", info.origin}};
  };
  const auto tolerance = [](const ToleranceInfo& info) {
    Json json = json_named({info.name, info.value});
    put_unless_empty(json, "unit", info.unit);
    return json;
  };
  return {{"name", valid_utf8(suite.name)},
          {"tables", json_list(suite.tables, table)},
          {"changes", json_list(suite.changes, json_change)},
          {"tolerances", json_list(suite.tolerances, tolerance)},
          {"decisions", json_list(suite.decisions, json_named)}};
}

Json json_statement(const StatementInfo& statement) {
  const auto claim = [](const Declaration& made) {
    return Json{{"text", valid_utf8(made.text)}, {"result", name_of(made.result)}};
  };
  return {{"path", valid_utf8(statement.path)},
          {"sha256", statement.sha256},
          {"supplier", valid_utf8(statement.supplier)},
          {"product", valid_utf8(statement.product)},
          {"product_version", valid_utf8(statement.product_version)},
          {"claims", json_list(statement.declarations, claim)}};
}

std::string json_claim(const ClaimResult& claim) {
  return ascii_json({{"format", claim.format},
                     {"device", claim.device},
                     {"verdict", name_of(claim.verdict)},
                     {"levels", json_levels(claim.levels)},
                     {"records", {{"1", claim.records[0]}, {"2", claim.records[1]}, {"3", claim.records[2]}}},
                     {"copies", claim.copies},
                     {"evidence", json_texts(claim.evidence)},
                     {"attested", json_texts(claim.attested)}});
}

void put_verdicts(const RunResult& run, JsonLines& lines) {
  lines.put("verdict", name_of(run.verdict));
  lines.put("verdict_text", verdict_text(run.verdict, run.deviations));
  lines.put("deviations", json_list(run.deviations, json_change));
  lines.put("annex_a", name_of(run.annex_a));
  lines.put("annex_a_differences", json_list(run.annex_a_differences, json_change));
  lines.put("levels", json_levels(run.levels));
  lines.put("exit_code", run.exit_code);
  const RecordTally tally = tally_records(run);
  lines.put("summary", {{"records", tally.records},
                        {"passed", tally.passed},
                        {"failed", tally.failed},
                        {"inconclusive", tally.inconclusive},
                        {"errors", run.findings.errors},
                        {"warnings", run.findings.warnings}});
  Json formats = Json::array();
  for (const FormatResult& format : run.formats) {
    if (format.records == 0) continue;
    formats.push_back({{"name", format.name},
                       {"standard", format.standard},
                       {"records", format.records},
                       {"failed", format.failed},
                       {"inconclusive", format.inconclusive},
                       {"verdict", name_of(format.verdict)},
                       {"levels", json_levels(format.levels)}});
  }
  lines.put_list("formats", formats, ascii_json);
  if (run.campaign) lines.put_list("claims", run.claims, json_claim);
  lines.put_list("mistakes", shared_causes(run), [](const SharedCause& shared) {
    const MistakeWords& words = *shared.cause->words;
    return ascii_json(
        {{"id", words.id}, {"certain", shared.cause->certain}, {"title", words.title}, {"records", shared.records}});
  });
  lines.put("missing_evidence", json_texts(run.missing_evidence));
  if (!run.strict_failures.empty()) lines.put("strict_failures", json_texts(run.strict_failures));
}

void put_reservations(const CampaignInfo& campaign, JsonLines& lines) {
  lines.put_list("doubts", campaign.doubts, [](const Doubt& doubt) {
    return ascii_json({{"id", valid_utf8(doubt.id)},
                       {"path", valid_utf8(doubt.path)},
                       {"reason", valid_utf8(doubt.reason)},
                       {"accepted", doubt.accepted}});
  });
  lines.put("assumptions", json_texts(campaign.assumptions));
  lines.put("outvoted", json_texts(campaign.outvoted));
  lines.put_list("worst_figures", campaign.worst_figures, [](const WorstFigure& figure) {
    return ascii_json({{"test", valid_utf8(figure.test)},
                       {"name", valid_utf8(figure.name)},
                       {"value", parse_number(figure.value).value_or(0)},
                       {"unit", valid_utf8(figure.unit)},
                       {"allowed", valid_utf8(figure.allowed)}});
  });
  const UnnamedFiles& unnamed = campaign.unnamed;
  lines.put("unnamed", {{"whole_delivery", unnamed.whole_delivery},
                        {"searched", unnamed.searched},
                        {"records", unnamed.records},
                        {"other_files", unnamed.other_files},
                        {"names", json_texts(unnamed.names)}});
}

void put_campaign(const RunResult& run, std::ostream& out) {
  const CampaignInfo& campaign = *run.campaign;
  JsonLines lines(out);
  lines.put("id", campaign.id);
  visit_particulars(campaign.particulars, [&](const char* key, const std::string& text) {
    if (!text.empty()) lines.put(key, valid_utf8(text));
  });
  lines.put("folder", valid_utf8(campaign.folder));
  lines.put("junit_by", campaign.junit_by_record ? "record" : "rule");
  lines.put("draw", campaign.draws);
  lines.put("sha256", campaign.sha256);
  lines.put_list("files", campaign.files, [](const DeliveredFile& file) {
    Json json{{"name", valid_utf8(file.name)}, {"role", file.role}};
    put_unless_empty(json, "sha256", file.sha256);
    return ascii_json(json);
  });
  lines.put("excluded", json_texts(campaign.excluded));
  put_reservations(campaign, lines);
  lines.put("notes", json_texts(run.notes));
  lines.finish();
}

void put_circumstances(const RunResult& run, JsonLines& lines) {
  lines.put("started", run.started);
  lines.start("seconds") << seconds_text(run);
  lines.put("level", run.level);
  lines.put("fail_on", name_of(run.fail_on));
  lines.put("suite", json_suite(run.suite));
  lines.put("basis", basis_text(run));
  if (run.campaign) put_campaign(run, lines.start("campaign"));
  lines.put("laboratory", json_list(run.laboratory, json_named));
  if (run.statement) lines.put("statement", json_statement(*run.statement));
  lines.put_list("sets", run.sets, [](const SetInfo& set) {
    Json json{{"name", valid_utf8(set.name)},
              {"paths", json_texts(set.paths)},
              {"evidence", json_list(set.evidence, json_named)}};
    put_unless_empty(json, "origin", set.origin);
    if (!set.unpaired_sources.empty()) json["sources_without_record"] = json_texts(set.unpaired_sources);
    return ascii_json(json);
  });
  const PathFrame frame = path_frame_of(run);
  lines.put("root", frame.root);
  if (!frame.working_folder.empty()) lines.put("working_folder", frame.working_folder);
  lines.put("skipped", {{"hidden", run.skipped.hidden},
                        {"excluded", run.skipped.excluded},
                        {"parameters", run.skipped.parameters},
                        {"revisited", run.skipped.revisited},
                        {"other_biometric_blocks", run.skipped.other_biometric_blocks}});
  const UnexaminedBytes& bytes = run.skipped.bytes;
  lines.put("not_examined", {{"bytes", bytes.total()},
                             {"in_unknown_wrappers", bytes.in_unknown_wrappers},
                             {"in_other_biometric_blocks", bytes.in_other_biometric_blocks},
                             {"in_known_wrappers", bytes.in_known_wrappers},
                             {"in_skipped_members", bytes.in_skipped_members}});
  if (const std::vector<LedgerEntry> entries = run.ledger.not_examined(); !entries.empty()) {
    const auto entry = [](const LedgerEntry& each) {
      return Json{{"path", valid_utf8(each.path)}, {"reason", name_of(each.fate)}, {"bytes", each.size}};
    };
    lines.put("not_examined_parts", {{"listed", json_list(entries, entry)}, {"not_listed", run.ledger.not_listed()}});
  }
  lines.put("containers", json_list(containers_met(run), [](const NamedCount& container) {
              return Json{{"name", container.name}, {"records", container.count}};
            }));
}

void put_comparison(const BaselineComparison& baseline, std::ostream& out) {
  const auto former = [](const FormerFinding& finding) {
    Json json{{"path", valid_utf8(finding.path)}, {"id", valid_utf8(finding.id)}};
    put_unless_empty(json, "place", finding.place);
    put_unless_empty(json, "reason", finding.reason);
    return ascii_json(json);
  };
  JsonLines lines(out);
  lines.put("path", valid_utf8(baseline.path));
  lines.put("new", baseline.new_findings);
  lines.put("known", baseline.known_findings);
  lines.put("lost_records", baseline.lost_records);
  lines.put_list("accepted", baseline.accepted, [](const AcceptedFault& fault) {
    return ascii_json({{"id", valid_utf8(fault.id)},
                       {"field", valid_utf8(fault.field)},
                       {"reason", valid_utf8(fault.reason)},
                       {"findings", fault.findings}});
  });
  lines.put_list("mended", baseline.mended, former);
  lines.put_list("unconfirmed", baseline.unconfirmed, former);
  lines.finish();
}

}  // namespace

std::string json_record(const RunResult& run, const RecordResult& record) {
  return record_entry(record, ascii_json(json_outcome(run, record)));
}

void write_json(const RunResult& run, std::ostream& out) {
  JsonLines lines(out);
  lines.put("kind", report_mark);
  lines.put("report_version", report_version);
  lines.put("program_version", program_version());
  lines.put("program_commit", program_commit());
  put_verdicts(run, lines);
  put_circumstances(run, lines);
  if (run.baseline) put_comparison(*run.baseline, lines.start("baseline"));
  put_records(run, lines);
  lines.put_list("assertions", run.rules, [&](const RuleResult& rule) { return ascii_json(json_rule(run, rule)); });
  lines.put_list("requirements", run.requirements,
                 [&](const RequirementResult& requirement) { return ascii_json(json_requirement(run, requirement)); });
  lines.finish();
  out << '\n';
}

}  // namespace sigconform
