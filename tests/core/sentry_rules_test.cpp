#include <gtest/gtest.h>

#include "algorithms/sentry/builtin_rules.h"
#include "rules/stack_rules.h"

namespace faultprint::sentry {
namespace {

TEST(SentryBuiltinRules, CompileWithWellFormedGlobs) {
  for (const Profile& profile : kProfiles) {
    Arena arena;
    StackRules rules;
    const Text text = builtin_stack_rule_text(profile, arena);
    const Status status = rules.add(text, StackRules::Origin::builtin, arena, arena);
    ASSERT_FALSE(status.failed()) << status.failure().message;
    EXPECT_FALSE(rules.empty());
    for (const StackRule& rule : rules.rules()) {
      for (const FrameMatcher& matcher : rule.matchers) {
        EXPECT_EQ(matcher.glob.mistake(), "") << rule.source.text;
      }
    }
  }
}

}  // namespace
}  // namespace faultprint::sentry
