#include "issues/storage/writer.h"

#include <algorithm>

#include "issues/storage/record.h"

namespace faultprint {
namespace {

constexpr size_t kBatchBytes = 64 * 1024;

uint32_t page_count(const Issue& issue) {
  size_t hashes = 0;
  for (const HashEntry* entry = issue.first; entry != nullptr; entry = entry->next) {
    ++hashes;
  }
  return std::max<size_t>(1, (hashes + kHashesPerPage - 1) / kHashesPerPage);
}

void write_sketch(const Sketch& sketch, BodyWriter& body) {
  body.number(sketch.types).number(sketch.wrappers).number(sketch.scope).number(sketch.traits);
  body.number(sketch.frame_count).number(sketch.word_count);
  body.bytes(tail_of<const char>(sketch), sketch.tail_bytes());
  const Vector vector = sketch.embedding == nullptr ? Vector() : sketch.embedding->vector();
  body.number(vector.model).number(vector.values.size());
  body.bytes(vector.values.data(), vector.values.size_bytes());
}

void write_tally(const Tally& tally, BodyWriter& body) {
  const Caption caption = tally.caption();
  body.text(caption.title).text(caption.culprit).text(caption.cause);
  const Occurrences& seen = tally.seen;
  body.number(seen.count).time(seen.first).time(seen.last);
  const TimeGrid grid(seen.first, seen.last);
  uint32_t buckets[kBuckets] = {};
  seen.add_to(grid, buckets);
  for (size_t i = 0; grid.size > 1 && i < grid.size; ++i) {
    body.number(buckets[i]);
  }
  for (const Label* release : tally.releases) {
    body.text(release == nullptr ? Text() : release->text());
  }
  if (const Match* match = tally.match; match != nullptr) {
    body.text(match->hash->text()).text(match->model->text());
    body.bytes(&match->distance, sizeof(float));
  }
  if (tally.sketch != nullptr) write_sketch(*tally.sketch, body);
}

void write_hash(const HashEntry& entry, Arena& arena, BodyWriter& body) {
  body.text(entry.text(arena)).text(entry.algorithm->text());
  body.number(static_cast<uint64_t>(entry.origin)).number(static_cast<uint64_t>(entry.move));
  const Tally* tally = entry.tally;
  if (tally == nullptr) {
    body.number(0);
    return;
  }
  body.number(hash_counted | (tally->match == nullptr ? 0 : hash_matched) |
              (tally->sketch == nullptr ? 0 : hash_sketched));
  write_tally(*tally, body);
}

// What the first page has before its hashes.
void write_heading(const Issue& issue, uint32_t pages, BodyWriter& body) {
  body.number(issue.is_merged() ? 0 : pages);
  if (issue.is_merged()) {
    body.text(issue.merged_hash->text());
    return;
  }
  body.number(static_cast<uint64_t>(issue.status)).time(issue.resolved_as_of);
  body.number((issue.is_regressed ? issue_regressed : 0) | (issue.is_pinned ? issue_pinned : 0) |
              (issue.must_keep_next ? issue_must_keep_next : 0));
  const Allowance& allowance = issue.allowance;
  body.time(allowance.last_seen).time(allowance.last_kept);
  body.number(allowance.streak).number(allowance.pending);
  for (const Sample* sample = issue.samples; sample != nullptr; sample = sample->next) {
    const SampleEvent& event = sample->event;
    body.text(event.input).text(event.hash).time(event.time).number(event.is_value ? 1 : 0);
  }
  body.text({});
}

bool is_page_changed(const HashEntry* entry) {
  for (size_t i = 0; i < kHashesPerPage && entry != nullptr; ++i, entry = entry->next) {
    if (entry->is_changed) return true;
  }
  return false;
}

}  // namespace

void RecordWriter::write(Text key, Text body, TextBuilder& out) {
  checksum_sum_ += write_record(key, body, out);
}

void RecordWriter::write_deletions(IssueId id, uint32_t from_page, uint32_t to_page, Arena& arena,
                                   TextBuilder& out) {
  for (uint32_t page = from_page; page < to_page && scope_ == Scope::changes; ++page) {
    write(page_key(id, page, arena), {}, out);
  }
}

void RecordWriter::write_issue(const Issue& issue, Arena& arena, TextBuilder& out) {
  const uint32_t pages = page_count(issue);
  const HashEntry* entry = issue.first;
  for (uint32_t page = 0; page < pages; ++page) {
    const bool is_wanted = scope_ == Scope::state || page == 0 || is_page_changed(entry);
    BodyWriter body(arena);
    if (page == 0) write_heading(issue, pages, body);
    for (size_t i = 0; i < kHashesPerPage && entry != nullptr; ++i, entry = entry->next) {
      if (is_wanted) write_hash(*entry, arena, body);
    }
    if (is_wanted) write(page_key(issue.id, page, arena), body.body(), out);
  }
  write_deletions(issue.id, pages, issue.stored_pages, arena, out);
}

Text RecordWriter::next_batch(const Ledger& ledger, Arena& arena) {
  const bool is_state = scope_ == Scope::state;
  TextBuilder out(arena);
  if (!has_begun_) {
    has_begun_ = true;
    BodyWriter head(arena);
    head.number(ledger.head.next_id).number(ledger.head.overflowed);
    if (is_state || ledger.head.is_changed) write(kHeadKey, head.body(), out);
    for (const RemovedIssue& removed : ledger.removed) {
      write_deletions(removed.id, 0, removed.stored_pages, arena, out);
    }
  }
  while (next_issue_ < ledger.issues().size()) {
    if (out.size() >= kBatchBytes) return out.text();
    const Issue& issue = *ledger.issues()[next_issue_++];
    if (is_state || issue.is_changed) write_issue(issue, arena, out);
  }
  if (is_state && !has_ended_) write(kTailKey, BodyWriter(arena).number(checksum_sum_).body(), out);
  has_ended_ = true;
  return out.text();
}

void mark_stored(Ledger& ledger) {
  ledger.head.is_changed = false;
  ledger.removed.keep_first(0);
  for (Issue* issue : ledger.issues()) {
    if (!issue->is_changed) continue;
    issue->is_changed = false;
    issue->stored_pages = page_count(*issue);
    for (HashEntry* entry = issue->first; entry != nullptr; entry = entry->next) {
      entry->is_changed = false;
    }
  }
}

}  // namespace faultprint
