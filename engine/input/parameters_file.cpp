#include "engine/input/parameters_file.h"

#include <algorithm>

#include "engine/base/error.h"
#include "engine/base/output_file.h"
#include "engine/decode/data_block.h"
#include "engine/input/file_names.h"
#include "engine/input/open_file.h"
#include "engine/input/record_likeness.h"
#include "engine/input/search.h"
#include "engine/input/text_forms.h"

namespace sigconform {
namespace {

ParametersFile load_parameters(const std::string& path, bool named, const InputOptions& options) {
  OpenFile file;
  ReadBuffer buffer;
  std::optional<InputProblem> problem;
  if (named) {
    problem = file.open_named(path.c_str());
  } else if (const FileStatus status = file_status(path); status.exists() && !status.is(FileKind::regular)) {
    problem = special_file_problem(path.c_str());
  } else {
    problem = file.open(path.c_str());
  }
  if (!problem && file.size() > max_parameters_size) problem = parameters_too_large();
  if (!problem) problem = file.read_all(buffer, named ? options.limits.max_size : max_parameters_size);
  if (!problem && options.is_as_hashed && !options.is_as_hashed(path, sha256(buffer.bytes()))) {
    problem = InputProblem::not_as_hashed();
  }
  return problem ? ParametersFile{{}, problem} : decode_parameters_file(buffer.bytes());
}

/// Its tag or its length may be wrong, which is for the rules to judge.
bool reads_as_parameters(ByteView bytes) {
  if (bytes.empty() || identify({bytes}).format || has_near_header(bytes) || quotes_record(bytes)) return false;
  const TlvHeader object = read_tlv_header(bytes, 0);
  return bytes[0] == 0xB1 || (object.length.is_read() && object.declared_end() == bytes.size());
}

}  // namespace

bool uses_parameters(ByteView file, const ParametersFile& parameters, const Limits& limits, ExpansionBudget& budget) {
  if (!reads_as_parameters(parameters.bytes)) return false;
  bool uses = false;
  const RecordFinder::Visitor visit = [&](const FoundRecord& found) {
    const std::optional<ByteView> own = split_compact(found.content).parameters;
    uses = uses || found.state != FoundRecord::State::record ||
           (has_parameters(found.format) && (!own || std::ranges::equal(*own, parameters.bytes)));
  };
  const InputOptions options{.limits = limits};
  Ledger unused;
  // The members of an archive take no parameters from outside it, so none is asked for.
  Search search{.options = options, .visit = visit, .ledger = unused, .budget = budget, .part = "#", .is_quiet = true};
  unwrap(search, file, {});
  budget = search.budget;
  return uses;
}

bool uses_parameters(const std::string& path, const std::string& parameters_path, ReadBuffer& buffer) {
  const auto read = [&buffer](const std::string& from, std::size_t max_size) {
    OpenFile file;
    return !file.open_or_read(from.c_str(), buffer, max_size) && (file.is_read() || !file.read_all(buffer, max_size));
  };
  // Of several spellings, only one is used.
  if (!parameters_path.ends_with(parameters_extension) &&
      !same_file(parameters_path_beside(path).value_or(""), parameters_path)) {
    return false;
  }
  if (!read(parameters_path, max_parameters_size)) return false;
  const ParametersFile parameters = decode_parameters_file(buffer.bytes());
  const Limits limits;
  if (!read(path, limits.max_size)) buffer.clear();
  ExpansionBudget budget(buffer.size(), limits);
  return uses_parameters(buffer.bytes(), parameters, limits, budget);
}

InputProblem parameters_too_large() {
  return InputProblem::untestable("it is larger than the limit of " + size_text(max_parameters_size) +
                                  " for a parameters file");
}

ParametersFile decode_parameters_file(ByteView content) {
  const std::optional<std::string> text = plain_text(content);
  if (!text || text->empty() || static_cast<unsigned char>(text->front()) >= 0x80) {
    return {Bytes(content.begin(), content.end())};
  }
  std::optional<DecodedText> decoded = decode_text_form(*text);
  // An object can be too short to be told from prose. B1 makes an 's' in base64.
  if (!decoded) decoded = trim(*text).starts_with('s') ? decode_base64(*text) : decode_hex(*text);
  if (!decoded->fault.empty()) return {{}, InputProblem::broken(decoded->fault)};
  return {std::move(decoded->bytes)};
}

std::optional<std::string> parameters_path_beside(const std::string& block_path) {
  if (is_parameters_name(block_path)) return std::nullopt;
  std::string path = std::string(without_extension(block_path)).append(parameters_extension);
  // Asking for each spelling costs less than listing a large folder for every block.
  constexpr std::size_t letters = parameters_extension.size() - 1;
  constexpr unsigned spellings = 1U << letters;
  for (unsigned attempt = 0; attempt < spellings; ++attempt) {
    const unsigned capitals = (spellings - attempt) % spellings;  // none first, then all
    for (std::size_t i = 0; i < letters; ++i) {
      const int shift = (capitals >> i & 1U) != 0 ? 'A' - 'a' : 0;
      path[path.size() - letters + i] = static_cast<char>(parameters_extension[i + 1] + shift);
    }
    if (const FileStatus status = link_status(path); status.exists() && !status.is(FileKind::folder)) {
      return path;
    }
  }
  return std::nullopt;
}

std::optional<ParametersFile> parameters_beside(const std::string& block_path, const InputOptions& options) {
  const std::optional<std::string> path = parameters_path_beside(block_path);
  if (!path) return std::nullopt;
  return load_parameters(*path, false, options);
}

Bytes read_parameters_file(const std::string& path, const Limits& limits, const HashCheck& is_as_hashed) {
  if (const int error = link_status(path).error) throw RunError("cannot read " + path + ": " + system_cause(error));
  ParametersFile file = load_parameters(path, true, {.limits = limits, .is_as_hashed = is_as_hashed});
  if (file.problem) throw RunError(path + ": " + file.problem->cause);
  if (file.bytes.empty()) throw RunError(path + ": it is empty");
  return std::move(file.bytes);
}

}  // namespace sigconform
