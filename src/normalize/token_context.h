// What a token is, going by the words around it.
#pragma once

#include "normalize/message_template.h"
#include "support/text.h"

namespace faultprint {

struct TokenContext {
  // The token before, if it was kept; and the one before that.
  Text previous;
  Text before_previous;
  // What lies between the token before, kept or masked, and this one.
  Text gap;
  // All that follows this token.
  Text rest;
  bool is_first = true;
  bool follows_data = false;
};

// A number or id that says which fault it is, such as an HTTP status or an errno.
bool is_code(Text token, const TokenContext& context);

// The shape of a word that belongs to the data beside it (a unit, a month, a boolean), or empty.
Text companion_shape(Text word, const TokenContext& context);

// Whether a word stands where a message puts a value, and is not one that messages are made of.
bool is_value_word(Text word, const TokenContext& context, MessageRole role);

// Whether quoted text is a value, rather than a name from the program or a sentence.
bool is_quoted_value(Text contents, const TokenContext& context, MessageRole role);

// Whether a path or URL names an endpoint, rather than a file or a page.
bool is_route(Text path, const TokenContext& context);

bool is_common_word(Text word);

}  // namespace faultprint
