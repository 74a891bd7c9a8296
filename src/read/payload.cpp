#include "read/payload.h"

#include "read/formats.h"
#include "stacks/trace_text.h"

namespace faultprint {
namespace {

struct Format {
  Text name;
  bool (*matches)(const Node&);
  Status (*read)(const Node&, Event&, Arena&);
};

// The most telling shapes come first: nearly anything with a `message` passes for Sentry's.
constexpr Format kFormats[] = {
    {"posthog", is_posthog_event, read_posthog_event},
    {"rollbar", is_rollbar_item, read_rollbar_item},
    {"bugsnag", is_bugsnag_event, read_bugsnag_event},
    {"otlp", is_otlp_record, read_otlp_record},
    {"log", is_log_record, read_log_record},
    {"error", is_error_object, read_error_object},
    {"sentry", is_sentry_event, read_sentry_event},
};

}  // namespace

Status read_payload(const Node& payload, Event& event, Arena& arena) {
  if (payload.is_string()) return read_text(payload.text, event, arena);
  for (const Format& format : kFormats) {
    if (!payload.is_object() || !format.matches(payload)) continue;
    event.format = format.name;
    return format.read(payload, event, arena);
  }
  event.format = "value";
  read_thrown_value(payload, event, arena);
  return {};
}

}  // namespace faultprint
