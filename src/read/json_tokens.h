// The tokens of simdjson's On-Demand parser. Its higher-level iterators skip a value without
// checking its grammar or depth, and both must hold in the fields that nobody reads, too.
#pragma once

#include <simdjson.h>

#include <cstring>

#include "support/limits.h"
#include "support/simd.h"
#include "support/text.h"

namespace faultprint::json {

using Tokens = simdjson::ondemand::json_iterator;

// Past the last token comes the NUL that ends the input.
inline const char* next_token(Tokens& tokens) {
  return reinterpret_cast<const char*>(tokens.return_current_and_advance());
}

inline const char* peek_token(const Tokens& tokens) {
  return reinterpret_cast<const char*>(tokens.peek());
}

constexpr bool is_opener(char c) {
  return c == '{' || c == '[';
}

constexpr char closer_of(char opener) {
  return opener == '{' ? '}' : ']';
}

// The input is padded, so sixteen bytes can be read anywhere in it.
inline const char* skip_digits(const char* position) {
  for (;; position += simd::kWidth) {
    const simd::Bytes bytes = simd::load(position);
    const unsigned others = simd::bits((bytes < simd::splat('0')) | (bytes > simd::splat('9')));
    if (others != 0) return position + __builtin_ctz(others);
  }
}

// Where the number at `start` ends, or null if there is no valid one.
inline const char* end_of_number(const char* start) {
  const char* digits = start + (*start == '-' ? 1 : 0);
  const char* end = *digits == '0' ? digits + 1 : skip_digits(digits);
  if (end != digits && *end == '.') {
    digits = end + 1;
    end = skip_digits(digits);
  }
  if (end != digits && to_lower(*end) == 'e') {
    digits = end + (end[1] == '+' || end[1] == '-' ? 2 : 1);
    end = skip_digits(digits);
  }
  return end == digits ? nullptr : end;
}

template <size_t Bytes>
const char* end_of_word(const char* start, const char (&word)[Bytes]) {
  return std::memcmp(start, word, Bytes - 1) == 0 ? start + Bytes - 1 : nullptr;
}

// The end of the number, true, false or null at `token`, if it is valid and `next` follows it.
inline const char* end_of_literal(const char* token, const char* next) {
  const char* end = nullptr;
  switch (*token) {
    case 't':
      end = end_of_word(token, "true");
      break;
    case 'f':
      end = end_of_word(token, "false");
      break;
    case 'n':
      end = end_of_word(token, "null");
      break;
    default:
      end = end_of_number(token);
  }
  const char* after = end;
  while (after != nullptr && is_space(*after)) {
    ++after;
  }
  return after == next ? end : nullptr;
}

// Where a value went wrong; `token` is null if it did not.
struct Fault {
  const char* token = nullptr;
  bool is_too_deep = false;
};

// Passes a key and its colon. Returns the token that is neither, or null.
inline const char* skip_key(Tokens& tokens) {
  if (const char* key = next_token(tokens); *key != '"') return key;
  const char* colon = next_token(tokens);
  return *colon == ':' ? nullptr : colon;
}

// Passes closing brackets up to the next comma, or until `depth` is 0. Returns as skip_key does.
inline const char* skip_closers(Tokens& tokens, const char* closers, size_t& depth) {
  for (; depth > 0; --depth) {
    const char* token = next_token(tokens);
    if (*token == ',') break;
    if (*token != closers[depth - 1]) return token;
  }
  return nullptr;
}

// Passes `"value", "key":` for as long as that comes next, which in most objects is to their end.
inline void skip_string_members(Tokens& tokens) {
  const auto is_at = [&tokens](int32_t ahead, char c) {
    return static_cast<char>(*tokens.peek(ahead)) == c;
  };
  // Each token is looked at only if the one before it was not the input's end.
  while (is_at(0, '"') && is_at(1, ',') && is_at(2, '"') && is_at(3, ':')) {
    constexpr int kTokensOfMember = 4;
    for (int i = 0; i < kTokensOfMember; ++i) {
      next_token(tokens);
    }
  }
}

// Checks and passes one value, which may nest `room` levels deep.
inline Fault skip_value(Tokens& shared_tokens, size_t room) {
  // Most of an event goes through this loop, and a local copy stays in registers.
  Tokens tokens(shared_tokens);
  char closers[limits::kJsonDepth];
  size_t depth = 0;
  do {
    const char* token = next_token(tokens);
    bool expects_child = false;
    if (is_opener(*token)) {
      if (depth == room) return {token, true};
      closers[depth++] = closer_of(*token);
      expects_child = *peek_token(tokens) != closer_of(*token);
    } else if (*token != '"' && (*token == '\0' || !end_of_literal(token, peek_token(tokens)))) {
      return {token};
    }
    const char* stray = expects_child ? nullptr : skip_closers(tokens, closers, depth);
    const bool expects_key = stray == nullptr && depth > 0 && closers[depth - 1] == '}';
    if (expects_key) stray = skip_key(tokens);
    if (stray != nullptr) return {stray};
    if (expects_key) skip_string_members(tokens);
  } while (depth > 0);
  shared_tokens = tokens;
  return {};
}

}  // namespace faultprint::json
