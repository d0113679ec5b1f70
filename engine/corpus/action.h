#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/base/bytes.h"
#include "engine/base/yaml.h"
#include "engine/corpus/corpus.h"
#include "engine/encode/signature.h"
#include "engine/encode/simulated_movements.h"
#include "engine/encode/writer.h"

namespace sigconform {

/// One instruction of a recipe, as words. Asking for a word that is missing or malformed is a RunError at its line.
struct RecipeAction {
  YamlNode origin;
  std::vector<std::string> words;

  const std::string& verb() const { return words.front(); }
  const std::string& word(std::size_t index) const;
  double number(std::size_t index) const;

  /// A whole number, as the type that it is stored in.
  template <typename Number = std::int32_t>
  Number whole(std::size_t index) const {
    return static_cast<Number>(integer(index));
  }

  /// The word's position among `names`.
  std::size_t choice(std::size_t index, const std::vector<std::string>& names) const;

  /// The words from `first` on, as hexadecimal bytes. "00*200" repeats.
  Bytes bytes(std::size_t first) const;

  [[noreturn]] void fail(const std::string& cause) const;

 private:
  std::int64_t integer(std::size_t index) const;
};

/// Applies the actions that work on fields, and then those that work on the whole file, and gives `result` its bytes.
/// Lengths stay as they were written. Fields are those of `representation`, from 1.
void apply_byte_actions(const std::vector<RecipeAction>& actions, WrittenRecord written, std::size_t representation,
                        CorpusCase& result);

/// The channel that an action's word names.
std::size_t channel_in(const RecipeAction& action, std::size_t index);

/// Applies an action that starts with a channel's name. Its numbers are stored steps, without a signed channel's
/// offset.
void change_channel(const RecipeAction& action, Format format, Signature& signature);

/// Applies `drawing`, or an action that qualifies it. False for any other action.
bool choose_drawing(const RecipeAction& action, std::optional<MovementOptions>& drawing);

/// A record while its recipe's actions work on its values.
struct RecipeModel {
  SignatureRecord record;
  std::optional<std::size_t> chosen;  ///< the one representation that actions apply to, from 0
  std::optional<Bytes> event_types;
  std::optional<SignatureRecord> set_aside;  ///< the record, while actions work on its source alone
  std::string source;                        ///< pen data, if an action took it
  std::string source_path;
};

/// Builds made-up writing or a drawing, and applies the actions that work on values. It removes those from `actions`.
RecipeModel build_model(Format format, std::vector<RecipeAction>& actions);

/// The samples as pen data: comma-separated, in the common units, under a header of channel names.
std::string source_text(Format format, const Signature& signature);

/// One variant of a recipe in one format, before anything is built.
struct CaseDraft {
  CorpusCase result;  ///< all but the bytes and what the actions add
  std::vector<RecipeAction> actions;
};

/// docs/corpus.md describes the form.
std::vector<CaseDraft> read_recipes(const YamlNode& root);

}  // namespace sigconform
