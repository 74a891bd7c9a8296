#include "algorithms/sentry/fingerprint.h"

#include "algorithms/sentry/message.h"
#include "rules/fingerprint_variables.h"
#include "support/text_builder.h"
#include "support/unicode.h"

namespace faultprint::sentry {
namespace {

// A short entry can stand for a long text, so their number bounds the work that an event causes.
constexpr size_t kMostEntries = 128;

// Any of Unicode's whitespace may surround the name.
Text name_in(Text entry, Arena& arena) {
  if (!starts_with(entry, "{{") || !ends_with(entry, "}}")) return {};
  return variable_name(unicode::collapse_whitespace(entry, arena));
}

bool repeats_a_message(Text entry, const Event& event) {
  for (const Exception& exception : event.exceptions) {
    if (equals(entry, exception.value)) return true;
  }
  return equals(entry, first_non_empty(event.message.formatted, event.message.unformatted));
}

// `name` is empty for an entry that is no variable.
void resolve(Component& entry, Text name, const Context& context) {
  const Profile& profile = context.profile;
  const bool is_message = name.empty() ? repeats_a_message(entry.value, context.event)
                                       : is_any_of(name, {"message", "value", "error.value"});
  if (profile.masks_fingerprint_messages &&
      is_any_of(name, {"raw_message", "raw_value", "error.raw_value"})) {
    name = after(name, "raw_");
  }
  if (!name.empty() && !resolve_variable(name, context.event, context.arena, entry.value)) {
    entry.reason = "there is no such variable";
    if (profile.marks_unknown_variables) {
      entry.value = concat(context.arena, {"<unrecognized-variable-", name, ">"});
    }
  }
  if (profile.masks_fingerprint_messages && is_message) put_placeholders(entry, context);
}

}  // namespace

FingerprintKind fingerprint_kind(const Context& context) {
  const List<Text>& entries = context.event.fingerprint;
  for (const Text entry : entries) {
    if (!equals(name_in(entry, context.arena), kDefaultVariable)) continue;
    return entries.size() == 1 ? FingerprintKind::ordinary : FingerprintKind::hybrid;
  }
  return entries.empty() ? FingerprintKind::ordinary : FingerprintKind::custom;
}

Component& fingerprint_component(Component* ordinary, const Context& context) {
  Arena& arena = context.arena;
  Component& root = Component::root("fingerprint", arena);
  root.rule = context.event.fingerprint_rule;
  root.reason = root.rule == nullptr ? "the event's own fingerprint" : "set by a rule";
  List<Text> entries = context.event.fingerprint;
  entries.keep_first(kMostEntries);
  Text ordinary_tokens;
  for (const Text text : entries) {
    const Text name = name_in(text, arena);
    const bool is_default = ordinary != nullptr && equals(name, kDefaultVariable);
    if (is_default && ordinary->parent == nullptr) {
      ordinary_tokens = tokens_of(root.adopt(*ordinary), arena);
      continue;
    }
    Component& entry = root.add_leaf("entry", is_default ? ordinary_tokens : text, arena);
    entry.original = text;
    if (!is_default) resolve(entry, name, context);
  }
  return root;
}

}  // namespace faultprint::sentry
