#include "support/json_writer.h"

namespace faultprint {

void JsonWriter::separate() {
  if (needs_comma_) out_.add(',');
  needs_comma_ = true;
}

JsonWriter& JsonWriter::open(char bracket) {
  separate();
  out_.add(bracket);
  needs_comma_ = false;
  return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
  out_.add(bracket);
  needs_comma_ = true;
  return *this;
}

JsonWriter& JsonWriter::key(Text name) {
  string(name);
  out_.add(':');
  needs_comma_ = false;
  return *this;
}

JsonWriter& JsonWriter::string(Text value) {
  constexpr Text kHexDigits = "0123456789abcdef";
  separate();
  out_.add('"');
  for (const char c : value) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte < ' ') {
      out_.add("\\u00").add(kHexDigits[byte >> 4]).add(kHexDigits[byte & 15]);
      continue;
    }
    if (c == '"' || c == '\\') out_.add('\\');
    out_.add(c);
  }
  out_.add('"');
  return *this;
}

JsonWriter& JsonWriter::integer(int64_t value) {
  separate();
  out_.add_integer(value);
  return *this;
}

JsonWriter& JsonWriter::raw(Text json) {
  separate();
  out_.add(json);
  return *this;
}

JsonWriter& JsonWriter::optional_string(Text name, Text value) {
  return value.empty() ? *this : key(name).string(value);
}

JsonWriter& JsonWriter::optional_integer(Text name, int64_t value) {
  return value == 0 ? *this : key(name).integer(value);
}

JsonWriter& JsonWriter::optional_flag(Text name, bool value) {
  return value ? key(name).boolean(true) : *this;
}

}  // namespace faultprint
