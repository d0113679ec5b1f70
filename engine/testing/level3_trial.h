#pragma once

#include <string>

#include "engine/encode/writer.h"
#include "engine/run/record_checker.h"

namespace sigconform {

/// A record, written and then judged by the default suite with some evidence.
class Level3Trial {
 public:
  Level3Trial(Format format, const Signature& signature, Evidence evidence, Extras extras = {})
      : Level3Trial({format, {signature}}, std::move(evidence), extras) {}

  Level3Trial(const SignatureRecord& record, Evidence evidence, Extras extras = {}) {
    static const Rulebook book = load_rulebook("default", record_vocabulary());
    const Bytes bytes = write_record(record).joined();
    FoundRecord found;
    found.state = FoundRecord::State::record;
    found.format = record.format;
    found.content = {bytes};
    result_ = RecordChecker(book, {.evidence = std::move(evidence), .extras = extras}).check(found);
    for (const Finding& finding : details().findings) {
      if (finding.level >= Level::three_a) words_ += finding.words->id + ": " + finding.words->message + "\n";
    }
    for (const Untested& untested : details().untested) words_ += "untested: " + untested.reason + "\n";
  }

  Level3Trial(Format format, const Signature& signature, const PenData& source)
      : Level3Trial(format, signature, Evidence{.source = std::make_shared<PenData>(source)}) {}

  Verdict verdict() const { return result_.verdict; }
  const RecordDetails& details() const { return result_.more(); }

  /// A line for each level 3 finding, and one for each reason why something was not tested.
  const std::string& words() const { return words_; }

 private:
  RecordResult result_;
  std::string words_;
};

}  // namespace sigconform
