#include "normalize/language_names.h"

namespace faultprint {
namespace {

// "(*Service)" is "Service". What the compiler numbers, such as "func1", is nothing.
Text stable_part(Text part) {
  if (!consume_prefix(part, "(*")) consume_prefix(part, "(");
  consume_suffix(part, ")");
  // A method used as a value, and the body of a loop over a function.
  consume_suffix(part, "-fm");
  part = before(part, "-range");
  const Text unnumbered = trim_end_while(part, is_digit);
  return is_any_of(unnumbered, {"", "func", "gowrap", "deferwrap"}) ? Text() : part;
}

// "(*Cart[...]).At" is "(*Cart).At".
Text without_type_arguments(Text name, Arena& arena) {
  if (!contains(name, '[')) return name;
  return concat(arena, {before(name, "["), contains(name, ']') ? after_last(name, "]") : Text()});
}

// Of an import path, the package's name: "example.com/shop/v2" is "shop".
Text package_name(Text path) {
  const Text last = after_last(path, "/");
  const bool is_version = starts_with(last, "v") && consists_of(drop(last, 1), is_digit);
  return is_version ? after_last(before_last(path, "/"), "/") : last;
}

}  // namespace

void split_go_symbol(Text symbol, Frame& frame) {
  const size_t last_folder = find_last(before(symbol, "["), '/');
  const size_t dot = find(before(symbol, "("), '.', last_folder == kNotFound ? 0 : last_folder);
  const bool has_package = dot != kNotFound;
  frame.module = has_package ? take(symbol, dot) : Text();
  frame.function = has_package ? drop(symbol, dot + 1) : symbol;
}

// "(*Service).Count.func1" in "example.com/shop/orders" is "orders.Service.Count".
FunctionName go_name(const Frame& frame, Arena& arena) {
  TextBuilder stable(arena);
  stable.add(package_name(frame.module));
  for (Text rest = without_type_arguments(frame.function, arena); !rest.empty();) {
    add_name_part(stable, ".", stable_part(next_piece(rest, '.')));
  }
  return {stable.text(), !frame.module.empty()};
}

}  // namespace faultprint
