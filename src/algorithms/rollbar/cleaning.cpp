#include "algorithms/rollbar/cleaning.h"

#include "rules/rule_scanner.h"
#include "support/text_builder.h"

namespace faultprint::rollbar {
namespace {

// In a layout, 9 is a digit and 0 an optional one; Y is a year, M a month's name and W a weekday's.
// The first that fits is taken.
constexpr Text kDateLayouts =
    "Y-99-99T|Y-90-90|Y/90/90|Y_99_99|Y.99.99|90/90/Y|90-90-Y|90.90.Y|"
    "W, 90 M|W M 90|W M  9|90/M/Y|90 M Y|M 90|M  9";
constexpr Text kTimeLayouts = "90:99:99|90:99";
constexpr Text kZoneLayouts = "Z|+99:99|-99:99";
constexpr Text kMonths =
    "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec January February March April June July August "
    "September October November December";
constexpr Text kWeekdays = "Mon Tue Wed Thu Fri Sat Sun";

constexpr size_t kShortestInteger = 2;
constexpr size_t kShortestHex = 4;
constexpr size_t kShortestSha = 7;

// Each gives what it recognises at `at`, which is empty if that is nothing.
using Recognizer = MaskedSpan (*)(Text text, size_t at);

// Where one symbol of a layout ends, or kNotFound.
size_t end_of_symbol(char symbol, Text text, size_t at) {
  constexpr size_t kYearDigits = 4;
  constexpr size_t kLongestName = 10;
  const char c = char_at(text, at);
  if (symbol == '0') return is_digit(c) ? at + 1 : at;
  if (symbol == 'Y') {
    const Text year = slice(text, at, at + kYearDigits);
    const bool is_year = year.size() == kYearDigits && consists_of(year, is_digit);
    return is_year && (c == '1' || c == '2') ? at + kYearDigits : kNotFound;
  }
  if (symbol == 'M' || symbol == 'W') {
    if (!is_upper(c)) return kNotFound;
    const size_t end = skip_while(take(text, at + kLongestName), at, is_letter);
    const size_t index = word_index(symbol == 'M' ? kMonths : kWeekdays, slice(text, at, end));
    return index == kNotFound ? kNotFound : end;
  }
  return (symbol == '9' ? is_digit(c) : c == symbol) ? at + 1 : kNotFound;
}

// `start` itself if no layout fits. None ends in the middle of a number.
size_t end_of_layout(Text layouts, Text text, size_t start) {
  while (!layouts.empty()) {
    const Text layout = next_piece(layouts, '|');
    size_t at = start;
    for (size_t i = 0; i < layout.size() && at != kNotFound; ++i) {
      at = end_of_symbol(layout[i], text, at);
    }
    if (at != kNotFound && !(is_digit(text[at - 1]) && is_digit(char_at(text, at)))) return at;
  }
  return start;
}

size_t end_of_fraction(Text text, size_t at) {
  const bool has_fraction = char_at(text, at) == '.' && is_digit(char_at(text, at + 1));
  return has_fraction ? skip_while(text, at + 1, is_digit) : at;
}

MaskedSpan timestamp_at(Text text, size_t at) {
  const char previous = char_at(text, at - 1);
  const bool may_start =
      is_digit(text[at]) ? !is_digit(previous) : is_upper(text[at]) && !is_alphanumeric(previous);
  if (!may_start) return {};
  const size_t date_end = end_of_layout(kDateLayouts, text, at);
  size_t end = end_of_layout(kTimeLayouts, text, date_end);
  if (end > date_end) end = end_of_layout(kZoneLayouts, text, end_of_fraction(text, end));
  return {slice(text, at, end), "date"};
}

MaskedSpan digits_at(Text text, size_t at) {
  const Text digits = slice(text, at, skip_while(text, at, is_digit));
  return {digits.size() >= kShortestInteger ? digits : Text(), "number"};
}

constexpr bool is_in_address(char c) {
  return is_alphanumeric(c) || c == '.' || c == '_' || c == '-' || c == '+';
}

MaskedSpan email_at(Text text, size_t at) {
  if (is_in_address(char_at(text, at - 1))) return {};
  const size_t sign = skip_while(text, at, is_in_address);
  if (sign == at || char_at(text, sign) != '@') return {};
  const Text address = trim_end_while(slice(text, at, skip_while(text, sign + 1, is_in_address)),
                                      [](char c) { return c == '.'; });
  const Text domain = after(address, "@");
  const bool is_address = contains(domain, '.') && consists_of(after_last(domain, "."), is_letter);
  return {is_address ? address : Text(), "email"};
}

// Takes in an IP address too.
MaskedSpan decimal_at(Text text, size_t at) {
  if (is_digit(char_at(text, at - 1))) return {};
  const size_t whole_end = skip_while(text, at, is_digit);
  size_t end = whole_end;
  while (end > at && end_of_fraction(text, end) > end) {
    end = end_of_fraction(text, end);
  }
  return {end > whole_end ? slice(text, at, end) : Text(), "number"};
}

constexpr bool is_hex_letter(char c) {
  return is_hex_digit(c) && !is_digit(c);
}

// Letters that run on into a word belong to it, so that "code404" and "code42" lose the same.
MaskedSpan hex_at(Text text, size_t at) {
  const char previous = char_at(text, at - 1);
  const bool has_prefix = previous == 'x' && char_at(text, at - 2) == '0';
  const bool is_in_word = is_letter(previous) && !has_prefix;
  if (is_digit(previous) || (is_in_word && !is_digit(text[at]))) return {};
  const size_t end = skip_while(text, at, is_hex_digit);
  Text run = slice(text, at, end);
  if (is_letter(char_at(text, end))) run = trim_end_while(run, is_hex_letter);
  return {run.size() >= kShortestHex ? run : Text(), consists_of(run, is_digit) ? "number" : "id"};
}

// A date written without separators, such as 20240131093000, passes for one too.
MaskedSpan sha_at(Text text, size_t at) {
  if (is_alphanumeric(char_at(text, at - 1))) return {};
  const Text word = slice(text, at, skip_while(text, at, is_alphanumeric));
  const bool is_long_hex = word.size() >= kShortestSha && consists_of(word, is_hex_digit);
  return {is_long_hex && count_of(word, is_digit) > 0 ? word : Text(), "id"};
}

// With the time that may follow it, as in 2024-01-31_09-30-00.
MaskedSpan dated_folder_at(Text text, size_t at) {
  constexpr Text kFolderTimes = "-99-99-99|_99-99-99|99-99-99|-999999|_999999|999999|-9999|_9999";
  const size_t end = at + timestamp_at(text, at).text.size();
  return {slice(text, at, end > at ? end_of_layout(kFolderTimes, text, end) : at), "date"};
}

Text without(std::initializer_list<Recognizer> recognizers, Text text, Arena& arena,
             List<MaskedSpan>* masks) {
  TextBuilder kept(arena, text.size());
  for (size_t at = 0; at < text.size();) {
    MaskedSpan found;
    for (const Recognizer recognize : recognizers) {
      if (found.text.empty() && is_alphanumeric(text[at])) found = recognize(text, at);
    }
    if (found.text.empty()) {
      kept.add(text[at++]);
    } else {
      if (masks != nullptr) masks->push(arena, found);
      at += found.text.size();
    }
  }
  return kept.text();
}

}  // namespace

Text clean_path(Text path, Arena& arena) {
  return without({dated_folder_at, sha_at}, path, arena, nullptr);
}

Text clean_method(Text method, Arena& arena) {
  return without({digits_at}, method, arena, nullptr);
}

Text clean_message(Text message, Arena& arena, List<MaskedSpan>* masks) {
  return without({timestamp_at, email_at, decimal_at, hex_at, digits_at}, message, arena, masks);
}

}  // namespace faultprint::rollbar
