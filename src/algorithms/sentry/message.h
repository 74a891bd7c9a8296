#pragma once

#include "algorithms/sentry/context.h"

namespace faultprint::sentry {

// A leaf for a message: cut to two lines, and with placeholders for its data.
Component& message_leaf(Text text, const Context& context);

// Puts placeholders into a leaf's value, and says so if that changes it.
void put_placeholders(Component& leaf, const Context& context);

}  // namespace faultprint::sentry
