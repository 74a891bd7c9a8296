#include "issues/similarity/words.h"

#include "issues/table.h"
#include "normalize/token_context.h"
#include "normalize/vocabulary.h"
#include "support/word_list.h"

namespace faultprint {
namespace {

constexpr Text kMask = "<*>";
constexpr Text kOperators = "<>!+";

// Words that have an opposite, or give an outcome. Most others of the kind end in "ed" or "ing".
constexpr WordList kOutcomes{
    "no not never none null nil without with true false yes on off up down in out to from before "
    "after above below over under high low min max minimum maximum upper lower more less many few "
    "large small big long short early late fast slow old new first last left right good bad ok "
    "error warning fatal failure fail fails success succeeds successful successfully pass done "
    "complete timeout valid invalid legal illegal known unknown present absent found lost sent "
    "hit miss full empty busy idle free alive dead healthy unhealthy online offline active "
    "inactive available unavailable reachable unreachable visible hidden public private internal "
    "external local remote inbound outbound input output primary secondary master slave leader "
    "follower open close start stop begin end enter exit enable disable allow deny accept reject "
    "refuse grant revoke lock unlock mount unmount connect disconnect attach detach add remove "
    "create delete insert update read write send receive push pull get set load unload save "
    "upload download import export encode decode encrypt decrypt login logout acquire release "
    "commit rollback abort pause resume suspend sleep wake show hide forbidden broken corrupt"};

// What follows one of these is a name that somebody chose.
constexpr WordList kOwnerCues{
    "user username login account customer tenant member owner author player host hostname"};

// What follows one of these is often a value.
constexpr WordList kValueCues{"for from to by of at on as named called"};

// What follows one of these says what happened.
constexpr WordList kOutcomeCues{
    "status state result reason error code errno signal level outcome exception cause action"};

struct Place {
  Text previous;
  Text before_previous;
  // The punctuation before the word, and the text after it.
  Text gap;
  Text rest;
  bool is_part_of_data = false;
};

bool is_joiner(char c) {
  return c == '.' || c == '-' || c == '/' || c == '@';
}

Text leading_word(Text text) {
  if (starts_with(text, kMask)) return kMask;
  if (contains(kOperators, text[0])) return take(text, 1);
  size_t end = skip_while(text, 0, is_name_char);
  while (end > 0 && is_joiner(char_at(text, end)) && is_name_char(char_at(text, end + 1))) {
    end = skip_while(text, end + 1, is_name_char);
  }
  return take(text, end);
}

bool is_quoted_in(Text original, Text word) {
  for (size_t at = find(original, word, size_t{1}); at != kNotFound;
       at = find(original, word, at + 1)) {
    if (contains("'\"`", original[at - 1])) return true;
  }
  return false;
}

bool is_assigned(const Place& place) {
  return contains(place.gap, '=') && last_char(place.gap) != ' ';
}

bool is_value_place(const Place& place) {
  const char next = char_at(place.rest, 0);
  if (is_assigned(place) || kOwnerCues.has(place.previous)) return true;
  if (contains("([{", last_char(place.gap)) && contains(")]}", next)) return true;
  if (contains(place.gap, ':')) return next == '\0' || next == ',';
  const bool is_verb =
      equals(place.previous, "to") && vocabulary::kInfinitiveCues.has(place.before_previous);
  return kValueCues.has(place.previous) && !is_verb;
}

bool says_what_happened(Text word, const Place& place) {
  constexpr size_t kShortestParticiple = 5;
  // "user Alfred", but not "user deleted".
  const bool is_proper_name = !place.previous.empty() && is_upper(word[0]) && is_value_place(place);
  const bool is_participle =
      word.size() >= kShortestParticiple && !is_proper_name && ends_with_any(word, {"ed", "ing"});
  return is_participle || kOutcomes.has(word) || !is_name_char(word[0]) ||
         ends_with_any(word, {"Error", "Exception"}) ||
         (!place.previous.empty() && kOutcomeCues.has(place.previous));
}

// Masking takes numbers out unless they are codes, which open a message or follow a cue.
bool is_kept_code(Text word, const Place& place) {
  if (count_of(word, is_digit) == 0 || contains(word, '.')) return false;
  return is_digit(word[0]) || place.previous.empty() || vocabulary::kCodeCues.has(place.previous);
}

WordKind kind_of(Text word, const Place& place, bool is_exception) {
  if (equals(word, kMask)) return WordKind::mask;
  if (is_kept_code(word, place)) return WordKind::code;
  const bool is_key = char_at(place.rest, 0) == '=';
  if (is_key || says_what_happened(word, place)) return WordKind::fixed;
  const bool is_compound = contains(word, '.') || place.is_part_of_data;
  const bool is_identifier = count_of(drop(word, 1), is_upper) > 0 || contains(word, '_');
  if (is_exception) {
    const bool is_cued = place.previous.empty() || vocabulary::kNameCues.has(place.previous);
    if (is_identifier || is_compound || is_cued) return WordKind::identifier;
  }
  if (is_compound) return WordKind::compound;
  // One in capitals is a constant, such as ENOENT, unless it is plainly given as a value.
  const bool may_be_value = count_of(word, is_lower) > 0
                                ? is_value_place(place)
                                : is_assigned(place) || kOwnerCues.has(place.previous);
  if (is_identifier && !may_be_value) return WordKind::identifier;
  return vocabulary::kCommonWords.has(word) ? WordKind::common : WordKind::plain;
}

bool is_within_value(char c) {
  return !is_space(c) && !contains("=:.,;()[]{}<>'\"", c);
}

// Whether a word belongs to a run of text with digits in it, as "arm" in "libc~2~arm". Moves
// `cursor` past the word.
bool is_part_of_data(Text original, Text word, size_t& cursor) {
  size_t at = find(original, word, cursor);
  while (at != kNotFound && is_name_char(char_at(original, at - 1))) {
    at = find(original, word, at + 1);
  }
  if (at == kNotFound) return false;
  cursor = at + word.size();
  const size_t start = trim_end_while(take(original, at), is_within_value).size();
  return count_of(slice(original, start, skip_while(original, at, is_within_value)), is_digit) > 0;
}

}  // namespace

void add_words(const MaskedMessage& message, size_t most, Sketch& sketch) {
  constexpr size_t kSearchedBytes = 1024;
  const Text original = take(message.original, kSearchedBytes);
  const bool is_exception = sketch.has(Sketch::is_exception);
  const Text text = message.masked;
  Place place;
  size_t gap_start = 0;
  size_t cursor = 0;
  for (size_t position = 0; position < text.size() && sketch.word_count < most;) {
    const Text word = leading_word(drop(text, position));
    if (word.empty()) {
      ++position;
      continue;
    }
    ++sketch.word_count;
    WordMark& mark = sketch.words().back();
    mark = {};
    mark.hash = key_of_text(sketch.word_count == most ? drop(text, position) : word);
    place.gap = slice(text, gap_start, position);
    gap_start = position += word.size();
    place.rest = drop(text, position);
    if (sketch.word_count < most && !message.is_format) {
      place.is_part_of_data = is_part_of_data(original, word, cursor);
      mark.is_quoted = is_quoted_in(original, word) ? 1 : 0;
      mark.is_placed = is_value_place(place) || mark.is_quoted != 0 ? 1 : 0;
      // Masking has already taken out of an exception's message the quoted words that are values.
      if (!is_exception || mark.is_quoted == 0) mark.kind = kind_of(word, place, is_exception);
    }
    place.before_previous = place.previous;
    place.previous = word;
  }
}

}  // namespace faultprint
