#include <deque>
#include <sstream>

#include "engine/corpus/corpus.h"
#include "engine/encode/conversion.h"
#include "engine/encode/signature.h"
#include "engine/inspect/inspector.h"
#include "reports/csv/csv_writer.h"
#include "reports/html/pages.h"
#include "reports/terminal/terminal_writer.h"
#include "tools/dev/fuzz/checkers.h"
#include "tools/dev/fuzz/targets.h"
#include "tools/dev/fuzz/wrapped_seeds.h"

namespace sigconform {
namespace {

constexpr std::size_t greatest_seed = 4096;

void require_explained(const RecordResult& result) {
  if (result.verdict == Verdict::fail && result.more().findings.empty())
    throw BrokenProperty("a record failed with no finding");
  if (result.verdict == Verdict::inconclusive && result.more().untested.empty())
    throw BrokenProperty("a record is inconclusive for no reason");
}

/// A record that passes holds no byte that its fields do not account for, so the writer gives it back exactly.
void require_rewritable(const FoundRecord& found) {
  const SignatureRecord model = load_record("the record", found.content, found.format, fuzz_limits);
  const ByteView bytes = found.content.bytes;
  // Compressors differ, and the compact formats leave the order of the parameters and one tag open.
  const bool one_spelling = !holds_differences(found.format) && !has_parameters(found.format);
  if (one_spelling && as_text(write_record(model).joined()) != as_text(bytes))
    throw BrokenProperty("a passing record is written back as other bytes");

  FoundRecord cut = found;
  cut.content.bytes = bytes.first(bytes.size() - 1);
  if (plain_checker().check(cut).verdict == Verdict::pass) throw BrokenProperty("it passes without its last byte too");
}

void check_with_evidence(const FoundRecord& found) {
  static std::deque<RecordChecker> checkers = [] {
    const auto source = std::make_shared<const PenData>(
        parse_pen_data("source", as_bytes("X,Y,T,F,S\n1,2,0,1,0\n2,5,0.01,2,1\n4,1,0.02,0,1\n5,3,0.03,1,0\n"), {}));
    std::deque<RecordChecker> all;
    for (const evidence::Kind stimulus : {evidence::lines, evidence::circle, evidence::still}) {
      all.emplace_back(widest_book(),
                       CheckSettings{.evidence = {stimulus, source}, .limits = fuzz_limits, .extras = {false, true}});
    }
    return all;
  }();
  require_explained(checkers[found.content.bytes.size() % checkers.size()].check(found));
}

void inspect_record(const FoundRecord& found, const RecordResult& result) {
  const InspectOptions options{.samples = 3, .for_page = true, .limits = fuzz_limits};
  Inspector inspector("record", "suite", options);
  inspector.add(found, result);
  std::ostringstream out;
  write_inspection_text(inspector.inspection(), false, out);
  write_inspection_html(inspector.inspection(), out);
  CsvWriter samples(out);
  export_record_samples(found, 1, options, samples);
}

void fuzz_decoder(Format format, ByteView bytes) {
  const FoundRecord found{.format = format, .content = {bytes}};
  const RecordResult result = plain_checker().check(found);
  require_explained(result);
  if (result.verdict == Verdict::pass) require_rewritable(found);
  check_with_evidence(found);
  if (bytes.size() % 8 == 0) inspect_record(found, result);  // it takes far longer than the rest
}

void fuzz_input(ByteView bytes) {
  static const InputOptions options{.limits = fuzz_limits};
  static RecordFinder finder(options);
  std::size_t answers = 0;
  finder.find_in_memory(bytes, [&](const FoundRecord& found) {
    require_explained(plain_checker().check(found));
    ++answers;
  });
  if (answers == 0) throw BrokenProperty("an input got no answer");
}

/// The records are not judged, which leaves the time to the wrapper's reader.
void fuzz_wrapper(ByteView bytes) {
  static RecordFinder finder({.limits = fuzz_limits});
  std::size_t answers = 0;
  finder.find_in_memory(bytes, [&](const FoundRecord& found) {
    if ((found.state == FoundRecord::State::record) != found.cause.empty())
      throw BrokenProperty("a find lacks its cause");
    if (found.state == FoundRecord::State::record) decode_record(found.content, found.format, fuzz_limits);
    ++answers;
  });
  if (answers == 0) throw BrokenProperty("an input got no answer");
}

/// With no format: what is wrapped, and what is no record.
std::vector<Bytes> corpus_seeds(std::optional<Format> format) {
  static const std::vector<CorpusCase> corpus = build_corpus();
  std::vector<Bytes> seeds;
  for (const CorpusCase& each : corpus) {
    const std::optional<Format> bare_format = each.wrapped_or_apart ? std::nullopt : each.format;
    if (bare_format == format && each.bytes.size() <= greatest_seed) seeds.push_back(each.bytes);
  }
  return seeds;
}

}  // namespace

std::vector<FuzzTarget> record_targets() {
  std::vector<FuzzTarget> targets;
  for (const FormatInfo& info : all_formats) {
    const Format format = info.format;
    targets.push_back({std::string(info.name), [format](ByteView bytes) { fuzz_decoder(format, bytes); },
                       [format] { return corpus_seeds(format); }});
  }
  targets.push_back({"input", fuzz_input, [] {
                       std::vector<Bytes> seeds = corpus_seeds(std::nullopt);
                       for (Bytes& seed : wrapped_seeds()) seeds.push_back(std::move(seed));
                       return seeds;
                     }});
  targets.push_back({"cbeff", fuzz_wrapper, cbeff_seeds});
  targets.push_back({"json", fuzz_wrapper, json_seeds});
  targets.push_back({"xml", fuzz_wrapper, xml_seeds});
  return targets;
}

}  // namespace sigconform
