#pragma once

#include "support/text.h"

namespace faultprint {

// A part of a message that was taken for data.
struct MaskedSpan {
  // A view into the message.
  Text text;
  // What it looks like: number, id, path, url, host, email, address, date, quoted, value or object.
  Text shape;
};

}  // namespace faultprint
