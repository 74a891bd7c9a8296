// One reader for each payload format. `is_*` tells a format by its shape; payload.cpp asks in turn.
#pragma once

#include "event/event.h"
#include "read/node.h"
#include "support/arena.h"
#include "support/status.h"

namespace faultprint {

bool is_error_object(const Node& payload);
Status read_error_object(const Node& payload, Event& event, Arena& arena);

bool is_sentry_event(const Node& payload);
Status read_sentry_event(const Node& payload, Event& event, Arena& arena);

bool is_rollbar_item(const Node& payload);
Status read_rollbar_item(const Node& payload, Event& event, Arena& arena);
// The item without its `data` wrapper, if it has one.
const Node& rollbar_data(const Node& payload);

bool is_otlp_record(const Node& payload);
Status read_otlp_record(const Node& payload, Event& event, Arena& arena);

bool is_bugsnag_event(const Node& payload);
Status read_bugsnag_event(const Node& payload, Event& event, Arena& arena);

bool is_posthog_event(const Node& payload);
Status read_posthog_event(const Node& payload, Event& event, Arena& arena);

// A line of pino, Bunyan or the like.
bool is_log_record(const Node& payload);
Status read_log_record(const Node& payload, Event& event, Arena& arena);

// Anything else that can be thrown.
void read_thrown_value(const Node& payload, Event& event, Arena& arena);

// Sentry's exception, which PostHog sends too.
Exception read_sentry_exception(const Node& node, Arena& arena);

// Sentry's `message` or `logentry`.
Message read_sentry_message(const Node& node, Arena& arena);

// Whether a frame's local variables ask for it to be hidden.
bool hides_frame(const Node& variables);

// A string, or an array of strings, numbers and booleans.
void read_fingerprint(const Node& node, Event& event, Arena& arena);

// Reads `stack` as trace text, then gives the captured exception this type and value if they are
// not empty. An exception results even where the text holds no trace.
Status read_exception_with_stack(Text type, Text value, Text stack, Event& event, Arena& arena);

}  // namespace faultprint
