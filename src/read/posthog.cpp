// A PostHog $exception event, or its properties alone.
#include "read/formats.h"
#include "support/limits.h"

namespace faultprint {
namespace {

const Node& properties_in(const Node& payload) {
  return payload["properties"].is_object() ? payload["properties"] : payload;
}

// PostHog names each frame's platform, as in "web:javascript" or "node:javascript".
void adopt_platform(Frames& frames, Event& event) {
  for (Frame& frame : frames) {
    const bool is_node = starts_with(frame.platform, "node");
    frame.platform = is_node ? "node" : after_last(frame.platform, ":");
    event.platform = first_non_empty(event.platform, frame.platform);
  }
}

}  // namespace

bool is_posthog_event(const Node& payload) {
  return properties_in(payload)["$exception_list"].is_array();
}

Status read_posthog_event(const Node& payload, Event& event, Arena& arena) {
  const Node& properties = properties_in(payload);
  event.level = properties["$exception_level"].string();
  read_fingerprint(properties["$exception_fingerprint"], event, arena);
  for (const Node& entry : properties["$exception_list"]) {
    if (!entry.is_object() || event.exceptions.size() == limits::kExceptionsPerEvent) continue;
    Exception& exception = event.exceptions.push(arena, read_sentry_exception(entry, arena));
    adopt_platform(exception.frames, event);
  }
  // The captured error comes first, except from older Python SDKs, whose ids then say so.
  const bool is_captured_last = event.exceptions.size() > 1 && event.exceptions.back().id == 0;
  if (!is_captured_last) event.exceptions.reverse();
  return {};
}

}  // namespace faultprint
