#pragma once

#include "event/event.h"
#include "read/node.h"
#include "support/arena.h"
#include "support/status.h"

namespace faultprint {

// Reads any JSON or JavaScript value, telling its format by its shape.
Status read_payload(const Node& payload, Event& event, Arena& arena);

}  // namespace faultprint
