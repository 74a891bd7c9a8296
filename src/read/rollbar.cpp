// A Rollbar item, with or without its `data` wrapper.
#include "event/platform.h"
#include "read/formats.h"
#include "stacks/trace_text.h"
#include "support/limits.h"

namespace faultprint {
namespace {

Frame read_frame(const Node& node) {
  Frame frame;
  frame.filename = node["filename"].string();
  frame.function = node["method"].string();
  frame.module = node["class_name"].string();
  frame.context_line = node["code"].string();
  frame.line = node["lineno"].integer();
  frame.column = node["colno"].integer();
  frame.is_hidden = hides_frame(node["locals"]);
  return frame;
}

Exception read_trace_object(const Node& trace, Arena& arena) {
  const Node& details = trace["exception"];
  Exception exception;
  exception.type = details["class"].string();
  exception.value = first_non_empty(details["message"].string(), details["description"].string());
  for (const Node& frame : trace["frames"]) {
    if (frame.is_object()) exception.frames.push(arena, read_frame(frame));
  }
  exception.frames.keep_last(limits::kFramesPerStack);
  return exception;
}

// In browsers rollbar.js takes any "words: " at the start of a message for a class and cuts it off.
void restore_message(const Node& data, Exception& captured) {
  const Text original = data["notifier"]["diagnostic"]["raw_error"]["message"].string();
  if (ends_with(original, captured.value)) captured.value = original;
}

Text platform_of(const Node& data) {
  const Text language = data["language"].string();
  if (equals(data["framework"].string(), "node-js")) return "node";
  if (equals_ignoring_case(language, "c#")) return "csharp";
  return language_of_platform(language) == Language::other ? Text() : language;
}

}  // namespace

const Node& rollbar_data(const Node& payload) {
  return payload["data"]["body"].is_object() ? payload["data"] : payload;
}

bool is_rollbar_item(const Node& payload) {
  const Node& body = rollbar_data(payload)["body"];
  return body["trace"].is_object() || body["trace_chain"].is_array() ||
         body["message"].is_object() || body["crash_report"].is_object();
}

Status read_rollbar_item(const Node& payload, Event& event, Arena& arena) {
  const Node& data = rollbar_data(payload);
  const Node& body = data["body"];
  event.platform = platform_of(data);
  event.level = data["level"].string();
  event.transaction = data["context"].string();
  event.release = data["code_version"].string();
  event.environment = data["environment"].string();
  event.root = data["server"]["root"].string();
  event.title = data["title"].string();
  read_fingerprint(data["fingerprint"], event, arena);

  for (const Node& trace : body["trace_chain"]) {
    if (!trace.is_object() || event.exceptions.size() == limits::kExceptionsPerEvent) continue;
    event.exceptions.push(arena, read_trace_object(trace, arena));
  }
  event.exceptions.reverse();
  if (event.exceptions.empty() && body["trace"].is_object()) {
    event.exceptions.push(arena, read_trace_object(body["trace"], arena));
  }
  if (!event.exceptions.empty()) restore_message(data, event.exceptions.back());

  const Text report = body["crash_report"]["raw"].string();
  event.message.formatted = first_non_empty(body["message"]["body"].string(), report);
  return event.exceptions.empty() ? read_trace(report, {}, event, arena) : Status();
}

}  // namespace faultprint
