#pragma once

#include "algorithms/sentry/context.h"

namespace faultprint::sentry {

// A frame's module, file, function and context line, and whether it counts when taken alone.
Component& frame_component(const Frame& frame, const Context& context);

}  // namespace faultprint::sentry
