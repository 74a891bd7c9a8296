// Data that spans punctuation.
#pragma once

#include "normalize/masked_span.h"
#include "support/text.h"

namespace faultprint {

// Letters and digits, joined by single dots, dashes and the like, at the start of `text`.
Text leading_token(Text text);

// The URL, path or network address at the start of `text`, where `token` is its leading token.
// The result's text is empty if there is none.
MaskedSpan leading_composite(Text text, Text token);

// What is between the quote that `text` starts with and its match on the same line. Its data is
// null if the quote is not closed.
Text leading_quotation(Text text);

constexpr bool is_quote(char c) {
  return c == '"' || c == '\'' || c == '`';
}

}  // namespace faultprint
