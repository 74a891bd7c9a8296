#pragma once

#include <cstdint>

#include "read/node.h"
#include "support/arena.h"
#include "support/host.h"
#include "support/list.h"

namespace faultprint {

// A string's contents, a number or boolean as written, or the JSON of an array or object.
Text comparable_text(const Node& value, Arena& arena);

// A JSON value that outlives the text that it was read from.
struct Operand {
  static Operand of(const Node& value, Arena& arena, Arena& scratch);

  Node::Type type = Node::Type::null;
  Text text;
};

// An operator of Rollbar's rules, with its operand.
struct Comparison {
  enum class Operator : uint8_t { eq, neq, in, nin, contains, ncontains, gt, gte, lt, lte, regex };
  // In the same order.
  static constexpr Text kNames = "eq neq in nin contains ncontains gt gte lt lte regex_match";

  // A missing value is null.
  bool holds_for(const Node& value, Host* host, Arena& arena) const;

  Operator op = Operator::eq;
  Operand operand;
  // The operand's elements, for `in` and `nin`.
  List<Operand> choices;
  uint32_t pattern_id = 0;
};

}  // namespace faultprint
