// The whole pipeline for one set of options: read, rules, algorithm, hashes. Enter here.
#pragma once

#include <memory>

#include "algorithms/algorithm.h"
#include "engine/input.h"
#include "engine/source_mapping.h"
#include "event/event.h"
#include "read/node.h"
#include "rules/rollbar/rules.h"
#include "support/arena.h"
#include "support/host.h"
#include "support/list.h"
#include "support/status.h"

namespace faultprint {

// What one algorithm made of an event.
struct Verdict {
  Text algorithm;
  // The event after this algorithm's preparation and the rules.
  Event event;
  Grouping grouping;
};

struct HashRecord {
  Text hash;
  Text algorithm;
};

// All of it lives in the workspace, until that is next used.
struct Fingerprint {
  // The current algorithm's, then the previous one's if there is one.
  List<Verdict> verdicts;
  // Without repeats; the primary hash first.
  List<HashRecord> hashes;
  Text title;
  Text culprit;
  // One for each frame that was looked up in the source maps.
  List<MappingNote> mapping_notes;

  const Verdict& primary() const { return verdicts[0]; }
};

enum class Detail : uint8_t { hashes, explanation };

class Engine {
 public:
  // `options` is the object given to createFingerprinter. Call it once, before anything else.
  // Regular expressions and source maps need a `host`, which must outlive the engine.
  Status configure(const Node& options, Arena& scratch, Host* host = nullptr);

  Status fingerprint(const Input& input, Detail detail, Workspace& workspace, Fingerprint& result);

  const AlgorithmOptions& options() const { return options_; }

 private:
  struct Stage {
    Text id;
    std::unique_ptr<Algorithm> algorithm;
  };

  // The Rollbar rule that an input matches, which is the same for both stages.
  struct RollbarMatch {
    const ItemView* item = nullptr;
    const RollbarRule* rule = nullptr;
  };

  Status configure_full_edition(const Node& options, Arena& scratch, Host* host);
  RollbarMatch match_rollbar_rules(const Reading& reading, Arena& arena) const;
  void apply_rules(Algorithm& algorithm, const RollbarMatch& match, Event& event,
                   const GroupingContext& context) const;
  Status run(const Stage& stage, const Event& event, const RollbarMatch& match,
             const GroupingContext& context, Fingerprint& result);

  // Holds the options and the compiled rules.
  Arena arena_;
  AlgorithmOptions options_;
  FingerprintRules fingerprint_rules_;
  RollbarRules rollbar_rules_;
  // Null unless there are source maps.
  Host* source_maps_ = nullptr;
  Stage current_;
  Stage previous_;
};

}  // namespace faultprint
