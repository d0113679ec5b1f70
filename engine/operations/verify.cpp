#include "engine/operations/verify.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "engine/base/error.h"
#include "engine/base/output_file.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/baseline/baseline.h"
#include "engine/campaign/campaign.h"
#include "engine/campaign/delivered_files.h"
#include "engine/os/folder.h"
#include "engine/os/paths.h"
#include "reports/common/wording.h"
#include "reports/files/report_folder.h"
#include "reports/verification/checksums.h"
#include "reports/verification/stored_campaign.h"

namespace sigconform {
namespace {

/// What stands around the first place where two texts part.
std::string first_difference(std::string_view found, std::string_view wanted) {
  constexpr std::size_t before = 20;
  constexpr std::size_t shown = 70;
  const auto at = static_cast<std::size_t>(
      std::mismatch(found.begin(), found.end(), wanted.begin(), wanted.end()).first - found.begin());
  const std::size_t start = at - std::min(at, before);
  return fmt::format("from line {} on, it has '{}' where a new run has '{}'",
                     1 + std::ranges::count(found.substr(0, at), '\n'), found.substr(start, shown),
                     wanted.substr(start, shown));
}

class Verifier {
 public:
  explicit Verifier(const VerifyRequest& request) : request_(request) {}

  Verification verify() {
    check_sums();
    std::string conclusion =
        "Only the sums were checked. Anyone can compute new sums. Give --plan to test the reports themselves.";
    if (!request_.plan.empty() && file_status(in_folder(json_report_name)).exists()) conclusion = check_campaign();
    if (result_.verdict == Verdict::fail) conclusion = "NOT VERIFIED: there are differences.";
    if (result_.verdict == Verdict::inconclusive)
      conclusion = "NOT VERIFIED: something that the check needs is not here.";
    result_.text += "\n" + printable(conclusion) + "\n";
    return result_;
  }

 private:
  std::string in_folder(std::string_view name) const { return path_within(request_.folder, name); }

  void say(std::string_view label, const std::string& text, Verdict verdict = Verdict::pass) {
    result_.text += fmt::format("{:9}{}\n", label, printable(text));
    result_.verdict = std::max(result_.verdict, verdict);
    problems_ += verdict == Verdict::pass ? 0 : 1;
  }
  void differs(const std::string& text) { say("differs", text, Verdict::fail); }
  void missing(const std::string& text) { say("missing", text, Verdict::inconclusive); }

  void check_sums() {
    const std::string path = in_folder(checksums_name);
    if (!file_status(path).is(FileKind::regular)) {
      missing(path + (file_status(in_folder(json_report_name)).exists()
                          ? "; release 1.0.0 wrote none, and its reports cannot be verified"
                          : ""));
      return;
    }
    std::set<std::string, std::less<>> listed;
    try {
      for (const Checksum& sum : read_checksums(path)) {
        listed.insert(sum.name);
        const std::string found = sha256_of_file(in_folder(sum.name));
        if (found.empty()) missing(fmt::format("{}, which {} lists", sum.name, checksums_name));
        if (!found.empty() && found != sum.sha256)
          differs(fmt::format("{} does not have the sum that {} lists", sum.name, checksums_name));
      }
    } catch (const RunError& error) {
      return differs(error.what());
    }
    const std::size_t count = listed.size();
    for (const FolderReport& report : folder_reports()) {
      if (!listed.contains(report.name)) differs(fmt::format("{} does not list {}", checksums_name, report.name));
    }
    if (problems_ == 0) say("agrees", fmt::format("{} with the sums in {}", count_of(count, "file"), checksums_name));
    std::vector<std::string> others;
    list_folder(request_.folder, [&](std::string_view name, FileKind /*kind*/) {
      if (!is_ours(name)) others.emplace_back(name);
    });
    std::ranges::sort(others);
    if (!others.empty())
      say("note",
          "these files are not reports of the campaign, so their content is not checked: " + short_list(others, 10));
  }

  static bool is_ours(std::string_view name) {
    return name == checksums_name ||
           std::ranges::any_of(folder_reports(), [&](const FolderReport& report) { return report.name == name; });
  }

  /// Returns the conclusion, for when nothing is wrong.
  std::string check_campaign() {
    try {
      stored_ = read_stored_campaign(in_folder(json_report_name));
    } catch (const RunError& error) {
      differs(error.what());
      return {};
    }
    if (!stored_.campaign) {
      missing(fmt::format("sigconform {:.40}, which wrote these reports; this is {}", stored_.program_version,
                          program_version()));
      return {};
    }
    if (!file_status(request_.plan).exists()) {
      missing(request_.plan);
      return {};
    }
    const std::size_t earlier = problems_;
    std::optional<Delivery> delivery;
    std::optional<Campaign> campaign;
    try {
      campaign.emplace(delivery.emplace(request_.plan, request_.run.limits), run_options());
      compare_files(campaign->take_stock(
          [&](InputList& files, const std::vector<std::string>& /*named*/) { sieve(*campaign, files); }));
    } catch (const RunError& error) {
      // The reports still tell which file is gone or changed.
      if (delivery) compare_files(files_by_stored_names(delivery->plan_path()), false);
      if (problems_ == earlier) missing(std::string("a plan that can be run: ") + error.what());
    }
    if (problems_ == earlier) require_other_inputs();
    return problems_ == earlier ? compare_reports(*campaign) : "";
  }

  RunOptions run_options() const {
    RunOptions options = request_.run;
    options.fail_on = stored_.fail_on;
    options.extras = {true, true, stored_.campaign->draws};
    return options;
  }

  /// Leaves out what `campaign` left out when it wrote the folder.
  void sieve(const Campaign& campaign, InputList& files) const {
    std::vector<std::string> own = campaign.own_files();
    if (!request_.baseline.empty()) own.push_back(request_.baseline);
    own.push_back(in_folder(checksums_name));
    for (const FolderReport& report : folder_reports()) own.push_back(in_folder(report.name));
    take_out_of_folders(files, own);
  }

  std::vector<DeliveredFile> files_by_stored_names(const std::string& plan_path) const {
    std::vector<DeliveredFile> files = stored_.campaign->files;
    for (DeliveredFile& file : files)
      file.sha256 = sha256_of_file(&file == files.data() ? plan_path : path_beside(plan_path, file.name));
    return files;
  }

  void compare_files(const std::vector<DeliveredFile>& files, bool is_whole = true) {
    const std::size_t earlier = problems_;
    std::map<std::string, std::string> found;
    for (const DeliveredFile& file : files) found.emplace(valid_utf8(file.name), file.sha256);
    for (const DeliveredFile& file : stored_.campaign->files) {
      const auto entry = found.extract(file.name);
      const std::string sha256 = entry ? entry.mapped() : "";
      if (entry && sha256 == file.sha256) continue;
      if (sha256.empty()) missing(fmt::format("{} ({})", file.name, file.role));
      if (!sha256.empty()) differs(fmt::format("{} ({}) is not the file that was tested", file.name, file.role));
    }
    for (const auto& entry : found) differs(entry.first + " is in the delivery, but was not tested");
    if (is_whole && problems_ == earlier)
      say("agrees", count_of(files.size(), "delivered file") + " with the hashes in the reports");
  }

  void require_other_inputs() {
    if (stored_.commands.size() > request_.programs.encoders.size() + request_.programs.readers.size()) {
      for (const NamedText& command : stored_.commands) {
        missing(fmt::format("the supplier's {}, which the reports give as: {}", command.name, command.text));
      }
      say("note", "a program is run only if you name it with --encoder or --reader");
    }
    if (stored_.baseline && request_.baseline.empty())
      missing("the baseline " + *stored_.baseline + "; name it with --baseline");
    if (stored_.baseline && !request_.baseline.empty() && !file_status(request_.baseline).exists())
      missing(request_.baseline);
  }

  std::string compare_reports(Campaign& campaign) {
    RunResult run = campaign.run(ProgramCommands(request_.programs), stored_.campaign->folder);
    run.started = stored_.started;
    run.seconds = stored_.seconds;
    run.working_folder = stored_.working_folder;
    run.campaign->junit_by_record = stored_.campaign->junit_by_record;
    run.campaign->draws = stored_.campaign->draws;
    run.campaign->id = certificate_id(run);
    if (stored_.baseline) {
      compare_with_baseline(read_baseline(request_.baseline), run);
      run.baseline->path = *stored_.baseline;
    }
    std::size_t agreeing = 0;
    for (const FolderReport& report : folder_reports()) {
      if (!file_status(in_folder(report.name)).is(FileKind::regular)) continue;  // the sums have told of it
      const std::string wanted = report.text(run);
      if (sha256_of_file(in_folder(report.name)) == hex_digits(sha256(as_bytes(wanted)))) {
        ++agreeing;
        continue;
      }
      const Bytes found = read_file(in_folder(report.name), std::size_t{1} << 30U);
      differs(fmt::format("{}: {}", report.name, first_difference(as_text(found), wanted)));
    }
    if (agreeing == folder_reports().size())
      say("agrees", count_of(agreeing, "report") + " with a new run of the campaign");
    return fmt::format("Verified: certificate {} belongs to this delivery. Its verdict is: {}.", run.campaign->id,
                       verdict_text(run.verdict, run.deviations));
  }

  const VerifyRequest& request_;
  StoredCampaign stored_;
  Verification result_;
  std::size_t problems_ = 0;
};

}  // namespace

Verification verify(const VerifyRequest& request) {
  if (request.plan.empty() && (!request.programs.empty() || !request.baseline.empty())) {
    throw RunError("--encoder, --reader and --baseline are for running the campaign again, which needs --plan");
  }
  return Verifier(request).verify();
}

}  // namespace sigconform
