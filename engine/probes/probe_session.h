#pragma once

#include <deque>
#include <map>
#include <variant>

#include "engine/probes/shrinker.h"
#include "engine/run/run.h"

namespace sigconform {

struct ProbeOptions {
  evidence::Kind role = evidence::reader;  ///< encoder or reader
  std::optional<Format> format;
  ProbeScope scope{std::nullopt, nullptr};
  bool gives_samples = true;  ///< else a reader only accepts or refuses
  bool must_reject = false;
  bool shrinks = true;
  std::string save_folder;  ///< gets the input of each finding
  std::string replay;       ///< a file or a folder of such inputs, which take the place of the probes
};

/// What a program made of one probe.
struct ProgramAnswer {
  ProgramRun ended;             ///< how it ended and what it said; the session fills in the rest
  std::optional<Bytes> record;  ///< an encoder's, with its parameters in front
  /// A reader's samples: why there are none, or pen data as text, or the values themselves.
  std::variant<std::string, Bytes, SampleTable> samples;
};

/// "; it said: " and the first lines and the last of a program's output or an exception's text; empty if that is.
std::string quote_of(std::string_view output);

/// The test of one program. The session runs nothing itself: the caller gives each waiting probe to the program, and
/// brings back its answer. So commands and the callbacks of the test kit are judged alike.
class ProbeSession {
 public:
  /// Throws RunError if there is nothing to replay.
  ProbeSession(Run& run, ProbeOptions options);

  /// They may be run at the same time. The test is over when there is none.
  const std::deque<ProgramProbe>& waiting() const { return waiting_; }
  /// For the first waiting probe.
  void take(ProgramAnswer answer);
  /// The program has hung so often that it should get no more probes.
  bool has_given_up() const;

  /// Adds a set to the run, with one result for all probes that fail in the same way. Returns the input of each such
  /// result, and saves it if that is asked for.
  std::vector<ProgramProbe> report(const std::string& name, std::vector<NamedText> evidence);

 private:
  /// One run of the program.
  struct Attempt {
    ProgramProbe probe;  ///< it loses its input unless it failed
    ProgramRun ended;
    std::optional<Bytes> record;
    std::shared_ptr<const PenData> source;
    std::vector<std::string> ways;   ///< in which it failed: the findings, without their numbers and channels
    std::vector<std::string> alike;  ///< the later probes that failed in no other way
  };

  std::vector<ProgramProbe> first_probes();
  std::vector<ProgramProbe> replayed_probes();
  Attempt judged(ProgramProbe probe, ProgramAnswer answer) const;
  void judge_record(Attempt& attempt) const;
  void keep(Attempt attempt);
  bool may_stand_for(const ProgramProbe& smaller, const Attempt& failed);
  void propose_smaller();
  std::vector<NamedText> notes() const;

  Run& run_;
  ProbeOptions options_;
  Conformity conformity_;
  std::deque<ProgramProbe> waiting_;
  std::vector<Attempt> attempts_;
  std::map<std::string, std::size_t> first_by_way_;  ///< indexes into `attempts_`
  std::size_t given_ = 0;
  int hangs_ = 0;
  std::optional<EncoderHabits> habits_;  ///< from an encoder's first record
  bool has_edge_probes_ = false;
  std::optional<Shrinker> shrinker_;
  std::size_t shrunk_ = 0;       ///< the attempt that is being shrunk
  std::size_t shrink_cost_ = 0;  ///< so far
};

}  // namespace sigconform
