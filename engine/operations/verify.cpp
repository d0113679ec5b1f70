#include "engine/operations/verify.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/baseline/baseline.h"
#include "engine/campaign/campaign.h"
#include "engine/campaign/campaign_plan.h"
#include "engine/campaign/delivered_files.h"
#include "engine/input/file_names.h"
#include "engine/input/record_finder.h"
#include "engine/input/unpack_archive.h"
#include "engine/operations/verify_files.h"
#include "engine/os/folder.h"
#include "engine/os/paths.h"
#include "reports/common/wording.h"
#include "reports/files/report_folder.h"
#include "reports/verification/other_build.h"

namespace sigconform {
namespace {

constexpr std::size_t largest_report = std::size_t{1} << 30U;
constexpr std::string_view line_ends_advice =
    "only its line ends differ. Git and some other programs change them; get the file as it was";

class Verifier {
 public:
  explicit Verifier(const VerifyRequest& request) : request_(request), found_(result_.verification) {}

  VerifyResult verify() && {
    found_.success =
        "Only the sums were checked. Anyone can compute new sums. Give --plan to test the reports themselves.";
    if (!find_reports()) return std::move(result_);
    check_sums();
    if (request_.delivery.is_given() && is_there(json_report_name) && read_report()) check_campaign();
    return std::move(result_);
  }

 private:
  std::string in_folder(std::string_view name) const { return path_within(folder_, name); }
  bool is_there(std::string_view name) const { return file_status(in_folder(name)).is(FileKind::regular); }
  std::string text_of(std::string_view name) const {
    return std::string(as_text(read_file(in_folder(name), largest_report)));
  }

  bool find_reports() {
    const Input& reports = request_.reports;
    folder_ = reports.name;
    if (!reports.bytes && !file_status(folder_).exists()) {
      found_.missing(folder_);
      return false;
    }
    if (reports.bytes || starts_as_archive(folder_)) {
      const TemporaryFolder holder;
      const std::string archive = reports.bytes ? holder.write("reports", *reports.bytes) : reports.name;
      unpack_archive(archive, unpacked_.emplace(), request_.run.limits);
      folder_ = unpacked_->root();
    } else if (!reports.is_folder()) {
      if (!is_folder_file_name(name_part(folder_)))
        throw RunError(folder_ + " is neither a folder of reports nor an archive");
      folder_ = folder_part(folder_) + ".";
    }
    const std::vector<std::string> below = report_folders_in(folder_);
    if (below.size() > 1) {
      throw RunError(fmt::format("{} holds several folders of reports ({}); {}name one of them", reports.name,
                                 join(below, ", "), unpacked_ ? "unpack it, and " : ""));
    }
    if (!below.empty() && !below.front().empty()) folder_ = path_within(folder_, below.front());
    if (!unpacked_) result_.folder = folder_;
    return true;
  }

  void check_sums() {
    if (!is_there(checksums_name))
      return found_.missing(fmt::format("{} in {}", checksums_name, request_.reports.name));
    std::set<std::string, std::less<>> listed;
    try {
      for (const Checksum& sum : read_checksums(in_folder(checksums_name))) {
        listed.insert(sum.name);
        const std::string sha256 = sha256_of_file(in_folder(sum.name));
        if (sha256.empty()) found_.missing(fmt::format("{}, which {} lists", sum.name, checksums_name));
        if (sha256.empty() || sha256 == sum.sha256) continue;
        note_difference(in_folder(sum.name), sum.sha256,
                        fmt::format("{} does not have the sum that {} lists", sum.name, checksums_name));
      }
    } catch (const RunError& error) {
      return found_.differs(error.what());
    }
    for (const FolderReport& report : folder_reports()) {
      if (!listed.contains(report.name))
        found_.differs(fmt::format("{} does not list {}", checksums_name, report.name));
    }
    if (found_.problems() == 0)
      found_.agrees(fmt::format("{} with the sums in {}", count_of(listed.size(), "file"), checksums_name));
    std::vector<std::string> others;
    list_folder(folder_, [&](std::string_view name, FileKind /*kind*/) {
      if (!is_folder_file_name(name) && !is_hidden_path(name) && name != earlier_folder_name) others.emplace_back(name);
    });
    std::ranges::sort(others);
    if (!others.empty())
      found_.note("these files are not reports of the campaign, so their content is not checked: " +
                  short_list(others, 10));
  }

  void note_difference(const std::string& path, const std::string& sha256, const std::string& text) {
    found_.differs(differs_in_line_ends_only(path, sha256) ? fmt::format("{}: {}", text, line_ends_advice) : text);
  }

  bool read_report() {
    try {
      stored_ = read_stored_campaign(text_of(json_report_name));
    } catch (const RunError& error) {
      found_.differs(fmt::format("{} is not the report of a campaign: {}", json_report_name, error.what()));
      return false;
    }
    if (stored_.has_newer_form) {
      found_.missing(fmt::format("{} or a later version; this one cannot read its reports", stored_.writer()));
    } else if (!stored_.campaign && stored_.program_version == "1.0.0") {
      found_.missing("a certificate and the hashes of the delivery, which release 1.0.0 did not write");
    } else if (!stored_.campaign) {
      found_.differs(fmt::format("{} is not the report of a campaign", json_report_name));
      return false;
    } else if (stored_.campaign->id != certificate_id(stored_)) {
      found_.differs(fmt::format("the id {} does not go with the version, the time, the verdict and the signer in {}",
                                 stored_.campaign->id, json_report_name));
    }
    return !stored_.has_newer_form;
  }

  void check_campaign() {
    const bool has_all =
        std::ranges::all_of(folder_reports(), [&](const FolderReport& report) { return is_there(report.name); });
    const bool by_other_build = stored_.campaign && !stored_.is_of_this_build();
    const bool compares_texts = by_other_build && has_all && found_.problems() == 0;
    ReportTexts texts{.json = by_other_build || !stored_.campaign ? text_of(json_report_name) : ""};
    if (by_other_build) {
      found_.note(
          fmt::format("{} wrote these reports, and this is {}. So their results are compared, and not their bytes",
                      stored_.writer(), program_title()));
    }
    if (compares_texts) {
      texts = {text_of(certificate_name), text_of("junit.xml"), text_of("report.html"), std::move(texts.json),
               text_of("report.xml")};
      compare_with_each_other(texts, found_);
    }
    const bool can_be_compared = !by_other_build || found_.problems() == 0;
    if (!open_delivery() || !can_be_compared) return;

    const std::size_t earlier = found_.problems();
    RunResult run = run_again();
    if (stored_.campaign && !by_other_build) compare_untested(*run.campaign);
    if (found_.problems() != earlier) return;
    if (!stored_.campaign) return compare_records_alone(texts.json, report_text(json_report_name, run), found_);
    found_.success = fmt::format("Verified: certificate {} belongs to this delivery. Its verdict is: {}.{}",
                                 stored_.campaign->id, verdict_text(run.verdict, run.deviations),
                                 by_other_build ? " The notes say what was not compared." : "");
    if (by_other_build)
      return compare_with_new_run(texts, report_text(json_report_name, run), report_text(certificate_name, run),
                                  found_);
    compare_bytes(run);
    result_.run = std::move(run);
  }

  /// Whether it has the files that were tested, and all else is there that a new run needs.
  bool open_delivery() {
    const Input& given = request_.delivery;
    if (!given.bytes && !file_status(given.name).exists()) {
      found_.missing(given.name);
      return false;
    }
    const std::size_t earlier = found_.problems();
    try {
      const Limits& limits = request_.run.limits;
      delivery_ = given.bytes ? &given_.emplace(given.name, *given.bytes, limits) : &given_.emplace(given.name, limits);
      if (const auto plan =
              stored_.campaign ? restore_spellings(delivery_->plan_path(), *stored_.campaign, copy_) : std::nullopt) {
        delivery_ = &respelled_.emplace(*plan, limits);
        found_.note("some names in the delivery spell their accented letters in another way, which is no difference");
      }
      RunOptions options = request_.run;
      options.level = stored_.level;
      options.fail_on = stored_.fail_on;
      options.extras = {true, true, stored_.campaign && stored_.campaign->draws};
      campaign_.emplace(*delivery_, options);
      const auto& files =
          campaign_->take_stock([this](InputList& list, const std::vector<std::string>& /*named*/) { sieve(list); });
      if (stored_.campaign) compare_files(files);
    } catch (const RunError& error) {
      // The reports still tell which file is gone or changed.
      if (delivery_ != nullptr && stored_.campaign) compare_files({});
      if (found_.problems() == earlier) found_.missing(std::string("a plan that can be run: ") + error.what());
    }
    if (found_.problems() == earlier) require_other_inputs();
    return found_.problems() == earlier;
  }

  /// Leaves out what `campaign` left out, and reports that were saved in the delivery since.
  void sieve(InputList& list) {
    std::vector<std::string> own = campaign_->own_files();
    if (!request_.baseline.empty()) own.push_back(request_.baseline);
    for (const std::string& path : saved_reports_in(list, request_.run.limits)) {
      const bool was_tested = stored_.campaign && std::ranges::count(stored_.campaign->files, sha256_of_file(path),
                                                                     &DeliveredFile::sha256) != 0;
      if (!was_tested) own.push_back(path);
    }
    take_out_of_folders(list, own);
    if (is_running_ && stored_.campaign) take_out_of_folders(list, records_added_beside_sets(list));
  }

  /// A run on a whole delivery looks for records that no set names. Those that came later are named here, so that they
  /// do not show as a difference in each report.
  std::vector<std::string> records_added_beside_sets(const InputList& list) {
    const CampaignInfo& stored = *stored_.campaign;
    std::set<std::string> hashes;
    std::set<std::string> names(stored.excluded.begin(), stored.excluded.end());
    for (const DeliveredFile& file : stored.files) {
      hashes.insert(file.sha256);
      names.insert(file.name);
    }
    const auto base = native_path(folder_part(delivery_->plan_path()) + ".").lexically_normal();
    std::vector<std::string> added;
    std::vector<std::string> copies;
    std::vector<std::string> untested;
    for (const InputFile& file : list.files) {
      const std::string name =
          valid_utf8(path_text(native_path(file.path()).lexically_normal().lexically_relative(base)));
      const auto is_part = [&](const std::string& record) {
        return record == name || record.starts_with(name + '!') || record.starts_with(name + '#');
      };
      if (names.contains(name) || std::ranges::any_of(stored.unnamed.names, is_part)) continue;
      bool has_record = false;
      bool is_copy = true;
      RecordFinder({.limits = request_.run.limits}).find_in_file(file, [&](const FoundRecord& found) {
        if (found.state == FoundRecord::State::no_record) return;
        has_record = true;
        is_copy = is_copy && hashes.contains(hex_digits(sha256(found.content.bytes)));
      });
      if (!has_record) continue;
      added.push_back(file.path());
      (is_copy || hashes.contains(sha256_of_file(file.path())) ? copies : untested).push_back(name);
    }
    if (!copies.empty()) found_.note("in no set, and only copies of tested records: " + short_list(copies, 10));
    if (!untested.empty()) {
      found_.add(stored.unnamed.whole_delivery ? Verification::Kind::differs : Verification::Kind::note,
                 "in the delivery, but in no set and not tested: " + short_list(untested, 10));
    }
    return added;
  }

  /// The reports name these files, but have no hash of them.
  void compare_untested(const CampaignInfo& today) {
    const auto compare = [&](const std::vector<std::string>& stored, const std::vector<std::string>& found,
                             const char* what) {
      std::set<std::string> gone(stored.begin(), stored.end());
      for (const std::string& name : found) {
        if (gone.erase(valid_utf8(name)) == 0) found_.differs(fmt::format("{} ({}) is not in the reports", name, what));
      }
      for (const std::string& name : gone)
        found_.differs(fmt::format("{} ({}) is no longer in the delivery", name, what));
    };
    compare(stored_.campaign->excluded, today.excluded, "excluded by the plan");
    compare(stored_.campaign->unnamed.names, today.unnamed.names, "a record that no set names");
  }

  /// `read` are the files that the plan leads to today, if it can be run.
  void compare_files(const std::vector<DeliveredFile>& read) {
    const std::size_t earlier = found_.problems();
    const std::vector<DeliveredFile>& stored = stored_.campaign->files;
    std::map<std::string, std::string> hashes;
    for (const DeliveredFile& file : read) hashes.emplace(valid_utf8(file.name), file.sha256);
    for (const DeliveredFile& file : stored) {
      const bool is_plan = &file == stored.data();
      const std::string path =
          is_plan && read.empty() ? delivery_->plan_path() : path_beside(delivery_->plan_path(), file.name);
      const auto entry = hashes.extract(file.name);
      const std::string sha256 = entry ? entry.mapped() : sha256_of_file(path);
      if (sha256 == file.sha256) continue;
      if (sha256.empty()) {
        found_.missing(fmt::format("{} ({})", file.name, file.role));
        continue;
      }
      note_difference(path, file.sha256, fmt::format("{} ({}) is not the file that was tested", file.name, file.role));
      if (is_plan && !differs_in_line_ends_only(path, file.sha256)) {
        found_.note("to add a date of issue or a signer, leave the plan as it was, and use 'sigconform issue'");
      }
    }
    for (const auto& entry : hashes) found_.differs(entry.first + " is in the delivery, but was not tested");
    if (!read.empty() && found_.problems() == earlier)
      found_.agrees(count_of(stored.size(), "delivered file") + " with the hashes in the reports");
  }

  void require_other_inputs() {
    if (stored_.commands.size() > request_.programs.encoders.size() + request_.programs.readers.size()) {
      for (const NamedText& command : stored_.commands) {
        found_.missing(fmt::format("the supplier's {}, which the reports give as: {}", command.name, command.text));
      }
      found_.note("a program is run only if you name it with --encoder or --reader");
    }
    if (!stored_.baseline || !stored_.is_of_this_build()) return;
    if (request_.baseline.empty())
      return found_.missing("the baseline " + *stored_.baseline + "; name it with --baseline");
    if (!file_status(request_.baseline).exists()) found_.missing(request_.baseline);
  }

  /// What no delivery can tell is taken over from the reports.
  RunResult run_again() {
    const CampaignInfo stored = stored_.campaign.value_or(CampaignInfo());
    EarlierCampaign earlier{stored.folder, stored.unnamed};
    // Release 1.1.0 did not look for records that no set names.
    if (stored_.campaign && stored_.commit.empty()) earlier.unnamed.whole_delivery = !given_->root().empty();
    is_running_ = true;
    RunResult run = campaign_->run(ProgramCommands(request_.programs), earlier);
    result_.today = run.started.substr(0, run.started.find('T'));
    run.started = stored_.started;
    run.seconds = stored_.seconds;
    run.working_folder = stored_.working_folder;
    run.skipped.hidden = stored_.side_files;
    run.campaign->junit_by_record = stored.junit_by_record;
    run.campaign->draws = stored.draws;
    if (!stored_.commit.empty()) take_over_issue(stored.particulars, run.campaign->particulars);
    run.campaign->id = stored_.is_of_this_build() ? certificate_id(run) : stored.id;
    if (stored_.baseline && stored_.is_of_this_build()) {
      compare_with_baseline(read_baseline(request_.baseline), run);
      run.baseline->path = *stored_.baseline;
    }
    return run;
  }

  void take_over_issue(const Particulars& stored, Particulars& of_plan) {
    std::vector<std::string> added;
    for (const auto& [detail, what] : {std::pair{&Particulars::issued, "the date of issue"},
                                       {&Particulars::authoriser, "the signer"},
                                       {&Particulars::authoriser_role, "the role"}}) {
      if (!(of_plan.*detail).empty() || (stored.*detail).empty()) continue;
      of_plan.*detail = stored.*detail;
      added.push_back(fmt::format("{} ({})", what, stored.*detail));
    }
    if (added.empty()) return;
    if (const auto mistake = date_mistake(of_plan, stored_.started.substr(0, stored_.started.find('T'))))
      found_.differs(*mistake);
    found_.note("added after the test, and not in the plan: " + join(added, ", "));
  }

  void compare_bytes(const RunResult& run) {
    constexpr std::size_t before = 20;
    constexpr std::size_t shown = 70;
    std::size_t agreeing = 0;
    for (const FolderReport& report : folder_reports()) {
      if (!is_there(report.name)) continue;  // the sums have told of it
      const std::string wanted = report.text(run);
      const std::string text = text_of(report.name);
      const auto at = std::ranges::mismatch(text, wanted).in1;
      if (text == wanted) {
        ++agreeing;
        continue;
      }
      const auto offset = static_cast<std::size_t>(at - text.begin());
      const std::size_t start = offset - std::min(offset, before);
      found_.differs(fmt::format("{}: from line {} on, it has '{}' where a new run has '{}'", report.name,
                                 1 + std::count(text.begin(), at, '\n'), text.substr(start, shown),
                                 wanted.substr(start, shown)));
    }
    if (agreeing == folder_reports().size())
      found_.agrees(count_of(agreeing, "report") + " with a new run of the campaign");
  }

  const VerifyRequest& request_;
  VerifyResult result_;
  Verification& found_;
  std::optional<TemporaryFolder> unpacked_;
  std::string folder_;
  StoredCampaign stored_;
  std::optional<Delivery> given_;
  std::optional<TemporaryFolder> copy_;
  std::optional<Delivery> respelled_;
  const Delivery* delivery_ = nullptr;  ///< one of those two
  std::optional<Campaign> campaign_;
  bool is_running_ = false;  ///< the sets are listed, and the campaign runs again
};

}  // namespace

VerifyResult verify(const VerifyRequest& request) {
  if (!request.delivery.is_given() && (!request.programs.empty() || !request.baseline.empty())) {
    throw RunError("--encoder, --reader and --baseline are for running the campaign again, which needs --plan");
  }
  return Verifier(request).verify();
}

}  // namespace sigconform
