#pragma once

#include "algorithms/sentry/pattern.h"

namespace faultprint::sentry {

// The kinds of data that Sentry replaces in messages.
extern const FormTable kPlaceholders;

}  // namespace faultprint::sentry
