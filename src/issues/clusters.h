// Groups of groups: issues that are one broken function, reached from several callers.
#pragma once

#include "issues/ledger.h"
#include "support/list.h"

namespace faultprint {

struct Cluster {
  // The same for as long as the function fails in the same way.
  Text id;
  // The function and its file.
  Text site;
  // Oldest first.
  List<const Issue*> issues;
};

List<Cluster> find_clusters(const Ledger& ledger, Arena& arena);

}  // namespace faultprint
