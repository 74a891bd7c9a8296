#include "algorithms/faultprint/builtin_rules.h"

#include <gtest/gtest.h>

#include "rules/stack_rules.h"

namespace faultprint {
namespace {

TEST(BuiltinRules, CompileWithWellFormedGlobs) {
  for (size_t language = 0; language < kLanguageCount; ++language) {
    Arena arena;
    StackRules rules;
    const Text text = builtin_rule_text(static_cast<Language>(language));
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
}  // namespace faultprint
