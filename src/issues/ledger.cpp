#include "issues/ledger.h"

#include <algorithm>
#include <utility>

#include "support/utf8.h"

namespace faultprint {
namespace {

void append(Issue& issue, HashEntry& entry) {
  (issue.last == nullptr ? issue.first : issue.last->next) = &entry;
  issue.last = &entry;
  entry.issue = &issue;
  entry.next = nullptr;
  entry.is_changed = true;
}

HashEntry* take_hashes(Issue& issue) {
  issue.last = nullptr;
  issue.is_changed = true;
  return std::exchange(issue.first, nullptr);
}

// A secondary hash that was chosen by itself waits for `takes_strays`, so that it is never first.
void move_chosen(Issue& from, Issue& to, bool takes_strays) {
  bool leader_moves = false;
  for (HashEntry* rest = take_hashes(from); rest != nullptr;) {
    HashEntry& entry = *std::exchange(rest, rest->next);
    if (entry.tally != nullptr) leader_moves = entry.is_chosen;
    const bool moves = leader_moves || (takes_strays && entry.is_chosen);
    append(moves ? to : from, entry);
    if (!moves) continue;
    entry.move = Move::split;
    entry.is_chosen = false;
  }
}

}  // namespace

Ledger::~Ledger() {
  for (Issue* issue : issues_) {
    empty(*issue);
    destroy(issue);
  }
}

HashEntry* Ledger::find(Text hash, Arena& scratch) const {
  const PackedHash packed(hash, scratch);
  Table::Search search{key_of_text(packed.bytes)};
  while (auto* entry = hashes_.next<HashEntry>(search)) {
    if (entry->is_hex == packed.is_hex && equals(entry->bytes(), packed.bytes)) return entry;
  }
  return nullptr;
}

Issue* Ledger::find(IssueId id, Arena& scratch) const {
  const auto is_before = [](const Issue* issue, IssueId wanted) { return issue->id < wanted; };
  Issue** found = std::lower_bound(issues_.begin(), issues_.end(), id, is_before);
  if (found == issues_.end() || (*found)->id != id) return nullptr;
  if (!(*found)->is_merged()) return *found;
  const HashEntry* entry = find((*found)->merged_hash->text(), scratch);
  return entry == nullptr ? nullptr : entry->issue;
}

void Ledger::prepare_change(size_t new_hashes, size_t extra_bytes) {
  // An event's release, and a model and a few hashes for each issue that it merges.
  constexpr size_t kNewLabels = 4 * kMostCandidates;
  issues_.reserve_more(1);
  hashes_.reserve_more(new_hashes);
  labels_.reserve_more(kNewLabels + new_hashes);
  ensure_headroom(extra_bytes);
}

Issue& Ledger::add_issue(IssueId id) {
  auto& issue = create<Issue>();
  issue.id = id;
  issues_.push(&issue);
  ++issue_count_;
  head.next_id = std::max(head.next_id, id + 1);
  return issue;
}

void Ledger::add_merged_issue(IssueId id, Text hash) {
  add_issue(id).merged_hash = labels_.acquire(hash);
  --issue_count_;
}

HashEntry& Ledger::add_hash(Issue& issue, HashEntry* after, Text hash, Text algorithm,
                            Arena& scratch) {
  const PackedHash packed(hash, scratch);
  auto& entry = create<HashEntry>(packed.bytes.size());
  put_text(tail_of(entry), packed.bytes);
  entry.size = packed.bytes.size();
  entry.is_hex = packed.is_hex;
  entry.algorithm = labels_.acquire(algorithm);
  hashes_.insert(key_of_text(packed.bytes), &entry);
  HashEntry* rest = after == nullptr ? nullptr : after->next;
  if (after != nullptr) issue.last = after;
  append(issue, entry);
  // Those that follow are now in other places in the stored pages.
  while (rest != nullptr) {
    append(issue, *std::exchange(rest, rest->next));
  }
  issue.is_changed = true;
  return entry;
}

void Ledger::add_tally(HashEntry& entry, const Caption& caption) {
  const Text title = take_whole_characters(caption.title, kLongestLabel);
  const Text culprit = take_whole_characters(caption.culprit, kLongestLabel);
  const Text cause = take_whole_characters(caption.cause, kLongestLabel);
  auto& tally = create<Tally>(title.size() + culprit.size() + cause.size());
  put_text(put_text(put_text(tail_of(tally), title), culprit), cause);
  tally.title_size = title.size();
  tally.culprit_size = culprit.size();
  tally.cause_size = cause.size();
  entry.tally = &tally;
}

void Ledger::add_release(Tally& tally, Text release) {
  if (release.empty()) return;
  release = take_whole_characters(release, kLongestLabel);
  for (Label*& label : tally.releases) {
    if (label == nullptr) label = labels_.acquire(release);
    if (equals(label->text(), release)) return;
  }
  // The first stays, as it says when the bug came in.
  Label* latest = labels_.acquire(release);
  labels_.release(tally.releases[1]);
  std::copy(tally.releases + 2, tally.releases + kReleasesPerHash, tally.releases + 1);
  tally.releases[kReleasesPerHash - 1] = latest;
}

void Ledger::destroy_match(Tally& tally) {
  if (tally.match == nullptr) return;
  labels_.release(tally.match->hash);
  labels_.release(tally.match->model);
  destroy(tally.match);
}

void Ledger::set_match(Tally& tally, const Likeness& likeness) {
  auto& match = create<Match>();
  match = {labels_.acquire(likeness.hash), labels_.acquire(likeness.model), likeness.distance};
  destroy_match(tally);
  tally.match = &match;
}

void Ledger::merge(Issue& survivor, Issue& other, Move move, Arena& scratch) {
  other.merged_hash = labels_.acquire(other.first->text(scratch));
  for (HashEntry* rest = take_hashes(other); rest != nullptr;) {
    HashEntry& entry = *std::exchange(rest, rest->next);
    append(survivor, entry);
    entry.move = move;
  }
  survivor.allowance.pending += std::exchange(other.allowance.pending, 0);
  survivor.is_changed = true;
  while (other.samples != nullptr) {
    samples.attach(survivor, *std::exchange(other.samples, other.samples->next));
  }
  --issue_count_;
}

Issue& Ledger::split(Issue& issue, Arena& scratch) {
  Issue& part = add_issue(head.next_id);
  move_chosen(issue, part, false);
  move_chosen(issue, part, true);
  part.status = issue.status;
  part.resolved_as_of = issue.resolved_as_of;
  part.is_pinned = issue.is_pinned = true;
  // An issue cannot be owed more weight than it has events.
  const uint64_t staying = std::min<uint64_t>(issue.allowance.pending, issue.totals().count);
  part.allowance.pending = issue.allowance.pending - staying;
  issue.allowance.pending = staying;
  for (Sample* rest = std::exchange(issue.samples, nullptr); rest != nullptr;) {
    Sample& sample = *std::exchange(rest, rest->next);
    const HashEntry* entry = find(sample.event.hash, scratch);
    samples.attach(entry != nullptr && entry->issue == &part ? part : issue, sample);
  }
  return part;
}

void Ledger::destroy_tally(Tally* tally) {
  if (tally == nullptr) return;
  for (Label* release : tally->releases) {
    labels_.release(release);
  }
  destroy_match(*tally);
  index.remove(tally->sketch);
  destroy(tally->seen.buckets);
  destroy(tally);
}

void Ledger::empty(Issue& issue) {
  for (HashEntry* rest = take_hashes(issue); rest != nullptr;) {
    HashEntry* entry = std::exchange(rest, rest->next);
    hashes_.erase(key_of_text(entry->bytes()), entry);
    labels_.release(entry->algorithm);
    destroy_tally(entry->tally);
    destroy(entry);
  }
  while (issue.samples != nullptr) {
    samples.drop(issue.samples);
  }
  labels_.release(std::exchange(issue.merged_hash, nullptr));
}

void Ledger::remove(const List<Issue*>& doomed, Arena& scratch) {
  const size_t merged_count = issues_.size() - issue_count_;
  removed.reserve_more(doomed.size() + merged_count);
  // Each look-up below packs a hash in the arena.
  constexpr size_t kBytesPerLookUp = 64;
  ensure_headroom(merged_count * kBytesPerLookUp);
  for (Issue* issue : doomed) {
    issue_count_ -= issue->is_merged() ? 0 : 1;
    empty(*issue);
  }
  size_t kept = 0;
  for (Issue* issue : issues_) {
    const Label* hash = issue->merged_hash;
    if (!issue->is_merged() || (hash != nullptr && find(hash->text(), scratch) != nullptr)) {
      issues_[kept++] = issue;
      continue;
    }
    if (issue->stored_pages > 0) removed.push({issue->id, issue->stored_pages});
    empty(*issue);
    destroy(issue);
  }
  issues_.keep_first(kept);
  // The highest id may be gone, and must not be given out again.
  head.is_changed = true;
}

}  // namespace faultprint
