#pragma once

#include <cstdint>

#include "support/arena.h"
#include "support/text.h"
#include "support/text_builder.h"

namespace faultprint {

// Writes JSON, minding commas and escapes. Text must be valid UTF-8.
class JsonWriter {
 public:
  explicit JsonWriter(Arena& arena) : out_(arena) {}

  JsonWriter& begin_object() { return open('{'); }
  JsonWriter& end_object() { return close('}'); }
  JsonWriter& begin_array() { return open('['); }
  JsonWriter& end_array() { return close(']'); }
  JsonWriter& key(Text name);
  JsonWriter& string(Text value);
  JsonWriter& integer(int64_t value);
  JsonWriter& boolean(bool value) { return raw(value ? "true" : "false"); }
  JsonWriter& null() { return raw("null"); }
  // A value that is JSON already.
  JsonWriter& raw(Text json);

  // Each writes a member unless its value is empty, zero or false.
  JsonWriter& optional_string(Text name, Text value);
  JsonWriter& optional_integer(Text name, int64_t value);
  JsonWriter& optional_flag(Text name, bool value);

  Text text() const { return out_.text(); }

 private:
  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);
  void separate();

  TextBuilder out_;
  bool needs_comma_ = false;
};

}  // namespace faultprint
