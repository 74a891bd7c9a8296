#pragma once

#include "algorithms/sentry/context.h"

namespace faultprint::sentry {

// A demangled C++, Rust or Swift name without its types, parameters and generated parts.
Text shorten_native_function(Text name, Text platform, const Context& context);

}  // namespace faultprint::sentry
