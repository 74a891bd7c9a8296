#include "issues/storage/reader.h"

#include <algorithm>
#include <iterator>

#include "issues/storage/writer.h"

namespace faultprint {
namespace {

// So that sums of counts cannot overflow, and ids stay within what JavaScript passes as an integer.
constexpr uint64_t kGreatestCount = uint64_t{1} << 53;
constexpr uint64_t kGreatestId = 2'000'000'000;

void read_sketch(BodyReader& body, HashEntry& entry, SimilarityIndex& index, Arena& arena) {
  Sketch& draft = *new (arena.allocate(kLargestSketch)) Sketch;
  for (uint32_t* key : {&draft.types, &draft.wrappers, &draft.scope}) {
    *key = body.number(UINT32_MAX);
  }
  draft.traits = body.number(UINT8_MAX);
  draft.frame_count = body.number(kMostFrames);
  draft.word_count = body.number(kMostWords);
  body.require(draft.frame_count > 0 || !draft.has(Sketch::is_located));
  body.copy_to(tail_of(draft), draft.tail_bytes());
  const auto model = static_cast<uint32_t>(body.number(UINT32_MAX));
  const size_t dimensions = body.number(kMostDimensions);
  auto* values = arena.array<float>(dimensions);
  body.copy_to(values, dimensions * sizeof(float));
  body.require(dimensions == 0 || draft.has(Sketch::is_indexed));
  if (!body.is_sound()) return;
  index.reserve_one();
  entry.tally->sketch = &index.add(draft, entry);
  if (dimensions > 0) index.embeddings.add(*entry.tally->sketch, {model, {values, dimensions}});
}

void read_occurrences(BodyReader& body, Occurrences& seen) {
  seen.count = body.number(kGreatestCount);
  seen.first = body.time();
  seen.last = body.time();
  body.require(seen.count > 0 && seen.first <= seen.last);
  if (!body.is_sound()) return;
  const size_t buckets = TimeGrid(seen.first, seen.last).size;
  if (buckets == 1) return;
  seen.buckets = static_cast<uint32_t*>(allocate(kBuckets * sizeof(uint32_t)));
  for (size_t i = 0; i < kBuckets; ++i) {
    seen.buckets[i] = i < buckets ? body.number(UINT32_MAX) : 0;
  }
}

void read_hash(BodyReader& body, Issue& issue, Ledger& ledger, Arena& arena) {
  const Text hash = body.text(kLongestHash);
  const Text algorithm = body.text(kLongestLabel);
  body.require(!hash.empty() && ledger.find(hash, arena) == nullptr);
  if (!body.is_sound()) return;
  ledger.prepare_change(1, 0);
  HashEntry& entry = ledger.add_hash(issue, nullptr, hash, algorithm, arena);
  entry.origin = static_cast<Origin>(body.number(std::size(kOriginNames) - 1));
  entry.move = static_cast<Move>(body.number(std::size(kMoveNames) - 1));
  const uint64_t flags = body.number(hash_counted | hash_matched | hash_sketched);
  if ((flags & hash_counted) == 0) return body.require(flags == 0 && &entry != issue.first);
  Ledger::add_tally(entry,
                    {body.text(kLongestLabel), body.text(kLongestLabel), body.text(kLongestLabel)});
  read_occurrences(body, entry.tally->seen);
  for (size_t i = 0; i < kReleasesPerHash; ++i) {
    ledger.add_release(*entry.tally, body.text(kLongestLabel));
  }
  if ((flags & hash_matched) != 0) {
    constexpr float kGreatestDistance = 2;
    Likeness likeness{body.text(kLongestHash), body.text(kLongestLabel)};
    body.copy_to(&likeness.distance, sizeof(float));
    body.require(likeness.distance >= 0 && likeness.distance <= kGreatestDistance);
    ledger.set_match(*entry.tally, likeness);
  }
  if ((flags & hash_sketched) != 0) read_sketch(body, entry, ledger.index, arena);
}

void read_heading(BodyReader& body, Issue& issue, Samples& samples) {
  issue.status = static_cast<IssueStatus>(body.number(std::size(kStatusNames) - 1));
  issue.resolved_as_of = body.time();
  const uint64_t flags = body.number(issue_regressed | issue_pinned | issue_must_keep_next);
  issue.is_regressed = (flags & issue_regressed) != 0;
  issue.is_pinned = (flags & issue_pinned) != 0;
  issue.must_keep_next = (flags & issue_must_keep_next) != 0;
  issue.allowance = {body.time(), body.time(), static_cast<uint32_t>(body.number(UINT32_MAX)),
                     static_cast<uint32_t>(body.number(UINT32_MAX))};
  for (Text input = body.text(kLargestSample); !input.empty(); input = body.text(kLargestSample)) {
    samples.add(issue, {body.text(kLongestHash), input, body.time(), body.number(1) == 1});
  }
}

}  // namespace

void RecordReader::read_page(Text key, BodyReader& body, Ledger& ledger, Arena& arena) {
  if (next_page_ == pages_) {
    const int64_t id = parse_integer(after(key, "/"));
    body.require(id > last_id_ && id < static_cast<int64_t>(kGreatestId));
    last_id_ = static_cast<IssueId>(id);
    next_page_ = 0;
    pages_ = body.number(UINT32_MAX);
  }
  body.require(equals(key, page_key(last_id_, next_page_, arena)));
  if (!body.is_sound()) return;
  ledger.prepare_change(0, 0);
  if (pages_ == 0) return ledger.add_merged_issue(last_id_, body.text(kLongestHash));
  if (next_page_++ == 0) {
    issue_ = &ledger.add_issue(last_id_);
    read_heading(body, *issue_, ledger.samples);
  }
  size_t hashes = 0;
  for (; body.is_sound() && !body.is_at_end(); ++hashes) {
    read_hash(body, *issue_, ledger, arena);
  }
  body.require(next_page_ < pages_ ? hashes == kHashesPerPage
                                   : hashes > 0 && hashes <= kHashesPerPage);
}

Status RecordReader::apply(const Record& record, Ledger& ledger, Arena& arena) {
  BodyReader body(record.body, arena);
  body.require(!has_ended_);
  if (equals(record.key, kHeadKey)) {
    body.require(!has_begun_);
    ledger.head.next_id = std::max<uint64_t>(body.number(kGreatestId), ledger.head.next_id);
    ledger.head.overflowed = body.number(kGreatestCount);
  } else if (equals(record.key, kTailKey)) {
    has_ended_ = true;
    if (body.number(UINT32_MAX) != checksum_sum_) return damaged(arena, "records are missing");
  } else {
    read_page(record.key, body, ledger, arena);
  }
  has_begun_ = true;
  checksum_sum_ += record.checksum;
  if (body.is_sound() && body.is_at_end()) return {};
  return damaged(arena, "a record is not valid, or is out of place");
}

Status RecordReader::read(Text& bytes, Ledger& ledger, Arena& arena) {
  for (;;) {
    Record record;
    Status status = read_record(bytes, arena, record);
    if (status.failed() || record.key.empty()) return status;
    status = apply(record, ledger, arena);
    if (status.failed()) return status;
  }
}

Status RecordReader::finish(bool is_state, size_t unread_bytes, Ledger& ledger,
                            Arena& arena) const {
  if (unread_bytes > 0 || next_page_ != pages_ || (is_state && !has_ended_)) {
    return damaged(arena, "the end is missing");
  }
  for (const Issue* issue : ledger.issues()) {
    if (ledger.find(issue->id, arena) == nullptr) {
      return damaged(arena, "an issue was merged into one that is missing");
    }
  }
  // All of a saved state is news to whoever keeps the records.
  ledger.head.is_changed = true;
  if (!is_state) mark_stored(ledger);
  return {};
}

}  // namespace faultprint
