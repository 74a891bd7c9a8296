// C, C++, Rust and Swift symbols, as debuggers and demanglers print them.
#include "normalize/language_names.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

constexpr Text kOpeners = "(<[{";
constexpr Text kClosers = ")>]}";

// The end of the bracketed group that starts at `start`, or of the text.
size_t end_of_group(Text text, size_t start) {
  size_t depth = 0;
  for (size_t i = start; i < text.size(); ++i) {
    const bool is_arrow = text[i] == '>' && char_at(text, i - 1) == '-';
    if (contains(kOpeners, text[i])) ++depth;
    if (contains(kClosers, text[i]) && !is_arrow && --depth == 0) return i + 1;
  }
  return text.size();
}

// Rust's "<shop::Parcel as core::fmt::Display>::fmt" is "shop::Parcel::fmt". Where the type is a
// parameter or a primitive, it is the trait that says whose code this is.
Text unwrap_qualified_path(Text symbol, Arena& arena) {
  constexpr size_t kDeepestNesting = 4;
  for (size_t level = 0; level < kDeepestNesting && char_at(symbol, 0) == '<'; ++level) {
    const size_t end = end_of_group(symbol, 0);
    const Text inside = slice(symbol, 1, end - 1);
    size_t split = 0;
    while (split < inside.size() && !starts_with(drop(inside, split), " as ")) {
      split = contains(kOpeners, inside[split]) ? end_of_group(inside, split) : split + 1;
    }
    Text owner = take(inside, split);
    for (const Text qualifier : {"&", "mut ", "dyn "}) {
      consume_prefix(owner, qualifier);
    }
    const bool is_named_type = char_at(owner, 0) == '<' || contains(before(owner, "<"), "::");
    if (!is_named_type && split < inside.size()) owner = drop(inside, split + 4);
    symbol = concat(arena, {before(owner, " + "), drop(symbol, end)});
  }
  return symbol;
}

// The length of "operator<<", "operator()" or "operator new" at the start of `text`, or 0.
size_t operator_length(Text text) {
  constexpr Text kKeyword = "operator";
  if (!consume_prefix(text, kKeyword) || is_name_char(char_at(text, 0))) return 0;
  if (starts_with_any(text, {"()", "[]"})) return kKeyword.size() + 2;
  if (char_at(text, 0) == ' ') return kKeyword.size() + skip_while(text, 1, is_name_char);
  return kKeyword.size() +
         skip_while(text, 0, [](char c) { return contains("<>=!+-*/%&|^~,", c); });
}

// The name, keyword or operator at the start of `text`; empty if there is none.
Text leading_word(Text text) {
  const size_t length = operator_length(text);
  return take(text, length > 0 ? length : skip_while(text, 0, is_name_char));
}

// Drops bracketed groups, and what comes before a space, which is a return type.
Text bare_name(Text symbol, Arena& arena) {
  TextBuilder name(arena, symbol.size());
  bool follows_parameters = false;
  for (Text rest = symbol; !rest.empty();) {
    size_t length = 1;
    if (const Text word = leading_word(rest); !word.empty()) {
      length = word.size();
      if (!equals(word, "const")) {
        name.add(word);
        follows_parameters = false;
      }
    } else if (contains(kOpeners, rest[0])) {
      length = end_of_group(rest, 0);
      const bool is_type = starts_with(rest, "(anonymous") || ends_with(name.text(), "decltype");
      follows_parameters = follows_parameters || (rest[0] == '(' && !is_type);
    } else if (rest[0] == ' ' && !starts_with_any(rest, {" const::", " <", " (", " ["})) {
      if (follows_parameters) break;
      name.keep_first(0);
    } else if (!contains(" *&", rest[0])) {
      name.add(rest[0]);
    }
    rest = drop(rest, length);
  }
  return name.text();
}

bool is_rust_hash(Text segment) {
  constexpr size_t kHashDigits = 16;
  return consume_prefix(segment, "h") && segment.size() == kHashDigits &&
         consists_of(segment, is_hex_digit);
}

// Inline namespaces, Rust's hashes, and the gaps left by closures and anonymous namespaces.
Text without_noise_segments(Text name, Arena& arena) {
  TextBuilder kept(arena, name.size());
  while (!name.empty()) {
    const Text segment = before(name, "::");
    name = drop(name, segment.size() + 2);
    if (is_rust_hash(segment) || is_any_of(segment, {"__1", "__ndk1", "__cxx11"})) continue;
    add_name_part(kept, "::", segment);
  }
  return kept.text();
}

bool is_lambda(Text symbol, Text name) {
  if (!ends_with(name, "operator()")) return false;
  return equals(name, "operator()") || contains(name, "$_") || contains(name, "'lambda") ||
         (!starts_with_any(name, {"std::", "__gnu_cxx::"}) &&
          (contains(symbol, "::{lambda") || contains(symbol, "::<lambda")));
}

}  // namespace

Text short_native_name(Text symbol, Arena& arena) {
  constexpr size_t kLongestSymbol = 4096;
  symbol = trim(take_whole_characters(symbol, kLongestSymbol));
  // Objective-C methods and placeholders are as short as they get.
  if (starts_with_any(symbol, {"-[", "+[", "<unknown>", "<redacted>", "<signal", "??"}))
    return symbol;
  Text name = without_noise_segments(bare_name(unwrap_qualified_path(symbol, arena), arena), arena);
  if (is_lambda(symbol, name)) return kNativeLambda;
  for (const Text suffix : {"@", ".isra", ".part", ".constprop", ".cold", ".lto_priv", ".llvm"}) {
    name = before(name, suffix);
  }
  // Libraries' internal aliases for their public functions.
  for (const Text prefix : {"__GI_", "IA__"}) {
    consume_prefix(name, prefix);
  }
  return first_non_empty(name, symbol);
}

}  // namespace faultprint
