#include <filesystem>

#include "engine/base/embedded.h"
#include "engine/base/read_file.h"
#include "engine/base/temporary_folder.h"
#include "engine/base/yaml_document.h"
#include "engine/baseline/baseline.h"
#include "engine/campaign/campaign_plan.h"
#include "engine/corpus/corpus.h"
#include "engine/encode/conversion.h"
#include "engine/encode/synthetic.h"
#include "engine/judge/table_reader.h"
#include "tools/dev/fuzz/checkers.h"
#include "tools/dev/fuzz/targets.h"

namespace sigconform {
namespace {

/// A RunError is the right answer to a bad file. Anything else that is thrown is a find.
template <typename Parse>
std::function<void(ByteView)> refusing(Parse parse) {
  return [parse](ByteView bytes) {
    try {
      parse(bytes);
    } catch (const RunError& error) {
      if (std::string_view(error.what()).empty()) throw BrokenProperty("a refusal names no cause");
    }
  };
}

/// Whatever loads must run, on every format and on damaged records.
void run_table(ByteView table, const std::vector<std::string>& cited_tables) {
  static const std::vector<std::pair<Format, Bytes>> records = [] {
    std::vector<std::pair<Format, Bytes>> all;
    for (const FormatInfo& info : all_formats) {
      Bytes bytes = write_record(synthetic_record(info.format, {.samples = 9})).joined();
      all.emplace_back(info.format, bytes);
      bytes.resize(bytes.size() - 20);
      all.emplace_back(info.format, bytes);
    }
    return all;
  }();
  const YamlDocument document("table.yaml", table);
  std::vector<YamlNode> roots{document.root()};
  for (const std::string& name : cited_tables) roots.push_back(find_embedded("assertions/" + name + ".yaml")->yaml());
  Rulebook book{.vocabulary = &record_vocabulary(),
                .tables = std::vector<Table>(roots.size()),
                .tolerances = widest_book().tolerances};
  read_tables(roots, book);
  const auto checker = std::make_unique<RecordChecker>(book, CheckSettings{.level = 3, .limits = fuzz_limits});
  for (const auto& [format, bytes] : records) checker->check(FoundRecord{.format = format, .content = {bytes}});
}

void run_citing_table(ByteView table) {
  run_table(table, {"decisions", "requirements", "requirements-2007", "requirements-part-11"});
}

void run_expression(ByteView bytes) {
  std::string quoted;
  for (const char c : as_text(bytes)) quoted += c == '\'' ? "''" : std::string(1, c);
  run_table(as_bytes("rules: [{id: A, level: 1, holds: '" + quoted + "', message: '{" + quoted + "}'}]"), {});
}

/// What `encode` makes of any pen data conforms, and can be compared with it. A first line that starts with ! holds the
/// columns and the units.
void run_pen_data(ByteView bytes) {
  PenDataOptions options;
  if (const std::size_t end = as_text(bytes).find('\n'); starts_with(bytes, "!") && end != std::string_view::npos) {
    const std::string_view line = as_text(bytes).substr(1, end - 1);
    const std::size_t gap = std::min(line.find(' '), line.size());
    options = {std::string(line.substr(0, gap)), std::string(line.substr(gap))};
    bytes = bytes.subspan(end + 1);
  }
  const Format format = all_formats[bytes.size() % all_formats.size()].format;
  const auto source = std::make_shared<const PenData>(parse_pen_data("pen", bytes, options));
  const Bytes record = convert_pen_data(*source, {.format = format}).written.joined();
  const FoundRecord found{.format = format, .content = {record}};
  const std::string error = first_error(plain_checker().check(found));
  if (!error.empty()) throw BrokenProperty("pen data gave a record that fails " + error);
  std::make_unique<RecordChecker>(widest_book(), CheckSettings{.evidence = {.source = source}})->check(found);
}

void run_document(ByteView bytes) {
  static const TemporaryFolder folder;
  const std::string path = folder.write("document", bytes);
  const std::string_view text = as_text(bytes);
  if (text.starts_with('{')) {
    read_baseline(path);
  } else if (text.find("sets:") != std::string_view::npos) {
    read_campaign_plan(path, fuzz_limits);
  } else if (text.find("supplier:") != std::string_view::npos) {
    read_statement(path);
  } else {
    load_rulebook(path, record_vocabulary());
  }
}

std::vector<Bytes> texts(const std::vector<std::string>& list) {
  std::vector<Bytes> seeds;
  seeds.reserve(list.size());
  for (const std::string& text : list) seeds.emplace_back(text.begin(), text.end());
  return seeds;
}

Bytes project_file(const std::string& path) { return read_file(path, fuzz_limits.max_size); }

/// The start of each shipped table, and each rule of ours by itself.
std::vector<Bytes> table_seeds() {
  constexpr std::string_view row_start = "\n  - id: ";
  std::vector<std::string> tables;
  for (const EmbeddedFile& file : embedded_files()) {
    if (!file.path.starts_with("assertions/")) continue;
    const std::string text(as_text(project_file(std::string(file.path))));
    tables.push_back(text.substr(0, text.find('\n', 1500)));
    for (std::size_t at = text.find(row_start); at != std::string::npos; at = text.find(row_start, at + 1)) {
      tables.push_back("rules:" + text.substr(at, text.find(row_start, at + 1) - at));
    }
  }
  return texts(tables);
}

std::vector<Bytes> expression_seeds() {
  std::vector<std::string> sources;
  for (const std::string& name : record_vocabulary().all_names()) {
    if (name.find_first_of("ABCDEFRSTVYZ") == std::string::npos) sources.push_back("present(" + name + ")");
  }
  for (const Rule& rule : widest_book().rules) {
    const std::vector<CheckGroup> groups = widest_book().checks_of(rule);
    for (const Check& check : groups.front().checks) {
      if (check.holds) sources.push_back(check.holds->source());
    }
  }
  return texts(sources);
}

std::vector<Bytes> pen_data_seeds() {
  return texts(
      {"X,Y,T,F,S\n1,2,0,1,0\n2,5,0.01,2,1\n4,1,0.02,0,1\n5,3,0.03,1,0\n",
       "sep=;\ntitle\n\"x [cm]\";y;time_ms;pressure;azimuth\n10,5;20;0;312;4\n10,75;20,5;10;340;5\n",
       "!X,Y,T,S,F X=0.01mm,Y=-1/2540in,T=ms,F=raw,S=plain\n2\n2933 5678 31275775 0 439\n2940 5690 31275785 1 420\n",
       "# pad\nx\ty\tdt\ttip\tvx\tax\ttx\tty\tz\nmm\tmm\tms\t\tm/s\tm/s2\trad\tdeg\tum\n1\t2\t0\ttrue\t1\t2\t0\t0\t1\n"
       "2\t1\t5\tfalse\t-1\t1e1\t1\t-3\t0\n"});
}

std::vector<Bytes> pen_json_seeds() {
  return texts(
      {R"([{"penColor": "black", "points": [{"x": 1.5, "y": 2, "time": 1772000000000, "pressure": 0.5},
          {"x": 3, "y": 9, "time": 1772000000010, "pressure": 0.25}]}, {"points": []}])",
       R"([[{"x": 1, "y": 2, "t": 0}], [{"x": 3, "y": 4, "t": 9}, {"x": "5", "y": 1e1, "t": 8}]])",
       R"({"n": null, "a": {"x [cm]": [1, 2, 4], "y": [3, 5, 4], "dt": [0, 1, -0.1], "tip": [false, true, true]}})",
       R"([{"x": 1, "y": 2, "ms": 0, "buttons": 3, "stroke": 1}, {"x": 2, "y": 2, "ms": 5, "buttons": 1, "stroke": 2}])",
       R"(!X=u,S=- Y=+0.2mm
[{"u": [1, 2], "y": [3, 4], "t": [0, 7], "a": [0.5, 3.1]}] /* end */)"});
}

std::vector<Bytes> document_seeds() {
  std::vector<Bytes> seeds = texts({"laboratory: {name: L}\nsuite: annex-a\nsets: [{records: ., stimulus: lines}]\n"});
  for (const auto& entry : std::filesystem::directory_iterator("tools/dev/tests/released/1.0.0/by-hand")) {
    if (entry.path().extension() == ".yaml") seeds.push_back(project_file(entry.path()));
  }
  seeds.push_back(project_file("tools/dev/tests/released/1.0.0/made-up-report.json"));
  std::sort(seeds.begin(), seeds.end());
  return seeds;
}

}  // namespace

std::vector<FuzzTarget> text_targets() {
  return {{"expression", refusing(run_expression), expression_seeds},
          {"table", refusing(run_citing_table), table_seeds},
          {"pen-data", refusing(run_pen_data), pen_data_seeds},
          {"pen-json", refusing(run_pen_data), pen_json_seeds},
          {"document", refusing(run_document), document_seeds}};
}

}  // namespace sigconform
