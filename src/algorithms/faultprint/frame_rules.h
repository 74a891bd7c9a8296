#pragma once

#include "algorithms/algorithm.h"
#include "event/event.h"
#include "event/platform.h"
#include "rules/stack_rules.h"

namespace faultprint {

// Decides `in_app` and `group` for every frame: the built-in rules, then the user's.
class FrameRules {
 public:
  void apply(Frames& frames, const Exception* owner, Language language, Text event_platform,
             const GroupingContext& context);

 private:
  const StackRules& builtin(Language language, Arena& scratch);

  Arena arena_;
  // Compiled on first use, so that starting an engine costs nothing.
  StackRules builtin_[kLanguageCount];
};

}  // namespace faultprint
