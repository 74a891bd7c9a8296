#include "issues/query.h"

namespace faultprint {
namespace {

bool contains_ignoring_case(Text text, Text wanted) {
  for (; text.size() >= wanted.size(); text.remove_prefix(1)) {
    if (equals_ignoring_case(take(text, wanted.size()), wanted)) return true;
  }
  return false;
}

bool mentions(const Issue& issue, Text search) {
  if (search.empty()) return true;
  for (const HashEntry* entry = issue.first; entry != nullptr; entry = entry->next) {
    if (entry->tally == nullptr) continue;
    const Caption caption = entry->tally->caption();
    if (contains_ignoring_case(caption.title, search)) return true;
    if (contains_ignoring_case(caption.culprit, search)) return true;
  }
  return false;
}

int64_t value_of(const Issue& issue, Text sort) {
  const Occurrences totals = issue.totals();
  if (equals(sort, "firstSeen")) return static_cast<int64_t>(totals.first);
  if (equals(sort, "lastSeen")) return static_cast<int64_t>(totals.last);
  return equals(sort, "id") ? issue.id : static_cast<int64_t>(totals.count);
}

}  // namespace

List<RankedIssue> select_issues(const Ledger& ledger, const Node& query, Arena& arena) {
  const Text search = trim(query.member("search").string());
  const Text status = query.member("status").string();
  const Text sort = query.member("sort").string();
  const int64_t direction = equals(query.member("order").string(), "ascending") ? 1 : -1;
  const HashEntry* searched_hash = ledger.find(search, arena);
  List<RankedIssue> selected;
  selected.reserve(arena, ledger.issue_count());
  for (const Issue* issue : ledger.issues()) {
    if (issue->is_merged()) continue;
    if (!status.empty() && !equals(status, kStatusNames[static_cast<int>(issue->status)])) continue;
    if ((searched_hash != nullptr && searched_hash->issue == issue) || mentions(*issue, search)) {
      selected.push(arena, {direction * value_of(*issue, sort), issue});
    }
  }
  sort_by_rank(selected);
  return selected;
}

}  // namespace faultprint
