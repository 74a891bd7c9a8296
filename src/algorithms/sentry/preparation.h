// What happens to an event before it is grouped, in this order. Each step has a file.
#pragma once

#include "algorithms/sentry/context.h"

namespace faultprint::sentry {

// Makes an event that did not come from a Sentry SDK look as if it had.
void imitate_sdk(Event& event, const Context& context);

// What Relay, Sentry's ingestion server, does to the fields that reach a hash.
void ingest(Event& event, Arena& arena);

// What a live server does besides, as far as that needs none of its data.
void imitate_live_server(Event& event, const Context& context);

// Shortens names and runs the built-in stack trace rules, then the user's.
void prepare_frames(Frames& frames, const Exception* owner, const StackRules& builtin_rules,
                    const Context& context);

}  // namespace faultprint::sentry
