#pragma once

#include <cstdint>

#include "event/event.h"
#include "support/arena.h"
#include "support/host.h"
#include "support/list.h"

namespace faultprint {

// What became of one frame, for an explanation.
struct MappingNote {
  Text script;
  int32_t line;
  int32_t column;
  OriginalPlace original;
};

// Replaces each JavaScript frame that the host has a source map for by its original.
List<MappingNote> apply_source_maps(Event& event, Host& host, Arena& arena);

}  // namespace faultprint
