#pragma once

#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

struct Wording {
  Text type;
  // Empty if the message is not one that engines are known to word in their own ways.
  Text message;
  // The common wording drops a name that one of the engines gives.
  bool is_lossy = false;
  // It names nothing in the application, so it reads the same wherever it is thrown.
  bool is_nameless = false;
};

constexpr Text kStackOverflow = "stack overflow";

// One wording for a fault that each browser, or each version of a runtime, words differently.
// Where `is_located`, the stack says where the bug is, so lossy wordings are used too.
Wording common_wording(Text type, Text message, bool is_located, Arena& arena);

}  // namespace faultprint
