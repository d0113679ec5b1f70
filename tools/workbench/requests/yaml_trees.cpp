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

void add_places(const YamlNode& node, bool key_is_there, std::size_t line, Reply& keys, Reply& places) {
  const std::size_t before = places.size();
  const auto descend = [&](const Reply& key, const YamlNode& value, bool on_line) {
    keys.push_back(key);
    add_places(value, on_line, line, keys, places);
    keys.erase(keys.size() - 1);
  };
  if (node.is_list()) {
    std::size_t index = 0;
    for (const YamlNode& item : node.items()) descend(index++, item, false);
  } else if (node.is_map()) {
    for (const auto& [key, value] : node.entries()) descend(valid_utf8(key.text()), value, key.line() == line);
  }
  if (places.size() == before && (key_is_there || node.line() == line)) places.push_back(keys);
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

Reply yaml_places(const std::string& path, std::size_t line) {
  Reply keys = Reply::array();
  Reply places = Reply::array();
  add_places(YamlDocument(path).root(), false, line, keys, places);
  return places;
}

std::string json_as_yaml(const Reply& tree) {
  YAML::Emitter out;
  emit_tree(tree, out);
  return std::string(out.c_str()) + '\n';
}

}  // namespace sigconform
