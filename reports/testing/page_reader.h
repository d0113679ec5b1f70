#pragma once

#include <gtest/gtest.h>

#include <pugixml.hpp>
#include <string>
#include <vector>

namespace sigconform {

/// Lets tests ask a page's body questions in XPath.
class PageReader {
 public:
  explicit PageReader(const std::string& html) {
    const std::size_t start = html.find("<body>");
    const std::string body = html.substr(start, html.rfind("\n<script>") - start) + "</body>";
    EXPECT_TRUE(document_.load_string(body.c_str(), pugi::parse_default | pugi::parse_ws_pcdata));
  }

  std::vector<std::string> texts(const std::string& path) const {
    std::vector<std::string> found;
    const pugi::xpath_query text_of("string(.)");
    pugi::xpath_node_set nodes = document_.select_nodes(path.c_str());
    nodes.sort();
    for (const pugi::xpath_node& node : nodes) found.push_back(text_of.evaluate_string(node));
    return found;
  }

  std::string text(const std::string& path) const { return pugi::xpath_query(path.c_str()).evaluate_string(document_); }

  std::vector<std::string> broken_links() const { return texts("//a[not(substring(@href, 2) = //@id)]/@href"); }

 private:
  pugi::xml_document document_;
};

}  // namespace sigconform
