#include "issues/commands.h"

#include "support/utf8.h"

namespace faultprint {
namespace {

constexpr Text kUnknownIssue = "UNKNOWN_ISSUE";
constexpr Text kInvalidSplit = "INVALID_SPLIT";
constexpr Text kStoreFull = "STORE_FULL";

Status find_issues(const Ledger& ledger, const Node& ids, Arena& arena, List<Issue*>& issues) {
  for (const Node& id : ids) {
    const Status status = find_issue(ledger, id, arena, issues.push(arena));
    if (status.failed()) return status;
  }
  return {};
}

void mark(const List<HashEntry*>& entries, bool is_chosen) {
  for (HashEntry* entry : entries) {
    entry->is_chosen = is_chosen;
  }
}

bool has_events(const Issue& issue, bool are_chosen) {
  for (const HashEntry* entry = issue.first; entry != nullptr; entry = entry->next) {
    if (entry->tally != nullptr && entry->is_chosen == are_chosen) return true;
  }
  return false;
}

}  // namespace

Status find_issue(const Ledger& ledger, const Node& id, Arena& arena, Issue*& issue) {
  issue = ledger.find(static_cast<IssueId>(id.integer()), arena);
  return issue == nullptr ? fail(arena, kUnknownIssue, {"there is no issue ", id.text}) : Status();
}

void set_status(Issue& issue, IssueStatus status, Time as_of) {
  if (issue.status == status) return;
  issue.status = status;
  issue.resolved_as_of = as_of;
  issue.is_regressed = false;
  issue.must_keep_next = issue.is_changed = true;
}

Status merge_issues(Ledger& ledger, const Node& ids, Arena& arena, Issue*& survivor) {
  List<Issue*> issues;
  if (const Status status = find_issues(ledger, ids, arena, issues); status.failed()) return status;
  ledger.prepare_change(issues.size(), issues.size() * kLongestHash);
  survivor = issues[0];
  for (Issue* other : issues) {
    if (other == survivor || other->is_merged()) continue;
    ledger.merge(*survivor, *other, Move::merge, arena);
    survivor->is_pinned = true;
  }
  return {};
}

Status split_issue(Ledger& ledger, Issue& issue, const Node& hashes, size_t most_issues,
                   Arena& arena, Issue*& part) {
  List<HashEntry*> chosen;
  for (const Node& hash : hashes) {
    const HashEntry* entry = chosen.push(arena, ledger.find(hash.string(), arena));
    if (entry != nullptr && entry->issue == &issue) continue;
    const Text shown = take_whole_characters(hash.string(), kLongestLabel);
    return fail(arena, kInvalidSplit, {"the issue has no hash \"", shown, "\""});
  }
  if (ledger.issue_count() >= most_issues) {
    return fail(arena, kStoreFull, {"the store has reached maxIssues"});
  }
  ledger.prepare_change(0, 0);
  mark(chosen, true);
  if (!has_events(issue, true) || !has_events(issue, false)) {
    mark(chosen, false);
    return fail(arena, kInvalidSplit, {"a split must leave a hash with events on each side"});
  }
  part = &ledger.split(issue, arena);
  return {};
}

Status remove_issues(Ledger& ledger, const Node& ids, Arena& arena) {
  List<Issue*> issues;
  const Status status = find_issues(ledger, ids, arena, issues);
  if (!status.failed()) ledger.remove(issues, arena);
  return status;
}

}  // namespace faultprint
