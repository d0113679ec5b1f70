#pragma once

#include "engine/base/yaml_document.h"
#include "engine/judge/judge.h"
#include "engine/judge/table_reader.h"

namespace sigconform {

/// A subject that is no signature record, which shows that the judge knows none: shelves that hold boxes.
class Shelves : public Subject {
 public:
  std::vector<std::vector<double>> weights;

  std::size_t count(std::size_t scope) override { return scope == 1 ? weights.size() : weights[shelf_].size(); }
  bool enter(std::size_t scope, std::size_t index) override {
    if (scope == 1) shelf_ = index;
    return true;
  }
  std::string_view obstacle() override { return "the label is torn"; }

  static const Vocabulary& vocabulary() {
    static const Vocabulary names = make_vocabulary();
    return names;
  }

 private:
  static Vocabulary make_vocabulary() {
    Vocabulary names;
    names.formats = {{"wood", "old"}, {"steel", "new"}};
    names.scopes = {{"store"}, {"shelf", 0}, {"box", 1, {}, true}};
    names.evidence = {{"scales", "--scales"}};
    using Index = std::size_t;
    names.add({"seven", "seven", 0, Type::number, [](Subject&, Index) { return Value::of_number(7); },
               [](Subject&, Index) {
                 return Location{4, 2, false, 16};
               }});
    names.add({"none", "none", 0, Type::number, [](Subject&, Index) { return Value::absent(); }});
    names.add({"torn", "torn", 0, Type::number, [](Subject&, Index) { return Value::unreadable(); }});
    names.add({"owner", "owner", 0, Type::text, [](Subject&, Index) { return Value::of_text("ab"); }});
    names.add({"shelf.boxes", "number of boxes", 1, Type::number, [](Subject& subject, Index index) {
                 return Value::of_number(static_cast<double>(static_cast<Shelves&>(subject).weights[index].size()));
               }});
    names.add({"box.weight", "weight", 2, Type::number, [](Subject& subject, Index index) {
                 const auto& shelves = static_cast<Shelves&>(subject);
                 return Value::of_number(shelves.weights[shelves.shelf_][index]);
               }});
    return names;
  }

  std::size_t shelf_ = 0;
};

/// `table` is read as the file t.yaml, with the tolerance `limit` at 10.
inline Rulebook shelf_rules(const std::string& table) {
  const YamlDocument document("t.yaml", as_bytes(table));
  Rulebook book{.vocabulary = &Shelves::vocabulary(), .tables = {Table{}}, .tolerances = {{"limit", 10}}};
  read_tables({document.root()}, book);
  return book;
}

/// Judges by one rule, of which `keys` are all but the id and the level.
inline Judgement judge_shelves(const std::string& keys, std::vector<std::vector<double>> weights = {}) {
  const Rulebook book = shelf_rules("rules: [{id: A, level: 1, " + keys + "}]");
  Shelves shelves;
  shelves.weights = std::move(weights);
  return Judge(Plan(book, 0, {})).judge(shelves);
}

}  // namespace sigconform
