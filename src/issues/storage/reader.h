// Fills an empty ledger from records, which may be any bytes at all. After a failure the ledger is
// fit only to be destroyed.
#pragma once

#include "issues/ledger.h"
#include "issues/storage/record.h"

namespace faultprint {

class RecordReader {
 public:
  // Removes from `bytes` the records that are there whole.
  Status read(Text& bytes, Ledger& ledger, Arena& arena);

  // `is_state` says that the records came from `save()`, and not from `changes()`.
  Status finish(bool is_state, size_t unread_bytes, Ledger& ledger, Arena& arena) const;

 private:
  Status apply(const Record& record, Ledger& ledger, Arena& arena);
  void read_page(Text key, BodyReader& body, Ledger& ledger, Arena& arena);

  // The issue being read, and how far.
  Issue* issue_ = nullptr;
  IssueId last_id_ = 0;
  uint32_t next_page_ = 0;
  uint32_t pages_ = 0;
  uint32_t checksum_sum_ = 0;
  bool has_begun_ = false;
  bool has_ended_ = false;
};

}  // namespace faultprint
