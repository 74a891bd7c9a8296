// From hashes to issues. Enter here; ledger.h holds the records, commands.h is what users do to
// them, similarity/finder.h looks for a similar issue, and storage/ saves and opens.
#pragma once

#include "engine/engine.h"
#include "issues/ledger.h"
#include "issues/similarity/finder.h"
#include "sampling/sampler.h"

namespace faultprint {

// What became of an event.
struct Outcome {
  Text hash;
  // Null if the store is full, or `text_to_embed` is set.
  const Issue* issue = nullptr;
  // 0 if it is dropped.
  uint32_t weight = 0;
  bool is_new = false;
  bool is_regression = false;
  // Its hash is empty unless the primary hash was new, and joined an issue.
  Likeness match;
  Refusal refusal = Refusal::none;
  // Another issue that one of its later hashes belongs to, or 0.
  IssueId conflict = 0;
  // The issues that turned out to have its template, and were merged into its issue.
  List<IssueId> absorbed;
  // If not empty, nothing has happened: ask `embed` about this, and ingest the event again.
  Text text_to_embed;
};

// Events that were fingerprinted and sampled somewhere else.
struct Batch {
  Text hash;
  Text release;
  uint64_t count = 0;
  Time first = 0;
  Time last = 0;
};

struct StoreLimits {
  size_t issues = 0;
  size_t hashes = 0;
  size_t embedding_bytes = 0;
};

class Store {
 public:
  // `options` is what js/issues/options.js makes. Call it once, before anything else.
  void configure(const Node& options);

  Status ingest(Engine& engine, const Input& input, Time now, const EmbedAnswer& answer,
                Workspace& workspace, Outcome& outcome);

  // The outcome has no issue if the hash is unknown.
  Outcome add_batch(const Batch& batch, Arena& arena);

  Ledger& ledger() { return ledger_; }
  const StoreLimits& limits() const { return limits_; }

 private:
  struct Arrival;

  void look_up(Arrival& arrival, Outcome& outcome) const;
  void choose_sample(Arrival& arrival, const Input& input) const;
  HashEntry* enter_primary_hash(Arrival& arrival, Outcome& outcome);
  void keep_sketch(const Arrival& arrival, HashEntry& entry);
  void absorb(const Arrival& arrival, Issue& issue, Outcome& outcome);
  void link_other_hashes(const Arrival& arrival, HashEntry& primary);
  void count(HashEntry& entry, const Batch& batch, Outcome& outcome);
  void record(Arrival& arrival, Outcome& outcome);

  Arena arena_;
  Ledger ledger_;
  StoreLimits limits_;
  SimilaritySettings similarity_;
  Sketcher sketcher_;
  SamplingPolicy policy_;
  // For the events that a full store has no issue for.
  Sampler overflow_sampler_;
  bool keeps_all_ = false;
};

}  // namespace faultprint
