#include "rules/rollbar/document.h"

#include "rules/rule_scanner.h"
#include "support/text_builder.h"
#include "support/unicode.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

constexpr Text kLanguage = "Rollbar rules";
constexpr size_t kLongestQuote = 40;

constexpr bool is_newline(char c) {
  return c == '\n';
}

constexpr bool is_between_values(char c) {
  return is_space(c) || c == ',' || c == ':' || c == ']' || c == '}';
}

// The position of the closing quote, or of whatever ends the string before it has one.
size_t end_of_string(Text text, size_t opening) {
  size_t at = opening + 1;
  while (static_cast<unsigned char>(char_at(text, at)) >= ' ' && text[at] != '"') {
    at += text[at] == '\\' ? 2 : 1;
  }
  return at;
}

// From the start of a key, scalar or opening bracket to the start of the next.
size_t next_token(Text text, size_t at) {
  if (text[at] == '"') {
    at = end_of_string(text, at) + 1;
  } else if (text[at] == '[' || text[at] == '{') {
    ++at;
  } else {
    at = skip_while(text, at, [](char c) { return !is_between_values(c); });
  }
  return skip_while(text, at, is_between_values);
}

size_t first_unclosed_string(Text text) {
  size_t at = find(text, '"');
  while (at != kNotFound && char_at(text, end_of_string(text, at)) == '"') {
    at = find(text, '"', end_of_string(text, at) + 1);
  }
  return at;
}

Text quoted(Text text, Arena& arena) {
  return concat(arena, {"\"", take_whole_characters(text, kLongestQuote), "\""});
}

}  // namespace

Status RuleDocument::open(const Node& option) {
  const Text text = option.is_string() ? option.text : node_json(option, scratch_);
  if (const Status status = check_rule_size(text, kLanguage, scratch_); status.failed())
    return status;
  root_ = &option;
  if (option.is_string()) {
    if (const Status status = parse(text); status.failed()) return status;
  }
  visits_ = walk_nodes(*root_, scratch_);
  if (option.is_string()) find_places();
  return root_->is_array() ? Status() : expected("an array of rules", *root_);
}

Status RuleDocument::parse(Text text) {
  constexpr char kPadding[kInputPadding] = {};
  consume_prefix(text, kByteOrderMark);
  if (trim(text).empty()) text = "[]";
  text_ = take(concat(scratch_, {text, Text(kPadding, kInputPadding)}), text.size());
  const Status status = reader_.read(text_, Selection::everything, scratch_, root_);
  if (!status.failed() || !equals(status.failure().code, codes::kInvalidJson)) return status;
  if (reader_.failure_offset() == kNotFound) {
    return failure(first_unclosed_string(text_), {},
                   "this string is not closed before a tab or the end of its line");
  }
  Text rest = drop(text_, reader_.failure_offset());
  const Text found =
      rest.empty() ? "the end of the text" : quoted(next_piece(rest, '\n'), scratch_);
  return failure(reader_.failure_offset(), {}, concat(scratch_, {"expected JSON, found ", found}));
}

void RuleDocument::find_places() {
  Place place{1, 0, 0};
  size_t at = skip_while(text_, 0, is_space);
  for (const NodeVisit& visit : visits_) {
    const bool has_key = visit.parent != kNotFound && visits_[visit.parent].node->is_object();
    const size_t value = has_key ? next_token(text_, at) : at;
    const size_t lines_passed = count_of(slice(text_, place.value, value), is_newline);
    place = places_.push(scratch_, {place.line + static_cast<uint32_t>(lines_passed), at, value});
    at = next_token(text_, value);
  }
}

size_t RuleDocument::index_of(const Node& node) const {
  size_t index = 0;
  while (visits_[index].node != &node) {
    ++index;
  }
  return index;
}

uint32_t RuleDocument::line_of(const Node& rule) const {
  const size_t index = index_of(rule);
  return places_.empty() ? visits_[index].ordinal + 1 : places_[index].line;
}

Status RuleDocument::expected(Text what, const Node& found) const {
  const Text json = take_whole_characters(node_json(found, scratch_), kLongestQuote);
  return mistake_at(found, concat(scratch_, {"expected ", what, ", found ", json}));
}

Status RuleDocument::unknown_key(const Node& member, Text known) const {
  return mistake(index_of(member), &Place::key,
                 concat(scratch_, {"unknown key ", quoted(member.key, scratch_),
                                   "; did you mean \"", nearest_word(member.key, known), "\"?"}));
}

Status RuleDocument::mistake_at(const Node& value, Text description) const {
  return mistake(index_of(value), &Place::value, description);
}

Status RuleDocument::mistake(size_t index, size_t Place::*part, Text description) const {
  Text path;
  for (size_t at = index; at != 0; at = visits_[at].parent) {
    const NodeVisit& visit = visits_[at];
    path =
        visits_[visit.parent].node->is_array()
            ? concat(scratch_, {"[", integer_text(scratch_, visit.ordinal), "]", path})
            : concat(scratch_, {".", take_whole_characters(visit.node->key, kLongestQuote), path});
  }
  return failure(places_.empty() ? 0 : places_[index].*part, path, description);
}

Status RuleDocument::failure(size_t offset, Text path, Text description) const {
  Failure failure{codes::kInvalidRules};
  TextBuilder message(scratch_);
  message.add(kLanguage);
  if (!text_.empty()) {
    const Text preceding = take(text_, offset);
    failure.line = static_cast<uint32_t>(count_of(preceding, is_newline) + 1);
    failure.column =
        static_cast<uint32_t>(unicode::count_characters(after_last(preceding, "\n")) + 1);
    message.add(", line ").add_integer(failure.line).add(", column ").add_integer(failure.column);
  }
  if (!path.empty()) message.add(", at ").add(path);
  failure.message = message.add(": ").add(description).text();
  return Status(scratch_.make(failure));
}

}  // namespace faultprint
