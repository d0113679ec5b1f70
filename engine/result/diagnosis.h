#pragma once

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "engine/base/bytes.h"
#include "engine/result/mistake_words.h"

namespace sigconform {

/// A list that never changes, so that the records of one encoder can share it.
template <typename T>
class SharedList {
 public:
  SharedList() = default;
  explicit SharedList(std::vector<T> items) : items_(std::make_shared<const std::vector<T>>(std::move(items))) {}

  const std::vector<T>& items() const {
    static const std::vector<T> none;
    return items_ ? *items_ : none;
  }

  auto begin() const { return items().begin(); }
  auto end() const { return items().end(); }
  bool empty() const { return items().empty(); }
  std::size_t size() const { return items().size(); }
  const T& front() const { return items().front(); }
  const T& operator[](std::size_t index) const { return items()[index]; }
  bool operator==(const SharedList& other) const { return items_ == other.items_ || items() == other.items(); }

 private:
  std::shared_ptr<const std::vector<T>> items_;
};

/// A mistake of the encoder, and the first place where it shows in one record.
struct Cause {
  const MistakeWords* words = nullptr;  ///< they last as long as the program
  std::string_view clause;              ///< in the record's format
  bool certain = true;                  ///< see Diagnosis::doubt
  std::string field;                    ///< in plain words, e.g. "scale of X"
  std::uint32_t offset = 0;
  bool in_parameters = false;
  Bytes found;  ///< empty for a field that was left out
  Bytes meant;  ///< empty for bytes that do not belong

  bool operator==(const Cause&) const = default;
};

struct FieldValue {
  std::string field;
  std::string value;

  bool operator==(const FieldValue&) const = default;
};

/// One of several ways to explain a record.
struct Alternative {
  std::string_view format;
  SharedList<Cause> causes;
  std::vector<FieldValue> values;      ///< of the fields that tell it from the others
  std::vector<std::string> remaining;  ///< the findings of the record that it gives, as "ID: message"
  bool conforms = false;               ///< that record does

  bool operator==(const Alternative&) const = default;
};

struct WaitingRecord;

/// Why a record is as it is. Without causes there is no diagnosis. It never bears on a verdict.
struct Diagnosis {
  SharedList<Cause> causes;                      ///< of the likeliest reading. They are all certain, or none is
  std::string_view format;                       ///< of the record that was meant
  std::string_view doubt;                        ///< why they are not certain
  SharedList<Alternative> alternatives;          ///< only if they are not certain; the first has `causes`
  std::vector<const MistakeWords*> same_bytes;   ///< other mistakes that would give the same record
  std::vector<std::string> hidden_findings;      ///< what only the meant record shows, as "ID: message"
  std::shared_ptr<const WaitingRecord> waiting;  ///< until its batch has been judged

  bool is_certain() const {
    return std::all_of(causes.begin(), causes.end(), [](const Cause& cause) { return cause.certain; });
  }
};

}  // namespace sigconform
