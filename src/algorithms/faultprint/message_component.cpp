#include "algorithms/faultprint/message_component.h"

#include "algorithms/faultprint/javascript_frames.h"
#include "normalize/wording.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

// Printed traces have the package in the type, while SDKs send it apart.
Text unqualified_type(Text type) {
  type = trim(type);
  if (is_any_of(type, {"(unknown)", "<unknown>"})) return {};
  // Go prints a panic without the type that SDKs send, and these say no more than the message.
  if (is_any_of(type, {"panic", "*errors.errorString", "runtime.errorString", "runtime.plainError",
                       "runtime.boundsError", "*runtime.TypeAssertionError"}))
    return {};
  return first_non_empty(after_last(before(before(type, "`"), "@anonymous"), "."), type);
}

// What runtimes add around a message, in some versions or only when they print it.
Text without_decoration(Text message, MessageRole role, bool& relied_on_location) {
  for (const Text hint : {". Did you mean", "\nDid you mean", "\nRequire stack:"}) {
    if (message.size() > hint.size()) message = before(message, hint);
  }
  // Chrome: "Failed to execute 'm' on 'Node': ...". Firefox: "Node.m: ...". Safari has neither.
  const Text opening =
      take(message, skip_while(message, 0, [](char c) { return is_letter(c) || c == '.'; }));
  const bool names_method = is_upper(char_at(opening, 0)) && contains(opening, '.') &&
                            is_lower(char_at(after(opening, "."), 0)) &&
                            starts_with(drop(message, opening.size()), ": ");
  if (!names_method && !starts_with(message, "Failed to execute '")) return message;
  relied_on_location = true;
  return role == MessageRole::located ? first_non_empty(after(message, ": "), message) : message;
}

// Ruby's detailed_message, which SDKs send since Ruby 3.2, ends its first line with the class.
Text without_class_suffix(const Exception& exception, Arena& arena) {
  Text line = before(exception.value, "\n");
  const Text further_lines = drop(exception.value, line.size());
  const bool has_suffix = consume_suffix(line, ")") && consume_suffix(line, exception.type) &&
                          consume_suffix(line, " (");
  return has_suffix ? concat(arena, {line, further_lines}) : exception.value;
}

void set_template(Heading& heading, Text text, MessageRole role, const GroupingContext& context) {
  Component& message = heading.message;
  const MessageTemplate masked =
      message_template(text, role, context.arena, context.is_explaining ? &message.masks : nullptr);
  message.value = masked.text;
  if (!message.masks.empty()) message.reason = "its data is masked";
  heading.relied_on_location = heading.relied_on_location || masked.relied_on_location;
}

}  // namespace

Heading heading_of(const Exception& exception, MessageRole role, const GroupingContext& context) {
  const bool is_located = role == MessageRole::located;
  const Text value = without_class_suffix(exception, context.arena);
  const Wording wording =
      common_wording(unqualified_type(exception.type), value, is_located, context.arena);
  Heading heading{wording.type, exception.type, {.kind = "message", .original = exception.value}};
  if (!wording.message.empty()) {
    heading.message.value = wording.message;
    heading.message.reason = "one wording for what engines word differently";
    heading.relied_on_location = wording.is_lossy;
    heading.is_nameless = wording.is_nameless;
  } else if (exception.has_ns_error) {
    // Its text is in the user's language.
    heading.message.value =
        concat(context.arena, {exception.ns_error_domain, " ", exception.ns_error_code});
    heading.message.reason = "the NSError's domain and code";
  } else {
    set_template(heading, without_decoration(value, role, heading.relied_on_location), role,
                 context);
  }
  heading.is_stack_overflow = equals(heading.message.value, kStackOverflow);
  return heading;
}

Heading heading_of(const Message& message, MessageRole role, const GroupingContext& context) {
  const Text text = first_non_empty(message.unformatted, message.formatted);
  Heading heading{{}, {}, {.kind = "message", .original = text}};
  set_template(heading, text, role, context);
  if (!message.unformatted.empty()) heading.message.reason = "the message before formatting";
  return heading;
}

void add_heading(Component& parent, const Heading& heading, Arena& arena) {
  if (!heading.type.empty()) {
    Component& type = parent.add_leaf("type", heading.type, arena);
    type.original = heading.original_type;
    if (is_minified_type(heading.type))
      type.ignore("a minified name, which changes with each build");
  }
  if (!heading.message.value.empty()) parent.adopt(arena.make(heading.message));
}

}  // namespace faultprint
