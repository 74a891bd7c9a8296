// What a single token of a message is, going by its characters alone.
#pragma once

#include "support/text.h"

namespace faultprint {

// Letters and digits that alternate as no word or name does.
bool looks_random(Text token);

// The MaskedSpan shape of a token that is data, or empty for one that is a word or a name.
Text data_shape(Text token);

// A name from code: snake_case, camelCase, CONSTANT, Dotted.Name or call().
bool looks_like_identifier(Text token);

// Letters that are all lower case, but for perhaps the first.
bool is_plain_word(Text token);

// A few capitals and then digits, as in E11000, TS2345 or ORA-00942.
bool looks_like_error_code(Text token);

}  // namespace faultprint
