#pragma once

#include "event/event.h"
#include "normalize/masked_span.h"
#include "support/arena.h"
#include "support/list.h"
#include "support/text.h"

namespace faultprint {

// A node of the tree that an algorithm builds. A hash is made of the values of the leaves that
// count, and an explanation is the same tree written out, so the two cannot disagree.
struct Component {
  static Component& root(Text kind, Arena& arena) { return arena.make(Component{kind}); }

  Component& add(Text child_kind, Arena& arena) { return adopt(root(child_kind, arena)); }
  Component& add_leaf(Text child_kind, Text child_value, Arena& arena);
  // `child` must have no parent yet.
  Component& adopt(Component& child);

  // Leaves this and all below it out of the hash. `why` is a literal, so it costs nothing.
  Component& ignore(Text why, const RuleSource* deciding_rule = nullptr);

  // The next component under `top` in depth-first order, or null. It passes over the children of
  // this one unless `descend` is set.
  const Component* following(const Component& top, bool descend) const;

  // Such as "exception", "stack", "frame", "function" or "message".
  Text kind;
  // What a leaf gives to the hash.
  Text value;
  // What `value` was made from, if that differs.
  Text original;
  // Why it counts, does not count, or was changed.
  Text reason;
  bool counts = true;
  const RuleSource* rule = nullptr;
  const Frame* frame = nullptr;
  // The parts of `original` that were masked, in order. Filled only for an explanation.
  List<MaskedSpan> masks;

  Component* parent = nullptr;
  Component* first_child = nullptr;
  Component* last_child = nullptr;
  Component* next = nullptr;
};

}  // namespace faultprint
