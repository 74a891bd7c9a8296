// [ caller ] | matcher matcher... | [ callee ] action action...
#include "event/platform.h"
#include "rules/rule_scanner.h"
#include "rules/stack_rules.h"

namespace faultprint {
namespace {

using Key = FrameMatcher::Key;
using Kind = FrameAction::Kind;

constexpr Text kLanguage = "stack trace rules";

// Both lists are in the order of FrameMatcher::Key.
constexpr Text kKeys = "function module path package category type value mechanism family app";
constexpr Text kLongKeys =
    "stack.function stack.module stack.abs_path stack.package category error.type error.value "
    "error.mechanism";

class RuleParser {
 public:
  RuleParser(RuleScanner& scanner, StackRule& rule, Arena& arena)
      : scanner_(scanner), rule_(rule), arena_(arena) {}

  Status parse() {
    if (const Status status = read_matchers(); status.failed()) return status;
    do {
      if (const Status status = read_action(); status.failed()) return status;
      scanner_.skip_spaces();
    } while (!scanner_.at_end() && scanner_.peek() != '#');
    return {};
  }

 private:
  Status read_matchers() {
    if (scanner_.consume_token("[")) {
      if (const Status status = read_neighbour(-1); status.failed()) return status;
      if (!scanner_.consume_token("|")) return scanner_.expected("| after the caller's matcher");
    }
    do {
      if (const Status status = read_matcher(0); status.failed()) return status;
      scanner_.skip_spaces();
    } while (scanner_.at_matcher());
    if (!scanner_.consume_token("|")) return {};
    return scanner_.consume_token("[") ? read_neighbour(1)
                                       : scanner_.expected("[ and the callee's matcher");
  }

  Status read_neighbour(int8_t offset) {
    if (const Status status = read_matcher(offset); status.failed()) return status;
    return scanner_.consume_token("]") ? Status()
                                       : scanner_.expected("a space and ] after the matcher");
  }

  Status read_matcher(int8_t offset) {
    if (!scanner_.at_matcher()) return scanner_.expected("a matcher such as function:name");
    FrameMatcher& matcher = rule_.matchers.push(arena_);
    matcher.offset = offset;
    matcher.is_negated = scanner_.consume("!");
    const Text key = scanner_.take_while(is_key_char);
    const Text known = contains(key, '.') ? kLongKeys : kKeys;
    const size_t index = word_index(known, key);
    if (index == kNotFound) return scanner_.unknown("matcher", key, known);
    if (!scanner_.consume(":")) return scanner_.expected("a colon after the key");
    matcher.key = static_cast<Key>(index);
    return read_pattern(matcher);
  }

  Status read_pattern(FrameMatcher& matcher) {
    if (matcher.key == Key::app) return scanner_.read_boolean(matcher.wants_in_app, arena_);
    Text pattern;
    const Status status = scanner_.read_pattern(pattern, arena_);
    if (matcher.key == Key::family) {
      matcher.families = parse_families(pattern);
    } else {
      const bool is_path = matcher.key == Key::path || matcher.key == Key::package;
      matcher.glob = Glob::compile(pattern, {.is_path = is_path}, arena_);
    }
    return status;
  }

  Status read_action() {
    FrameAction& action = rule_.actions.push(arena_);
    const Text rest = scanner_.rest();
    const size_t sign_at = char_at(rest, 0) == '^' || char_at(rest, 0) == 'v' ? 1 : 0;
    const char sign = char_at(rest, sign_at);
    const Status status = sign == '+' || sign == '-' ? read_flag(action) : read_setting(action);
    rule_.classifies = rule_.classifies || action.kind <= Kind::category;
    rule_.affects_grouping = rule_.affects_grouping || action.kind > Kind::category;
    return status;
  }

  Status read_flag(FrameAction& action) {
    if (scanner_.consume("^")) action.range = FrameAction::Range::later;
    if (scanner_.consume("v")) action.range = FrameAction::Range::earlier;
    action.turns_on = scanner_.peek() == '+';
    scanner_.advance(1);
    const Text name = scanner_.take_while(is_name_char);
    if (equals(name, "app")) action.kind = Kind::app;
    if (equals(name, "group")) action.kind = Kind::group;
    if (action.kind != Kind::none || is_any_of(name, {"prefix", "sentinel"})) return {};
    return scanner_.unknown("action", name, "app group");
  }

  Status read_setting(FrameAction& action) {
    constexpr Text kSettings = "category max-frames min-frames invert-stacktrace";
    constexpr Kind kKinds[] = {Kind::category, Kind::max_frames, Kind::min_frames, Kind::none};
    const Text start = scanner_.rest();
    const Text name = scanner_.take_while(is_key_char);
    if (!scanner_.consume_token("=")) {
      return scanner_.expected("an action such as -app, +group or max-frames=3",
                               before(start, " "));
    }
    const size_t index = word_index(kSettings, name);
    if (index == kNotFound) return scanner_.unknown("setting", name, kSettings);
    action.kind = kKinds[index];
    const Text value = scanner_.take_while(is_key_char);
    if (value.empty()) return scanner_.expected("a value after =");
    action.category = value;
    if (action.kind != Kind::max_frames && action.kind != Kind::min_frames) return {};
    constexpr size_t kMostDigits = 9;
    const bool is_count = consists_of(value, is_digit) && value.size() <= kMostDigits;
    action.limit = static_cast<uint32_t>(parse_integer(value));
    return is_count ? Status() : scanner_.expected("a number of frames", value);
  }

  RuleScanner& scanner_;
  StackRule& rule_;
  Arena& arena_;
};

}  // namespace

uint8_t parse_families(Text list) {
  constexpr uint8_t kAll = 0xFF;
  uint8_t families = 0;
  while (!list.empty()) {
    const Text name = next_piece(list, ',');
    if (equals(name, "all")) return kAll;
    if (is_any_of(name, {"javascript", "native", "other"})) {
      families |= static_cast<uint8_t>(family_of(name));
    }
  }
  return families;
}

Status StackRules::add(Text text, Origin origin, Arena& arena, Arena& scratch) {
  if (const Status status = check_rule_size(text, kLanguage, scratch); status.failed())
    return status;
  // Built aside, so that a mistake leaves the rules as they were.
  List<StackRule> rules = rules_.clone(arena);
  for (RuleScanner scanner(text, kLanguage, scratch); scanner.next_rule();) {
    StackRule& rule = rules.push(arena);
    rule.source = scanner.source();
    rule.source.is_builtin = origin == Origin::builtin;
    if (const Status status = RuleParser(scanner, rule, arena).parse(); status.failed())
      return status;
  }
  const size_t first_new = rules_.size();
  rules_ = rules;
  index_rules(first_new, arena);
  return {};
}

}  // namespace faultprint
