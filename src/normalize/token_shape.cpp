#include "normalize/token_shape.h"

#include "support/word_list.h"

namespace faultprint {
namespace {

// Words that a small number follows as part of the name: utf8, sha256, int64, ipv6, S3.
constexpr WordList kNumberedTerms{
    "utf sha md base int uint float ipv http oauth ssl tls aes latin win"};

constexpr WordList kHostEndings{
    "com net org io dev edu gov info biz cloud local internal example test"};

struct Census {
  explicit Census(Text token) {
    char previous = '\0';
    for (const char c : token) {
      if (is_digit(c)) {
        ++digits;
        digit_runs += is_digit(previous) ? 0 : 1;
      } else if (is_upper(c)) {
        ++capitals;
        humps += is_lower(previous) ? 1 : 0;
      } else if (is_lower(c)) {
        ++small_letters;
      } else if (c == '@') {
        has_at_sign = true;
      }
      previous = c;
    }
  }

  size_t digits = 0;
  size_t digit_runs = 0;
  size_t capitals = 0;
  size_t small_letters = 0;
  // Capitals that follow a small letter.
  size_t humps = 0;
  bool has_at_sign = false;
};

bool is_numbered_term(Text token) {
  constexpr size_t kMostDigits = 3;
  const Text letters = take(token, skip_while(token, 0, is_letter));
  Text number = drop(token, letters.size());
  consume_prefix(number, "-");
  return is_any_of(token, {"S3", "EC2"}) ||
         (number.size() <= kMostDigits && consists_of(number, is_digit) &&
          kNumberedTerms.has(letters));
}

// addressLine1 and ERR_HTTP2_SESSION are names, while blk_12 and worker3 are instances.
bool is_name_with_digit(Text token, const Census& census) {
  constexpr size_t kFewestLetters = 10;
  if (census.digits > 2 || census.digit_runs > 1 || contains(token, '-')) return false;
  if (census.capitals + census.small_letters < kFewestLetters || is_digit(token[0])) return false;
  const bool is_constant = census.small_letters == 0 && contains(token, '_');
  if (is_constant) return !is_digit(token.back());
  return census.humps > 0 && consists_of(token, is_alphanumeric) && !looks_random(token);
}

bool is_host(Text token) {
  const size_t last_dot = contains(token, '.') ? find_last(token, '.') : kNotFound;
  if (last_dot == kNotFound) return false;
  const Text ending = drop(token, last_dot + 1);
  if (!consists_of(ending, is_lower) || count_of(token, is_upper) > 0) return false;
  // "user.id" and "cart.item.id" are properties; "shop.co.uk" and "mail.x-y.fr" are hosts.
  const bool is_country = ending.size() == 2 &&
                          !is_any_of(ending, {"id", "js", "ts", "py", "rb"}) &&
                          contains(take(token, last_dot), '.');
  return is_country || kHostEndings.has(ending);
}

}  // namespace

bool looks_random(Text token) {
  constexpr size_t kShortest = 8;
  if (token.size() < kShortest) return false;
  const Census census(token);
  // In camelCase a hump comes every five letters or so, and digits come once.
  const size_t switches = census.humps + census.digit_runs;
  const bool has_many_capitals = census.capitals * 5 >= token.size() * 2;
  return census.digit_runs > 2 || (switches > 2 && switches * 3 >= token.size()) ||
         (has_many_capitals && switches >= 2 && switches * 5 >= token.size());
}

Text data_shape(Text token) {
  constexpr size_t kShortestHexWord = 8;
  // Most tokens are plain words or plain numbers.
  if (token.empty()) return {};
  if (consists_of(token, is_digit)) return "number";
  if (!is_digit(token[0]) && skip_while(token, 1, is_lower) == token.size()) {
    if (token.size() < kShortestHexWord) return {};
    if (consists_of(token, is_hex_digit)) return "id";
    return equals(token, "localhost") ? "host" : Text();
  }
  const Census census(token);
  if (census.has_at_sign) return "email";
  if (census.digits == 0) {
    if (token.size() >= kShortestHexWord && consists_of(token, is_hex_digit)) return "id";
    if (is_host(token)) return "host";
    // The part after a prefix, as in "cus_NffrFeUfNVhibX".
    return census.humps > 1 && looks_random(after_last(token, "_")) ? "id" : Text();
  }
  if (census.capitals + census.small_letters == 0) return "number";
  return is_numbered_term(token) || is_name_with_digit(token, census) ? Text() : "id";
}

bool looks_like_identifier(Text token) {
  const auto is_in_code = [](char c) { return is_name_char(c) || contains(".:()\\", c); };
  if (!consists_of(token, is_in_code) || !data_shape(token).empty()) return false;
  const bool has_inner_capital = count_of(drop(token, 1), is_upper) > 0;
  // "USD" and "FR" are values.
  constexpr size_t kLongestAbbreviation = 3;
  return contains(token, '_') || contains(token, '(') ||
         (has_inner_capital && token.size() > kLongestAbbreviation);
}

bool is_plain_word(Text token) {
  return is_letter(char_at(token, 0)) && skip_while(token, 1, is_lower) == token.size();
}

bool looks_like_error_code(Text token) {
  constexpr size_t kMostLetters = 5;
  constexpr size_t kFewestDigits = 3;
  constexpr size_t kMostDigits = 5;
  const size_t letters = skip_while(token, 0, is_upper);
  Text digits = drop(token, letters);
  consume_prefix(digits, "-");
  return letters > 0 && letters <= kMostLetters && consists_of(digits, is_digit) &&
         digits.size() >= kFewestDigits && digits.size() <= kMostDigits;
}

}  // namespace faultprint
