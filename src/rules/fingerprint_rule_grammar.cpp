// matcher matcher... -> item, item... title="..."
#include "rules/fingerprint_rules.h"
#include "rules/fingerprint_variables.h"
#include "rules/rule_scanner.h"

namespace faultprint {
namespace {

using Key = EventMatcher::Key;

constexpr Text kLanguage = "fingerprint rules";
constexpr Text kArrow = "->";

// Both lists are in the order of EventMatcher::Key; the long ones start at `type`.
constexpr Text kKeys =
    "message type value function module path package app logger level release family sdk";
constexpr Text kLongKeys =
    "error.type error.value stack.function stack.module stack.abs_path stack.package tags.NAME";

constexpr bool is_bare_item_char(char c) {
  return !is_space(c) && c != '{' && c != ',';
}

class RuleParser {
 public:
  RuleParser(RuleScanner& scanner, FingerprintRule& rule, Arena& arena)
      : scanner_(scanner), rule_(rule), arena_(arena) {}

  Status parse() {
    do {
      if (const Status status = read_matcher(); status.failed()) return status;
    } while (!scanner_.consume_token(kArrow));
    do {
      if (const Status status = read_item(); status.failed()) return status;
      scanner_.consume_token(",");
    } while (!scanner_.at_end());
    if (rule_.fingerprint.empty()) rule_.fingerprint.push(arena_, kDefaultEntry);
    return {};
  }

 private:
  Status read_matcher() {
    if (!scanner_.at_matcher() && scanner_.peek() != '"') {
      return scanner_.expected(rule_.matchers.empty() ? "a matcher such as type:TypeError"
                                                      : "another matcher, or a space and ->");
    }
    EventMatcher& matcher = rule_.matchers.push(arena_);
    matcher.is_negated = scanner_.consume("!");
    if (const Status status = read_key(matcher); status.failed()) return status;
    if (!scanner_.consume(":")) return scanner_.expected("a colon after the key");
    if (matcher.key == Key::app) return scanner_.read_boolean(matcher.wants_in_app, arena_);
    const Status status = scanner_.read_pattern(matcher.pattern, arena_);
    const Key key = matcher.key;
    const GlobOptions options = {
        .is_path = key == Key::path || key == Key::package || key == Key::release,
        .ignores_case = key == Key::message || key == Key::value || key == Key::level,
        .wildcards_match_newline = true,
    };
    matcher.glob = Glob::compile(matcher.pattern, options, arena_);
    return status;
  }

  Status read_key(EventMatcher& matcher) {
    const bool is_quoted = scanner_.consume("\"");
    constexpr CharTest kInQuotes = [](char c) { return is_key_char(c) || c == ':'; };
    const Text key = scanner_.take_while(is_quoted ? kInQuotes : is_key_char);
    if (is_quoted && !scanner_.consume("\"")) return scanner_.expected("a quote after the key");
    if (starts_with(key, "tags.")) {
      matcher.key = Key::tag;
      matcher.tag = after(key, ".");
      return {};
    }
    const bool is_long = contains(key, '.');
    const size_t index = word_index(is_long ? kLongKeys : kKeys, key);
    if (index == kNotFound) return scanner_.unknown("matcher", key, is_long ? kLongKeys : kKeys);
    matcher.key = static_cast<Key>(index + static_cast<size_t>(is_long ? Key::type : Key::message));
    return {};
  }

  Status read_item() {
    const Text rest = scanner_.rest();
    const Text name = take(rest, skip_while(rest, 0, is_key_char));
    if (!name.empty() && starts_with(drop(rest, name.size()), "=\"")) {
      if (!equals(name, "title")) return scanner_.unknown("attribute", name, "title");
      scanner_.advance(name.size() + 1);
      return scanner_.read_quoted(rule_.title, arena_);
    }
    Text& item = rule_.fingerprint.push(arena_);
    if (scanner_.peek() == '"') return scanner_.read_quoted(item, arena_);
    if (scanner_.peek() != '{') {
      item = scanner_.take_while(is_bare_item_char);
      return item.empty() ? scanner_.expected("a word, a quoted string or a variable") : Status();
    }
    item = leading_variable(rest);
    scanner_.advance(item.size());
    return item.empty() ? scanner_.expected("a variable such as {{ function }}", rest) : Status();
  }

  RuleScanner& scanner_;
  FingerprintRule& rule_;
  Arena& arena_;
};

}  // namespace

Status FingerprintRules::add(Text text, Origin origin, Arena& arena, Arena& scratch) {
  if (const Status status = check_rule_size(text, kLanguage, scratch); status.failed())
    return status;
  // Built aside, so that a mistake leaves the rules as they were.
  List<FingerprintRule> rules = rules_.clone(arena);
  for (RuleScanner scanner(text, kLanguage, scratch); scanner.next_rule();) {
    FingerprintRule& rule = rules.push(arena);
    rule.source = scanner.source();
    rule.source.is_builtin = origin == Origin::builtin;
    if (const Status status = RuleParser(scanner, rule, arena).parse(); status.failed())
      return status;
  }
  rules_ = rules;
  return {};
}

}  // namespace faultprint
