#pragma once

#include <set>

#include "engine/inspect/node_list.h"

namespace sigconform {

/// Which samples or events get a node of their own: the first few, the last, and those that findings name.
struct SampleChoice {
  std::size_t first = 0;
  std::set<std::uint32_t> named;  ///< from 1
};

/// The fields of one representation of a format that is not compact. `number` counts from 1.
void add_representation_fields(NodeList& list, const Representation& representation, Format format,
                               std::uint32_t number, const SampleChoice& choice);

/// The inclusion field and the channel descriptions of a parameters object.
void add_descriptions(NodeList& list, const Parameters& parameters, Format format);

/// The node of all samples or events, with those chosen under it.
void add_samples(NodeList& list, const Representation& representation, Format format, std::uint32_t number,
                 const SampleChoice& choice);

}  // namespace sigconform
