// The {{ variables }} that a fingerprint may hold, whether an event or a rule set it.
#pragma once

#include "event/event.h"
#include "support/arena.h"
#include "support/text.h"
#include "support/text_builder.h"

namespace faultprint {

constexpr Text kDefaultVariable = "default";
constexpr Text kDefaultEntry = "{{ default }}";

// The name in an entry that is wholly "{{ name }}"; otherwise empty.
Text variable_name(Text entry);

inline bool is_default_entry(Text entry) {
  return equals(variable_name(entry), kDefaultVariable);
}

// The "{{ name }}" that `text` starts with, or empty.
Text leading_variable(Text text);

// Moves a template's text up to its next "{{ name }}" from `rest` to `out`, and that to `variable`.
// False at the end.
bool next_variable(Text& rest, TextBuilder& out, Text& variable);

// Sets `value`, to a marker such as "<no-type>" where the event lacks it. False for an unknown
// name.
bool resolve_variable(Text name, const Event& event, Arena& arena, Text& value);

}  // namespace faultprint
