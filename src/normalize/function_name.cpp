// Function names on the JVM, .NET, Go, Ruby, PHP and Python.
#include "normalize/function_name.h"

#include "support/text_builder.h"

namespace faultprint {
namespace {

Text qualified(Text owner, Text name, Arena& arena) {
  return owner.empty() || name.empty() ? first_non_empty(owner, name)
                                       : concat(arena, {owner, ".", name});
}

// Proxies ("$$EnhancerBy...$$1a2b", "_$$_javassist_6", "$HibernateProxy$x") take their target's
// name; anonymous classes ("$1") and Clojure's functions ("$fn__12") lose their number.
Text jvm_class(Text name, Arena& arena) {
  for (const Text marker : {"_$$_", "$$", "$HibernateProxy", "$MockitoMock", "$ByteBuddy", "/0x"}) {
    name = before(name, marker);
  }
  TextBuilder stable(arena, name.size());
  while (!name.empty()) {
    const Text part = next_piece(name, '$');
    const Text unnumbered = trim_end_while(part, is_digit);
    if (unnumbered.empty()) continue;
    if (stable.size() > 0) stable.add('$');
    stable.add(ends_with(unnumbered, "__") ? drop_last(unnumbered, 2) : part);
  }
  return stable.text();
}

// "lambda$totals$0", Kotlin's "totals$lambda$1" and Scala's "$anonfun$totals$2" are all "totals".
Text jvm_method(Text name) {
  if (!consume_prefix(name, "lambda$")) consume_prefix(name, "$anonfun$");
  return first_non_empty(before(name, "$"), trim_end_while(name, is_digit));
}

FunctionName jvm_name(const Frame& frame, Arena& arena) {
  const bool has_class = frame.module.empty() && contains(frame.function, '.');
  const Text owner = has_class ? before_last(frame.function, ".") : frame.module;
  const Text method = has_class ? after_last(frame.function, ".") : frame.function;
  return {qualified(jvm_class(owner, arena), jvm_method(before(method, "(")), arena),
          !owner.empty()};
}

// The compiler wraps the name of the method in angle brackets: "Shop.Orders+<Export>d__3.MoveNext",
// "Shop.Orders.<>c.<Totals>b__0_1".
FunctionName dotnet_name(const Frame& frame, Arena& arena) {
  const Text method = after_last(trim_end(before(frame.function, "(")), " ");
  const Text full = qualified(frame.module, method, arena);
  TextBuilder stable(arena, full.size());
  for (size_t at = 0; at < full.size(); ++at) {
    const Text part = slice(full, at, skip_while(full, at, [](char c) {
                              return c != '.' && c != '+' && c != '[' && c != '/';
                            }));
    at += part.size();
    if (char_at(full, at) == '[') at = before(drop(full, at), "]").size() + at;
    const bool is_generated = char_at(part, 0) == '<';
    const Text name = before(
        is_generated ? before(drop(part, skip_while(part, 0, [](char c) { return c == '<'; })), ">")
                     : before(part, "<"),
        "`");
    if (name.empty()) continue;
    if (stable.size() > 0) stable.add('.');
    stable.add(name);
    if (is_generated) break;
  }
  return {stable.text(), contains(stable.text(), '.')};
}

// "example.com/shop/v2/orders.(*Service).Count.func1" is "orders.Service.Count".
FunctionName go_name(const Frame& frame, Arena& arena) {
  Text rest = after_last(before(qualified(frame.module, frame.function, arena), "[..."), "/");
  const Text after_generics = after(frame.function, "[...]");
  rest = concat(arena, {rest, after_generics});
  TextBuilder stable(arena, rest.size());
  while (!rest.empty()) {
    Text part = next_piece(rest, '.');
    if (!consume_prefix(part, "(*")) consume_prefix(part, "(");
    consume_suffix(part, ")");
    consume_suffix(part, "-fm");
    const Text unnumbered = trim_end_while(before(part, "-range"), is_digit);
    if (is_any_of(unnumbered, {"", "func", "gowrap", "deferwrap"})) continue;
    if (stable.size() > 0) stable.add('.');
    stable.add(before(part, "-range"));
  }
  return {stable.text(), contains(stable.text(), '.')};
}

// "block (2 levels) in Orders#totals" is "totals": only Ruby 3.4 and later name the class.
Text ruby_name(Text name) {
  name = after_last(name, " in ");
  if (char_at(name, 0) == '<') return name;
  name = after_last(after_last(name, "#"), ".");
  // A compiled template: "_app_views_show_html_erb__4410_9020".
  const Text unnumbered =
      trim_end_while(name, [](char c) { return is_digit(c) || c == '_' || c == '-'; });
  return starts_with(drop(name, unnumbered.size()), "__") ? unnumbered : name;
}

// An anonymous class has the path of its file in its name, and so has a closure since PHP 8.4.
FunctionName php_name(Text name, Arena& arena) {
  if (contains(name, "{closure")) return {"{closure}", false};
  if (equals(name, "{main}")) return {};
  const size_t arrow = find_last(name, "->");
  const size_t separator = arrow == kNotFound ? find_last(name, "::") : arrow;
  if (separator == kNotFound) return {name, false};
  const Text owner = take(name, separator);
  const Text method = drop(name, separator + 2);
  if (contains(owner, "@anonymous")) return {method, false};
  return {concat(arena, {after_last(owner, "\\__CG__\\"), "::", method}), true};
}

}  // namespace

FunctionName stable_function_name(const Frame& frame, Language language, Arena& arena) {
  if (is_any_of(frame.function, {"?", "??", "<unknown>", "<redacted>"})) return {};
  switch (language) {
    case Language::jvm:
      return jvm_name(frame, arena);
    case Language::dotnet:
      return dotnet_name(frame, arena);
    case Language::go:
      return go_name(frame, arena);
    case Language::ruby:
      return {ruby_name(frame.function), false};
    case Language::php:
      return php_name(frame.function, arena);
    case Language::native:
      // Debug information may be stripped, so only a lambda, which has no name, needs its file.
      return {frame.function, !frame.function.empty() && !equals(frame.function, kNativeLambda)};
    default:
      return {after_last(frame.function, "."), false};
  }
}

}  // namespace faultprint
