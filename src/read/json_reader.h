#pragma once

#include <cstddef>

#include "read/node.h"
#include "support/arena.h"
#include "support/status.h"
#include "support/text.h"

namespace faultprint {

// simdjson reads this far past the end of its input.
constexpr size_t kInputPadding = 64;

// Whether `text` is meant as JSON. "{id} is missing" and "[ERROR] ..." are not.
bool opens_like_json(Text text);

// Turns JSON into nodes with simdjson On-Demand, reusing its buffers from one input to the next.
class JsonReader {
 public:
  JsonReader() = default;
  JsonReader(const JsonReader&) = delete;
  JsonReader& operator=(const JsonReader&) = delete;
  ~JsonReader();

  // `json` must be followed by kInputPadding readable bytes, the first of them NUL. The nodes
  // point into it, and into buffers that the next call overwrites.
  Status read(Text json, Selection selection, Arena& arena, const Node*& root);

  // Where the last input stopped being JSON; kNotFound if its strings could not even be scanned.
  size_t failure_offset() const { return failure_offset_; }

  // The simdjson kernel in use: "westmere" is the SIMD one, "fallback" the scalar one.
  static Text kernel_name(Arena& arena);

 private:
  struct Parser;
  Parser* parser_ = nullptr;
  size_t failure_offset_ = kNotFound;
};

}  // namespace faultprint
