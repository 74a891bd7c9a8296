// The searches stay out of line: inlined at hundreds of calls, they add a tenth to the module.
#include "support/text.h"

#include <limits>

#include "support/bytes.h"
#include "support/simd.h"

namespace faultprint {
namespace {

// Most comparisons fail at once, sooner than a call to memcmp would return.
inline bool same_bytes(const char* left, const char* right, size_t size) {
  size_t i = 0;
  for (; i + sizeof(uint64_t) <= size; i += sizeof(uint64_t)) {
    if (load_word<uint64_t>(left + i) != load_word<uint64_t>(right + i)) return false;
  }
  for (; i < size; ++i) {
    if (left[i] != right[i]) return false;
  }
  return true;
}

inline unsigned matches_from(Text text, size_t from, char wanted) {
  return simd::bits(simd::load_up_to_end(text.data(), text.size(), from) == simd::splat(wanted));
}

}  // namespace

size_t count_of(Text text, CharTest test) {
  size_t count = 0;
  for (const char c : text) {
    count += test(c) ? 1 : 0;
  }
  return count;
}

bool equals(Text left, Text right) {
  return left.size() == right.size() && same_bytes(left.data(), right.data(), left.size());
}

[[gnu::noinline]] bool equals_ignoring_case(Text left, Text right) {
  if (left.size() != right.size()) return false;
  for (size_t i = 0; i < left.size(); ++i) {
    if (to_lower(left[i]) != to_lower(right[i])) return false;
  }
  return true;
}

bool starts_with(Text text, Text prefix) {
  return text.size() >= prefix.size() && same_bytes(text.data(), prefix.data(), prefix.size());
}

bool ends_with(Text text, Text suffix) {
  return text.size() >= suffix.size() &&
         same_bytes(text.data() + (text.size() - suffix.size()), suffix.data(), suffix.size());
}

bool is_any_of(Text text, std::initializer_list<Text> options) {
  for (const Text option : options) {
    if (equals(text, option)) return true;
  }
  return false;
}

bool starts_with_any(Text text, std::initializer_list<Text> prefixes) {
  for (const Text prefix : prefixes) {
    if (starts_with(text, prefix)) return true;
  }
  return false;
}

bool ends_with_any(Text text, std::initializer_list<Text> suffixes) {
  for (const Text suffix : suffixes) {
    if (ends_with(text, suffix)) return true;
  }
  return false;
}

bool consume_prefix(Text& text, Text prefix) {
  if (!starts_with(text, prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

bool consume_suffix(Text& text, Text suffix) {
  if (!ends_with(text, suffix)) return false;
  text.remove_suffix(suffix.size());
  return true;
}

[[gnu::noinline]] size_t find(Text text, char wanted, size_t from) {
  for (; from < text.size(); from += simd::kWidth) {
    const unsigned matches = matches_from(text, from, wanted);
    if (matches == 0) continue;
    const size_t found = from + __builtin_ctz(matches);
    return found < text.size() ? found : kNotFound;
  }
  return kNotFound;
}

[[gnu::noinline]] size_t find(Text text, Text wanted, size_t from) {
  if (wanted.size() > text.size()) return kNotFound;
  if (wanted.empty()) return from <= text.size() ? from : kNotFound;
  // Only where both its first and its last byte fit is the rest worth comparing.
  const Text starts = drop_last(text, wanted.size() - 1);
  const Text ends = drop(text, wanted.size() - 1);
  for (; from < starts.size(); from += simd::kWidth) {
    unsigned fits = matches_from(starts, from, wanted[0]) & matches_from(ends, from, wanted.back());
    for (; fits != 0; fits &= fits - 1) {
      const size_t start = from + __builtin_ctz(fits);
      if (start >= starts.size()) break;
      if (same_bytes(text.data() + start, wanted.data(), wanted.size())) return start;
    }
  }
  return kNotFound;
}

size_t find_last(Text text, char wanted) {
  for (size_t i = text.size(); i-- > 0;) {
    if (text[i] == wanted) return i;
  }
  return kNotFound;
}

[[gnu::noinline]] size_t find_last(Text text, Text wanted) {
  if (wanted.size() > text.size()) return kNotFound;
  for (size_t i = text.size() - wanted.size() + 1; i-- > 0;) {
    if (same_bytes(text.data() + i, wanted.data(), wanted.size())) return i;
  }
  return kNotFound;
}

[[gnu::noinline]] Text before(Text text, Text separator) {
  return take(text, find(text, separator));
}

[[gnu::noinline]] Text after(Text text, Text separator) {
  const size_t position = find(text, separator);
  return position == kNotFound ? Text() : drop(text, position + separator.size());
}

[[gnu::noinline]] Text before_last(Text text, Text separator) {
  return take(text, find_last(text, separator));
}

[[gnu::noinline]] Text after_last(Text text, Text separator) {
  const size_t position = find_last(text, separator);
  return position == kNotFound ? text : drop(text, position + separator.size());
}

Text next_piece(Text& rest, char separator) {
  const Text piece = take(rest, find(rest, separator));
  rest = drop(rest, piece.size() + 1);
  return piece;
}

[[gnu::noinline]] Text trim(Text text) {
  return trim_end(trim_start(text));
}

Text trim_start(Text text) {
  return drop(text, skip_while(text, 0, is_space));
}

Text trim_end(Text text) {
  return trim_end_while(text, is_space);
}

Text base_name(Text path) {
  return drop(path, trim_end_while(path, [](char c) { return !is_slash(c); }).size());
}

[[gnu::noinline]] int64_t parse_integer(Text text, int64_t fallback) {
  constexpr int64_t kLargest = std::numeric_limits<int64_t>::max();
  constexpr int64_t kLargestThatCanGrow = kLargest / 10 - 1;
  const bool negative = char_at(text, 0) == '-';
  size_t position = negative ? 1 : 0;
  if (!is_digit(char_at(text, position))) return fallback;
  int64_t value = 0;
  for (; is_digit(char_at(text, position)); ++position) {
    value = value > kLargestThatCanGrow ? kLargest : value * 10 + (text[position] - '0');
  }
  return negative ? -value : value;
}

}  // namespace faultprint
