#include "engine/corpus/corpus.h"

#include "engine/base/embedded.h"
#include "engine/corpus/action.h"

namespace sigconform {

std::vector<CorpusCase> build_cases(const YamlNode& recipes) {
  std::vector<CorpusCase> cases;
  for (CaseDraft& draft : read_recipes(recipes)) {
    CorpusCase& result = cases.emplace_back(std::move(draft.result));
    const RecipeModel model = build_model(result.format.value(), draft.actions);
    if (!model.source.empty()) {
      const std::string path = model.source_path.empty() ? "evidence/" + result.name + ".csv" : model.source_path;
      result.side_files.push_back({path, Bytes(model.source.begin(), model.source.end())});
      result.arguments.insert(result.arguments.end(), {"--source", path});
    }
    apply_byte_actions(draft.actions, write_record(model.record), model.chosen.value_or(0) + 1, result);
  }
  return cases;
}

std::vector<CorpusCase> build_corpus() {
  std::vector<CorpusCase> cases;
  for (const EmbeddedFile& file : embedded_files()) {
    if (!file.path.starts_with("corpus/recipes/")) continue;
    for (CorpusCase& made : build_cases(file.yaml())) cases.push_back(std::move(made));
  }
  return cases;
}

}  // namespace sigconform
