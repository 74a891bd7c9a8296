#pragma once

#include "event/event.h"
#include "support/json_writer.h"

namespace faultprint {

// The event as `parse()` returns it; `ParsedEvent` in js/types.js describes the shape.
void write_event(const Event& event, JsonWriter& json);

void write_frame(const Frame& frame, JsonWriter& json);

}  // namespace faultprint
