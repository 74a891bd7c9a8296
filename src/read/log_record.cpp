// A structured log's line: its error where it has one with a stack, and otherwise its `msg`.
#include "read/formats.h"

namespace faultprint {
namespace {

const Node& error_in(const Node& payload) {
  return payload["err"]["stack"].is_string() ? payload["err"] : payload["error"];
}

}  // namespace

bool is_log_record(const Node& payload) {
  if (payload["exception"].exists() || payload["stack"].exists()) return false;
  return payload["msg"].is_string() || error_in(payload)["stack"].is_string();
}

Status read_log_record(const Node& payload, Event& event, Arena& arena) {
  event.level = payload["level"].string();
  event.message.formatted = first_non_empty(payload["msg"].string(), payload["message"].string());
  const Node& error = error_in(payload);
  return error["stack"].is_string() ? read_error_object(error, event, arena) : Status();
}

}  // namespace faultprint
