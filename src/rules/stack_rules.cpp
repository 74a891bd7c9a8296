#include "rules/stack_rules.h"

namespace faultprint {
namespace {

using Key = FrameMatcher::Key;
using Kind = FrameAction::Kind;

constexpr Text kUnknown = "<unknown>";
constexpr auto kCategory = static_cast<size_t>(Key::category);

constexpr bool is_indexed(Key key) {
  return static_cast<size_t>(key) < FrameMatcher::kIndexedKeys;
}

Text exception_field(const Exception* exception, Key key) {
  if (exception == nullptr) return kUnknown;
  if (key == Key::type) return first_non_empty(exception->type, kUnknown);
  return first_non_empty(key == Key::value ? exception->value : exception->mechanism, kUnknown);
}

}  // namespace

RuleTarget::RuleTarget(Frames& frames, const Exception* owner, Text event_platform, Arena& scratch)
    : keys_(frames.size(), scratch), frames_(frames), owner_(owner), scratch_(scratch) {
  entries_.reserve(scratch, frames.size());
  matched_.reserve(scratch, frames.size());
  const Family event_family = family_of(event_platform);
  for (Frame& frame : frames) {
    if (frame.is_blank) continue;
    const Text function = first_non_empty(frame.function, kUnknown);
    const Family family = frame.platform.empty() ? event_family : family_of(frame.platform);
    Entry& entry = entries_.push(
        scratch, {&frame, {function, frame.module, frame.path(), frame.package}, family});
    families_ |= static_cast<uint8_t>(family);
    has_field_[kCategory] |= !frame.category.empty();
    for (uint8_t key = 0; key < FrameMatcher::kIndexedKeys; ++key) {
      keys_.add(entry.fields[key], key, entries_.size() - 1, scratch);
      has_field_[key] |= !entry.fields[key].empty();
    }
  }
}

// Most of a large rule file is about other platforms, which one look at the stack rules out.
bool RuleTarget::could_match(const StackRule& rule) const {
  for (const FrameMatcher& matcher : rule.matchers) {
    if (matcher.is_negated) continue;
    if (matcher.key == Key::family && (matcher.families & families_) == 0) return false;
    if (matcher.key <= Key::category && !has_field_[static_cast<size_t>(matcher.key)]) return false;
  }
  return true;
}

bool RuleTarget::holds(const FrameMatcher& matcher, const Entry& entry) const {
  const Frame& frame = *entry.frame;
  if (is_indexed(matcher.key)) {
    const auto key = static_cast<size_t>(matcher.key);
    return !entry.fields[key].empty() && matcher.glob.matches(entry.fields[key], scratch_);
  }
  if (matcher.key == Key::app) return (frame.in_app == Flag::yes) == matcher.wants_in_app;
  if (matcher.key == Key::family) {
    return (matcher.families & static_cast<uint8_t>(entry.family)) != 0;
  }
  return !frame.category.empty() && matcher.glob.matches(frame.category, scratch_);
}

bool RuleTarget::matches(const StackRule& rule, size_t index) const {
  for (const FrameMatcher& matcher : rule.matchers) {
    if (matcher.is_about_exception()) continue;
    const size_t neighbour = index + matcher.offset;
    if (neighbour >= entries_.size()) return false;
    if (holds(matcher, entries_[neighbour]) == matcher.is_negated) return false;
  }
  return true;
}

bool RuleTarget::matches_exception(const StackRule& rule) const {
  for (const FrameMatcher& matcher : rule.matchers) {
    if (!matcher.is_about_exception()) continue;
    const bool holds = matcher.glob.matches(exception_field(owner_, matcher.key), scratch_);
    if (holds == matcher.is_negated) return false;
  }
  return true;
}

// A range leaves out the frames that a later match will write again, which keeps a rule linear.
void RuleTarget::act(const StackRule& rule, const FrameAction& action, size_t match) {
  has_field_[kCategory] |= action.kind == Kind::category;
  if (action.kind == Kind::max_frames) frames_.most = {action.limit, &rule.source};
  if (action.kind == Kind::min_frames) frames_.fewest = {action.limit, &rule.source};
  const bool is_last = match + 1 == matched_.size();
  size_t first = matched_[match];
  size_t end = first + 1;
  if (action.range == FrameAction::Range::later) {
    first = end;
    end = is_last ? entries_.size() : matched_[match + 1] + 1;
  } else if (action.range == FrameAction::Range::earlier) {
    end = is_last ? first : 0;
    first = 0;
  }
  for (size_t i = first; i < end; ++i) {
    Frame& frame = *entries_[i].frame;
    if (action.kind == Kind::category) frame.category = action.category;
    if (action.kind == Kind::app) {
      frame.in_app = to_flag(action.turns_on);
      frame.in_app_rule = &rule.source;
    } else if (action.kind == Kind::group) {
      frame.group = to_flag(action.turns_on);
      frame.group_rule = &rule.source;
    }
  }
}

// All matches are found first, so that a rule never sees its own changes.
FrameSet RuleTarget::run(const StackRule& rule, FrameSet candidates, bool is_classifying) {
  if (!could_match(rule)) return 0;
  matched_.keep_first(0);
  FrameSet matched = 0;
  for (size_t index = 0; index < entries_.size(); ++index) {
    if ((candidates & frame_bit(index)) == 0 || !matches(rule, index)) continue;
    matched_.push(scratch_, static_cast<uint32_t>(index));
    matched |= frame_bit(index);
  }
  if (matched == 0 || !matches_exception(rule)) return 0;
  for (size_t match = 0; match < matched_.size(); ++match) {
    for (const FrameAction& action : rule.actions) {
      if ((action.kind <= Kind::category) == is_classifying) act(rule, action, match);
    }
  }
  return matched;
}

void StackRules::index_rules(size_t first, Arena& arena) {
  for (size_t i = first; i < rules_.size(); ++i) {
    for (const FrameMatcher& matcher : rules_[i].matchers) {
      rules_[i].reads_decisions |= matcher.key == Key::app || matcher.key == Key::category;
      const bool names_own_frame =
          is_indexed(matcher.key) && !matcher.is_negated && matcher.offset == 0;
      if (rules_[i].is_in_index || !names_own_frame || !RuleIndex::can_file(matcher.glob)) continue;
      index_.file(static_cast<uint32_t>(i), matcher.glob, static_cast<uint8_t>(matcher.key), arena);
      rules_[i].is_in_index = true;
    }
  }
}

FrameSet* StackRules::candidates_in(RuleTarget& target) const {
  for (const RuleTarget::Candidates& known : target.candidates_) {
    if (known.rules == this) return known.frames;
  }
  FrameSet* candidates = target.scratch_.array<FrameSet>(rules_.size());
  for (size_t i = 0; i < rules_.size(); ++i) {
    candidates[i] = rules_[i].is_in_index ? 0 : ~FrameSet{0};
  }
  index_.look_up(target.keys_, candidates);
  return target.candidates_.push(target.scratch_, {this, candidates}).frames;
}

void StackRules::run_pass(RuleTarget& target, bool is_classifying) const {
  if (rules_.empty()) return;
  FrameSet* candidates = candidates_in(target);
  for (size_t i = 0; i < rules_.size(); ++i) {
    const StackRule& rule = rules_[i];
    if (candidates[i] == 0 || !(is_classifying ? rule.classifies : rule.affects_grouping)) continue;
    const FrameSet matched = target.run(rule, candidates[i], is_classifying);
    if (!rule.reads_decisions) candidates[i] = matched;
  }
}

void StackRules::classify(RuleTarget& target) const {
  run_pass(target, true);
}

void StackRules::mark_grouping(RuleTarget& target) const {
  run_pass(target, false);
}

}  // namespace faultprint
