#include "normalize/template_cursor.h"

namespace faultprint {
namespace {

constexpr Text kMask = " <*> ";

}  // namespace

TemplateCursor::TemplateCursor(Text message, Arena& arena, List<MaskedSpan>* masks)
    : message_(message),
      arena_(arena),
      masks_(masks),
      out_(arena, message.size() + 2 * kMask.size()) {}

const TokenContext& TemplateCursor::context_of(Text token) {
  context_.gap = slice(message_, gap_start_, position_);
  context_.rest = drop(message_, position_ + token.size());
  return context_;
}

void TemplateCursor::pass(Text token, bool is_data) {
  position_ += token.size();
  gap_start_ = position_;
  context_.before_previous = context_.follows_data ? kMask : context_.previous;
  context_.previous = is_data ? Text() : token;
  context_.follows_data = is_data;
  context_.is_first = false;
}

// Punctuation around data varies with it, so a gap that held any becomes one mask.
void TemplateCursor::close_gap() {
  if (!gap_has_data_) return;
  out_.keep_first(kept_size_);
  out_.add(kMask);
  gap_has_data_ = false;
}

// "1 retry" and "2 retries" must read the same.
void TemplateCursor::add_singular(Text word) {
  constexpr size_t kShortestPlural = 4;
  const bool is_plural =
      word.size() >= kShortestPlural && word.back() == 's' && !ends_with(word, "ss");
  if (is_plural && consume_suffix(word, "ies")) {
    out_.add(word).add('y');
  } else {
    out_.add(drop_last(word, is_plural ? 1 : 0));
  }
}

void TemplateCursor::keep(Text token) {
  // Whatever the data was: the template must not depend on its shape.
  const bool may_be_counted =
      context_.follows_data && position_ == gap_start_ + 1 && message_[gap_start_] == ' ';
  close_gap();
  if (may_be_counted) {
    add_singular(token);
  } else {
    out_.add(token);
  }
  kept_size_ = out_.size();
  ++kept_words_;
  pass(token, false);
}

void TemplateCursor::omit(const MaskedSpan& span) {
  if (masks_ != nullptr) masks_->push(arena_, span);
  pass(span.text, true);
}

void TemplateCursor::mask(const MaskedSpan& span) {
  omit(span);
  gap_has_data_ = true;
}

void TemplateCursor::keep_punctuation() {
  out_.add(message_[position_++]);
}

void TemplateCursor::keep_as_space() {
  if (last_char(out_.text()) != ' ') out_.add(' ');
  ++position_;
}

Text TemplateCursor::finish() {
  const char last = last_char(trim_end(out_.text()));
  if (last == '=' || last == ':') mask_nothing();
  close_gap();
  return trim_start(trim_end_while(out_.text(), [](char c) { return c == ' ' || c == '.'; }));
}

}  // namespace faultprint
