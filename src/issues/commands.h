// What users do to issues. A command that fails changes nothing.
#pragma once

#include "issues/ledger.h"
#include "read/node.h"
#include "support/status.h"

namespace faultprint {

// Each fails if an id stands for no issue. `ids` and `hashes` are arrays.
Status find_issue(const Ledger& ledger, const Node& id, Arena& arena, Issue*& issue);

void set_status(Issue& issue, IssueStatus status, Time as_of);

// Into the first, which keeps its id, title and status.
Status merge_issues(Ledger& ledger, const Node& ids, Arena& arena, Issue*& survivor);

// Moves hashes to a new issue.
Status split_issue(Ledger& ledger, Issue& issue, const Node& hashes, size_t most_issues,
                   Arena& arena, Issue*& part);

Status remove_issues(Ledger& ledger, const Node& ids, Arena& arena);

}  // namespace faultprint
