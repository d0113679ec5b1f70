#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "engine/result/outcome.h"

namespace sigconform {

/// What `verify` has found out, in the order in which it looked.
struct Verification {
  enum class Kind : std::uint8_t {
    agrees,
    note,
    missing,  ///< something that the check needs
    changed,  ///< today's rules decide otherwise than those that wrote the reports
    differs,
  };
  struct Line {
    Kind kind;
    std::string text;
  };

  std::vector<Line> lines;
  std::string success;  ///< the conclusion, if nothing is wrong

  void add(Kind kind, std::string text) { lines.push_back({kind, std::move(text)}); }
  void agrees(std::string text) { add(Kind::agrees, std::move(text)); }
  void note(std::string text) { add(Kind::note, std::move(text)); }
  void missing(std::string text) { add(Kind::missing, std::move(text)); }
  void changed(std::string text) { add(Kind::changed, std::move(text)); }
  void differs(std::string text) { add(Kind::differs, std::move(text)); }

  /// How many lines keep the verdict from a pass.
  std::size_t problems() const;
  Verdict verdict() const;
  /// The lines and the conclusion, for a terminal.
  std::string text() const;
};

}  // namespace sigconform
