#pragma once

#include <string>
#include <vector>

#include "engine/judge/rulebook.h"
#include "engine/result/mistake_words.h"

namespace sigconform {

/// Each condition of the rule, as its table has it.
std::vector<std::string> expressions_of(const Rulebook& book, const Rule& rule);

/// "8.3.2.3", or with the formats where they differ: "7.5 (full, compressed); 6.5 (full-2007)".
std::string clauses_of(const Rulebook& book, const Rule& rule);

std::vector<std::string> rules_citing(const Rulebook& book, std::size_t requirement);

std::vector<std::string> evidence_of(const Rulebook& book, const Rule& rule, std::string_view EvidenceKind::*words);

/// `text` on one line, with single spaces.
std::string one_line(std::string_view text);

/// `text` broken into lines of at most `width`, the first after `lead` and the rest indented as far.
std::string wrapped(std::string_view lead, std::string_view text, std::size_t width);

/// "8.2.6 (full, compressed); 8.2 (processed)".
std::string clauses_of(const MistakeWords& mistake);

}  // namespace sigconform
