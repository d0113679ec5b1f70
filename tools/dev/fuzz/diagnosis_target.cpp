#include "engine/diagnosis/search.h"
#include "engine/testing/mistakes.h"
#include "tools/dev/fuzz/checkers.h"
#include "tools/dev/fuzz/targets.h"

namespace sigconform {
namespace {

void check_explanation(const Explanation& found, ByteView bytes) {
  Bytes meant = found.parameters;
  append(meant, found.record);
  if (found.causes.size() != found.layout.edits.size()) throw BrokenProperty("an edit has no cause");
  for (const Cause& cause : found.causes) {
    if (cause.offset > bytes.size()) throw BrokenProperty("a cause lies beyond the record");
  }
  // What the search wrote, the decoder must be able to follow to its last byte.
  const Record record = decode_record({meant}, found.layout.format, fuzz_limits);
  if (!found.is_odd && (record.cut_off || record.trailing_bytes != 0))
    throw BrokenProperty("the lengths of a repair are untrue");
}

void fuzz_search(ByteView bytes) {
  const Explanations explanations = search_edits({bytes}, fuzz_limits, search_work / 16);
  for (const Explanation& found : explanations.found) check_explanation(found, bytes);
}

/// The first bytes choose a format and edits, so that the walker also meets sets which no search would try.
void fuzz_walker(ByteView bytes) {
  constexpr std::size_t choice_size = 7;
  if (bytes.size() < choice_size) return;
  EditedLayout layout{all_formats[bytes[0] % all_formats.size()].format};
  const std::vector<Edit>& all = edits_of(layout.format).all;
  for (std::size_t at = 1; at < choice_size; at += 2) {
    const std::size_t index = as_size(*big_endian_at(bytes, at, 2));
    const auto is_excluded = [&](const Edit* other) { return other == &all[index] || other->excludes(all[index]); };
    if (index < all.size() && std::ranges::none_of(layout.edits, is_excluded)) layout.edits.push_back(&all[index]);
  }
  const ByteView record = bytes.subspan(choice_size);
  for (const Explanation& found : try_layouts({record}, fuzz_limits, {&layout, 1}).found)
    check_explanation(found, record);
}

std::vector<Bytes> mistaken_seeds() {
  std::mt19937_64 random(1);
  std::vector<Bytes> seeds;
  for (const FormatInfo& info : all_formats) {
    for (int size = 0; size < 12; ++size) {
      const MistakeSet set = random_mistakes(info.format, size % 6, random);
      seeds.push_back(MistakenEncoder(set).encode(record_for_mistakes(info.format, set, random())));
    }
  }
  return seeds;
}

std::vector<Bytes> walker_seeds() {
  std::vector<Bytes> seeds;
  for (const Bytes& record : mistaken_seeds()) {
    const std::vector<Explanation> found = search_edits({record}, fuzz_limits, search_work / 16).found;
    if (found.empty()) continue;
    const EditedLayout& layout = found.front().layout;
    Bytes& seed = seeds.emplace_back(1, static_cast<std::uint8_t>(layout.format));
    for (std::size_t i = 0; i < 3; ++i) {
      const std::ptrdiff_t index = i < layout.edits.size() ? layout.edits[i] - edits_of(layout.format).all.data() : -1;
      append_big_endian(seed, static_cast<std::uint64_t>(index), 2);
    }
    append(seed, record);
  }
  return seeds;
}

}  // namespace

std::vector<FuzzTarget> diagnosis_targets() {
  return {{"diagnosis", fuzz_search, mistaken_seeds}, {"layout", fuzz_walker, walker_seeds}};
}

}  // namespace sigconform
