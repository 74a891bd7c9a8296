// How an event is named to people. Nothing here reaches a hash.
#pragma once

#include "event/event.h"
#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

// One line, such as "TypeError: cart.total is not a function". Never empty.
Text title_of(const Event& event, Arena& arena);

// Where it happened, such as "Cart.total (cart.js)". `frame` may be null, and the result empty.
Text culprit_of(const Event& event, const Frame* frame, Arena& arena);

}  // namespace faultprint
