#include <yaml-cpp/emitter.h>

#include "engine/base/text.h"
#include "engine/base/yaml_document.h"
#include "tools/workbench/requests/requests.h"

namespace sigconform {
namespace {

Reply tree_of(const YamlNode& node) {
  if (node.is_scalar()) return valid_utf8(node.text());
  Reply tree;
  if (node.is_list()) {
    tree = Reply::array();
    for (const YamlNode& item : node.items()) tree.push_back(tree_of(item));
  } else if (node.is_map()) {
    tree = Reply::object();
    for (const auto& [key, value] : node.entries()) {
      if (!value.is_empty()) tree[valid_utf8(key.text())] = tree_of(value);
    }
  }
  return tree.is_null() ? Reply("") : tree;
}

void emit_tree(const Reply& tree, YAML::Emitter& out) {
  if (tree.is_array()) {
    if (tree.empty() || tree.front().is_string()) out << YAML::Flow;
    out << YAML::BeginSeq;
    for (const Reply& item : tree) emit_tree(item, out);
    out << YAML::EndSeq;
  } else if (tree.is_object()) {
    if (tree.empty()) out << YAML::Flow;
    out << YAML::BeginMap;
    for (const auto& entry : tree.items()) {
      out << YAML::Key << entry.key() << YAML::Value;
      emit_tree(entry.value(), out);
    }
    out << YAML::EndMap;
  } else {
    out << tree.get<std::string>();
  }
}

}  // namespace

Reply yaml_as_json(const std::string& path) { return tree_of(YamlDocument(path).root()); }

std::string json_as_yaml(const Reply& tree) {
  YAML::Emitter out;
  emit_tree(tree, out);
  return std::string(out.c_str()) + '\n';
}

}  // namespace sigconform
