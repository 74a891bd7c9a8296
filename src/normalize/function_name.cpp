#include "normalize/function_name.h"

#include "normalize/language_names.h"

namespace faultprint {
namespace {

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
  // Code outside any function, as PHP, Rollbar and Bugsnag call it.
  if (is_any_of(name, {"{main}", "<main>", "[main]"})) return {};
  const size_t arrow = find_last(name, "->");
  const size_t separator = arrow == kNotFound ? find_last(name, "::") : arrow;
  if (separator == kNotFound) return {name, false};
  const Text owner = take(name, separator);
  const Text method = drop(name, separator + 2);
  if (contains(owner, "@anonymous")) return {method, false};
  return {concat(arena, {after_last(owner, "\\__CG__\\"), "::", method}), true};
}

}  // namespace

Text qualified_name(Text owner, Text name, Arena& arena) {
  if (owner.empty() || name.empty()) return first_non_empty(owner, name);
  return concat(arena, {owner, ".", name});
}

void add_name_part(TextBuilder& name, Text separator, Text part) {
  if (part.empty()) return;
  if (name.size() > 0) name.add(separator);
  name.add(part);
}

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
