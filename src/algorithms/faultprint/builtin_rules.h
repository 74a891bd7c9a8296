#pragma once

#include "event/platform.h"
#include "support/text.h"

namespace faultprint {

// What faultprint:1 knows about one language's frames, as stack trace rules.
Text builtin_rule_text(Language language);

}  // namespace faultprint
