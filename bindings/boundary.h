// How data crosses between JavaScript and the core; js/runtime/core.js is the other side.
// Embind copies a string argument slowly, so input is written straight into one reused buffer, and
// a call answers with the address of a Reply.
#pragma once

#include <cstdint>

#include "engine/input.h"
#include "read/node.h"
#include "support/status.h"

namespace faultprint::boundary {

using ReplyAddress = uintptr_t;

// Begins a call: frees what the last one left, and gives the workspace to use.
Workspace& begin_call();

// What JavaScript wrote into the buffer.
Input input(uint32_t form, uint32_t length);

// The same, for an object of options or arguments.
const Node& input_value(uint32_t length, Workspace& workspace);

// `bytes` must stay valid until the next call.
ReplyAddress reply(Text bytes);

// Becomes a FaultprintError.
ReplyAddress reply_failure(Status status);

}  // namespace faultprint::boundary
