#include "engine/input/xml_tree.h"

// Without this, expat.h does not declare the limits on the growth of entities.
#define XML_DTD
#include <expat.h>
#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <exception>
#include <memory>
#include <new>

#include "engine/input/document.h"
#include "engine/input/record_likeness.h"

namespace sigconform {
namespace {

// Entities may make a document of more than 1 MiB this many times as long.
constexpr float greatest_entity_growth = 3;
constexpr std::size_t entity_growth_from = std::size_t{1} << 20U;

class XmlParser {
 public:
  XmlParser() : parser_(XML_ParserCreate("UTF-8"), XML_ParserFree) {
    XML_Parser parser = parser_.get();
    if (parser == nullptr) throw std::bad_alloc();
    open_.push_back(&tree_.nodes.emplace_back());
    XML_SetUserData(parser, this);
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser, greatest_entity_growth);
    XML_SetBillionLaughsAttackProtectionActivationThreshold(parser, entity_growth_from);
    XML_SetElementHandler(parser, handler<&XmlParser::start>, handler<&XmlParser::end>);
    XML_SetCharacterDataHandler(parser, handler<&XmlParser::add_text>);
    XML_SetCommentHandler(parser, handler<&XmlParser::pass_over>);
    XML_SetProcessingInstructionHandler(parser, handler<&XmlParser::pass_over_instruction>);
    XML_SetEntityDeclHandler(parser, handler<&XmlParser::declare_entity>);
    XML_SetAttlistDeclHandler(parser, handler<&XmlParser::declare_attribute>);
    XML_SetSkippedEntityHandler(parser, handler<&XmlParser::skip_entity>);
    XML_SetExternalEntityRefHandler(parser, [](XML_Parser, const char*, const char*, const char*, const char*) {
      return static_cast<int>(XML_STATUS_ERROR);
    });
  }

  XmlTree parse(std::string_view text) {
    // Every attribute of a tag is in expat's memory before any handler is called.
    if (static_cast<std::size_t>(std::count(text.begin(), text.end(), '=')) > max_xml_marks) {
      tree_.problem = too_many_marks();
    }
    // Few and large pieces, since expat reads a token that is cut in two again from its start.
    constexpr std::size_t piece = std::size_t{1} << 29U;
    for (std::size_t at = 0; at < text.size() && !tree_.problem; at += piece) {
      const std::string_view part = text.substr(at, piece);
      const XML_Status status =
          XML_Parse(parser_.get(), part.data(), static_cast<int>(part.size()), at + piece >= text.size() ? 1 : 0);
      if (failure_) std::rethrow_exception(failure_);
      if (status != XML_STATUS_OK && !tree_.problem) tree_.problem = parser_problem();
    }
    // The text of an entity that is used stands among the values.
    for (const auto& [name, value] : entities_) {
      if (text.find('&' + name + ';') == std::string_view::npos) add_remark(value);
    }
    return std::move(tree_);
  }

 private:
  /// No exception may pass through expat.
  template <auto Method, typename... Arguments>
  static void handler(void* context, Arguments... arguments) {
    auto& self = *static_cast<XmlParser*>(context);
    if (self.failure_ || self.tree_.problem) return;
    try {
      (self.*Method)(arguments...);
    } catch (...) {
      self.failure_ = std::current_exception();
    }
    if (self.failure_ || self.tree_.problem) XML_StopParser(self.parser_.get(), XML_FALSE);
  }

  std::uint64_t line() const { return XML_GetCurrentLineNumber(parser_.get()); }

  static InputProblem too_many_marks() {
    return InputProblem::untestable(
        fmt::format("the XML has more than the limit of {} elements and attributes", max_xml_marks));
  }

  InputProblem outside_entity() const {
    return InputProblem::untestable(
        fmt::format("at line {}, the XML uses an entity from another file, which is not fetched", line()));
  }

  InputProblem parser_problem() const {
    const XML_Error error = XML_GetErrorCode(parser_.get());
    if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    if (error == XML_ERROR_EXTERNAL_ENTITY_HANDLING) return outside_entity();
    if (error == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) {
      return InputProblem::untestable(
          fmt::format("the XML's entities make it more than the limit of {} times as long", greatest_entity_growth));
    }
    const char* cause = XML_ErrorString(error);
    if (error == XML_ERROR_JUNK_AFTER_DOC_ELEMENT) cause = "text or a second root follows the root element";
    if (error == XML_ERROR_NO_ELEMENTS && open_.size() > 1) cause = "it is cut off";
    return InputProblem::broken(fmt::format("malformed XML at line {}, column {}: {}", line(),
                                            XML_GetCurrentColumnNumber(parser_.get()) + 1, cause));
  }

  XmlNode& add_node(std::string_view mark, std::string_view name) {
    XmlNode& node = tree_.nodes.emplace_back();
    node.name.assign(mark).append(name.substr(name.rfind(':') + 1));
    node.line = line();
    open_.back()->children.push_back(&node);
    if (tree_.nodes.size() > max_xml_marks) tree_.problem = too_many_marks();
    return node;
  }

  void start(const char* name, const char** attributes) {
    if (open_.size() > max_document_depth) {
      tree_.problem = InputProblem::untestable(
          fmt::format("at line {}, the XML is nested deeper than the limit of {}", line(), max_document_depth));
      return;
    }
    open_.push_back(&add_node("", name));
    // Those that a declaration adds are left out: one long default value would be copied into every element.
    for (int i = 0; i < XML_GetSpecifiedAttributeCount(parser_.get()); i += 2) {
      const std::string_view attribute = attributes[i];
      const bool is_address = attribute.starts_with("xmlns") || attribute.ends_with(":schemaLocation");
      if (is_address && !quotes_record(as_bytes(attributes[i + 1]))) continue;
      XmlNode& node = add_node("@", attribute);
      node.text = attributes[i + 1];
      node.whole = true;
    }
  }

  void end(const char* /*name*/) {
    open_.back()->whole = true;
    open_.pop_back();
  }

  void add_text(const char* text, int size) { open_.back()->text.append(text, static_cast<std::size_t>(size)); }
  void pass_over(const char* text) { add_remark(text); }

  void add_remark(std::string_view text) {
    if (!is_short_value(text.size())) tree_.remarks.emplace_back(text);
  }
  void pass_over_instruction(const char* /*target*/, const char* text) { pass_over(text); }
  void skip_entity(const char* /*name*/, int /*is_parameter*/) { tree_.problem = outside_entity(); }

  /// Entities within entities take expat's stack, and declared attributes its time at each element.
  void count_declaration() {
    if (++declarations_ <= max_xml_entities) return;
    tree_.problem = InputProblem::untestable(
        fmt::format("the XML declares more than the limit of {} entities and attributes", max_xml_entities));
  }

  void declare_entity(const char* name, int /*is_parameter*/, const char* value, int size, const char* /*base*/,
                      const char* /*system_id*/, const char* /*public_id*/, const char* /*notation*/) {
    count_declaration();
    if (value != nullptr) entities_.emplace_back(name, std::string(value, static_cast<std::size_t>(size)));
  }

  void declare_attribute(const char* /*element*/, const char* /*name*/, const char* /*type*/, const char* value,
                         int /*is_required*/) {
    count_declaration();
    if (value != nullptr) pass_over(value);
  }

  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_;
  XmlTree tree_;
  std::vector<XmlNode*> open_;
  std::size_t declarations_ = 0;
  std::vector<std::pair<std::string, std::string>> entities_;  ///< the name and the text of each
  std::exception_ptr failure_;
};

}  // namespace

const XmlNode& XmlNode::child(std::string_view child_name) const {
  static const XmlNode none;
  const auto letters = [](std::string_view name) {
    std::string lower = lower_case(name);
    std::erase_if(lower, [](char c) { return c == '-' || c == '@'; });
    return lower;
  };
  const std::string wanted = letters(child_name);
  const auto found = std::ranges::find_if(children, [&](const XmlNode* node) { return letters(node->name) == wanted; });
  return found == children.end() ? none : **found;
}

XmlTree parse_xml(std::string_view text) { return XmlParser().parse(text); }

}  // namespace sigconform
