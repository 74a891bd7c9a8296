// An Error or { name, message, stack }, with its `cause` and the `errors` of an AggregateError.
#include "read/formats.h"
#include "stacks/trace_text.h"
#include "support/limits.h"

namespace faultprint {
namespace {

struct Pending {
  const Node* error;
  int32_t parent_id;
};

// SDKs pass over a cause that is no error, so it could not count in every carrier.
bool is_linked_error(const Node& node) {
  return node["stack"].is_string() || node["message"].is_string();
}

// Pushed last to first, so that the cause is read first and then the members in order.
bool push_children(const Node& error, int32_t id, List<Pending>& pending, Arena& arena) {
  List<Pending> children;
  if (is_linked_error(error["cause"])) children.push(arena, {&error["cause"], id});
  bool is_group = false;
  for (const Node& member : error["errors"]) {
    if (!error["errors"].is_array() || !is_linked_error(member)) continue;
    is_group = true;
    if (children.size() < limits::kExceptionsPerEvent) children.push(arena, {&member, id});
  }
  for (; !children.empty(); children.pop()) {
    pending.push(arena, children.back());
  }
  return is_group;
}

Status read_one(const Node& error, Event& event, Arena& arena) {
  const Text type = first_non_empty(error["name"].string(), error["type"].string());
  return read_exception_with_stack(type, error["message"].text, error["stack"].string(), event,
                                   arena);
}

bool has_linked_errors(const Node& error) {
  return is_linked_error(error["cause"]) || is_linked_error(error["errors"].element(0));
}

}  // namespace

bool is_error_object(const Node& payload) {
  if (payload["exception"].exists()) return false;
  return payload["stack"].is_string() ||
         (payload["name"].is_string() && payload["message"].exists());
}

Status read_error_object(const Node& payload, Event& event, Arena& arena) {
  read_fingerprint(payload["fingerprint"], event, arena);
  if (!has_linked_errors(payload)) return read_one(payload, event, arena);

  // Depth first from the captured error, which is how Sentry's SDKs number a tree.
  List<Pending> pending;
  pending.push(arena, {&payload, kNoId});
  while (!pending.empty() && event.exceptions.size() < limits::kExceptionsPerEvent) {
    const Pending next = pending.back();
    pending.pop();
    Event single;
    if (const Status status = read_one(*next.error, single, arena); status.failed()) return status;
    event.platform = first_non_empty(event.platform, single.platform);
    const auto id = static_cast<int32_t>(event.exceptions.size());
    Exception& exception = event.exceptions.push(arena, single.exceptions.back());
    exception.id = id;
    exception.parent_id = next.parent_id;
    exception.is_group = push_children(*next.error, id, pending, arena);
  }
  event.exceptions.reverse();
  return {};
}

Status read_exception_with_stack(Text type, Text value, Text stack, Event& event, Arena& arena) {
  if (const Status status = read_trace(stack, value, event, arena); status.failed()) return status;
  if (event.exceptions.empty()) event.exceptions.push(arena, read_heading(stack));
  Exception& captured = event.exceptions.back();
  captured.type = first_non_empty(type, captured.type);
  captured.value = first_non_empty(value, captured.value);
  return {};
}

}  // namespace faultprint
