#pragma once

#include "algorithms/algorithm.h"

namespace faultprint::rollbar {

struct Recipe {
  Component* tree;
  Text hash;
  // The innermost frame that counts, preferring the application's; or null.
  const Frame* culprit;
};

// The default fingerprint: of an exception's frames and class, or of a message without its data.
Recipe follow_recipe(const Event& event, const GroupingContext& context);

}  // namespace faultprint::rollbar
