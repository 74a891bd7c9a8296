// Issues as the text that crosses to JavaScript; js/issues/types.js describes the shapes.
#pragma once

#include "issues/clusters.h"
#include "issues/ranking.h"
#include "issues/store.h"
#include "support/json_writer.h"

namespace faultprint {

// Packed, as engine/report.h packs: the hash, the issue's id, the weight, and a letter that is "n"
// for new, "r" for a regression or "-". Then, if there is more to say, that as JSON. The letter "e"
// is followed by the text to embed instead.
Text pack_outcome(const Outcome& outcome, Arena& arena);

void write_issue(const Issue& issue, bool in_full, Arena& arena, JsonWriter& json);
void write_ids(const List<RankedIssue>& issues, JsonWriter& json);
void write_clusters(const List<Cluster>& clusters, JsonWriter& json);
void write_statistics(const Ledger& ledger, const StoreLimits& limits, JsonWriter& json);

}  // namespace faultprint
