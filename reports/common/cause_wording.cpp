#include "reports/common/cause_wording.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <tuple>

#include "engine/base/text.h"

namespace sigconform {
namespace {

constexpr std::size_t most_hidden_findings = 5;
constexpr std::size_t most_remaining_findings = 12;

std::string with_and(std::vector<std::string> parts) {
  if (parts.size() < 2) return join(parts, "");
  const std::string last = parts.back();
  parts.pop_back();
  return join(parts, ", ") + " and " + last;
}

std::string bytes_text(std::string_view field, ByteView found, ByteView meant) {
  if (found.empty()) return fmt::format("{}: {} is missing here", field, hex_pairs(meant));
  if (meant.empty()) return fmt::format("{}: {} should not be there", field, hex_pairs(found));
  return fmt::format("{}: {} should be {}", field, hex_pairs(found), hex_pairs(meant));
}

std::string place_text(std::uint32_t offset, bool in_parameters) {
  return fmt::format("0x{:X}{}", offset, in_parameters ? " of the parameters" : "");
}

std::string misfit_text(const MisfitField& misfit) {
  return fmt::format("at {}, {}{} {}, but must take {}", place_text(misfit.offset, misfit.in_parameters),
                     misfit.field.starts_with("each") ? "" : "the ", misfit.field,
                     misfit.size == 0 ? "is left out" : "takes " + count_of(misfit.size, "byte"),
                     count_of(misfit.meant_size, "byte"));
}

}  // namespace

std::vector<SharedCause> shared_causes(const RunResult& run) {
  std::vector<SharedCause> shared;
  std::array<std::array<std::size_t, 2>, 64> places{};  // by mistake and certainty: in `shared`, from 1
  for (const RecordResult& record : run.records) {
    if (!record.details) continue;
    for (const Cause& cause : record.details->diagnosis.causes) {
      std::size_t& place = places[cause.words->number][cause.certain ? 1 : 0];
      if (place == 0) {
        shared.push_back({&cause, &record});
        place = shared.size();
      }
      ++shared[place - 1].records;
    }
  }
  std::stable_sort(shared.begin(), shared.end(), [](const SharedCause& a, const SharedCause& b) {
    return std::tie(a.cause->certain, a.records) > std::tie(b.cause->certain, b.records);
  });
  return shared;
}

std::string cause_location(const std::string& path, const Cause& cause) {
  return fmt::format("{}{}:0x{:X}", printable(path), cause.in_parameters ? " (parameters)" : "", cause.offset);
}

std::string cause_citation(const Cause& cause) {
  return fmt::format("{} (clause {}){}", cause.words->id, cause.clause, cause.certain ? "" : " [uncertain]");
}

std::string cause_bytes_text(const Cause& cause) { return bytes_text(cause.field, cause.found, cause.meant); }

std::string cause_body(const Cause& cause) {
  return fmt::format("  mistake:  {}\n  standard: {}\n  bytes:    {}\n", cause.words->title, cause.words->wanted,
                     cause_bytes_text(cause));
}

std::string cause_text(const std::string& path, const Cause& cause) {
  return fmt::format("{}: cause {}\n{}", cause_location(path, cause), cause_citation(cause), cause_body(cause));
}

std::string cause_ids_text(const Diagnosis& diagnosis) {
  std::vector<std::string> ids;
  ids.reserve(diagnosis.causes.size());
  for (const Cause& cause : diagnosis.causes) ids.push_back(cause.words->id + (cause.certain ? "" : " (uncertain)"));
  return with_and(std::move(ids));
}

std::uint64_t count_consequences(const RecordDetails& details) {
  std::uint64_t count = 0;
  for (const Finding& finding : details.findings) count += finding.follows ? 1 : 0;
  for (const OmittedFindings& omitted : details.omitted) count += omitted.follows ? omitted.count : 0;
  return count;
}

std::vector<std::string> diagnosis_notes(const Diagnosis& diagnosis) {
  std::vector<std::string> notes;
  std::vector<std::string> sets;
  sets.reserve(diagnosis.alternatives.size());
  for (const std::vector<std::string>& ids : diagnosis.alternatives) sets.push_back(with_and(ids));
  if (!sets.empty()) {
    notes.push_back("several sets of mistakes fit equally well: " + join(sets, "; or "));
  } else if (!diagnosis.is_certain()) {
    notes.emplace_back("an uncertain mistake shows in only one channel, where one damaged byte could give the same");
  }
  const std::vector<std::string>& hidden = diagnosis.hidden_findings;
  for (std::size_t i = 0; i < std::min(hidden.size(), most_hidden_findings); ++i) {
    notes.push_back("once the causes are fixed, this will show: " + printable(hidden[i]));
  }
  if (hidden.size() > most_hidden_findings) {
    notes.push_back(count_of(hidden.size() - most_hidden_findings, "more finding") + " will show too");
  }
  return notes;
}

std::string guess_body(const Guess& guess) {
  std::string text =
      fmt::format("  It makes more sense as a {} record whose encoder has these faults:\n", guess.format);
  for (const Cause& cause : guess.causes) {
    text += fmt::format("  - {} ({}, clause {}).\n    {}\n    At {}, {}.\n", cause.words->title, cause.words->id,
                        cause.clause, cause.words->wanted, place_text(cause.offset, cause.in_parameters),
                        cause_bytes_text(cause));
  }
  for (const WrongField& wrong : guess.wrong_fields) {
    text += fmt::format("  - at {}, {}.\n", place_text(wrong.offset, wrong.in_parameters),
                        bytes_text(wrong.field, wrong.found, wrong.meant));
  }
  for (const MisfitField& misfit : guess.misfits) {
    text += (&misfit == &guess.misfits.front() ? "  - " : "    Or: ") + misfit_text(misfit) + ".\n";
  }
  if (guess.remaining.empty()) return text + "  Read in that way, it has no finding.\n";
  text += "  Read in that way, it still has these findings, which you can fix in the same round:\n";
  for (std::size_t i = 0; i < std::min(guess.remaining.size(), most_remaining_findings); ++i) {
    text += "  - " + printable(guess.remaining[i]) + '\n';
  }
  if (guess.remaining.size() > most_remaining_findings) {
    text += "  - " + count_of(guess.remaining.size() - most_remaining_findings, "more finding") + '\n';
  }
  return text;
}

}  // namespace sigconform
