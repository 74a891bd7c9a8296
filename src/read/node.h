#pragma once

#include <cstdint>

#include "event/event.h"
#include "read/fields.h"
#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

// How much of a payload becomes nodes. The top level's keys are always listed.
enum class Selection : uint8_t { known_fields, everything };

// A value from JSON or from a JavaScript object. Looking into it never fails: what is absent or
// of the wrong type gives a missing node, empty text or the fallback.
struct Node {
  enum class Type : uint8_t { missing, unread, null, boolean, number, string, array, object };

  class Iterator {
   public:
    explicit Iterator(const Node* node) : node_(node) {}
    const Node& operator*() const { return *node_; }
    void operator++() { node_ = node_->next; }
    bool operator!=(const Iterator& other) const { return node_ != other.node_; }

   private:
    const Node* node_;
  };

  // Of equal keys the last wins, as in JSON.parse.
  const Node& operator[](Field field) const;
  // For any key, where everything was read.
  const Node& member(Text name) const;
  const Node& element(size_t index) const;

  // The elements or members.
  Iterator begin() const { return Iterator(first_child); }
  static Iterator end() { return Iterator(nullptr); }

  bool exists() const { return type > Type::null; }
  bool is_string() const { return type == Type::string; }
  bool is_number() const { return type == Type::number; }
  bool is_array() const { return type == Type::array; }
  bool is_object() const { return type == Type::object; }
  bool is_true() const { return type == Type::boolean && text[0] == 't'; }

  Text string() const { return is_string() ? text : Text(); }
  // From a number, or a string that starts with one.
  int32_t integer(int32_t fallback = 0) const;
  Flag flag() const { return type == Type::boolean ? to_flag(is_true()) : Flag::unset; }

  Type type = Type::missing;
  // The id of `key` among the known fields, or 0.
  uint16_t field_id = 0;
  uint32_t size = 0;
  Text key;
  // A string's contents, or a number or boolean as it was written.
  Text text;
  const Node* first_child = nullptr;
  const Node* next = nullptr;
};

// Adds children to an array or object, in order.
class NodeAppender {
 public:
  NodeAppender() = default;
  explicit NodeAppender(Node& parent) : parent_(&parent), link_(&parent.first_child) {}

  Node& append(Arena& arena) {
    Node& child = arena.make<Node>();
    *link_ = &child;
    link_ = &child.next;
    ++parent_->size;
    return child;
  }

  const Node& parent() const { return *parent_; }

 private:
  Node* parent_ = nullptr;
  const Node** link_ = nullptr;
};

}  // namespace faultprint
