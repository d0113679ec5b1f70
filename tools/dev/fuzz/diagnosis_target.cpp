#include "engine/diagnosis/search.h"
#include "engine/testing/mistakes.h"
#include "tools/dev/fuzz/checkers.h"
#include "tools/dev/fuzz/targets.h"

namespace sigconform {
namespace {

void fuzz_search(ByteView bytes) {
  static MistakeSearch search;
  for (const Explanation& found : search.explain({bytes}, fuzz_limits)) {
    Bytes meant = found.parameters;
    append(meant, found.record);
    if (as_text(meant) == as_text(bytes)) throw BrokenProperty("a repair changes nothing: " + names_of(found.mistakes));
    for (const Symptom& symptom : found.symptoms) {
      if (symptom.offset > bytes.size()) throw BrokenProperty("a symptom lies beyond the record");
    }
    // What the search wrote, the decoder must be able to follow to its last byte.
    const Record record = decode_record({meant}, found.format, fuzz_limits);
    if (record.cut_off || record.trailing_bytes != 0) throw BrokenProperty("the lengths of a repair are untrue");
    if (found.doubtful == 0 && !found.scale_too_large && !search.explain({meant}, fuzz_limits).empty()) {
      throw BrokenProperty("a repaired record has mistakes again: " + names_of(found.mistakes));
    }
  }
  for (const Explanation& guessed : search.guess({bytes}, fuzz_limits)) {
    if (guessed.misfit && guessed.misfit->offset > bytes.size()) throw BrokenProperty("a field lies beyond the record");
  }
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

}  // namespace

FuzzTarget diagnosis_target() { return {"diagnosis", fuzz_search, mistaken_seeds}; }

}  // namespace sigconform
