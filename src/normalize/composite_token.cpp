#include "normalize/composite_token.h"

#include <array>

#include "support/word_list.h"

namespace faultprint {
namespace {

constexpr bool is_joiner(char c) {
  return c == '.' || c == '-' || c == '@' || c == '+' || c == '~';
}

// From U+0800 on come the scripts that put no space around a number, and typographic punctuation.
constexpr bool starts_wide_character(char c) {
  return static_cast<unsigned char>(c) >= 0xE0;
}

// Every byte of a message is tested, so the answers are worked out beforehand.
constexpr auto kTokenBytes = [] {
  std::array<bool, 256> table{};
  for (size_t byte = 0; byte < table.size(); ++byte) {
    const auto c = static_cast<char>(byte);
    table[byte] = is_name_char(c) && !starts_wide_character(c);
  }
  return table;
}();

constexpr bool is_in_token(char c) {
  return kTokenBytes[static_cast<unsigned char>(c)];
}

// The apostrophe at `position` is that of "can't" or "we're".
bool is_contraction(Text text, size_t position) {
  constexpr size_t kLongestEnding = 2;
  return text[position] == '\'' && position > 1 && is_letter(text[position - 1]) &&
         is_lower(text[position + 1]) &&
         skip_while(text, position + 1, is_in_token) <= position + 1 + kLongestEnding;
}

constexpr bool is_in_path(char c) {
  return !is_space(c) && !is_quote(c) && c != ',' && c != ';' && c != ')' && c != ']' && c != '}' &&
         c != '>';
}

Text path_at(Text text) {
  const Text path = take(text, skip_while(text, 0, is_in_path));
  return trim_end_while(path, [](char c) { return c == '.' || c == ':'; });
}

bool starts_rooted_path(Text text) {
  if (!consume_prefix(text, "~") && consume_prefix(text, ".")) consume_prefix(text, ".");
  if (starts_with(text, "\\\\")) return is_name_char(char_at(text, 2));
  const char next = char_at(text, 1);
  return char_at(text, 0) == '/' && (is_name_char(next) || next == '.' || next == '@');
}

// "src/cart.js" and "a/b/c" are paths; "and/or" and "text/html" are not.
bool is_relative_path(Text path) {
  const Text name = base_name(path);
  const bool has_extension = contains(name, '.') && is_letter(char_at(after_last(name, "."), 0));
  return has_extension || count_of(path, is_slash) > 1;
}

// Whatever its ending, "t.co:443" is a host; "cart.js:12" is a place in a file.
bool is_host_with_port(Text token, Text rest) {
  static constexpr WordList kSourceExtensions{
      "js mjs cjs jsx ts tsx py rb php go rs java kt cs c cc cpp h hpp"};
  if (!is_digit(char_at(rest, 1)) || !contains(token, '.') || count_of(token, is_upper) > 0)
    return false;
  const Text ending = after_last(token, ".");
  return consists_of(ending, is_lower) && !kSourceExtensions.has(ending);
}

// IPv6 and MAC addresses, whose groups need not have a digit.
Text address_at(Text text) {
  constexpr size_t kLongestAddress = 40;
  constexpr size_t kColonsOfMac = 5;
  const auto is_colon = [](char c) { return c == ':'; };
  const size_t end = skip_while(take(text, kLongestAddress), 0,
                                [](char c) { return is_hex_digit(c) || c == ':'; });
  const Text address = trim_end_while(take(text, end), is_colon);
  const size_t colons = count_of(address, is_colon);
  const bool is_address =
      colons >= kColonsOfMac || (colons >= 2 && count_of(address, is_digit) > 0);
  const bool stands_alone = !is_name_char(char_at(text, address.size()));
  return is_address && stands_alone && count_of(address, is_letter) > 0 ? address : Text();
}

}  // namespace

Text leading_token(Text text) {
  if (starts_wide_character(char_at(text, 0))) {
    return take(text, skip_while(text, 0, [](char c) { return !is_ascii(c); }));
  }
  size_t end = skip_while(text, 0, is_in_token);
  while (end > 0 && end + 1 < text.size() && text[end] != ' ') {
    const bool is_joined = is_joiner(text[end]) && is_in_token(text[end + 1]);
    if (!is_joined && !is_contraction(text, end)) break;
    end = skip_while(text, end + 1, is_in_token);
  }
  return take(text, end);
}

MaskedSpan leading_composite(Text text, Text token) {
  if (token.empty()) return {starts_rooted_path(text) ? path_at(text) : Text(), "path"};
  const Text rest = drop(text, token.size());
  if (char_at(rest, 0) == '/') {
    const Text path = path_at(text);
    return {is_relative_path(path) ? path : Text(), "path"};
  }
  if (char_at(rest, 0) != ':') return {};
  if (starts_with(rest, "://") || is_any_of(token, {"blob", "file"})) {
    return {is_space(char_at(rest, 1)) ? Text() : path_at(text), "url"};
  }
  if (token.size() == 1 && is_slash(char_at(rest, 1))) return {path_at(text), "path"};
  if (is_host_with_port(token, rest)) return {token, "host"};
  return {address_at(text), "address"};
}

Text leading_quotation(Text text) {
  constexpr size_t kLongestQuotation = 512;
  const char quote = text[0];
  text = take(text, kLongestQuotation);
  for (size_t i = 1; i < text.size() && text[i] != '\n'; ++i) {
    // Ruby and gdb open with a backtick and close with an apostrophe.
    const bool closes = text[i] == quote || (quote == '`' && text[i] == '\'');
    if (closes && text[i - 1] != '\\' && !is_name_char(char_at(text, i + 1)))
      return slice(text, 1, i);
  }
  return {};
}

}  // namespace faultprint
