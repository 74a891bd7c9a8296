#pragma once

#include "issues/issue.h"
#include "support/list.h"

namespace faultprint {

struct RankedIssue {
  int64_t rank;
  const Issue* issue;
};

// By rising rank, then by rising id.
void sort_by_rank(List<RankedIssue>& issues);

}  // namespace faultprint
