// An OTLP/JSON log record or span event; or the first exception in a span or an export request.
#include "read/formats.h"
#include "stacks/trace_text.h"

namespace faultprint {
namespace {

// On the wire attributes are [{key, value}]; inside the JavaScript SDK they are a plain object.
Text attribute(const Node& record, Field field, Text name) {
  const Node& attributes = record["attributes"];
  for (const Node& entry : attributes) {
    if (equals(entry["key"].string(), name)) return entry["value"]["stringValue"].string();
  }
  return attributes[field].string();
}

struct ExceptionAttributes {
  explicit ExceptionAttributes(const Node& record)
      : type(attribute(record, "exception.type", "exception.type")),
        message(attribute(record, "exception.message", "exception.message")),
        stacktrace(attribute(record, "exception.stacktrace", "exception.stacktrace")) {}

  bool exist() const { return !type.empty() || !message.empty() || !stacktrace.empty(); }

  Text type;
  Text message;
  Text stacktrace;
};

constexpr Field kBatchFields[] = {"resourceLogs", "scopeLogs", "logRecords", "resourceSpans",
                                  "scopeSpans",   "spans",     "events"};

const Node* batch_in(const Node& node) {
  for (const Field field : kBatchFields) {
    if (node[field].is_array()) return &node[field];
  }
  return nullptr;
}

// The first record that holds an exception, else the first record.
const Node& chosen_record(const Node& payload, Arena& arena) {
  const Node* first = nullptr;
  List<const Node*> queue;
  queue.push(arena, &payload);
  for (size_t i = 0; i < queue.size(); ++i) {
    const Node& node = *queue[i];
    if (ExceptionAttributes(node).exist()) return node;
    if (const Node* batch = batch_in(node)) {
      for (const Node& child : *batch) {
        queue.push(arena, &child);
      }
    } else if (first == nullptr) {
      first = &node;
    }
  }
  return first == nullptr ? payload : *first;
}

}  // namespace

bool is_otlp_record(const Node& payload) {
  if (payload["exception"].exists() || payload["stack"].exists()) return false;
  for (const Node& span_event : payload["events"]) {
    if (ExceptionAttributes(span_event).exist()) return true;
  }
  return payload["resourceLogs"].is_array() || payload["resourceSpans"].is_array() ||
         payload["body"]["stringValue"].exists() || ExceptionAttributes(payload).exist() ||
         (payload["body"].is_string() &&
          (payload["severityNumber"].exists() || payload["severityText"].exists()));
}

Status read_otlp_record(const Node& payload, Event& event, Arena& arena) {
  const Node& record = chosen_record(payload, arena);
  event.level = record["severityText"].string();
  const Text fingerprint = attribute(record, "error.fingerprint", "error.fingerprint");
  if (!fingerprint.empty()) event.fingerprint.push(arena, fingerprint);

  const ExceptionAttributes given(record);
  if (!given.exist()) {
    const Text body =
        first_non_empty(record["body"]["stringValue"].string(), record["body"].string());
    event.message.formatted = first_non_empty(body, record["name"].string());
    return read_trace(body, {}, event, arena);
  }

  // The text's own heading wins: `exception.type` may be an error code, or name an inner error.
  const Status status =
      read_exception_with_stack({}, given.message, given.stacktrace, event, arena);
  if (status.failed()) return status;
  Exception& captured = event.exceptions.back();
  captured.type = first_non_empty(captured.type, given.type);
  return {};
}

}  // namespace faultprint
