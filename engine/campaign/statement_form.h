#pragma once

#include <string>

#include "engine/campaign/survey.h"
#include "engine/judge/rulebook.h"

namespace sigconform {

struct ProductNames {
  std::string supplier;
  std::string product;
  std::string version;
};

/// A commented statement in YAML, filled in as far as the survey goes. It attests nothing: only the supplier can.
std::string statement_form(const Rulebook& book, const Survey& survey, const ProductNames& names);

}  // namespace sigconform
