#pragma once

#include "event/event.h"
#include "event/platform.h"
#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

// The name that all three engines agree on: no receiver, no "new" or "get"; empty if anonymous.
Text javascript_function_name(Text function);

// Whether the name marks a caller on the other side of an `await`, a timer or an event.
bool is_async_javascript_name(Text function);

// For the other languages: without generated counters, and with a lambda named after the function
// that it is in. Where the name has its class or package, the file adds nothing to it.
struct FunctionName {
  Text stable;
  bool is_qualified = false;
};
FunctionName stable_function_name(const Frame& frame, Language language, Arena& arena);

// Sets the frame's module and function from "example.com/shop/orders.(*Service).Count".
void split_go_symbol(Text symbol, Frame& frame);

// A C, C++, Rust or Swift symbol without return type, parameters, template arguments, hashes or
// clone suffixes. A C++ lambda is kNativeLambda, as g++ does not say whose it is.
Text short_native_name(Text symbol, Arena& arena);
constexpr Text kNativeLambda = "<lambda>";

}  // namespace faultprint
