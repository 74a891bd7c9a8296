#include "algorithms/component.h"

namespace faultprint {

Component& Component::add_leaf(Text child_kind, Text child_value, Arena& arena) {
  Component& leaf = add(child_kind, arena);
  leaf.value = child_value;
  return leaf;
}

Component& Component::adopt(Component& child) {
  child.parent = this;
  (last_child == nullptr ? first_child : last_child->next) = &child;
  last_child = &child;
  return child;
}

Component& Component::ignore(Text why, const RuleSource* deciding_rule) {
  counts = false;
  reason = why;
  rule = deciding_rule;
  return *this;
}

const Component* Component::following(const Component& top, bool descend) const {
  if (descend && first_child != nullptr) return first_child;
  for (const Component* at = this; at != &top; at = at->parent) {
    if (at->next != nullptr) return at->next;
  }
  return nullptr;
}

}  // namespace faultprint
