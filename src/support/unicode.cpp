#include "support/unicode.h"

#include "support/text_builder.h"
#include "support/unicode_tables.h"
#include "support/utf8.h"

namespace faultprint::unicode {
namespace {

constexpr uint32_t kAsciiEnd = 0x80;
// Even, so that each block starts outside the class.
constexpr size_t kRunsPerBlock = 32;

bool is_in_runs(uint32_t character, const uint16_t* runs, size_t count, const uint32_t* blocks) {
  size_t run = 0;
  for (; run + kRunsPerBlock < count && character >= *blocks; run += kRunsPerBlock) {
    character -= *blocks++;
  }
  for (; run < count && character >= runs[run]; ++run) {
    character -= runs[run];
  }
  return run % 2 == 1;
}

// Adds up blocks of runs at compile time, so that a search can skip most of them.
template <size_t Count>
class CharacterClass {
 public:
  constexpr explicit CharacterClass(const uint16_t (&runs)[Count]) : runs_(runs) {
    for (size_t run = 0; run < Count; ++run) {
      blocks_[run / kRunsPerBlock] += runs[run];
    }
  }

  bool has(uint32_t character) const { return is_in_runs(character, runs_, Count, blocks_); }

 private:
  const uint16_t* runs_;
  uint32_t blocks_[Count / kRunsPerBlock + 1] = {};
};

constexpr CharacterClass kDigits{unicode_tables::kDigitRuns};
constexpr CharacterClass kWordCharacters{unicode_tables::kWordRuns};
constexpr CharacterClass kCased{unicode_tables::kCasedRuns};
constexpr CharacterClass kCaseIgnorable{unicode_tables::kCaseIgnorableRuns};

size_t start_of_previous(Text text, size_t position) {
  return trim_end_while(take(text, position), is_continuation_byte).size() - 1;
}

uint32_t simple_lower_case(uint32_t character) {
  uint32_t first = 0;
  for (const unicode_tables::LowerCaseRun& run : unicode_tables::kLowerCaseRuns) {
    first += run.gap;
    if (character < first) break;
    const uint32_t offset = character - first;
    if (offset % run.step == 0 && offset / run.step < run.count) return character + run.shift;
  }
  return character;
}

bool is_case_ignorable(uint32_t character) {
  return kCaseIgnorable.has(character);
}

bool ends_word(Text text, size_t position, size_t next) {
  const Text preceding = trim_characters(take(text, position), is_case_ignorable);
  return kCased.has(character_before(preceding, preceding.size())) &&
         !kCased.has(character_at(text, skip_characters(text, next, is_case_ignorable)));
}

}  // namespace

uint32_t character_at(Text text, size_t position) {
  const char lead = char_at(text, position);
  if (is_ascii(lead)) return lead;
  const size_t length = sequence_length(lead);
  uint32_t character = static_cast<unsigned char>(lead) & 0x7FU >> length;
  for (size_t i = 1; i < length; ++i) {
    character = character << 6 | (char_at(text, position + i) & 0x3F);
  }
  return character;
}

uint32_t character_before(Text text, size_t position) {
  return character_at(text, start_of_previous(text, position));
}

size_t count_characters(Text text) {
  return text.size() - count_of(text, is_continuation_byte);
}

Text take_characters(Text text, size_t count) {
  size_t end = 0;
  for (; count > 0 && end < text.size(); --count) {
    end += sequence_length(text[end]);
  }
  return take(text, end);
}

bool is_whitespace(uint32_t character) {
  if (character <= ' ') return character >= 0x1C || (character >= '\t' && character <= '\r');
  if (character < kAsciiEnd) return false;
  constexpr uint16_t kLoneSpaces[] = {0x85, 0xA0, 0x1680, 0x2028, 0x2029, 0x202F, 0x205F, 0x3000};
  for (const uint32_t space : kLoneSpaces) {
    if (character == space) return true;
  }
  return character >= 0x2000 && character <= 0x200A;
}

bool is_decimal_digit(uint32_t character) {
  return character < kAsciiEnd ? is_digit(static_cast<char>(character)) : kDigits.has(character);
}

bool is_word_character(uint32_t character) {
  if (character >= kAsciiEnd) return kWordCharacters.has(character);
  return is_alphanumeric(static_cast<char>(character)) || character == '_';
}

size_t skip_characters(Text text, size_t from, CharacterTest test) {
  while (from < text.size() && test(character_at(text, from))) {
    from += sequence_length(text[from]);
  }
  return from;
}

Text trim_characters(Text text, CharacterTest test) {
  while (!text.empty() && test(character_before(text, text.size()))) {
    text = take(text, start_of_previous(text, text.size()));
  }
  return text;
}

Text trim_whitespace(Text text) {
  return trim_characters(drop(text, skip_characters(text, 0, is_whitespace)), is_whitespace);
}

Text collapse_whitespace(Text text, Arena& arena) {
  text = trim_whitespace(text);
  TextBuilder collapsed(arena, text.size());
  while (!text.empty()) {
    const size_t end = skip_characters(text, 0, [](uint32_t c) { return !is_whitespace(c); });
    collapsed.add(take(text, end));
    text = drop(text, skip_characters(text, end, is_whitespace));
    if (!text.empty()) collapsed.add(' ');
  }
  return collapsed.text();
}

Text lower_case(Text text, Arena& arena) {
  constexpr uint32_t kCapitalSigma = 0x3A3;
  constexpr uint32_t kFinalSigma = 0x3C2;
  constexpr uint32_t kDottedCapitalI = 0x130;
  constexpr uint32_t kCombiningDot = 0x307;
  TextBuilder lower(arena, text.size());
  for (size_t position = 0, next = 0; position < text.size(); position = next) {
    next = position + sequence_length(text[position]);
    if (is_ascii(text[position])) {
      lower.add(to_lower(text[position]));
      continue;
    }
    const uint32_t character = character_at(text, position);
    const bool is_final_sigma = character == kCapitalSigma && ends_word(text, position, next);
    add_code_point(is_final_sigma ? kFinalSigma : simple_lower_case(character), lower);
    if (character == kDottedCapitalI) add_code_point(kCombiningDot, lower);
  }
  return lower.text();
}

}  // namespace faultprint::unicode
