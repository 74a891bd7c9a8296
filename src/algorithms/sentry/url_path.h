#pragma once

#include "support/arena.h"
#include "support/text.h"

namespace faultprint::sentry {

// The path of an http:, https:, file: or applewebdata: URL as the WHATWG standard parses it: with
// dot segments resolved and percent escapes added. Empty if the text is no such URL.
Text parsed_url_path(Text url, Arena& arena);

// A URL cut at its delimiters with nothing decoded or checked, as Python's `urlsplit` does it.
struct UrlParts {
  Text scheme;
  Text authority;
  Text path;
};

UrlParts split_url(Text url);

// Whether the text starts like "C:".
bool starts_with_drive(Text path);

}  // namespace faultprint::sentry
