// null, a number, an array or a plain object, thrown or rejected in place of an error.
#include "read/formats.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

constexpr size_t kMostKeys = 16;

// The values of these keys say what went wrong. Other values are taken for data.
bool is_telling(const Node& member) {
  const bool is_scalar = member.is_string() || member.is_number();
  return is_scalar && is_any_of(member.key, {"code", "status", "type", "name", "reason", "error"});
}

// The first keys in order, so that the order in which they were set does not matter.
List<const Node*> sorted_members(const Node& object, Arena& arena) {
  List<const Node*> members;
  for (const Node& member : object) {
    members.push(arena, &member);
    members.sort([](const Node* left, const Node* right) { return left->key < right->key; });
    members.keep_first(kMostKeys);
  }
  return members;
}

Text describe_object(const Node& object, Arena& arena) {
  TextBuilder description(arena);
  description.add('{');
  for (const Node* member : sorted_members(object, arena)) {
    description.add(description.size() == 1 ? " " : ", ").add(member->key);
    const Text nested_message = (*member)["message"].string();
    if (is_telling(*member)) description.add('=').add(member->text);
    if (!nested_message.empty()) description.add(": ").add(nested_message);
  }
  return description.add(description.size() == 1 ? "}" : " }").text();
}

Text describe(const Node& value, Arena& arena) {
  if (value.is_object()) return describe_object(value, arena);
  return value.exists() ? value.text : "null";
}

}  // namespace

void read_thrown_value(const Node& payload, Event& event, Arena& arena) {
  Exception& exception = event.exceptions.push(arena);
  exception.type = "Thrown value";
  if (!payload.is_array()) {
    exception.value = describe(payload, arena);
  } else {
    const Text first = payload.size == 0 ? Text() : describe(payload.element(0), arena);
    exception.value = concat(arena, {"[", first, "]"});
  }
}

}  // namespace faultprint
