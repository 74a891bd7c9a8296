#pragma once

#include <cstdint>

#include "read/node.h"
#include "support/arena.h"
#include "support/list.h"

namespace faultprint {

struct NodeVisit {
  const Node* node;
  // The position of its parent's visit, or kNotFound for the root.
  size_t parent;
  // Its position among its siblings.
  uint32_t ordinal;
};

// `root` and all below it, in the order in which JSON would have them.
List<NodeVisit> walk_nodes(const Node& root, Arena& arena);

// Compact JSON.
Text node_json(const Node& root, Arena& arena);

}  // namespace faultprint
