#include "event/title.h"

#include "event/platform.h"
#include "support/text_builder.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

constexpr size_t kLongestLabel = 200;

Text first_line(Text text) {
  Text rest = trim_start(text);
  return trim_end(next_piece(rest, '\n'));
}

// One byte over the limit, so that `shorten` still sees that the text was too long.
Text bounded(Text text) {
  return take(text, kLongestLabel + 1);
}

Text shorten(Text text, Arena& arena) {
  if (text.size() <= kLongestLabel) return text;
  return concat(arena, {take_whole_characters(text, kLongestLabel), "…"});
}

Text joined(Text first, Text second, Arena& arena) {
  if (first.empty() || second.empty()) return first_non_empty(first, second);
  return concat(arena, {bounded(first), ": ", bounded(second)});
}

Text own_words(const Event& event, Arena& arena) {
  if (!event.title.empty()) return first_line(event.title);
  if (!event.exceptions.empty()) {
    const Exception& captured = event.exceptions.back();
    const Text heading = joined(first_line(captured.type), first_line(captured.value), arena);
    if (!heading.empty()) return heading;
  }
  if (!event.message.empty()) {
    return first_line(first_non_empty(event.message.formatted, event.message.unformatted));
  }
  const SecurityReport& report = event.report;
  if (!report.kind.empty()) {
    const Text subject = first_non_empty(report.blocked_uri, report.hostname);
    return joined(first_non_empty(report.effective_directive, report.kind), subject, arena);
  }
  return first_line(event.template_location.filename);
}

// Without what only one engine adds: "async Module.pay" is "pay", and "total/amounts<" is "total".
Text javascript_label(Text function) {
  for (const Text prefix : {"async ", "Module.", "Object."}) {
    consume_prefix(function, prefix);
  }
  if (ends_with(function, "<")) return before(before(function, "/"), "<");
  return ends_with_any(function, {"<anonymous>", "?"}) ? Text() : after_last(function, "/");
}

// Where a frame's module is its class, the class reads better than a bare method name.
Text function_label(const Event& event, const Frame& frame, Arena& arena) {
  if (is_any_of(frame.function, {"?", "<anonymous>", "[anonymous]", "<unknown>"})) return {};
  const Language language = language_of_platform(first_non_empty(frame.platform, event.platform));
  if (language == Language::javascript) return javascript_label(frame.function);
  // A block or a lambda reads best as the method that it is in.
  if (language == Language::ruby) return after_last(frame.function, " in ");
  Text function = frame.function;
  if (consume_prefix(function, "lambda$")) function = before(function, "$");
  const bool module_is_class = language == Language::jvm || language == Language::dotnet;
  if (!module_is_class || frame.module.empty() || function.empty()) return function;
  return concat(arena, {after_last(frame.module, "."), ".", function});
}

}  // namespace

Text title_of(const Event& event, Arena& arena) {
  return shorten(first_non_empty(own_words(event, arena), "<no message>"), arena);
}

Text culprit_of(const Event& event, const Frame* frame, Arena& arena) {
  if (frame == nullptr) return shorten(first_non_empty(event.transaction, event.logger), arena);
  const Text function = function_label(event, *frame, arena);
  const Text file = base_name(first_non_empty(before(frame->path(), "?"), frame->package));
  if (function.empty() || file.empty()) {
    return shorten(first_non_empty(first_non_empty(function, file), frame->module), arena);
  }
  return concat(arena, {shorten(function, arena), " (", shorten(file, arena), ")"});
}

}  // namespace faultprint
