#include "rules/fingerprint_variables.h"

#include "support/text_builder.h"

namespace faultprint {
namespace {

constexpr Exception kNoException;
constexpr Frame kNoFrame;

const Frame& frame_of_crash(const Event& event) {
  const Frame* frame = nullptr;
  if (!event.exceptions.empty()) frame = crash_frame(event.exceptions.back().frames);
  if (frame == nullptr) frame = crash_frame(event.frames);
  if (frame == nullptr && event.threads.size() == 1) frame = crash_frame(event.threads[0].frames);
  return frame == nullptr ? kNoFrame : *frame;
}

Text tag_value(Text key, const Event& event, Arena& arena) {
  for (const Tag& tag : event.tags) {
    if (equals(tag.key, key)) return tag.value;
  }
  return concat(arena, {"<no-value-for-tag-", key, ">"});
}

}  // namespace

Text variable_name(Text entry) {
  if (!consume_prefix(entry, "{{") || !consume_suffix(entry, "}}")) return {};
  const Text name = trim(entry);
  return count_of(name, is_space) == 0 ? name : Text();
}

Text leading_variable(Text text) {
  if (!starts_with(text, "{{")) return {};
  const size_t end = skip_while(text, 2, [](char c) { return c != '{' && c != '}'; });
  const Text variable = take(text, end + 2);
  return variable_name(variable).empty() ? Text() : variable;
}

bool next_variable(Text& rest, TextBuilder& out, Text& variable) {
  for (variable = {}; !rest.empty() && variable.empty();) {
    variable = leading_variable(rest);
    if (variable.empty()) out.add(rest[0]);
    rest.remove_prefix(variable.empty() ? 1 : variable.size());
  }
  return !variable.empty();
}

bool resolve_variable(Text name, const Event& event, Arena& arena, Text& value) {
  if (consume_prefix(name, "tags.")) {
    value = tag_value(name, event, arena);
    return true;
  }
  const Exception& captured = event.exceptions.empty() ? kNoException : event.exceptions.back();
  const Frame& frame = frame_of_crash(event);
  const Text logged = first_non_empty(event.message.formatted, event.message.unformatted);
  const struct {
    // Other spellings follow the first, with a space between.
    Text names;
    Text value;
  } variables[] = {
      {"transaction", event.transaction},
      {"level", event.level},
      {"logger", event.logger},
      {"message", first_non_empty(logged, captured.value)},
      {"type error.type", captured.type},
      {"value error.value", captured.value},
      {"function stack.function", frame.function},
      {"module stack.module", frame.module},
      {"package stack.package", base_name(frame.package)},
      {"path stack.abs_path", first_non_empty(frame.path(), "<no-abs-path>")},
      {"stack.filename",
       first_non_empty(first_non_empty(frame.filename, frame.abs_path), "<no-filename>")},
  };
  for (const auto& variable : variables) {
    const Text short_name = before(variable.names, " ");
    if (!is_any_of(name, {short_name, after_last(variable.names, " ")})) continue;
    value = variable.value.empty() ? concat(arena, {"<no-", short_name, ">"}) : variable.value;
    return true;
  }
  return false;
}

}  // namespace faultprint
