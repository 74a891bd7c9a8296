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

size_t index_in(Text words, Text word) {
  for (size_t index = 0; !words.empty(); ++index) {
    if (equals(next_piece(words, ' '), word)) return index;
  }
  return kNotFound;
}

constexpr bool is_key_char(char c) {
  return is_alphanumeric(c) || c == '_' || c == '.' || c == '-';
}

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
  bool consume_token(Text token) {
    scanner_.skip_spaces();
    const bool found = scanner_.consume(token);
    scanner_.skip_spaces();
    return found;
  }

  bool at_matcher() const {
    const Text rest = scanner_.rest();
    return char_at(rest, 0) == '!' || char_at(rest, skip_while(rest, 0, is_key_char)) == ':';
  }

  Status read_matchers() {
    if (consume_token("[")) {
      if (const Status status = read_neighbour(-1); status.failed()) return status;
      if (!consume_token("|")) return scanner_.expected("| after the caller's matcher");
    }
    do {
      if (const Status status = read_matcher(0); status.failed()) return status;
      scanner_.skip_spaces();
    } while (at_matcher());
    if (!consume_token("|")) return {};
    return consume_token("[") ? read_neighbour(1) : scanner_.expected("[ and the callee's matcher");
  }

  Status read_neighbour(int8_t offset) {
    if (const Status status = read_matcher(offset); status.failed()) return status;
    return consume_token("]") ? Status() : scanner_.expected("a space and ] after the matcher");
  }

  Status read_matcher(int8_t offset) {
    if (!at_matcher()) return scanner_.expected("a matcher such as function:name");
    FrameMatcher& matcher = rule_.matchers.push(arena_);
    matcher.offset = offset;
    matcher.is_negated = scanner_.consume("!");
    const Text key = scanner_.take_while(is_key_char);
    const Text known = contains(key, '.') ? kLongKeys : kKeys;
    const size_t index = index_in(known, key);
    if (index == kNotFound) return scanner_.unknown("matcher", key, known);
    if (!scanner_.consume(":")) return scanner_.expected("a colon after the key");
    matcher.key = static_cast<Key>(index);
    return read_pattern(matcher);
  }

  Status read_pattern(FrameMatcher& matcher) {
    const Text start = scanner_.rest();
    Text pattern;
    if (const Status status = scanner_.read_pattern(pattern, arena_); status.failed())
      return status;
    const Text written = drop_last(start, scanner_.rest().size());
    if (matcher.key == Key::family) {
      matcher.families = parse_families(pattern);
    } else if (matcher.key == Key::app) {
      const Flag wanted = parse_rule_boolean(pattern);
      if (wanted == Flag::unset) return scanner_.expected("yes or no", written);
      matcher.wants_in_app = wanted == Flag::yes;
    } else {
      const bool is_path = matcher.key == Key::path || matcher.key == Key::package;
      matcher.glob = Glob::compile(pattern, {.is_path = is_path}, arena_);
    }
    return {};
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
    if (!consume_token("=")) {
      return scanner_.expected("an action such as -app, +group or max-frames=3",
                               before(start, " "));
    }
    const size_t index = index_in(kSettings, name);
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

Flag parse_rule_boolean(Text word) {
  const auto is = [word](Text option) { return equals_ignoring_case(word, option); };
  if (is("1") || is("yes") || is("true")) return Flag::yes;
  return is("0") || is("no") || is("false") ? Flag::no : Flag::unset;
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
  rules_ = rules;
  return {};
}

}  // namespace faultprint
