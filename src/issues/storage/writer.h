// Writes a ledger as records, a batch at a time, so that a save needs little memory in the core.
#pragma once

#include "issues/ledger.h"
#include "support/text_builder.h"

namespace faultprint {

class RecordWriter {
 public:
  enum class Scope : uint8_t { state, changes };

  explicit RecordWriter(Scope scope = Scope::state) : scope_(scope) {}

  // Empty once all is written. The ledger must not change between calls.
  Text next_batch(const Ledger& ledger, Arena& arena);

 private:
  void write(Text key, Text body, TextBuilder& out);
  void write_issue(const Issue& issue, Arena& arena, TextBuilder& out);
  void write_deletions(IssueId id, uint32_t from_page, uint32_t to_page, Arena& arena,
                       TextBuilder& out);

  Scope scope_;
  size_t next_issue_ = 0;
  bool has_begun_ = false;
  bool has_ended_ = false;
  uint32_t checksum_sum_ = 0;
};

// After this, nothing counts as changed.
void mark_stored(Ledger& ledger);

}  // namespace faultprint
