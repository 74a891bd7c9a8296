#include "issues/store.h"

#include <algorithm>
#include <utility>

#include "support/text_builder.h"

namespace faultprint {
namespace {

// The all-frames hash keeps more of the message, so one bug can bring any number of them.
constexpr size_t kSecondaryHashesPerHash = 8;

bool is_regression_at(const Issue& issue, Time time) {
  return issue.status == IssueStatus::resolved && time >= issue.resolved_as_of;
}

bool is_power_of_two(uint64_t number) {
  return (number & (number - 1)) == 0;
}

}  // namespace

// An event on its way in. All of it is worked out before anything is changed.
struct Store::Arrival {
  Arena& arena;
  Time now;
  std::span<const float> embedding;
  Fingerprint fingerprint;
  // For each of its hashes, the entry or null.
  List<HashEntry*> entries;
  // The hash that gives it its issue: the first that is known, else a similar one, else null.
  HashEntry* known = nullptr;
  bool has_only_known_hashes = true;
  Draft draft;
  Finding finding;
  SampleEvent sample;
};

void Store::configure(const Node& options) {
  constexpr float kMillionths = 1e6F;
  limits_.issues = options.member("maxIssues").integer();
  limits_.hashes = options.member("maxHashes").integer();
  limits_.embedding_bytes = options.member("embeddingBytes").integer();
  ledger_.samples.budget = options.member("sampleBytes").integer();
  similarity_.is_enabled = options.member("similarity").is_true();
  similarity_.embed_model = copy_text(arena_, options.member("embedModel").string());
  similarity_.greatest_embed_distance =
      static_cast<float>(options.member("embedMillionths").integer()) / kMillionths;
  keeps_all_ = options.member("keepsAll").is_true();
  policy_.configure(options);
  overflow_sampler_.configure(options);
}

void Store::look_up(Arrival& arrival, Outcome& outcome) const {
  for (const HashRecord& record : arrival.fingerprint.hashes) {
    HashEntry* entry =
        arrival.entries.push(arrival.arena, ledger_.find(record.hash, arrival.arena));
    if (entry == nullptr) {
      arrival.has_only_known_hashes = false;
    } else if (arrival.known == nullptr) {
      arrival.known = entry;
      if (arrival.entries.size() > 1) outcome.match.hash = record.hash;
    } else if (entry->issue != arrival.known->issue && outcome.conflict == 0) {
      outcome.conflict = entry->issue->id;
    }
  }
}

// The first event of a hash, a regression, and then ever fewer: the 2nd, 4th, 8th and so on.
void Store::choose_sample(Arrival& arrival, const Input& input) const {
  const HashEntry* known = arrival.known;
  if (ledger_.samples.budget == 0) return;
  if (known != nullptr && !is_regression_at(*known->issue, arrival.now)) {
    const Tally* tally = known == arrival.entries[0] ? known->tally : nullptr;
    if (tally != nullptr && !is_power_of_two(tally->seen.count + 1)) return;
    // A repeat is not worth another issue's sample.
    if (!ledger_.samples.has_room_for(input.bytes.size())) return;
  }
  arrival.sample = sample_of(input, arrival.arena);
  arrival.sample.hash = arrival.fingerprint.hashes[0].hash;
  arrival.sample.time = arrival.now;
}

Status Store::ingest(Engine& engine, const Input& input, Time now, const EmbedAnswer& answer,
                     Workspace& workspace, Outcome& outcome) {
  Arena& arena = workspace.arena;
  Arrival arrival{arena, now, answer.values};
  const Status status = engine.fingerprint(input, Detail::hashes, workspace, arrival.fingerprint);
  if (status.failed()) return status;
  for (const HashRecord& record : arrival.fingerprint.hashes) {
    if (record.hash.size() > kLongestHash) {
      return fail(arena, codes::kTooLarge,
                  {"the event's hash is longer than the limit of 256 bytes"});
    }
  }
  outcome.hash = arrival.fingerprint.hashes[0].hash;
  look_up(arrival, outcome);
  if (arrival.entries[0] == nullptr) {
    arrival.draft = sketcher_.draft(arrival.fingerprint.primary(), engine.options(), arena);
  }
  if (arrival.known == nullptr) {
    const Finding& finding = arrival.finding =
        find_similar(arrival.draft, input.bytes.size(), similarity_, answer, ledger_.index, arena);
    outcome.text_to_embed = finding.text_to_embed;
    if (!finding.text_to_embed.empty()) return {};
    outcome.refusal = finding.refusal;
    if (!finding.neighbors.empty()) {
      arrival.known = finding.neighbors[0].sketch->owner;
      outcome.match = {arrival.known->text(arena), finding.model, finding.neighbors[0].distance};
    }
  }
  choose_sample(arrival, input);
  if (arrival.draft.sketch != nullptr) ledger_.index.reserve_one();
  // `count` is safe by itself, and it is all that most events come to.
  const bool only_counts = arrival.has_only_known_hashes && arrival.known->tally != nullptr &&
                           arrival.sample.input.empty() && outcome.conflict == 0;
  if (!only_counts) ledger_.prepare_change(arrival.entries.size(), arrival.sample.input.size());
  record(arrival, outcome);
  return {};
}

void Store::record(Arrival& arrival, Outcome& outcome) {
  HashEntry* entry = enter_primary_hash(arrival, outcome);
  if (entry == nullptr) {
    ++ledger_.head.overflowed;
    ledger_.head.is_changed = true;
    outcome.weight = keeps_all_ ? 1 : overflow_sampler_.sample(outcome.hash, arrival.now, false);
    return;
  }
  Issue& issue = *entry->issue;
  const Fingerprint& fingerprint = arrival.fingerprint;
  if (entry->tally == nullptr) Ledger::add_tally(*entry, {fingerprint.title, fingerprint.culprit});
  count(*entry, {{}, fingerprint.primary().event.release, 1, arrival.now, arrival.now}, outcome);
  link_other_hashes(arrival, *entry);
  absorb(arrival, issue, outcome);
  const bool must_keep = std::exchange(issue.must_keep_next, false);
  outcome.weight = policy_.sample(issue.allowance, arrival.now, must_keep || keeps_all_);
  if (!arrival.sample.input.empty() &&
      ledger_.samples.make_room_for(arrival.sample, ledger_.issues())) {
    ledger_.samples.add(issue, arrival.sample);
  }
}

// The entry to count the event under; null if it needs an issue and the store is full.
HashEntry* Store::enter_primary_hash(Arrival& arrival, Outcome& outcome) {
  const Fingerprint& fingerprint = arrival.fingerprint;
  if (arrival.entries[0] != nullptr || ledger_.hash_count() >= limits_.hashes) return arrival.known;
  outcome.is_new = arrival.known == nullptr && ledger_.issue_count() < limits_.issues;
  if (arrival.known == nullptr && !outcome.is_new) return nullptr;

  Issue& issue = outcome.is_new ? ledger_.add_issue(ledger_.head.next_id) : *arrival.known->issue;
  HashEntry& entry = ledger_.add_hash(issue, nullptr, outcome.hash, fingerprint.hashes[0].algorithm,
                                      arrival.arena);
  const Text cause = equals(arrival.draft.cause, fingerprint.culprit) ? "" : arrival.draft.cause;
  Ledger::add_tally(entry, {fingerprint.title, fingerprint.culprit, cause});
  if (!outcome.is_new) {
    entry.origin = outcome.match.model.empty() ? Origin::shared_hash : Origin::similarity;
    ledger_.set_match(*entry.tally, outcome.match);
  }
  keep_sketch(arrival, entry);
  return &entry;
}

void Store::keep_sketch(const Arrival& arrival, HashEntry& entry) {
  Sketch* draft = arrival.draft.sketch;
  if (draft == nullptr) return;
  if (arrival.finding.is_worth_indexing) draft->traits |= Sketch::is_indexed;
  // Clusters need the frames of any hash, as it may be split off.
  if (!draft->has(Sketch::is_indexed) && draft->frame_count == 0) return;
  Sketch& sketch = ledger_.index.add(*draft, entry);
  entry.tally->sketch = &sketch;
  Embeddings& embeddings = ledger_.index.embeddings;
  if (sketch.has(Sketch::is_indexed) && !arrival.embedding.empty() &&
      embeddings.bytes() + arrival.embedding.size_bytes() <= limits_.embedding_bytes) {
    embeddings.add(sketch, {key_of_text(similarity_.embed_model), arrival.embedding});
  }
}

// Until a template is learned, each of its lines opens an issue. Those that no user has touched
// become one.
void Store::absorb(const Arrival& arrival, Issue& issue, Outcome& outcome) {
  const List<Neighbor>& neighbors = arrival.finding.neighbors;
  for (const Neighbor& neighbor : neighbors) {
    HashEntry& entry = *neighbor.sketch->owner;
    Issue& other = *entry.issue;
    const bool are_open = other.status == IssueStatus::open && issue.status == IssueStatus::open;
    if (&other == &issue || other.is_pinned || !are_open) continue;
    outcome.absorbed.push(arrival.arena, other.id);
    ledger_.set_match(*entry.tally, {outcome.hash, arrival.finding.model, neighbor.distance});
    ledger_.merge(issue, other, Move::similarity, arrival.arena);
  }
  if (!neighbors.empty()) ledger_.index.promote(*neighbors[0].sketch);
}

void Store::link_other_hashes(const Arrival& arrival, HashEntry& primary) {
  for (size_t i = 1; i < arrival.entries.size(); ++i) {
    if (arrival.entries[i] != nullptr) continue;
    HashEntry* last = &primary;
    size_t linked = 0;
    for (; last->next != nullptr && last->next->tally == nullptr; last = last->next) {
      ++linked;
    }
    if (linked >= kSecondaryHashesPerHash || ledger_.hash_count() >= limits_.hashes) return;
    const HashRecord& record = arrival.fingerprint.hashes[i];
    ledger_.add_hash(*primary.issue, last, record.hash, record.algorithm, arrival.arena).origin =
        Origin::secondary;
  }
}

void Store::count(HashEntry& entry, const Batch& batch, Outcome& outcome) {
  Issue& issue = *entry.issue;
  Occurrences& seen = entry.tally->seen;
  // For one event, whatever can run out of memory does so before it is counted.
  ledger_.add_release(*entry.tally, batch.release);
  if (batch.count > 1) seen.add(1, batch.first);
  seen.add(std::max<uint64_t>(batch.count - 1, 1), batch.last);
  entry.is_changed = issue.is_changed = true;
  outcome.issue = &issue;
  outcome.is_regression = is_regression_at(issue, batch.last);
  if (!outcome.is_regression) return;
  issue.status = IssueStatus::open;
  issue.is_regressed = issue.must_keep_next = true;
}

Outcome Store::add_batch(const Batch& batch, Arena& arena) {
  Outcome outcome{batch.hash};
  HashEntry* entry = ledger_.find(batch.hash, arena);
  if (entry == nullptr) return outcome;
  ledger_.prepare_change(0, 0);
  if (entry->tally == nullptr) Ledger::add_tally(*entry, entry->issue->first->tally->caption());
  count(*entry, batch, outcome);
  return outcome;
}

}  // namespace faultprint
