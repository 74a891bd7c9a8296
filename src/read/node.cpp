#include "read/node.h"

#include <limits>

namespace faultprint {
namespace {

constexpr Node kMissing;

}  // namespace

const Node& Node::operator[](Field field) const {
  const Node* found = &kMissing;
  for (const Node& child : *this) {
    if (child.field_id == field.id()) found = &child;
  }
  return *found;
}

const Node& Node::member(Text name) const {
  const Node* found = &kMissing;
  for (const Node& child : is_object() ? *this : kMissing) {
    if (equals(child.key, name)) found = &child;
  }
  return *found;
}

const Node& Node::element(size_t index) const {
  for (const Node& child : is_array() ? *this : kMissing) {
    if (index-- == 0) return child;
  }
  return kMissing;
}

int32_t Node::integer(int32_t fallback) const {
  const int64_t value = parse_integer(text, fallback);
  const bool fits =
      value >= std::numeric_limits<int32_t>::min() && value <= std::numeric_limits<int32_t>::max();
  return fits ? static_cast<int32_t>(value) : fallback;
}

}  // namespace faultprint
