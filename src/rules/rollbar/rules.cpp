#include "rules/rollbar/rules.h"

#include "event/title.h"
#include "rules/fingerprint_variables.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

using Kind = Condition::Kind;

// A leaf's result, or that of a branch with nothing in it.
bool holds_by_itself(const Condition& condition, const ItemView& item, Host* host, Arena& arena) {
  if (condition.kind != Kind::leaf) return condition.kind != Kind::any;
  for (const Node* value : item.values_at(condition.path)) {
    if (condition.comparison.holds_for(*value, host, arena)) return true;
  }
  return false;
}

bool holds(const Condition& root, const ItemView& item, Host* host, Arena& arena) {
  for (const Condition* at = &root;; at = at->next) {
    while (at->first_child != nullptr) {
      at = at->first_child;
    }
    bool result = holds_by_itself(*at, item, host, arena);
    // A branch's result follows from that of the child that decides it, or else of its last.
    for (; at != &root; at = at->parent) {
      const bool decides = result != (at->parent->kind == Kind::all);
      if (!decides && at->next != nullptr) break;
      if (at->parent->kind == Kind::none) result = !result;
    }
    if (at == &root) return result;
  }
}

// A payload's text must stay text, even where it reads like a variable.
void add_entry(Text text, List<Text>& entries, Arena& arena) {
  if (!variable_name(text).empty()) {
    entries.push(arena, take(text, 1));
    text = drop(text, 1);
  }
  if (!text.empty()) entries.push(arena, text);
}

Text value_of(Text name, const ItemView& item, const Event& event, Arena& arena) {
  if (equals(name, kDefaultTitleVariable)) return title_of(event, arena);
  for (const Node* value : item.values_at(name)) {
    if (value->exists()) return comparable_text(*value, arena);
  }
  return {};
}

// The text around each {{ default_fingerprint }} becomes an entry, and it becomes {{ default }}.
List<Text> expand_fingerprint(Text rest, const ItemView& item, const Event& event, Arena& arena) {
  List<Text> entries;
  TextBuilder text(arena);
  for (Text variable; next_variable(rest, text, variable);) {
    const Text name = variable_name(variable);
    if (equals(name, kDefaultFingerprintVariable)) {
      add_entry(text.text(), entries, arena);
      entries.push(arena, kDefaultEntry);
      text = TextBuilder(arena);
    } else {
      text.add(value_of(name, item, event, arena));
    }
  }
  add_entry(text.text(), entries, arena);
  if (entries.empty()) entries.push(arena, kDefaultEntry);
  return entries;
}

Text expand_title(Text rest, const ItemView& item, Text default_hash, const Event& event,
                  Arena& arena) {
  TextBuilder title(arena);
  for (Text variable; next_variable(rest, title, variable);) {
    const Text name = variable_name(variable);
    title.add(equals(name, kDefaultFingerprintVariable) ? default_hash
                                                        : value_of(name, item, event, arena));
  }
  return title.text();
}

}  // namespace

void RollbarRule::apply(const ItemView& item, Text default_hash, Event& event, Arena& arena) const {
  event.fingerprint = expand_fingerprint(fingerprint, item, event, arena);
  event.fingerprint_rule = &source;
  const Text expanded = expand_title(title, item, default_hash, event, arena);
  event.title = first_non_empty(trim(expanded), event.title);
}

const RollbarRule* RollbarRules::first_match(const ItemView& item, Arena& arena) const {
  for (const RollbarRule& rule : rules_) {
    if (holds(*rule.condition, item, host_, arena)) return &rule;
  }
  return nullptr;
}

}  // namespace faultprint
