#include "issues/ranking.h"

#include <algorithm>

namespace faultprint {

// A heap sort, which is a fraction of the code of std::sort.
void sort_by_rank(List<RankedIssue>& issues) {
  const auto is_before = [](const RankedIssue& left, const RankedIssue& right) {
    return left.rank != right.rank ? left.rank < right.rank : left.issue->id < right.issue->id;
  };
  std::make_heap(issues.begin(), issues.end(), is_before);
  std::sort_heap(issues.begin(), issues.end(), is_before);
}

}  // namespace faultprint
