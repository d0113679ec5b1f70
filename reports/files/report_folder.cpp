#include "reports/files/report_folder.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "engine/base/output_file.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/input/file_names.h"
#include "engine/input/record_finder.h"
#include "engine/os/file.h"
#include "engine/os/folder.h"
#include "engine/os/paths.h"
#include "engine/result/report_format.h"
#include "reports/certificate/certificate.h"
#include "reports/files/output_paths.h"
#include "reports/html/pages.h"
#include "reports/json/json_writer.h"
#include "reports/junit/junit_writer.h"
#include "reports/xml/xml_writer.h"

namespace sigconform {
namespace {

constexpr std::string_view certificate_title = "<title>Certificate ";

/// Empty if the file cannot be read.
std::string part_of_file(const std::string& path, std::uint64_t offset, std::size_t size) {
  File file;
  if (file.open_to_read(path.c_str(), File::Wait::no) != 0) return {};
  Bytes part(size);
  part.resize(file.read_at(offset, part).size);
  return std::string(as_text(part));
}

bool mentions(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

/// Such as SHA256SUMS.sig or certificate.html.asc.
bool is_signature_name(std::string_view name) {
  return !is_folder_file_name(name) && is_folder_file_name(without_extension(name));
}

/// A Zip lists its members at its end.
bool is_zip_with_reports(const std::string& path) {
  constexpr std::size_t end_size = std::size_t{1} << 16U;
  const std::uint64_t size = file_status(path).size;
  const std::string end = part_of_file(path, size - std::min<std::uint64_t>(size, end_size), end_size);
  return mentions(end, certificate_name) && mentions(end, checksums_name);
}

/// The id in a certificate's title, which must be fit for a folder's name.
std::string id_in_title(std::string_view certificate) {
  constexpr std::size_t longest_id = 40;
  const std::size_t at = certificate.find(certificate_title);
  const std::string_view rest =
      at == std::string_view::npos ? "" : certificate.substr(at + certificate_title.size(), longest_id);
  const std::string_view id = rest.substr(0, rest.find_first_not_of("0123456789ABCDEFS-"));
  return id.starts_with("SC-") ? std::string(id) : "no-id";
}

}  // namespace

std::string FolderReport::text(const RunResult& run) const {
  std::ostringstream out;
  out.exceptions(std::ios::badbit);
  write(run, out);
  return out.str();
}

const std::vector<FolderReport>& folder_reports() {
  const auto junit = [](const RunResult& run, std::ostream& out) {
    write_junit(run, run.campaign->junit_by_record ? JunitCases::by_record : JunitCases::by_rule, out);
  };
  static const std::vector<FolderReport> reports{{certificate_name, write_certificate},
                                                 {"junit.xml", junit},
                                                 {"report.html", write_html},
                                                 {json_report_name, write_json},
                                                 {"report.xml", write_xml}};
  return reports;
}

std::string report_text(std::string_view name, const RunResult& run) {
  return std::ranges::find(folder_reports(), name, &FolderReport::name)->text(run);
}

bool is_folder_file_name(std::string_view name) {
  return name == checksums_name || std::ranges::count(folder_reports(), name, &FolderReport::name) != 0;
}

std::string start_of_file(const std::string& path) { return part_of_file(path, 0, 4096); }

bool is_report_file(const std::string& path) {
  if (!is_plain_file(path)) return false;
  const std::string start = start_of_file(path);
  if (name_part(path) == checksums_name) return mentions(start, certificate_name) && mentions(start, json_report_name);
  return (start.starts_with('<') || start.starts_with('{')) &&
         (mentions(start, report_mark) || mentions(start, baseline_mark));
}

bool belongs_to_certificate(const std::string& path) {
  if (!is_plain_file(path)) return false;
  const std::string file = destination_of(path).path;
  const std::string certificate =
      is_folder_file_name(name_part(file)) ? folder_part(file).append(certificate_name) : file;
  return is_report_file(certificate) && mentions(start_of_file(certificate), certificate_title);
}

std::vector<std::string> report_folders_in(const std::string& folder) {
  constexpr int deepest = 5;
  std::vector<std::string> level{""};
  for (int depth = 0; depth <= deepest; ++depth) {
    std::vector<std::string> found;
    std::vector<std::string> below;
    for (const std::string& inner : level) {
      const std::string path = path_within(folder, inner);
      const auto has = [&](std::string_view name) { return is_report_file(path_within(path, name)); };
      if (has(checksums_name) || has(certificate_name) || has(json_report_name)) found.push_back(inner);
      list_folder(path, [&](std::string_view name, FileKind kind) {
        // Earlier reports must never stand in for newer ones that are gone.
        if (kind == FileKind::folder && !is_hidden_path(name) && name != earlier_folder_name)
          below.push_back(path_within(inner, name));
      });
    }
    std::ranges::sort(found);
    if (!found.empty()) return found;
    level = std::move(below);
  }
  return {};
}

std::vector<std::string> saved_reports_in(const InputList& list, const Limits& limits) {
  std::vector<std::string> paths;
  for (const InputFile& file : list.files) {
    if (file.kind != InputFile::Kind::regular) continue;
    const std::string extension = lower_case(file.name.substr(without_extension(file.name).size()));
    const bool may_be_report =
        file.name == checksums_name || extension == ".html" || extension == ".json" || extension == ".xml";
    const bool may_go_with_reports = is_signature_name(file.name) || file.name.starts_with("certificate.");
    const bool looks_so = (may_be_report && is_report_file(file.path())) ||
                          (extension == ".zip" && is_zip_with_reports(file.path())) ||
                          (may_go_with_reports && is_report_file(*file.folder + std::string(checksums_name)));
    if (looks_so && RecordFinder({.limits = limits}).peek(file) != Holding::record) paths.push_back(file.path());
  }
  return paths;
}

std::string keep_earlier_reports(const std::string& folder, const std::vector<Checksum>& new_sums) {
  constexpr std::size_t largest_file = std::size_t{1} << 31U;
  std::map<std::string, Bytes, std::less<>> files;
  list_folder(folder, [&](std::string_view name, FileKind kind) {
    if (kind == FileKind::regular && (is_folder_file_name(name) || is_signature_name(name)))
      files.emplace(name, Bytes());
  });
  for (auto& [name, bytes] : files) bytes = read_file(path_within(folder, name), largest_file);
  const auto is_replaced = [&](const Checksum& sum) {
    return files.contains(sum.name) && hex_digits(sha256(files.at(sum.name))) != sum.sha256;
  };
  if (std::ranges::none_of(new_sums, is_replaced)) return {};

  const auto certificate = files.find(certificate_name);
  const std::string start = path_within(path_within(folder, earlier_folder_name),
                                        id_in_title(certificate != files.end() ? as_text(certificate->second) : ""));
  std::string kept = start;
  const auto is_in_the_way = [&](const auto& file) {
    const std::string path = path_within(kept, file.first);
    return link_status(path).exists() && (!is_plain_file(path) || read_file(path, largest_file) != file.second);
  };
  for (int number = 2; std::ranges::any_of(files, is_in_the_way); ++number) kept = fmt::format("{}-{}", start, number);
  // They are copied, so that the folder is whole at every moment.
  make_folder(kept);
  for (const auto& [name, bytes] : files) {
    OutputFile copy(path_within(kept, name));
    copy.stream() << as_text(bytes);
    copy.commit();
  }
  for (const auto& file : files) {
    if (is_signature_name(file.first)) remove_file(path_within(folder, file.first));
  }
  return kept;
}

}  // namespace sigconform
