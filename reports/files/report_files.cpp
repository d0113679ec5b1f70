#include "reports/files/report_files.h"

#include <algorithm>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/baseline/known_faults.h"
#include "engine/input/file_names.h"
#include "engine/os/file.h"
#include "engine/os/interrupts.h"
#include "engine/os/paths.h"
#include "reports/files/output_paths.h"
#include "reports/files/report_folder.h"
#include "reports/html/pages.h"
#include "reports/json/json_writer.h"
#include "reports/xml/xml_writer.h"

namespace sigconform {
namespace {

/// An empty file holds nothing to lose either.
bool is_earlier_report(const std::string& path) { return file_status(path).size == 0 || is_report_file(path); }

}  // namespace

Extras ReportRequest::extras(const Extras& wants) const {
  const bool page = !html.empty() || !folder.empty();
  return {.hashes = wants.hashes || !xml.empty() || !folder.empty(),
          .excerpts = wants.excerpts || page,
          .signatures = wants.signatures || (page && draw),
          .hashes_with_findings = page || !json.empty() || !new_baseline.empty() || !baseline.empty()};
}

bool ReportRequest::takes_standard_output() const {
  return std::ranges::any_of(std::array{&junit, &xml, &json, &html, &new_baseline, &new_known_faults},
                             [](const auto* paths) { return std::ranges::any_of(*paths, is_standard_output); });
}

void mark_unfinished(const ReportRequest& request, const std::vector<std::string>& inputs) {
  for (const std::string& path : request.junit) {
    const auto is_it = [&](const std::string& input) {
      return same_file(input == "-" ? standard_input_path : input, path);
    };
    if (!is_plain_file(path) || !destination_of(path).replaceable || !start_of_file(path).starts_with(junit_start()) ||
        std::ranges::any_of(inputs, is_it) || belongs_to_certificate(path)) {
      continue;
    }
    OutputFile file(path, OutputFile::Sync::no);
    write_unfinished_junit(file.stream());
    file.commit();
  }
}

ReportFiles::ReportFiles(ReportRequest request, const std::vector<std::string>& also_read)
    : request_(std::move(request)) {
  const auto junit = [cases = request_.junit_cases](const RunResult& run, std::ostream& out) {
    write_junit(run, cases, out);
  };
  for (const std::string& path : request_.junit) targets_.push_back({path, junit});
  for (const std::string& path : request_.xml) targets_.push_back({path, write_xml});
  for (const std::string& path : request_.json) targets_.push_back({path, write_json});
  for (const std::string& path : request_.html) targets_.push_back({path, write_html});
  for (const std::string& path : request_.new_baseline) targets_.push_back({path, write_baseline});
  for (const std::string& path : request_.new_known_faults) {
    if (is_plain_file(path) && destination_of(path).replaceable) {
      throw RunError(path + " exists, and may hold reasons that someone wrote; name a new file");
    }
    targets_.push_back(
        {path, [this](const RunResult& run, std::ostream& out) { write_known_faults(run, request_.reason, out); }});
  }
  for (const Target& target : targets_) {
    if (belongs_to_certificate(target.path)) {
      throw RunError(target.path + " belongs to a certificate, so no single report may replace it; name another file");
    }
  }
  if (!request_.folder.empty()) add_folder_targets();
  std::copy_if(also_read.begin(), also_read.end(), std::back_inserter(also_read_), is_plain_file);

  for (auto target = targets_.begin(); target != targets_.end(); ++target) {
    const std::string path = output_file_path(target->path);
    const auto clashes = [&](const Target& other) {
      if (is_standard_output(path) || is_standard_output(other.path))
        return is_standard_output(path) == is_standard_output(other.path);
      return !file_status(path).is(FileKind::device) && same_file(path, other.path);
    };
    if (std::any_of(targets_.begin(), target, clashes)) {
      throw RunError("two reports cannot both go to " + (is_standard_output(path) ? "standard output" : path));
    }
    if (!is_plain_file(path)) continue;
    if (!request_.baseline.empty() && same_file(path, request_.baseline)) {
      throw RunError(
          path + " is both the baseline and a report; write the report elsewhere, and move it to renew the baseline");
    }
    for (const std::string& read : also_read_) {
      if (same_file(path, read)) throw RunError(path + " is read by this run, so no report may replace it");
    }
  }
  if (request_.baseline.empty()) return;
  baseline_ = read_baseline(request_.baseline);
  also_read_.push_back(request_.baseline);
}

void ReportFiles::add_folder_targets() {
  for (const FolderReport& report : folder_reports()) {
    targets_.push_back(
        {path_within(request_.folder, report.name), [this, &report](const RunResult& run, std::ostream& out) {
           const std::string text = report.text(run);
           sums_.push_back({hex_digits(sha256(as_bytes(text))), std::string(report.name)});
           out << text;
         }});
  }
  const std::string path = path_within(request_.folder, checksums_name);
  if (is_plain_file(path) && !is_earlier_report(path)) {
    throw RunError(path + " holds the sums of other files; write the reports into another folder");
  }
  targets_.push_back({path, [this](const RunResult& /*run*/, std::ostream& out) { out << checksums_text(sums_); }});
}

void ReportFiles::keep_apart(InputList& inputs, const std::vector<std::string>& named_paths) const {
  const auto is_named = [&](const std::string& path) {
    return std::any_of(named_paths.begin(), named_paths.end(),
                       [&](const std::string& named) { return same_file(named, path); });
  };
  std::vector<std::string> own_files = also_read_;
  for (const Target& target : targets_) {
    const std::string output = output_file_path(target.path);
    if (!is_plain_file(output)) continue;
    const bool earlier_report = is_earlier_report(output);
    const auto is_target = [&](const InputFile& file) {
      const std::string path = file.path();
      return same_file(path, output) ||
             same_file(std::string(without_extension(path)).append(parameters_extension), output);
    };
    const auto is_named_input = [&](const InputFile& file) {
      return file.kind == InputFile::Kind::standard_input && same_file(standard_input_path, output);
    };
    const bool is_input = is_named(output) || std::any_of(inputs.files.begin(), inputs.files.end(), is_named_input) ||
                          (!earlier_report && std::any_of(inputs.files.begin(), inputs.files.end(), is_target));
    if (is_input) throw RunError(output + " is an input of this run, so no report may replace it");
    if (earlier_report) own_files.push_back(output);
  }
  take_out_of_folders(inputs, own_files);
}

void ReportFiles::open() {
  for (const Target& target : targets_) {
    make_folder_for(target.path);
    files_.emplace_back(target.path);
  }
}

void ReportFiles::write(RunResult& run) {
  if (baseline_) compare_with_baseline(*baseline_, run);
  if (request_.strict) apply_strict_gate(baseline_ ? &*baseline_ : nullptr, run);
  auto file = files_.begin();
  for (const Target& target : targets_) {
    target.write(run, file->stream());
    (file++)->finish();
  }
  if (files_.empty()) return;
  const auto hold = hold_interrupts();
  if (!request_.folder.empty()) earlier_reports_ = keep_earlier_reports(request_.folder, sums_);
  for (OutputFile& finished : files_) finished.commit();
}

}  // namespace sigconform
