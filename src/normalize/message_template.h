// A message without its data. Enter here; token_shape.h judges a token by its characters,
// token_context.h by its neighbours, and composite_token.h finds paths, URLs and addresses.
#pragma once

#include <cstdint>

#include "normalize/masked_span.h"
#include "support/arena.h"
#include "support/list.h"
#include "support/text.h"

namespace faultprint {

// How much else tells this event from others, and so how freely its message can be masked.
enum class MessageRole : uint8_t {
  // A log message: it is all there is.
  log,
  // An exception's message, where no application frame says where the bug is.
  unlocated,
  // An exception's message, which need only tell apart the bugs of one function.
  located,
};

struct MessageTemplate {
  // Each stretch of data, with the punctuation around it, reads "<*>".
  Text text;
  // Whether something was masked or left out that only MessageRole::located gives up.
  bool relied_on_location = false;
};

// Adds what it masks to `masks`, unless that is null.
MessageTemplate message_template(Text message, MessageRole role, Arena& arena,
                                 List<MaskedSpan>* masks);

}  // namespace faultprint
