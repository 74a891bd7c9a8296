#include "normalize/token_context.h"

#include "normalize/composite_token.h"
#include "normalize/token_shape.h"
#include "normalize/vocabulary.h"

namespace faultprint {
namespace {

using namespace vocabulary;

constexpr size_t kLongestGap = 4;

Text next_word(const TokenContext& context) {
  return char_at(context.rest, 0) == ' ' ? leading_token(drop(context.rest, 1)) : Text();
}

bool ends_clause(const TokenContext& context) {
  const char next = char_at(context.rest, 0);
  return next == '\0' || next == '\n' || contains(".,;:)]!?", next);
}

bool is_assigned(const TokenContext& context) {
  Text gap = trim(context.gap);
  // "format(): x".
  if (!consume_prefix(gap, "()")) consume_prefix(gap, ")");
  return gap.size() == 1 && (gap[0] == ':' || gap[0] == '=');
}

bool is_http_status(Text token, const TokenContext& context) {
  if (token.size() != 3 || (token[0] != '4' && token[0] != '5') || !consists_of(token, is_digit)) {
    return false;
  }
  const Text next = next_word(context);
  if (kReasonPhrases.has(next)) return true;
  // Not "received 500 rows".
  const bool counts_nothing = next.empty() || is_any_of(next, {"for", "from", "on", "at", "while"});
  return counts_nothing && kStatusCues.has(context.previous);
}

bool follows_code_cue(Text token, const TokenContext& context) {
  constexpr size_t kLongestCode = 5;
  constexpr size_t kLongestHexCode = 10;
  if (context.gap.size() > kLongestGap || !kCodeCues.has(context.previous)) return false;
  if (kDataCodes.has(context.before_previous) || contains(context.gap, ',')) return false;
  if (starts_with(token, "0x")) return token.size() <= kLongestHexCode;
  // "error: 3 items failed" counts something, and "error: 10:15" is a time.
  const bool is_loose =
      equals_ignoring_case(context.previous, "error") && contains(context.gap, ':');
  if (is_loose &&
      (is_lower(char_at(next_word(context), 0)) || is_digit(char_at(context.rest, 1)))) {
    return false;
  }
  const auto is_in_code = [](char c) { return is_digit(c) || is_upper(c); };
  return looks_like_error_code(token) ||
         (token.size() <= kLongestCode && consists_of(token, is_in_code));
}

bool follows_value_cue(const TokenContext& context) {
  const bool is_verb =
      equals(context.previous, "to") && kInfinitiveCues.has(context.before_previous);
  return (kValueCues.has(context.previous) && !is_verb) || kEntities.has(context.previous);
}

bool is_in_value_position(const TokenContext& context) {
  const char opener = last_char(context.gap);
  const char closer = char_at(context.rest, 0);
  if ((opener == '(' && closer == ')') || (opener == '[' && closer == ']')) return true;
  if (is_assigned(context)) return ends_clause(context) && closer != ':';
  if (!equals(context.gap, " ") || context.previous.empty()) return false;
  if (ends_clause(context))
    return follows_value_cue(context) || kRejections.has(context.before_previous);
  const Text next = next_word(context);
  // "No route from x to y" and "Stock for x is low".
  if (follows_value_cue(context)) return kPredicates.has(next) || kValueCues.has(next);
  // Otherwise only as the second word, after a noun: "The invoice is locked" has no value in it.
  constexpr size_t kShortestNoun = 4;
  const bool follows_noun =
      context.previous.size() >= kShortestNoun && !equals_ignoring_case(context.previous, "this");
  return context.before_previous.empty() && follows_noun && kPredicates.has(next);
}

// "red-shirt" and "app/beta" are values, while "auth/invalid-email" says what went wrong.
bool has_only_rare_words(Text text) {
  for (size_t start = 0; start < text.size();) {
    const Text word = slice(text, start, skip_while(text, start, is_letter));
    if (!is_plain_word(word) || (text.size() > 1 && is_common_word(word))) return false;
    start += word.size() + 1;
    if (start <= text.size() && !contains("-./", text[start - 1])) return false;
  }
  return true;
}

// "USD" is a value, while "ENOENT" and whatever follows "status" or "failed" is a code.
bool is_capitalized_value(Text word, const TokenContext& context) {
  constexpr size_t kShortestErrno = 5;
  const bool is_errno = word[0] == 'E' && word.size() >= kShortestErrno;
  const bool is_outcome = kCodeCues.has(context.previous) || kOutcomeCues.has(context.previous) ||
                          ends_with(word, "ED");
  const bool is_introduced = equals(context.gap, " ") || is_assigned(context);
  return consists_of(word, is_upper) && is_introduced && !is_errno && !is_outcome &&
         !is_common_word(word);
}

// "denied for ann from 10.0.0.1": whoever comes from an address has a name, however common a word.
bool comes_from_address(const TokenContext& context) {
  constexpr Text kFrom = " from ";
  if (!is_digit(char_at(context.rest, kFrom.size())) || !starts_with(context.rest, kFrom))
    return false;
  const Text address = leading_token(drop(context.rest, kFrom.size()));
  return is_any_of(context.previous, {"for", "user"}) &&
         count_of(address, [](char c) { return c == '.'; }) > 2;
}

// "user ann logged in" and "closed for user ann", but not "user lookup failed".
bool is_user_name(const TokenContext& context) {
  constexpr Text kUser = "user";
  if (context.previous.size() != kUser.size() || !equals(context.gap, " ")) return false;
  if (!equals_ignoring_case(context.previous, kUser)) return false;
  const Text next = next_word(context);
  const bool is_introduced = kValueCues.has(context.before_previous) ||
                             kRejections.has(context.before_previous) ||
                             equals_ignoring_case(context.before_previous, "invalid");
  if (is_introduced) return next.empty() || is_common_word(next);
  return is_any_of(next, {"from", "logged"});
}

}  // namespace

bool is_common_word(Text word) {
  constexpr size_t kShortestParticiple = 5;
  return kCommonWords.has(word) ||
         (word.size() >= kShortestParticiple && ends_with_any(word, {"ed", "ing"}));
}

bool is_code(Text token, const TokenContext& context) {
  if (is_http_status(token, context) || follows_code_cue(token, context)) return true;
  const char next = char_at(context.rest, 0);
  if (looks_like_error_code(token)) {
    // "ORA-00942: ..." and "E11000 duplicate key", but not "order ORD-1234 failed".
    return context.is_first && (next == ':' || !contains(token, '-'));
  }
  // Python's drivers raise tuples: (1062, "Duplicate entry").
  return context.is_first && equals(context.gap, "(") && next == ',' &&
         consists_of(token, is_digit);
}

Text companion_shape(Text word, const TokenContext& context) {
  constexpr size_t kLongestCompanion = 12;
  if (word.size() > kLongestCompanion) return {};
  if (context.follows_data && context.gap.size() == 1 && kUnits.has(word)) return "number";
  if (is_upper(word[0]) && kCalendarWords.has(word)) {
    const Text next = leading_token(trim_start(drop(context.rest, 1)));
    if (context.follows_data || is_digit(char_at(next, 0)) || kCalendarWords.has(next))
      return "date";
  }
  return !equals(context.gap, " ") && is_assigned(context) && kLiterals.has(word) ? "value"
                                                                                  : Text();
}

bool is_value_word(Text word, const TokenContext& context, MessageRole role) {
  if (context.is_first) return false;
  if (comes_from_address(context)) return true;
  const bool is_placed =
      is_user_name(context) || (role == MessageRole::located && is_in_value_position(context));
  return is_placed && (has_only_rare_words(word) || is_capitalized_value(word, context));
}

bool is_quoted_value(Text contents, const TokenContext& context, MessageRole role) {
  constexpr size_t kSpacesInSentence = 2;
  if (context.gap.size() <= kLongestGap && kNameCues.has(context.previous)) return false;
  // A library's message may have nothing but a quoted word to tell one bug from the next.
  const bool is_surely_data = equals(trim(context.gap), "=") || kEntities.has(context.previous);
  if (role == MessageRole::unlocated && !is_surely_data) return false;
  // KeyError: 'price' names a field, and KeyError: 'narnia' what was looked up.
  if (context.is_first && context.rest.empty())
    return role == MessageRole::located && has_only_rare_words(contents);
  if (contents.empty()) return true;
  const bool is_operator = contents.size() <= 2 && count_of(contents, is_name_char) == 0;
  const bool is_sentence =
      is_name_char(contents[0]) && count_of(contents, is_space) >= kSpacesInSentence;
  // A list or a path is masked piece by piece.
  const bool is_compound = starts_with_any(contents, {"['", "/"});
  return !is_operator && !is_sentence && !is_compound && !looks_like_identifier(contents);
}

bool is_route(Text path, const TokenContext& context) {
  return is_any_of(context.previous, {"GET", "POST", "PUT", "PATCH", "DELETE", "HEAD"}) ||
         starts_with(path, "/api/") || (starts_with(path, "http") && contains(path, "/api/"));
}

}  // namespace faultprint
