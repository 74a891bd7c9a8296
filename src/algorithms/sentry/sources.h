#pragma once

#include "algorithms/sentry/context.h"

namespace faultprint::sentry {

// A variant whose tree may still be changed.
struct Candidate {
  Text name;
  Component* tree;
};

// The variants of each thing that an event can be grouped by. Only those of one source count.
// Where `needs_all` is false, the sources after that one are left out.
List<Candidate> ordinary_variants(bool needs_all, const Context& context);

}  // namespace faultprint::sentry
