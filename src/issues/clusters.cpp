#include "issues/clusters.h"

#include "issues/ranking.h"
#include "support/murmur3.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

// The issue's first hash that was thrown in, or right under, a named function of the application.
const Tally* located_tally(const Issue& issue) {
  for (const HashEntry* entry = issue.first; entry != nullptr; entry = entry->next) {
    const Sketch* sketch = entry->tally == nullptr ? nullptr : entry->tally->sketch;
    if (sketch != nullptr && sketch->has(Sketch::is_located)) return entry->tally;
  }
  return nullptr;
}

// The innermost application function, the types and the message. A library's function never counts,
// as its callers are to blame; nor does a helper that throws each caller's own message.
int64_t failure_of(const Sketch& sketch) {
  uint32_t failure = sketch.types;
  for (const WordMark& word : sketch.words()) {
    const bool is_name = word.kind == WordKind::plain || word.kind == WordKind::identifier;
    const bool is_value =
        word.kind == WordKind::mask || word.is_quoted != 0 || (is_name && word.is_placed != 0);
    if (!is_value) failure = combine_keys(failure, word.hash);
  }
  return int64_t{sketch.frames()[0].identity()} << 32 | failure;
}

uint32_t callers_of(const Sketch& sketch) {
  uint32_t callers = 0;
  for (const FrameMark& frame : sketch.frames()) {
    callers = combine_keys(callers, frame.identity());
  }
  return combine_keys(callers, sketch.wrappers);
}

void add_cluster(std::span<const RankedIssue> members, List<Cluster>& clusters, Arena& arena) {
  const Tally& first = *located_tally(*members[0].issue);
  bool has_several_callers = false;
  for (const RankedIssue& member : members.subspan(1)) {
    const Sketch& sketch = *located_tally(*member.issue)->sketch;
    has_several_callers = has_several_callers || callers_of(sketch) != callers_of(*first.sketch);
  }
  if (!has_several_callers) return;
  const Text rank(reinterpret_cast<const char*>(&members[0].rank), sizeof(int64_t));
  const Caption caption = first.caption();
  Cluster& cluster =
      clusters.push(arena, {to_hex(rank, arena), first_non_empty(caption.cause, caption.culprit)});
  for (const RankedIssue& member : members) {
    cluster.issues.push(arena, member.issue);
  }
}

}  // namespace

List<Cluster> find_clusters(const Ledger& ledger, Arena& arena) {
  List<RankedIssue> located;
  located.reserve(arena, ledger.issue_count());
  for (const Issue* issue : ledger.issues()) {
    const Tally* tally = located_tally(*issue);
    if (tally != nullptr) located.push(arena, {failure_of(*tally->sketch), issue});
  }
  sort_by_rank(located);
  List<Cluster> clusters;
  for (size_t start = 0, end = 0; start < located.size(); start = end) {
    while (end < located.size() && located[end].rank == located[start].rank) {
      ++end;
    }
    add_cluster({&located[start], end - start}, clusters, arena);
  }
  return clusters;
}

}  // namespace faultprint
