#pragma once

#include "algorithms/sentry/context.h"

namespace faultprint::sentry {

// The same thing seen by its application frames and by all of them. Either may be null.
struct AppAndSystem {
  Component* app = nullptr;
  Component* system = nullptr;
};

// Both are null if there are no frames.
AppAndSystem stack_components(const Frames& frames, const Context& context);

}  // namespace faultprint::sentry
