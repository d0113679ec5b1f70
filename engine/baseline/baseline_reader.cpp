#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <nlohmann/json.hpp>
#include <set>
#include <unordered_map>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/baseline/baseline.h"
#include "engine/baseline/known_faults.h"
#include "engine/os/paths.h"
#include "engine/result/report_format.h"

namespace sigconform {
namespace {

using Tree = nlohmann::json;

constexpr int deepest_baseline = 32;
constexpr std::size_t most_baseline_rules = 20000;
constexpr std::size_t largest_text_baseline = std::size_t{512} << 20U;

/// Parses with a callback that takes each record and rule out as it ends, so that the tree never holds more than one.
class BaselineReader {
 public:
  explicit BaselineReader(const std::string& path) { baseline_.path = path; }

  Baseline read() && {
    std::ifstream file(native_path(baseline_.path), std::ios::binary);
    if (!file) refuse(system_cause(errno));
    const auto callback = [this](int depth, Tree::parse_event_t event, Tree& item) { return keep(depth, event, item); };
    try {
      const int first = file.rdbuf()->sbumpc();
      if (first == EOF) refuse("it is empty");
      const bool as_we_write_it = first == '{' && file.rdbuf()->sgetc() != 0;
      file.rdbuf()->sputbackc(static_cast<char>(first));
      if (as_we_write_it) return from_tree(Tree::parse(file, callback));
      const std::string text = whole_text(*file.rdbuf());
      if (trim(text).find_first_of("{[<") == 0) return from_tree(Tree::parse(text, callback));
      return read_known_faults(baseline_.path, text);
    } catch (const Tree::exception& error) {
      const std::string_view cause = error.what();
      refuse("it is not valid JSON: " + printable(cause.substr(cause.find(' ') + 1, 300)));
    } catch (const std::ios::failure& error) {
      refuse(error.code().message());
    }
  }

 private:
  Baseline from_tree(const Tree& top) {
    const bool is_short = top.is_object() && top.value("kind", Tree()) == baseline_mark;
    if (!is_short && (!top.is_object() || top.value("kind", Tree()) != report_mark)) {
      refuse("it is neither a baseline nor a JSON report of sigconform; write one with --write-baseline");
    }
    check_version(top, is_short ? "baseline_version" : "report_version", is_short ? baseline_version : report_version);
    for (const char* key : {"records", is_short ? "records" : "assertions"}) {
      if (!top.contains(key) || !top[key].is_array() || !top[key].empty()) {
        complain(fmt::format("'{}' must be a list of objects", key));
      }
    }
    if (is_short) take_short_form(top);
    baseline_.by_other_release = text(top, "program_version", "") != program_version();
    baseline_.frame = {text(top, "working_folder", ""), text(top, "root", ".")};
    if (!complaint_.empty()) refuse(complaint_);
    for (std::size_t start = 0; start < paths_.size();) {
      const std::string path(paths_.c_str() + start);
      baseline_.path_hashes.push_back(std::hash<std::string>()(baseline_.frame.from_working_folder(path)));
      start += path.size() + 1;
    }
    std::vector<std::size_t>& hashes = baseline_.path_hashes;
    std::sort(hashes.begin(), hashes.end());
    hashes.erase(std::unique(hashes.begin(), hashes.end()), hashes.end());
    if (!is_short) baseline_.record_count = hashes.size() - std::min(hashes.size(), other_files_.size());
    return std::move(baseline_);
  }

  [[noreturn]] void refuse(const std::string& cause) const {
    throw RunError("cannot use " + baseline_.path + " as a baseline: " + cause);
  }

  /// Waits until the version is known: a newer report may well be of another shape.
  void complain(const std::string& cause) {
    if (complaint_.empty()) complaint_ = where_ + cause;
  }

  void check_version(const Tree& top, const char* key, unsigned newest) {
    const auto version = whole<std::uint64_t>(top, key, 0);
    if (version > newest) {
      refuse(
          fmt::format("its {} is {}, and this release reads up to {}; use a newer sigconform", key, version, newest));
    }
    if (version == 0) complain(fmt::format("'{}' is missing, or is not a number from 1 up", key));
  }

  void take_ids(const Tree& object, const char* key, std::vector<std::uint32_t>& indexes) {
    for (const Tree& range : list(object, key)) {
      if (!range.is_string()) return complain(fmt::format("'{}' must be a list of texts", key));
      const std::vector<std::string> ids = ids_in_range(range.get<std::string>(), most_baseline_rules);
      if (ids.empty())
        return complain(fmt::format("'{}' holds something that is neither a rule nor a range of rules", key));
      for (const std::string& id : ids) indexes.push_back(name_index(id));
      if (indexes.size() > most_baseline_rules)
        refuse(fmt::format("it lists more than the limit of {} rules", most_baseline_rules));
    }
  }

  void take_short_form(const Tree& top) {
    take_ids(top, "asked", baseline_.asked_rules);
    if (top.contains("record_count")) baseline_.record_count = whole<std::uint64_t>(top, "record_count", 0);
    baseline_.hashes_folders = true;
    paths_.clear();
    for (const Tree& folder : list(top, "folders", true)) {
      if (!folder.is_string()) return complain("'folders' must be a list of texts");
      baseline_.path_hashes.push_back(std::hash<std::string>()(folder.get<std::string>()));
    }
  }

  /// As UTF-8: PowerShell saves redirected output as UTF-16. The file may be a pipe, so it cannot be opened again.
  std::string whole_text(std::filebuf& file) const {
    std::string bytes;
    std::string block(std::size_t{1} << 16U, '\0');
    while (const std::streamsize size = file.sgetn(block.data(), std::ssize(block))) {
      bytes.append(block, 0, static_cast<std::size_t>(size));
      if (bytes.size() > largest_text_baseline) {
        refuse("it was saved in another form, and is larger than the limit of " + size_text(largest_text_baseline));
      }
    }
    std::optional<std::string> text = decode_text(as_bytes(bytes));
    if (!text) refuse("it is not text");
    return std::move(*text);
  }

  bool keep(int depth, Tree::parse_event_t event, const Tree& item) {
    if (depth > deepest_baseline) refuse(fmt::format("it is nested past the limit of {} levels", deepest_baseline));
    if (depth == 1 && event == Tree::parse_event_t::key) section_ = item.get<std::string>();
    if (depth == 0 || event != Tree::parse_event_t::object_end) return true;
    if (section_ == "records" && depth > 2) return true;
    if (section_ == "records" && depth == 2) take_record(item);
    if (section_ == "assertions" && depth == 2) take_rule(item);
    where_.clear();
    return false;
  }

  std::string text(const Tree& object, const char* key, const char* fallback = nullptr) {
    const auto found = object.find(key);
    if (found != object.end() && found->is_string()) return found->get<std::string>();
    if (found == object.end() && fallback != nullptr) return fallback;
    complain(fmt::format("'{}' is missing, or is not text", key));
    return "";
  }

  template <typename Number>
  Number whole(const Tree& object, const char* key, Number fallback) {
    const auto found = object.find(key);
    if (found == object.end()) return fallback;
    if (found->is_number_unsigned() && std::in_range<Number>(found->get<std::uint64_t>())) return found->get<Number>();
    complain(fmt::format("'{}' must be a whole number", key));
    return fallback;
  }

  const Tree& list(const Tree& object, const char* key, bool required = false) {
    static const Tree none = Tree::array();
    const auto found = object.find(key);
    if (found != object.end() && found->is_array()) return *found;
    if (found != object.end() || required) complain(fmt::format("'{}' is missing, or is not a list", key));
    return none;
  }

  std::uint32_t name_index(const std::string& name) {
    const auto entry = indexes_.try_emplace(name, static_cast<std::uint32_t>(baseline_.names.size()));
    if (entry.second) baseline_.names.push_back(name);
    return entry.first->second;
  }

  Baseline::Fault fault_of(const Tree& finding) {
    const std::uint32_t rule = name_index(text(finding, "id"));
    const std::string severity = text(finding, "severity");
    if (severity != "error" && severity != "warning") complain("'severity' must be error or warning");
    return {rule,
            name_index(text(finding, "field", "")),
            severity == "error" ? Severity::error : Severity::warning,
            finding.contains("in_parameters") && finding["in_parameters"] == true,
            {whole(finding, "representation", 0U), whole(finding, "quality_block", 0U), whole(finding, "sample", 0U),
             whole(finding, "event", 0U), ChannelName(text(finding, "channel", ""))},
            whole<std::uint64_t>(finding, "count", 1)};
  }

  void take_record(const Tree& item) {
    where_ = fmt::format("record {}: ", ++records_seen_);
    Baseline::Record record{text(item, "path"), text(item, "set", ""), text(item, "format")};
    paths_.append(record.path).push_back('\0');
    if (record.format == no_record_format) other_files_.insert(record.path);
    for (const Tree& finding : list(item, "findings", true)) record.faults.push_back(fault_of(finding));
    for (const Tree& omitted : list(item, "omitted")) record.omitted.push_back(fault_of(omitted));
    if (record.faults.empty() && record.omitted.empty()) return;
    for (const Tree& untested : list(item, "not_tested")) {
      record.untested_reasons.push_back(name_index(text(untested, "reason")));
      take_ids(untested, "rules", record.untested_rules);
    }
    record.sha256 = text(item, "sha256", "");
    std::sort(record.untested_rules.begin(), record.untested_rules.end());
    baseline_.records.push_back(std::move(record));
  }

  void take_rule(const Tree& item) {
    where_ = "assertions: ";
    const auto count = [&](const char* key) { return whole<std::uint64_t>(item, key, 0); };
    if (count("pass") + count("fail") + count("not_applicable") + count("not_tested") > count("not_asked")) {
      baseline_.asked_rules.push_back(name_index(text(item, "id")));
    }
  }

  Baseline baseline_;
  std::unordered_map<std::string, std::uint32_t> indexes_;
  std::string paths_;                  ///< each ends in a zero; they wait for the working folder, which may come last
  std::set<std::string> other_files_;  ///< those of the paths that hold no record
  std::string section_;
  std::string where_;
  std::string complaint_;
  std::uint64_t records_seen_ = 0;
};

}  // namespace

Baseline read_baseline(const std::string& path) { return BaselineReader(path).read(); }

}  // namespace sigconform
