// Issues as the text that crosses to JavaScript; js/issues/types.js describes the shapes.
#pragma once

#include "issues/clusters.h"
#include "issues/ranking.h"
#include "issues/store.h"
#include "support/json_writer.h"

namespace faultprint {

// With this much room, packing the outcome of a plain repeat allocates nothing.
constexpr size_t kPackedRepeatBytes = kLongestHash + 16;

// A letter: "n" for new, "r" for a regression, "e" for waiting on `embed`, or "-". The issue's id
// and the weight, each as five characters of 7 bits. A field packed as engine/report.h does: the
// text to embed, or JSON if there is more to say. Then the hash.
Text pack_outcome(const Outcome& outcome, TextBuilder& packed, Arena& arena);

void write_issue(const Issue& issue, bool in_full, Arena& arena, JsonWriter& json);
void write_ids(const List<RankedIssue>& issues, JsonWriter& json);
void write_clusters(const List<Cluster>& clusters, JsonWriter& json);
void write_statistics(const Ledger& ledger, const StoreLimits& limits, JsonWriter& json);

}  // namespace faultprint
