// Relay's normalisation. The shapes that a payload may take are the reader's part: read/sentry.cpp.
#include "algorithms/sentry/preparation.h"
#include "algorithms/sentry/url_path.h"
#include "support/text_builder.h"
#include "support/unicode.h"

namespace faultprint::sentry {
namespace {

constexpr size_t kMostFrames = 250;

// In characters. Text is cut to `cap` only once it is past `cap + allowance`.
struct SizeLimit {
  size_t cap;
  size_t allowance;
};

constexpr SizeLimit kNameLimit{256, 20};
constexpr SizeLimit kPathLimit{256, 40};
constexpr SizeLimit kMessageLimit{8192, 200};

void enforce(SizeLimit limit, Text& text, Arena& arena) {
  constexpr Text kEllipsis = "...";
  const size_t longest = limit.cap + limit.allowance;
  if (text.size() <= longest || unicode::take_characters(text, longest).size() == text.size())
    return;
  text = concat(arena, {unicode::take_characters(text, limit.cap - kEllipsis.size()), kEllipsis});
}

Text normal_level(Text level) {
  if (equals(level, "log")) return "info";
  if (equals(level, "critical")) return "fatal";
  return is_any_of(level, {"debug", "info", "warning", "fatal"}) ? level : "error";
}

void normalize_frame(Frame& frame, Arena& arena) {
  if (equals(frame.function, "?")) frame.function = {};
  if (frame.abs_path.empty()) std::swap(frame.abs_path, frame.filename);
  if (frame.filename.empty()) {
    const Text path = parsed_url_path(frame.abs_path, arena);
    frame.filename = path.empty() || equals(path, "/") ? frame.abs_path : path;
  }
  enforce(kNameLimit, frame.function, arena);
  enforce(kNameLimit, frame.raw_function, arena);
  enforce(kPathLimit, frame.filename, arena);
  enforce(kPathLimit, frame.abs_path, arena);
}

void take_type_from_value(Exception& exception) {
  const Text value = exception.value;
  const size_t colon = unicode::skip_characters(value, 0, unicode::is_word_character);
  if (colon == 0 || char_at(value, colon) != ':' || contains(value, '\n')) return;
  exception.type = take(value, colon);
  exception.value = unicode::trim_whitespace(drop(value, colon + 1));
}

void normalize_exceptions(Event& event, Arena& arena) {
  if (event.exceptions.size() == 1 && !event.frames.empty()) {
    event.exceptions[0].frames = event.frames;
    event.frames = {};
  }
  size_t kept = 0;
  for (Exception& exception : event.exceptions) {
    if (exception.type.empty() && exception.value.empty()) continue;
    if (exception.type.empty()) take_type_from_value(exception);
    enforce(kNameLimit, exception.type, arena);
    enforce(kMessageLimit, exception.value, arena);
    event.exceptions[kept++] = exception;
  }
  event.exceptions.keep_first(kept);
}

}  // namespace

void ingest(Event& event, Arena& arena) {
  event.level = normal_level(event.level);
  enforce(kMessageLimit, event.message.formatted, arena);
  enforce(kMessageLimit, event.message.unformatted, arena);
  normalize_exceptions(event, arena);
  for_each_stack(event, [&arena](Frames& frames, const Exception*) {
    frames.keep_last(kMostFrames);
    for (Frame& frame : frames) {
      normalize_frame(frame, arena);
    }
  });
}

}  // namespace faultprint::sentry
