#include "normalize/function_name.h"

namespace faultprint {

bool is_async_javascript_name(Text function) {
  // Firefox writes the cause before a star: "async*load", "promise callback*load".
  return contains(function, '*') || starts_with(function, "async ") || equals(function, "async");
}

Text javascript_function_name(Text function) {
  if (last_char(function) == ']') function = before(function, " [as ");
  // Firefox names an anonymous function after where it is: "total/amounts<". What engines and
  // SDKs write for no name at all ends in ">", "]", "?" or " code".
  if (ends_with(function, " code") || equals(function, "async")) return {};
  Text name = drop(function, trim_end_while(function, is_name_char).size());
  // V8 names an anonymous callback after the property that Node keeps it in.
  if (is_any_of(name, {"_onTimeout", "_onImmediate", "eval", "anonymous"})) return {};
  // Rollup and esbuild number the functions whose names clash in a bundle.
  const Text unnumbered = trim_end_while(name, is_digit);
  if (unnumbered.size() > 1 && unnumbered.size() < name.size() && last_char(unnumbered) == '$') {
    name = drop_last(unnumbered, 1);
  }
  // Babel's and SWC's stand-in for an async function's body.
  return equals(trim_end_while(trim_end_while(name, [](char c) { return c == '$'; }), is_digit),
                "_callee")
             ? Text()
             : name;
}

}  // namespace faultprint
