#pragma once

#include "normalize/masked_span.h"
#include "normalize/token_context.h"
#include "support/list.h"
#include "support/text_builder.h"

namespace faultprint {

// Moves through a message and writes its template, as it is told to keep or mask what comes next.
class TemplateCursor {
 public:
  // Adds what it masks to `masks`, unless that is null.
  TemplateCursor(Text message, Arena& arena, List<MaskedSpan>* masks);

  Text passed() const { return take(message_, position_); }
  Text remaining() const { return drop(message_, position_); }
  size_t kept_words() const { return kept_words_; }

  // The surroundings of `token`, which comes next.
  const TokenContext& context_of(Text token);
  const TokenContext& context() const { return context_; }

  // Each of these passes text that comes next.
  void keep(Text token);
  void mask(const MaskedSpan& span);
  // For data that may as well be absent, and so leaves no mark.
  void omit(const MaskedSpan& span);
  void keep_punctuation();
  void keep_as_space();
  void skip(size_t bytes) { position_ += bytes; }

  // Marks a place where a value is empty, so that it reads like one where it is not.
  void mask_nothing() { gap_has_data_ = true; }

  Text finish();

 private:
  void close_gap();
  void add_singular(Text word);
  void pass(Text token, bool is_data);

  Text message_;
  Arena& arena_;
  List<MaskedSpan>* masks_;
  TextBuilder out_;
  TokenContext context_;
  size_t position_ = 0;
  // Where the last token ended in the message, and the last kept one in the output.
  size_t gap_start_ = 0;
  size_t kept_size_ = 0;
  size_t kept_words_ = 0;
  bool gap_has_data_ = false;
};

}  // namespace faultprint
