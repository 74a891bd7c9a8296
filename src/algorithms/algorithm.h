// What every grouping algorithm provides. registry.cpp maps ids to them.
#pragma once

#include <memory>

#include "algorithms/component.h"
#include "event/event.h"
#include "rules/fingerprint_rules.h"
#include "rules/stack_rules.h"
#include "support/arena.h"
#include "support/list.h"
#include "support/status.h"

namespace faultprint {

struct AlgorithmOptions {
  Text root;
  StackRules stack_rules;
  bool builtin_rules = true;
  bool server_javascript = true;
};

struct GroupingContext {
  const AlgorithmOptions& options;
  Arena& arena;
  // Whether the trees will be shown. It must never change a hash.
  bool is_explaining;
};

// One way of looking at an event, such as by its application frames or by all of them.
struct Variant {
  Text name;
  const Component* tree = nullptr;
  // Empty if the variant does not count.
  Text hash;
};

struct Grouping {
  // The first that has a hash gives the primary hash. At least one has.
  List<Variant> variants;
  // The frame to blame, or null.
  const Frame* culprit = nullptr;
};

// An engine has its own instance, which may compile its built-in rules when first needed.
class Algorithm {
 public:
  virtual ~Algorithm() = default;

  // Normalises the event and runs the stack trace rules. Fingerprint rules see the result.
  virtual Status prepare(Event& event, const GroupingContext& context) = 0;

  // How fingerprint rules match the prepared event.
  virtual FingerprintDialect fingerprint_dialect() const { return FingerprintDialect::v26_live; }

  virtual Grouping group(Event& event, const GroupingContext& context) = 0;
};

Status create_algorithm(Text id, Arena& scratch, std::unique_ptr<Algorithm>& algorithm);

}  // namespace faultprint
