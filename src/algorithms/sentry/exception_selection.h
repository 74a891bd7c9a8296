#pragma once

#include "algorithms/sentry/stack_component.h"

namespace faultprint::sentry {

// The exceptions of a chain or group that go into the hash, in the order in which they do.
List<AppAndSystem> select_exceptions(const Context& context);

}  // namespace faultprint::sentry
