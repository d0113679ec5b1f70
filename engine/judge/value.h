#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <string>

namespace sigconform {

enum class Type : std::uint8_t { number, truth, text, series };

/// Where in the input a field lies. A length of 0 means in no particular bytes.
struct Location {
  std::uint32_t offset = 0;
  std::uint32_t length = 0;
  bool in_parameters = false;
  std::uint32_t bits = 0;  ///< the width of the value, which may be part of the bytes; 0 if it is computed
};

struct Interval {
  double low = -std::numeric_limits<double>::infinity();
  double high = std::numeric_limits<double>::infinity();

  bool holds(double value) const { return value >= low && value <= high; }
  bool holds_all_of(std::uint32_t bits) const { return holds(0) && holds(std::exp2(bits) - 1); }
};

/// The first value of a series that failed, and how many did.
struct SeriesFault {
  std::size_t index = 0;
  double value = 0;
  std::uint64_t count = 0;
};

/// Many values under one name, such as a channel's samples. A rule passes on the bounds alone, and scans only to find
/// what lies outside. A subject may reuse one, so it lasts only until the next slot is read.
class Series {
 public:
  struct Summary {
    std::size_t count = 0;
    double low = 0;  ///< no value is less, though none need be equal
    double high = 0;
    bool complete = true;   ///< false if more values lay out of reach
    std::size_t scope = 0;  ///< that which counts its values in a finding's place
  };

  virtual ~Series() = default;
  virtual Summary summary() const = 0;
  /// Gives the values in order, many at a time, with the index of the first of them.
  using Visitor = std::function<void(std::size_t first, std::span<const double> values)>;
  virtual void scan(const Visitor& visit) const = 0;
  /// The values outside one interval, if the series has a quicker way to them than a scan.
  virtual std::optional<SeriesFault> find_outside(Interval /*allowed*/) const { return std::nullopt; }
  virtual Location locate(std::size_t index) const = 0;
};

/// What a field, a measure or an expression gives. Absent and unreadable pass through expressions, and end as
/// not-applicable and not-tested. Text is borrowed, and small enough to travel in registers.
class Value {
 public:
  enum class State : std::uint8_t { absent, unreadable, known };

  static Value absent() { return {State::absent, 0}; }
  /// With no reason, the subject is asked for one.
  static Value unreadable(const char* reason = nullptr) { return of(State::unreadable, reason); }
  static Value of_number(double number) { return of(State::known, number); }
  static Value of_truth(bool truth) { return of_number(truth ? 1 : 0); }
  static Value of_text(const char* text) { return of(State::known, text); }
  static Value of_series(const Series& series) { return of(State::known, &series); }

  bool is_known() const { return state_ == State::known; }
  bool is_absent() const { return state_ == State::absent; }
  bool is_unreadable() const { return state_ == State::unreadable; }
  bool is_true() const { return is_known() && bits_ != 0; }
  bool is_false() const { return is_known() && bits_ == 0; }

  double number() const { return std::bit_cast<double>(bits_); }
  const char* text() const { return std::bit_cast<const char*>(static_cast<std::uintptr_t>(bits_)); }
  const char* reason() const { return text(); }
  const Series& series() const { return *std::bit_cast<const Series*>(static_cast<std::uintptr_t>(bits_)); }

 private:
  Value(State state, std::uint64_t bits) : bits_(bits), state_(state) {}
  static Value of(State state, double number) { return {state, std::bit_cast<std::uint64_t>(number)}; }
  static Value of(State state, const void* pointer) { return {state, std::bit_cast<std::uintptr_t>(pointer)}; }

  std::uint64_t bits_;
  State state_;
};

}  // namespace sigconform
