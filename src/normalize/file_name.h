#pragma once

#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

struct FileName {
  // In lower case and without extension, such as "checkout" or "billing/utils". May be empty.
  Text stable;
  // It had a build hash or ".min".
  bool is_built = false;
};

// What stays the same about a file from one host, deploy and build to the next. `root` is the
// application's directory or origin, or empty.
FileName stable_file_name(Text path, Text root, Arena& arena);

// Whether a bundler, not a person, would name a file so: index, main, chunk and the like.
bool is_generic_bundle(Text stable_name);

bool is_web_url(Text path);

// What follows `root` in `path`; empty if the path is not under it.
Text path_under(Text path, Text root);

}  // namespace faultprint
