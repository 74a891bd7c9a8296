#pragma once

#include <cstdint>

#include "event/event.h"
#include "read/json_reader.h"
#include "read/node.h"
#include "support/arena.h"
#include "support/status.h"
#include "support/text.h"

namespace faultprint {

struct Input {
  enum class Form : uint8_t {
    // JSON, a stack trace or a message.
    bytes,
    // A JavaScript value; see read/tape.h.
    tape,
  };

  Form form = Form::bytes;
  // Followed by kInputPadding readable bytes, the first of them NUL.
  Text bytes;
};

// The memory that one call works in. Engines can share it; reset the arena between calls.
struct Workspace {
  Arena arena;
  JsonReader json;
};

struct Reading {
  Event event;
  // Null if the input was text.
  const Node* payload = nullptr;
};

Status read_input(const Input& input, Selection selection, Workspace& workspace, Reading& reading);

}  // namespace faultprint
