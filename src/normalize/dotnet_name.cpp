#include "normalize/language_names.h"

namespace faultprint {
namespace {

// Removes and returns a namespace, class or method, without type parameters: "List`1[T]" is "List".
Text next_part(Text& rest) {
  const Text part = take(rest, skip_while(rest, 0, [](char c) { return !contains(".+/[", c); }));
  rest = drop(rest, part.size());
  rest = char_at(rest, 0) == '[' ? after(rest, "]") : drop(rest, 1);
  return before(before(part, "<"), "`");
}

// The compiler puts the name of the method that it generated code for in angle brackets:
// "<Export>d__3.MoveNext", "<Totals>b__0_1", and "<Main>g__Retry|0_0" for a local function.
void add_generated(Text text, TextBuilder& name) {
  text = drop(text, skip_while(text, 0, [](char c) { return c == '<' || c == '.'; }));
  add_name_part(name, ".", before(text, ">"));
  if (contains(text, '|')) add_name_part(name, ".", before(after(text, "g__"), "|"));
}

}  // namespace

FunctionName dotnet_name(const Frame& frame, Arena& arena) {
  // Some SDKs add the return type and the parameters.
  const Text method = after_last(trim_end(before(frame.function, "(")), " ");
  Text rest = qualified_name(frame.module, method, arena);
  TextBuilder stable(arena, rest.size());
  while (!rest.empty()) {
    // "<>c" and "<>c__DisplayClass2_0" only hold lambdas.
    if (rest[0] == '<' && char_at(rest, 1) != '>') {
      add_generated(rest, stable);
      break;
    }
    add_name_part(stable, ".", next_part(rest));
  }
  return {stable.text(), contains(stable.text(), '.')};
}

}  // namespace faultprint
