#pragma once

#include "event/event.h"
#include "read/node.h"
#include "support/arena.h"
#include "support/list.h"

namespace faultprint {

// A frame's file and method and an exception's class, as rollbar.js would send them.
Text rollbar_filename(const Frame& frame, const Event& event);
Text rollbar_method(const Frame& frame, const Event& event);
Text rollbar_class(const Exception& exception);

// An input as Rollbar's rules see it: its own fields, and where it is not a Rollbar item, also
// those of the item that rollbar.js would have made of it.
class ItemView {
 public:
  // `payload` is null for text.
  ItemView(const Node* payload, const Event& event, Arena& arena);

  // One value, which may be missing; with `*` in the path, one for each element there is.
  List<const Node*> values_at(Text path) const;

 private:
  const Node* own_;
  const Node* made_ = nullptr;
  bool is_item_;
  Arena& arena_;
};

}  // namespace faultprint
