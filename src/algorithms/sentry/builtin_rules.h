#pragma once

#include "algorithms/sentry/profile.h"
#include "support/arena.h"
#include "support/text.h"

namespace faultprint::sentry {

// The text of our stand-in for Sentry's built-in stack trace rules. It lives in `arena`.
Text builtin_stack_rule_text(const Profile& profile, Arena& arena);

Text builtin_fingerprint_rule_text();

}  // namespace faultprint::sentry
