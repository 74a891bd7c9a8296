#pragma once

#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

// The name that `sdk:` matches, such as sentry.javascript.react; "other" for an SDK not known.
Text canonical_sdk_name(Text name, Arena& arena);

}  // namespace faultprint
