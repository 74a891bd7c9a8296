// Owns the issues and their hashes, and keeps them consistent. It decides nothing; store.h does.
#pragma once

#include "issues/issue.h"
#include "issues/samples.h"
#include "issues/similarity/index.h"
#include "issues/table.h"

namespace faultprint {

// An issue whose records `changes()` has still to delete.
struct RemovedIssue {
  IssueId id;
  uint32_t stored_pages;
};

// What belongs to the store as a whole.
struct LedgerHead {
  IssueId next_id = 1;
  // Events that no issue counts, because the store was full.
  uint64_t overflowed = 0;
  bool is_changed = false;
};

class Ledger {
 public:
  ~Ledger();

  HashEntry* find(Text hash, Arena& scratch) const;
  // Follows merges. Null if there is no such issue.
  Issue* find(IssueId id, Arena& scratch) const;

  // By id, merged ones included.
  const Array<Issue*>& issues() const { return issues_; }
  size_t issue_count() const { return issue_count_; }
  size_t hash_count() const { return hashes_.size(); }

  // After this, nothing that one event or one command changes can run out of memory.
  void prepare_change(size_t new_hashes, size_t extra_bytes);

  // `id` must be higher than any so far. The issue must be given a hash with a tally at once.
  Issue& add_issue(IssueId id);
  void add_merged_issue(IssueId id, Text hash);
  HashEntry& add_hash(Issue& issue, HashEntry* after, Text hash, Text algorithm, Arena& scratch);
  static void add_tally(HashEntry& entry, const Caption& caption);
  void add_release(Tally& tally, Text release);
  void set_match(Tally& tally, const Likeness& likeness);

  void merge(Issue& survivor, Issue& other, Move move, Arena& scratch);
  // Moves the hashes marked `is_chosen`, and the secondary ones that came with them.
  Issue& split(Issue& issue, Arena& scratch);
  // Forgets the issues, and the ids that were merged into them.
  void remove(const List<Issue*>& doomed, Arena& scratch);

  LedgerHead head;
  Array<RemovedIssue> removed;
  Samples samples;
  SimilarityIndex index;

 private:
  void destroy_match(Tally& tally);
  void destroy_tally(Tally* tally);
  void empty(Issue& issue);

  Array<Issue*> issues_;
  size_t issue_count_ = 0;
  Table hashes_;
  Labels labels_;
};

}  // namespace faultprint
