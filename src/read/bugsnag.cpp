// A Bugsnag event: as `onError` sees it, as JSON, or as the first event of a delivery.
#include "read/formats.h"
#include "support/limits.h"

namespace faultprint {
namespace {

const Node& event_in(const Node& payload) {
  return payload["events"].is_array() ? payload["events"].element(0) : payload;
}

const Node& errors_in(const Node& event) {
  return event["exceptions"].is_array() ? event["exceptions"] : event["errors"];
}

Frame read_frame(const Node& node) {
  Frame frame;
  frame.filename = node["file"].string();
  frame.function = node["method"].string();
  frame.line = node["lineNumber"].integer();
  frame.column = node["columnNumber"].integer();
  frame.original_in_app = node["inProject"].flag();
  frame.in_app = frame.original_in_app;
  return frame;
}

Exception read_error(const Node& node, Arena& arena) {
  Exception exception;
  exception.type = node["errorClass"].string();
  exception.value = first_non_empty(node["errorMessage"].string(), node["message"].string());
  for (const Node& frame : node["stacktrace"]) {
    if (!frame.is_object() || exception.frames.size() == limits::kFramesPerStack) continue;
    exception.frames.push(arena, read_frame(frame));
  }
  exception.frames.reverse();
  return exception;
}

Text platform_of(Text stack_type) {
  if (equals(stack_type, "nodejs")) return "node";
  return ends_with(stack_type, "js") ? "javascript" : stack_type;
}

}  // namespace

bool is_bugsnag_event(const Node& payload) {
  return errors_in(event_in(payload)).element(0)["errorClass"].exists();
}

Status read_bugsnag_event(const Node& payload, Event& event, Arena& arena) {
  const Node& source = event_in(payload);
  const Node& errors = errors_in(source);
  event.platform = platform_of(errors.element(0)["type"].string());
  event.level = source["severity"].string();
  event.transaction = source["context"].string();
  event.release = source["app"]["version"].string();
  event.environment = source["app"]["releaseStage"].string();
  read_fingerprint(source["groupingHash"], event, arena);
  for (const Node& error : errors) {
    if (!error.is_object() || event.exceptions.size() == limits::kExceptionsPerEvent) continue;
    event.exceptions.push(arena, read_error(error, arena));
  }
  event.exceptions.reverse();
  return {};
}

}  // namespace faultprint
