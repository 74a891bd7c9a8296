#pragma once

#include "algorithms/sentry/stack_component.h"

namespace faultprint::sentry {

// `system` is null for an exception without frames.
AppAndSystem exception_components(const Exception& exception, const Context& context);

// Whether an exception group keeps only one of the two. Parts that are not used must agree too.
bool are_alike(const AppAndSystem& left, const AppAndSystem& right);

}  // namespace faultprint::sentry
