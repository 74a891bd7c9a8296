#pragma once

#include "support/host.h"

namespace faultprint::boundary {

// Answers from the `host` of whichever Handle the current call was made on; see js/runtime/core.js.
// Null in the lite module.
Host* javascript_host();

}  // namespace faultprint::boundary
