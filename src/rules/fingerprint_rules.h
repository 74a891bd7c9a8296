// Fingerprint rules in Sentry's syntax. fingerprint_rule_grammar.cpp compiles them and
// fingerprint_rules.cpp applies them.
#pragma once

#include <cstdint>

#include "event/event.h"
#include "rules/glob.h"
#include "rules/stack_rules.h"
#include "support/arena.h"
#include "support/list.h"
#include "support/status.h"

namespace faultprint {

// Which Sentry's matching to follow. The later one trims values, and `path` also tries `filename`.
// `v26_live` also finds among the tags what `copy_fields_to_tags` puts there.
enum class FingerprintDialect : uint8_t { v24, v26, v26_live };

// A live Sentry server does this, so that rules can say `tags.environment`, for one.
void copy_fields_to_tags(Event& event, Arena& arena);

struct EventMatcher {
  // Keys of one scope are adjacent: message, exception, frame, and then the event as a whole.
  enum class Key : uint8_t {
    message,
    type,
    value,
    function,
    module,
    path,
    package,
    app,
    logger,
    level,
    release,
    family,
    sdk,
    tag,
  };

  Key key = Key::message;
  bool is_negated = false;
  bool wants_in_app = false;
  Text tag;
  Text pattern;
  Glob glob;
};

struct FingerprintRule {
  RuleSource source;
  List<EventMatcher> matchers;
  // Variables stay as they were written, for the algorithm to resolve.
  List<Text> fingerprint;
  Text title;
};

class FingerprintRules {
 public:
  using Origin = StackRules::Origin;

  // Appends the rules in `text`, or none if it has a mistake. They point into `text` and `arena`.
  Status add(Text text, Origin origin, Arena& arena, Arena& scratch);

  // The first rule that matches sets the event's fingerprint, and its title if the rule has one.
  // False if none matches.
  bool apply(Event& event, FingerprintDialect dialect, Arena& arena) const;

  bool empty() const { return rules_.empty(); }

 private:
  List<FingerprintRule> rules_;
};

}  // namespace faultprint
