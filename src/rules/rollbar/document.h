#pragma once

#include "event/event.h"
#include "read/json_reader.h"
#include "read/node.h"
#include "read/node_walk.h"
#include "support/arena.h"
#include "support/list.h"
#include "support/status.h"

namespace faultprint {

// Rollbar's rules as nodes, and where each node is, so that a mistake can be pointed at: by line
// and column if they came as text, and by a path such as [0].condition.any[1] in either case.
class RuleDocument {
 public:
  explicit RuleDocument(Arena& scratch) : scratch_(scratch) {}

  // `option` is the array, or its JSON text. The nodes last as long as this and `scratch` do.
  Status open(const Node& option);

  const Node& root() const { return *root_; }

  // The line on which a rule starts; in an array, its position from 1.
  uint32_t line_of(const Node& rule) const;

  Status expected(Text what, const Node& found) const;
  // For a member's key, naming the nearest of the space-separated `known` ones.
  Status unknown_key(const Node& member, Text known) const;
  Status mistake_at(const Node& value, Text description) const;

 private:
  struct Place {
    uint32_t line;
    // Offsets into the text.
    size_t key;
    size_t value;
  };

  Status parse(Text text);
  void find_places();
  size_t index_of(const Node& node) const;
  Status mistake(size_t index, size_t Place::*part, Text description) const;
  Status failure(size_t offset, Text path, Text description) const;

  Arena& scratch_;
  JsonReader reader_;
  Text text_;
  const Node* root_ = nullptr;
  List<NodeVisit> visits_;
  // One for each visit, if there is text.
  List<Place> places_;
};

}  // namespace faultprint
