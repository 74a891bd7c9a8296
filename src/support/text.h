// Views of UTF-8 text, and searches over them. Positions past the end are clamped, never an error.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace faultprint {

using Text = std::string_view;
constexpr size_t kNotFound = Text::npos;

constexpr bool is_digit(char c) {
  return c >= '0' && c <= '9';
}
constexpr bool is_lower(char c) {
  return c >= 'a' && c <= 'z';
}
constexpr bool is_upper(char c) {
  return c >= 'A' && c <= 'Z';
}
constexpr bool is_letter(char c) {
  return is_lower(c) || is_upper(c);
}
constexpr bool is_alphanumeric(char c) {
  return is_letter(c) || is_digit(c);
}
constexpr bool is_hex_digit(char c) {
  return is_digit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
}
constexpr bool is_space(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}
constexpr bool is_ascii(char c) {
  return static_cast<unsigned char>(c) < 0x80;
}
constexpr bool is_slash(char c) {
  return c == '/' || c == '\\';
}
// A character of a name in most languages, non-ASCII letters included.
constexpr bool is_name_char(char c) {
  return is_alphanumeric(c) || c == '_' || c == '$' || !is_ascii(c);
}
constexpr char to_lower(char c) {
  return is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c;
}

// The character at `index`, or NUL past the end.
constexpr char char_at(Text text, size_t index) {
  return index < text.size() ? text[index] : '\0';
}
constexpr char last_char(Text text) {
  return char_at(text, text.size() - 1);
}
constexpr Text take(Text text, size_t count) {
  return {text.data(), count < text.size() ? count : text.size()};
}
constexpr Text drop(Text text, size_t count) {
  text.remove_prefix(count < text.size() ? count : text.size());
  return text;
}
constexpr Text drop_last(Text text, size_t count) {
  return take(text, count < text.size() ? text.size() - count : 0);
}
constexpr Text slice(Text text, size_t begin, size_t end) {
  return drop(take(text, end), begin);
}
constexpr Text first_non_empty(Text preferred, Text fallback) {
  return preferred.empty() ? fallback : preferred;
}

using CharTest = bool (*)(char);

// The first position from `from` on whose character fails `test`, or the size.
constexpr size_t skip_while(Text text, size_t from, CharTest test) {
  while (from < text.size() && test(text[from])) {
    ++from;
  }
  return from;
}
// `text` without the characters at its end that pass `test`.
constexpr Text trim_end_while(Text text, CharTest test) {
  while (!text.empty() && test(text.back())) {
    text.remove_suffix(1);
  }
  return text;
}
// False for empty text.
constexpr bool consists_of(Text text, CharTest test) {
  return !text.empty() && skip_while(text, 0, test) == text.size();
}
size_t count_of(Text text, CharTest test);

bool equals(Text left, Text right);
bool equals_ignoring_case(Text left, Text right);
bool starts_with(Text text, Text prefix);
bool ends_with(Text text, Text suffix);
bool is_any_of(Text text, std::initializer_list<Text> options);
bool starts_with_any(Text text, std::initializer_list<Text> prefixes);
bool ends_with_any(Text text, std::initializer_list<Text> suffixes);

// Each removes its argument from `text` if it is there, and says whether it was.
bool consume_prefix(Text& text, Text prefix);
bool consume_suffix(Text& text, Text suffix);

size_t find(Text text, char wanted, size_t from = 0);
size_t find(Text text, Text wanted, size_t from = 0);
size_t find_last(Text text, char wanted);
size_t find_last(Text text, Text wanted);
inline bool contains(Text text, char wanted) {
  return find(text, wanted) != kNotFound;
}
inline bool contains(Text text, Text wanted) {
  return find(text, wanted) != kNotFound;
}

// Where the separator is missing, `after` gives nothing and the others give the whole text.
Text before(Text text, Text separator);
Text after(Text text, Text separator);
Text before_last(Text text, Text separator);
Text after_last(Text text, Text separator);

// Removes the text up to and including the next separator from `rest`, and returns it without.
Text next_piece(Text& rest, char separator);

Text trim(Text text);
Text trim_start(Text text);
Text trim_end(Text text);

// What follows the last slash or backslash.
Text base_name(Text path);

// The leading decimal integer, saturated; `fallback` where there is none.
int64_t parse_integer(Text text, int64_t fallback = 0);

}  // namespace faultprint
