// Rollbar's JSON rules. grammar.cpp compiles them from a RuleDocument, and rules.cpp tries them on
// an ItemView, with the operators of comparison.cpp.
#pragma once

#include <cstdint>

#include "event/event.h"
#include "read/node.h"
#include "rules/rollbar/comparison.h"
#include "rules/rollbar/item_view.h"
#include "support/arena.h"
#include "support/host.h"
#include "support/list.h"
#include "support/status.h"

namespace faultprint {

constexpr Text kDefaultFingerprintVariable = "default_fingerprint";
constexpr Text kDefaultTitleVariable = "default_title";

struct Condition {
  enum class Kind : uint8_t { any, all, none, leaf };

  Kind kind = Kind::leaf;
  Text path;
  Comparison comparison;

  const Condition* parent = nullptr;
  const Condition* first_child = nullptr;
  const Condition* next = nullptr;
};

struct RollbarRule {
  // Sets the event's fingerprint, and its title if the rule has one. `default_hash` is read only
  // where `titles_by_default_hash`.
  void apply(const ItemView& item, Text default_hash, Event& event, Arena& arena) const;
  bool titles_by_default_hash() const { return contains(title, kDefaultFingerprintVariable); }

  RuleSource source;
  const Condition* condition = nullptr;
  // Templates.
  Text fingerprint;
  Text title;
};

class RollbarRules {
 public:
  // `option` is the array of rules, or its JSON text. What is kept is copied into `arena`.
  Status compile(const Node& option, Host* host, Arena& arena, Arena& scratch);

  // Null if there is none.
  const RollbarRule* first_match(const ItemView& item, Arena& arena) const;

  bool empty() const { return rules_.empty(); }

 private:
  List<RollbarRule> rules_;
  Host* host_ = nullptr;
};

}  // namespace faultprint
