#include "algorithms/sentry/message.h"

#include "algorithms/sentry/placeholders.h"
#include "support/text_builder.h"
#include "support/unicode.h"
#include "support/utf8.h"

namespace faultprint::sentry {
namespace {

// Python's `splitlines`.
bool is_within_line(uint32_t c) {
  const bool is_control = (c >= '\n' && c <= '\r') || (c >= 0x1C && c <= 0x1E);
  return !is_control && c != 0x85 && c != 0x2028 && c != 0x2029;
}

Text first_two_lines(Text text, Arena& arena) {
  TextBuilder kept(arena, text.size());
  size_t lines = 0;
  for (Text rest = text; !rest.empty() && lines < 2;) {
    const Text line = take(rest, unicode::skip_characters(rest, 0, is_within_line));
    rest = drop(rest, line.size() + sequence_length(char_at(rest, line.size())));
    if (unicode::trim_whitespace(line).empty()) continue;
    if (lines++ > 0) kept.add('\n');
    kept.add(line);
  }
  return equals(kept.text(), text) ? text : kept.add("...").text();
}

}  // namespace

void put_placeholders(Component& leaf, const Context& context) {
  const Text text = leaf.value;
  leaf.value = context.replace(kPlaceholders, text, context.is_explaining ? &leaf.masks : nullptr);
  if (equals(leaf.value, text)) return;
  leaf.original = text;
  leaf.reason = "its data is replaced by placeholders";
}

Component& message_leaf(Text text, const Context& context) {
  Component& leaf =
      context.arena.make(Component{.kind = "message", .value = text, .original = text});
  if (context.profile.replaces_before_cutting) put_placeholders(leaf, context);
  leaf.value = first_two_lines(leaf.value, context.arena);
  if (!context.profile.replaces_before_cutting) put_placeholders(leaf, context);
  if (leaf.reason.empty() && !equals(leaf.value, text)) leaf.reason = "cut to two lines of text";
  return leaf;
}

}  // namespace faultprint::sentry
