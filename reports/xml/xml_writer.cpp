#include "reports/xml/xml_writer.h"

#include <algorithm>

#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/result/report_format.h"
#include "reports/common/cause_wording.h"
#include "reports/common/run_summary.h"
#include "reports/common/wording.h"
#include "reports/common/xml_element.h"

namespace sigconform {
namespace {

void set_levels(const XmlElement& element, const std::array<Verdict, 3>& levels) {
  element.set("level-1", name_of(levels[0])).set("level-2", name_of(levels[1])).set("level-3", name_of(levels[2]));
}

void add_named(const XmlElement& parent, const char* name, const std::vector<NamedText>& entries) {
  for (const NamedText& entry : entries) parent.add(name).set("name", entry.name).text(entry.text);
}

void add_changes(const XmlElement& parent, const char* name, const std::vector<SuiteChange>& changes) {
  for (const SuiteChange& change : changes) {
    parent.add(name).set_unless_empty("rule", change.rule).set("what", change.change).set("reason", change.reason);
  }
}

void write_xml_summary(const RunResult& run, std::ostream& out) {
  const RecordTally tally = tally_records(run);
  const XmlPiece summary("summary");
  summary.set("verdict", name_of(run.verdict)).set("verdict-text", verdict_text(run.verdict, run.deviations));
  summary.set("annex-a", name_of(run.annex_a));
  add_changes(summary, "deviation", run.deviations);
  add_changes(summary, "annex-a-difference", run.annex_a_differences);
  set_levels(summary, run.levels);
  summary.set("exit-code", std::to_string(run.exit_code)).set("records", tally.records).set("passed", tally.passed);
  summary.set("failed", tally.failed).set("inconclusive", tally.inconclusive);
  summary.set("errors", run.findings.errors).set("warnings", run.findings.warnings);
  for (const FormatResult& format : run.formats) {
    if (format.records == 0) continue;
    const XmlElement element = summary.add("format");
    element.set("name", format.name).set_unless_empty("standard", format.standard).set("records", format.records);
    element.set("failed", format.failed).set("inconclusive", format.inconclusive);
    set_levels(element.set("verdict", name_of(format.verdict)), format.levels);
  }
  for (const SharedCause& shared : shared_causes(run)) {
    const XmlElement element = summary.add("mistake");
    element.set("id", shared.cause->words->id).flag("uncertain", !shared.cause->certain).set("records", shared.records);
    element.text(shared.cause->words->title);
  }
  for (const std::string& missing : run.missing_evidence) summary.add("missing-evidence").text(missing);
  for (const NamedCount& container : containers_met(run)) {
    summary.add("container").set("name", container.name).set("records", container.count);
  }
  const XmlElement skipped = summary.add("skipped");
  skipped.set("hidden", run.skipped.hidden).set("excluded", run.skipped.excluded);
  skipped.set("parameters", run.skipped.parameters).set("revisited", run.skipped.revisited);
  skipped.set("other-biometric-blocks", run.skipped.other_biometric_blocks);
  const UnexaminedBytes& bytes = run.skipped.bytes;
  const XmlElement unexamined = summary.add("not-examined");
  unexamined.set("bytes", bytes.total()).set("in-unknown-wrappers", bytes.in_unknown_wrappers);
  unexamined.set("in-other-biometric-blocks", bytes.in_other_biometric_blocks);
  unexamined.set("in-known-wrappers", bytes.in_known_wrappers).set("in-skipped-members", bytes.in_skipped_members);
  if (run.ledger.not_listed() != 0) unexamined.set("parts-not-listed", run.ledger.not_listed());
  for (const LedgerEntry& entry : run.ledger.not_examined())
    unexamined.add("part").set("path", entry.path).set("reason", name_of(entry.fate)).set("bytes", entry.size);
  summary.write(out, 1);
}

void write_xml_parties(const RunResult& run, std::ostream& out) {
  if (!run.laboratory.empty()) {
    const XmlPiece laboratory("laboratory");
    add_named(laboratory, "entry", run.laboratory);
    laboratory.write(out, 1);
  }
  if (!run.statement) return;
  const StatementInfo& info = *run.statement;
  const XmlPiece statement("statement");
  statement.set("path", info.path).set_unless_empty("sha256", info.sha256).set("supplier", info.supplier);
  statement.set("product", info.product).set("product-version", info.product_version);
  for (const Declaration& claim : info.declarations)
    statement.add("claim").set("result", name_of(claim.result)).text(claim.text);
  statement.write(out, 1);
}

void add_claim(const XmlElement& campaign, const ClaimResult& claim) {
  const XmlElement element = campaign.add("claim");
  element.set("format", claim.format).set_unless_empty("device", claim.device).set("verdict", name_of(claim.verdict));
  set_levels(element, claim.levels);
  element.set("records-1", claim.records[0]).set("records-2", claim.records[1]).set("records-3", claim.records[2]);
  element.set("copies", claim.copies).set_unless_empty("evidence", join(claim.evidence, " "));
  element.set_unless_empty("attested", join(claim.attested, ", "));
}

void add_reservations(const XmlElement& campaign, const CampaignInfo& info) {
  for (const Doubt& doubt : info.doubts) {
    campaign.add("doubt")
        .set("id", doubt.id)
        .set("path", doubt.path)
        .flag("accepted", doubt.accepted)
        .text(doubt.reason);
  }
  for (const std::string& assumption : info.assumptions) campaign.add("assumption").text(assumption);
  for (const std::string& trace : info.outvoted) campaign.add("outvoted").text(trace);
  for (const WorstFigure& figure : info.worst_figures) {
    const XmlElement element = campaign.add("worst-figure");
    element.set("test", figure.test).set("name", figure.name).set("value", figure.value);
    element.set_unless_empty("unit", figure.unit).set("allowed", figure.allowed);
  }
  const XmlElement unnamed = campaign.add("unnamed");
  unnamed.flag("whole-delivery", info.unnamed.whole_delivery).flag("not-searched", !info.unnamed.searched);
  unnamed.set("records", info.unnamed.records).set("other-files", info.unnamed.other_files);
  for (const std::string& name : info.unnamed.names) unnamed.add("name").text(name);
}

void write_xml_campaign(const RunResult& run, std::ostream& out) {
  const CampaignInfo& info = *run.campaign;
  const XmlPiece campaign("campaign");
  campaign.set("id", info.id).set("sha256", info.sha256);
  visit_particulars(info.particulars, [&](const char* key, const std::string& text) {
    if (!text.empty()) campaign.add("entry").set("name", key).text(text);
  });
  for (const DeliveredFile& file : info.files) {
    campaign.add("file").set("role", file.role).set_unless_empty("sha256", file.sha256).text(file.name);
  }
  for (const std::string& name : info.excluded) campaign.add("excluded").text(name);
  for (const ClaimResult& claim : run.claims) add_claim(campaign, claim);
  add_reservations(campaign, info);
  for (const std::string& note : run.notes) campaign.add("note").text(note);
  campaign.write(out, 1);
}

void write_xml_suite(const RunResult& run, std::ostream& out) {
  const XmlPiece suite("suite");
  suite.set("name", run.suite.name).set("level", std::to_string(run.level)).set("fail-on", name_of(run.fail_on));
  for (const TableInfo& table : run.suite.tables) {
    const XmlElement element = suite.add("table");
    element.set("name", table.name).set("origin", table.origin).set("path", table.path).set("sha256", table.sha256);
    element.text(table.title);
  }
  add_changes(suite, "change", run.suite.changes);
  for (const ToleranceInfo& tolerance : run.suite.tolerances) {
    suite.add("tolerance").set("name", tolerance.name).set_unless_empty("unit", tolerance.unit).text(tolerance.value);
  }
  add_named(suite, "decision", run.suite.decisions);
  suite.add("basis").text(basis_text(run));
  suite.write(out, 1);
}

void write_xml_sets(const RunResult& run, std::ostream& out) {
  for (const SetInfo& info : run.sets) {
    const XmlPiece set("set");
    set.set_unless_empty("name", info.name).set_unless_empty("origin", info.origin);
    for (const std::string& path : info.paths) set.add("input").text(path);
    add_named(set, "evidence", info.evidence);
    for (const std::string& name : info.unpaired_sources) set.add("source-without-record").text(name);
    set.write(out, 1);
  }
}

void write_xml_baseline(const BaselineComparison& comparison, std::ostream& out) {
  const XmlPiece baseline("baseline");
  baseline.set("path", comparison.path).set("new", comparison.new_findings).set("known", comparison.known_findings);
  baseline.write_start(out, 1);
  const auto write_former = [&](const char* name, const FormerFinding& former) {
    const XmlPiece piece(name);
    piece.set("path", former.path).set("id", former.id).set_unless_empty("place", former.place);
    piece.set_unless_empty("reason", former.reason);
    piece.write(out, 2);
  };
  for (const FormerFinding& former : comparison.mended) write_former("mended", former);
  for (const FormerFinding& former : comparison.unconfirmed) write_former("unconfirmed", former);
  baseline.write_end(out, 1);
}

void add_finding(const XmlElement& record, const Finding& finding) {
  const XmlElement element = record.add("finding");
  element.set("id", finding.words->id).set("severity", name_of(finding.severity)).set("level", name_of(finding.level));
  element.set_unless_empty("requirements", join(finding.words->requirements, " "));
  element.set_unless_empty("clause", finding.words->clause).set_unless_empty("field", finding.words->field);
  if (finding.length != 0) element.set("offset", finding.offset).set("length", finding.length);
  const Place& place = finding.place;
  element.flag("in-parameters", finding.in_parameters).set_unless_zero("representation", place.representation);
  element.set_unless_zero("quality-block", place.quality_block).set_unless_empty("channel", place.channel.text());
  element.set_unless_zero("sample", place.sample).set_unless_zero("event", place.event);
  element.set("count", finding.count).flag("known", finding.known).flag("follows-from-mistakes", finding.follows);
  element.add("message").text(finding.words->message);
  element.add("expected").text(finding.words->expected);
  element.add("actual").text(finding.words->actual);
  if (!finding.words->hint.empty()) element.add("hint").text(finding.words->hint);
}

void add_diagnosis(const XmlElement& record, const Diagnosis& diagnosis) {
  for (const Cause& cause : diagnosis.causes) {
    const XmlElement element = record.add("mistake");
    element.set("id", cause.words->id).flag("uncertain", !cause.certain).set("clause", cause.clause);
    element.set("field", cause.field).set("offset", cause.offset).flag("in-parameters", cause.in_parameters);
    element.set("found", hex_digits(cause.found)).set("meant", hex_digits(cause.meant));
    element.add("title").text(cause.words->title);
    element.add("wanted").text(cause.words->wanted);
  }
  for (const std::vector<std::string>& ids : mistake_sets(diagnosis)) record.add("mistake-set").text(join(ids, " "));
}

/// All of a record but its path and hash.
void describe_outcome(const RunResult& run, const RecordResult& record, const XmlElement& element) {
  element.set("format", run.formats[record.format].name);
  if (record.set < run.sets.size()) element.set_unless_empty("set", run.sets[record.set].name);
  element.set("verdict", name_of(record.verdict)).set("annex-a", name_of(record.annex_a));
  set_levels(element, record.levels);
  for (const std::string& name : containers_of(run, record)) element.add("container").set("name", name);
  const RecordDetails& more = record.more();
  add_diagnosis(element, more.diagnosis);
  for (const Finding& finding : more.findings) add_finding(element, finding);
  for (const OmittedFindings& omitted : more.omitted) {
    const XmlElement entry = element.add("omitted");
    entry.set("id", run.rules[omitted.rule].id).set("count", omitted.count).flag("known", omitted.known);
  }
  for (const Untested& untested : more.untested) {
    element.add("not-tested").set("reason", untested.reason).text(join(rule_ids(run, untested.rules), " "));
  }
  for (const Measurement& measurement : more.measurements) {
    const XmlElement entry = element.add("measurement");
    entry.set("id", run.rules[measurement.rule].id).set_unless_zero("representation", measurement.representation);
    entry.set("name", measurement.name).set("value", measurement.value).set_unless_empty("unit", measurement.unit);
    entry.set_unless_empty("allowed", measurement.allowed).flag("out-of-tolerance", measurement.out_of_tolerance);
  }
}

void write_xml_records(const RunResult& run, std::ostream& out) {
  const XmlPiece records("records");
  records.write_start(out, 1);
  std::unique_ptr<XmlPiece> piece;
  const RecordResult* previous = nullptr;
  for (const RecordResult& record : run.records) {
    const bool reused = previous != nullptr && plain_and_alike(*previous, record);
    if (!reused) piece = std::make_unique<XmlPiece>("record");
    piece->set("path", record.path());
    if (record.hashed) piece->set("sha256", hex_digits(record.sha256));
    if (!reused) describe_outcome(run, record, *piece);
    piece->write(out, 2);
    previous = &record;
  }
  records.write_end(out, 1);
}

void write_xml_level(const RunResult& run, std::size_t index, std::ostream& out) {
  const XmlPiece level("level");
  level.set("number", index + 1).set("verdict", name_of(run.levels[index]));
  for (const RuleResult& rule : run.rules) {
    if (level_index(rule.level) != index) continue;
    const TableInfo& table = run.suite.tables[rule.table];
    const XmlElement element = level.add("assertion");
    element.set("id", rule.id).set("result", name_of(rule.result)).set("level", name_of(rule.level));
    element.set("severity", name_of(rule.severity)).set("table", table.name).set("origin", table.origin);
    element.set_unless_empty("requirements", join(rule.requirements, " ")).set_unless_empty("clause", rule.clause);
    element.set_unless_empty("decisions", join(rule.decisions, " ")).flag("reconstructed", rule.reconstructed);
    element.set("pass", rule.pass).set("fail", rule.fail).set("not-applicable", rule.not_applicable);
    element.set("not-tested", rule.not_tested).set("not-asked", rule.not_asked);
    element.set_unless_empty("reason", rule.reason).text(rule.title);
  }
  level.write(out, 1);
}

void write_xml_requirements(const RunResult& run, std::size_t table_index, std::ostream& out) {
  const auto in_table = [&](const RequirementResult& requirement) { return requirement.table == table_index; };
  if (std::none_of(run.requirements.begin(), run.requirements.end(), in_table)) return;
  const TableInfo& table = run.suite.tables[table_index];
  const XmlPiece piece("requirements");
  piece.set("table", table.name).set("title", table.title).set("origin", table.origin);
  for (const RequirementResult& requirement : run.requirements) {
    if (!in_table(requirement)) continue;
    const XmlElement row = piece.add("requirement");
    row.set("id", requirement.id).set("result", name_of(requirement.result)).set("level", name_of(requirement.level));
    row.set_unless_empty("clause", requirement.clause).set("status", requirement.optional ? "optional" : "mandatory");
    row.set("formats", join(requirement.formats, " "));
    if (requirement.supported) row.set("supported", *requirement.supported ? "true" : "false");
    row.set_unless_empty("supported-range", requirement.supported_range).set_unless_empty("reason", requirement.reason);
    row.set("rules", join(rule_ids(run, requirement.rules), " ")).text(requirement.summary);
  }
  piece.write(out, 1);
}

}  // namespace

void write_xml(const RunResult& run, std::ostream& out) {
  const XmlPiece report("report");
  report.set("kind", report_mark).set("report-version", report_version).set("program-version", program_version());
  report.set("program-commit", program_commit());
  report.set("started", run.started).set("seconds", seconds_text(run));
  out << xml_declaration;
  report.write_start(out, 0);
  write_xml_summary(run, out);
  write_xml_parties(run, out);
  if (run.campaign) write_xml_campaign(run, out);
  write_xml_suite(run, out);
  write_xml_sets(run, out);
  if (run.baseline) write_xml_baseline(*run.baseline, out);
  write_xml_records(run, out);
  for (std::size_t level = 0; level < run.levels.size(); ++level) write_xml_level(run, level, out);
  for (std::size_t table = 0; table < run.suite.tables.size(); ++table) write_xml_requirements(run, table, out);
  report.write_end(out, 0);
}

}  // namespace sigconform
