// Sentry's message: plain text, or a format string with its parameters.
#include "read/formats.h"
#include "support/text_builder.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

struct Slot {
  // 0 where no slot starts.
  size_t length = 0;
  Text name;
};

// %s, %5.2f or %(name)s at the start of `text`.
Slot percent_slot(Text text) {
  Slot slot;
  size_t position = 1;
  if (char_at(text, position) == '(') {
    position = skip_while(text, position + 1, is_name_char);
    slot.name = slice(text, 2, position);
    if (char_at(text, position++) != ')') return {};
  }
  position = skip_while(text, position, [](char c) { return is_digit(c) || c == '.' || c == '-'; });
  if (is_letter(char_at(text, position))) slot.length = position + 1;
  return slot;
}

// {}, {0} or {name} at the start of `text`.
Slot brace_slot(Text text) {
  const size_t end = skip_while(text, 1, is_name_char);
  return char_at(text, end) == '}' ? Slot{end + 1, slice(text, 1, end)} : Slot{};
}

const Node& parameter(const Node& params, Text name, size_t& next_index) {
  if (name.empty()) return params.element(next_index++);
  return is_digit(name[0]) ? params.element(parse_integer(name)) : params.member(name);
}

// Empty if a slot has no parameter, as the text is then no format string after all.
Text fill_slots(Text format, const Node& params, Arena& arena) {
  constexpr size_t kLongestResult = 16 * 1024;
  const char opener = contains(format, '%') ? '%' : '{';
  TextBuilder filled(arena, format.size());
  size_t next_index = 0;
  format = take_whole_characters(format, kLongestResult);
  while (!format.empty() && filled.size() < kLongestResult + format.size()) {
    Slot slot;
    if (format[0] == opener) slot = opener == '%' ? percent_slot(format) : brace_slot(format);
    if (slot.length == 0) {
      const bool is_special = format[0] == opener || (opener == '{' && format[0] == '}');
      const bool is_doubled = is_special && char_at(format, 1) == format[0];
      filled.add(format[0]);
      format = drop(format, is_doubled ? 2 : 1);
      continue;
    }
    const Node& value = parameter(params, slot.name, next_index);
    if (value.type == Node::Type::missing) return {};
    filled.add(value.exists() ? value.text : "null");
    format = drop(format, slot.length);
  }
  return filled.text();
}

}  // namespace

Message read_sentry_message(const Node& node, Arena& arena) {
  if (!node.is_object()) {
    const bool is_ignored = !node.exists() || node.flag() == Flag::no;
    return {is_ignored ? Text() : node.text, {}};
  }
  Message message{node["formatted"].string(), node["message"].string()};
  if (message.formatted.empty() && node["params"].size > 0) {
    message.formatted = fill_slots(message.unformatted, node["params"], arena);
  }
  if (message.formatted.empty() || equals(message.formatted, message.unformatted)) {
    return {message.unformatted, {}};
  }
  return message;
}

}  // namespace faultprint
