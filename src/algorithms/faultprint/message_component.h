#pragma once

#include "algorithms/algorithm.h"
#include "normalize/message_template.h"

namespace faultprint {

// An exception's type and message, ready to be added to a tree.
struct Heading {
  Text type;
  Text original_type;
  Component message;
  bool is_stack_overflow = false;
  // An engine's stock sentence, with nothing of the application in it.
  bool is_nameless = false;
  // Whether a role other than MessageRole::located could give something else.
  bool relied_on_location = false;
};

Heading heading_of(const Exception& exception, MessageRole role, const GroupingContext& context);

// A log message: its unformatted text where it has one, as a template.
Heading heading_of(const Message& message, MessageRole role, const GroupingContext& context);

void add_heading(Component& parent, const Heading& heading, Arena& arena);

}  // namespace faultprint
