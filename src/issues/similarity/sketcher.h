// Makes an event's sketch. It reads faultprint:1's trees, whichever algorithm gave the hashes.
#pragma once

#include <memory>

#include "engine/engine.h"
#include "issues/similarity/sketch.h"

namespace faultprint {

struct Draft {
  // In the arena. Null if the event has a custom fingerprint, or nothing to compare.
  Sketch* sketch = nullptr;
  // Why it may be compared with nothing.
  Refusal refusal = Refusal::none;
  // Where the root cause was thrown, if the event has causes.
  Text cause;
  const Component* primary_tree = nullptr;
  const Component* all_frames_tree = nullptr;
};

class Sketcher {
 public:
  Draft draft(const Verdict& verdict, const AlgorithmOptions& options, Arena& arena);

 private:
  Grouping regroup(const Verdict& verdict, const GroupingContext& context);

  std::unique_ptr<Algorithm> algorithm_;
};

// What `embed` is given: types, masked messages and normalised frames.
Text embedding_text(const Draft& draft, Arena& arena);

}  // namespace faultprint
