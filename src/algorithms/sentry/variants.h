#pragma once

#include "algorithms/sentry/context.h"

namespace faultprint::sentry {

// A prepared event's variants, with their hashes in the server's order.
List<Variant> variants_of(const Context& context);

}  // namespace faultprint::sentry
