// What Rollbar's recipe takes out of text. Data is deleted, and nothing is put in its place.
// All of it is part of rollbar:1: a change alters hashes.
#pragma once

#include "normalize/masked_span.h"
#include "support/arena.h"
#include "support/list.h"
#include "support/text.h"

namespace faultprint::rollbar {

// Without dates and SHAs.
Text clean_path(Text path, Arena& arena);

// Without runs of two or more digits.
Text clean_method(Text method, Arena& arena);

// Without timestamps, e-mail addresses, decimals, integers of two or more digits and hex of four or
// more. Adds what it deletes to `masks`, unless that is null.
Text clean_message(Text message, Arena& arena, List<MaskedSpan>* masks);

}  // namespace faultprint::rollbar
