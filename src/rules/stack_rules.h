// Stack trace rules in Sentry's syntax, which hold both users' rules and the built-in knowledge of
// frames. stack_rule_grammar.cpp compiles them and stack_rules.cpp applies them.
#pragma once

#include <cstdint>

#include "event/event.h"
#include "event/platform.h"
#include "rules/glob.h"
#include "rules/rule_index.h"
#include "support/arena.h"
#include "support/list.h"
#include "support/status.h"

namespace faultprint {

struct FrameMatcher {
  // The first kIndexedKeys are fields of a frame that no rule changes.
  enum class Key : uint8_t {
    function,
    module,
    path,
    package,
    category,
    type,
    value,
    mechanism,
    family,
    app
  };
  static constexpr size_t kIndexedKeys = 4;

  bool is_about_exception() const { return key >= Key::type && key <= Key::mechanism; }

  Key key = Key::function;
  // -1 for the caller, 1 for the callee.
  int8_t offset = 0;
  bool is_negated = false;
  bool wants_in_app = false;
  // A set of Family bits.
  uint8_t families = 0;
  Glob glob;
};

struct FrameAction {
  // `none` is for what Sentry accepts and ignores.
  enum class Kind : uint8_t { app, category, group, max_frames, min_frames, none };
  enum class Range : uint8_t { matched, later, earlier };

  Kind kind = Kind::none;
  Range range = Range::matched;
  bool turns_on = false;
  uint32_t limit = 0;
  Text category;
};

struct StackRule {
  RuleSource source;
  List<FrameMatcher> matchers;
  List<FrameAction> actions;
  bool classifies = false;
  bool affects_grouping = false;
  bool is_in_index = false;
  // It has an `app` or `category` matcher, so each pass may find other matches.
  bool reads_decisions = false;
};

class StackRules;

// A stack made ready for rules. Names and paths must not change while this is in use.
class RuleTarget {
 public:
  // `owner` is the exception that the frames belong to, or null.
  RuleTarget(Frames& frames, const Exception* owner, Text event_platform, Arena& scratch);

 private:
  friend class StackRules;

  struct Entry {
    Frame* frame;
    Text fields[FrameMatcher::kIndexedKeys];
    Family family;
  };

  bool could_match(const StackRule& rule) const;
  bool matches(const StackRule& rule, size_t index) const;
  bool matches_exception(const StackRule& rule) const;
  bool holds(const FrameMatcher& matcher, const Entry& entry) const;
  // Returns the candidates that matched.
  FrameSet run(const StackRule& rule, FrameSet candidates, bool is_classifying);
  void act(const StackRule& rule, const FrameAction& action, size_t match);

  // For each rule of a set, the frames that it may match. Both passes use it.
  struct Candidates {
    const StackRules* rules;
    FrameSet* frames;
  };

  List<Entry> entries_;
  List<Candidates> candidates_;
  FrameKeys keys_;
  // What at least one frame has: a set of Family bits, and each field up to `category`.
  uint8_t families_ = 0;
  bool has_field_[FrameMatcher::kIndexedKeys + 1] = {};
  List<uint32_t> matched_;
  Frames& frames_;
  const Exception* owner_;
  Arena& scratch_;
};

class StackRules {
 public:
  enum class Origin : uint8_t { builtin, user };

  // Appends the rules in `text`, or none if it has a mistake. They point into `text` and `arena`.
  Status add(Text text, Origin origin, Arena& arena, Arena& scratch);

  // The first pass: +app, -app and category.
  void classify(RuleTarget& target) const;
  // The second pass, once every rule set has had its first: +group, -group and the frame limits.
  void mark_grouping(RuleTarget& target) const;

  bool empty() const { return rules_.empty(); }
  const List<StackRule>& rules() const { return rules_; }

 private:
  void index_rules(size_t first, Arena& arena);
  FrameSet* candidates_in(RuleTarget& target) const;
  void run_pass(RuleTarget& target, bool is_classifying) const;

  List<StackRule> rules_;
  RuleIndex index_;
};

// The pattern of `family:`, which fingerprint rules have too, as a set of Family bits.
uint8_t parse_families(Text list);

}  // namespace faultprint
