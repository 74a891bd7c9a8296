#pragma once

#include <cstdint>

#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

// Where a position in a built script came from.
struct OriginalPlace {
  // What went wrong, or is missing from the answer. Empty if all is well.
  Text problem;
  // Empty if the position could not be mapped.
  Text path;
  // The same file, without the host and folders that it was deployed under.
  Text source;
  // The function around the position; empty if it is anonymous.
  Text function;
  Text code;
  // The class that the code there makes an instance of, if it does.
  Text constructed;
  int32_t line = 0;
  int32_t column = 0;
  bool is_library = false;
};

// What the core asks of the program around it, because it would be too large to carry.
// bindings/host.cpp answers for JavaScript.
class Host {
 public:
  // Rules look under this top-level key of an input, so all that is there must be handed over.
  virtual void open_key(Text key) = 0;

  // Gives what is wrong with a regular expression, or else nothing and its `id`.
  virtual Text compile_pattern(Text pattern, uint32_t& id, Arena& arena) = 0;
  // Whether the expression is found anywhere in `text`.
  virtual bool pattern_matches(uint32_t id, Text text) = 0;

  // Lines and columns count from 1. `function` is the name that the stack gives.
  virtual OriginalPlace original_place(Text script, int32_t line, int32_t column, Text function,
                                       Arena& arena) = 0;

 protected:
  ~Host() = default;
};

}  // namespace faultprint
