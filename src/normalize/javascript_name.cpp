#include "normalize/function_name.h"
#include "support/word_list.h"

namespace faultprint {
namespace {

// Some engines name an anonymous function after the property that it was assigned to.
constexpr WordList kCallbackProperties{
    "_ontimeout _onimmediate onclick onchange oninput onsubmit onload onloadend onerror onmessage "
    "onopen onclose onsuccess onreadystatechange"};

// Babel's and SWC's stand-in for the body of an async function: "_callee3$".
bool is_transpiled_body(Text name) {
  consume_suffix(name, "$");
  return equals(trim_end_while(name, is_digit), "_callee");
}

// Rollup numbers the functions whose names clash in a bundle: "render$1".
Text without_counter(Text name) {
  const Text unnumbered = trim_end_while(name, is_digit);
  const bool has_counter =
      unnumbered.size() > 1 && unnumbered.size() < name.size() && last_char(unnumbered) == '$';
  return has_counter ? drop_last(unnumbered, 1) : name;
}

}  // namespace

bool is_async_javascript_name(Text function) {
  // Firefox writes the cause before a star: "async*load", "promise callback*load".
  return contains(function, '*') || starts_with(function, "async ") || equals(function, "async");
}

Text javascript_function_name(Text function) {
  if (last_char(function) == ']') function = before(function, " [as ");
  // Firefox names an anonymous function after where it is: "total/amounts<". What engines and
  // SDKs write for no name at all ends in ">", "]", "?" or " code".
  if (ends_with(function, " code") || equals(function, "async")) return {};
  const Text name = drop(function, trim_end_while(function, is_name_char).size());
  // "onClick" is a function's own name.
  const bool is_own_name = char_at(name, 0) == 'o' && is_upper(char_at(name, 2));
  if (!is_own_name && kCallbackProperties.has(name)) return {};
  if (is_any_of(name, {"eval", "anonymous"}) || is_transpiled_body(name)) return {};
  return without_counter(name);
}

}  // namespace faultprint
