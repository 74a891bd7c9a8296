#pragma once

#include "issues/ledger.h"
#include "issues/ranking.h"
#include "read/node.h"

namespace faultprint {

// The issues that match, in order. `query` is an `IssueQuery` of js/issues/types.js.
List<RankedIssue> select_issues(const Ledger& ledger, const Node& query, Arena& arena);

}  // namespace faultprint
