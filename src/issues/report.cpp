#include "issues/report.h"

#include <algorithm>

#include "engine/report.h"

namespace faultprint {
namespace {

void write_number(Text name, double number, JsonWriter& json) {
  json.key(name).integer(static_cast<int64_t>(number));
}

void write_likeness(const Likeness& likeness, Arena& arena, JsonWriter& json) {
  constexpr float kMillionths = 1e6F;
  json.key("match").begin_object().key("hash").string(likeness.hash);
  const Text millionths =
      integer_text(arena, static_cast<int64_t>(likeness.distance * kMillionths));
  json.key("distance").raw(concat(arena, {millionths, "e-6"}));
  json.optional_string("model", likeness.model).end_object();
}

void write_occurrences(const Occurrences& seen, JsonWriter& json) {
  json.key("count").integer(static_cast<int64_t>(seen.count));
  write_number("firstSeen", seen.first, json);
  write_number("lastSeen", seen.last, json);
}

void write_caption(const Caption& caption, JsonWriter& json) {
  json.key("title").string(caption.title).key("culprit").string(caption.culprit);
}

void write_histogram(const Issue& issue, const Occurrences& totals, JsonWriter& json) {
  const TimeGrid grid(totals.first, totals.last);
  uint32_t counts[kBuckets] = {};
  for (const HashEntry* entry = issue.first; entry != nullptr; entry = entry->next) {
    if (entry->tally != nullptr) entry->tally->seen.add_to(grid, counts);
  }
  json.key("histogram").begin_object().key("start").integer(grid.start * grid.bucket_ms());
  json.key("bucketMs").integer(grid.bucket_ms()).key("counts").begin_array();
  for (size_t i = 0; i < grid.size; ++i) {
    json.integer(counts[i]);
  }
  json.end_array().end_object();
}

// Those of the hashes from `first` up to `end`, each once.
void write_releases(const HashEntry* first, const HashEntry* end, JsonWriter& json) {
  constexpr size_t kMostReleases = 64;
  const Label* listed[kMostReleases];
  size_t count = 0;
  json.key("releases").begin_array();
  for (const HashEntry* entry = first; entry != end; entry = entry->next) {
    if (entry->tally == nullptr) continue;
    for (const Label* release : entry->tally->releases) {
      if (release == nullptr || count == kMostReleases) break;
      if (std::find(listed, listed + count, release) != listed + count) continue;
      listed[count++] = release;
      json.string(release->text());
    }
  }
  json.end_array();
}

void write_hash(const HashEntry& entry, Arena& arena, JsonWriter& json) {
  json.begin_object().key("hash").string(entry.text(arena));
  json.key("algorithm").string(entry.algorithm->text());
  json.key("origin").string(kOriginNames[static_cast<int>(entry.origin)]);
  json.optional_string("movedBy", kMoveNames[static_cast<int>(entry.move)]);
  write_releases(&entry, entry.next, json);
  if (const Tally* tally = entry.tally; tally == nullptr) {
    json.key("count").integer(0);
  } else {
    write_occurrences(tally->seen, json);
    write_caption(tally->caption(), json);
    if (tally->match != nullptr) write_likeness(tally->match->likeness(), arena, json);
  }
  json.end_object();
}

void write_details(const Issue& issue, Arena& arena, JsonWriter& json) {
  json.key("pending").integer(issue.allowance.pending).key("hashDetails").begin_array();
  for (const HashEntry* entry = issue.first; entry != nullptr; entry = entry->next) {
    write_hash(*entry, arena, json);
  }
  json.end_array().key("samples").begin_array();
  for (const Sample* sample = issue.samples; sample != nullptr; sample = sample->next) {
    const SampleEvent& event = sample->event;
    json.begin_object().key("hash").string(event.hash);
    write_number("time", event.time, json);
    // JSON from saved state is not trusted to be JSON, so it crosses as a string.
    json.key(event.is_value ? "json" : "input").string(event.input).end_object();
  }
  json.end_array();
}

void add_packed_number(uint32_t number, TextBuilder& packed) {
  constexpr int kDigitBits = 7;
  constexpr int kDigits = 5;
  constexpr uint32_t kDigitMask = 127;
  for (int digit = kDigits; digit-- > 0;) {
    packed.add(static_cast<char>(number >> (digit * kDigitBits) & kDigitMask));
  }
}

Text rarer_facts(const Outcome& outcome, Arena& arena) {
  JsonWriter json(arena);
  json.begin_object().optional_integer("conflict", outcome.conflict);
  json.optional_string("refusal", kRefusalNames[static_cast<int>(outcome.refusal)]);
  if (!outcome.match.hash.empty()) write_likeness(outcome.match, arena, json);
  if (!outcome.absorbed.empty()) {
    json.key("absorbed").begin_array();
    for (const IssueId id : outcome.absorbed) {
      json.integer(id);
    }
    json.end_array();
  }
  return json.end_object().text();
}

}  // namespace

Text pack_outcome(const Outcome& outcome, TextBuilder& packed, Arena& arena) {
  const bool waits = !outcome.text_to_embed.empty();
  const char letter = outcome.is_new ? 'n' : outcome.is_regression ? 'r' : '-';
  packed.add(waits ? 'e' : letter);
  add_packed_number(outcome.issue == nullptr ? 0 : outcome.issue->id, packed);
  add_packed_number(outcome.weight, packed);
  if (waits || outcome.conflict != 0 || outcome.refusal != Refusal::none ||
      !outcome.match.hash.empty()) {
    add_packed(waits ? outcome.text_to_embed : rarer_facts(outcome, arena), packed);
  } else {
    add_packed({}, packed);
  }
  return packed.add(outcome.hash).text();
}

void write_issue(const Issue& issue, bool in_full, Arena& arena, JsonWriter& json) {
  const Occurrences totals = issue.totals();
  json.begin_object().key("id").integer(issue.id);
  write_caption(issue.first->tally->caption(), json);
  json.key("status").string(kStatusNames[static_cast<int>(issue.status)]);
  json.key("regressed").boolean(issue.is_regressed);
  write_occurrences(totals, json);
  write_releases(issue.first, nullptr, json);
  write_histogram(issue, totals, json);
  json.key("hashes").begin_array();
  for (const HashEntry* entry = issue.first; entry != nullptr; entry = entry->next) {
    json.string(entry->text(arena));
  }
  json.end_array();
  if (in_full) write_details(issue, arena, json);
  json.end_object();
}

void write_ids(const List<RankedIssue>& issues, JsonWriter& json) {
  json.begin_array();
  for (const RankedIssue& ranked : issues) {
    json.integer(ranked.issue->id);
  }
  json.end_array();
}

void write_clusters(const List<Cluster>& clusters, JsonWriter& json) {
  json.begin_array();
  for (const Cluster& cluster : clusters) {
    json.begin_object().key("id").string(cluster.id).key("title").string(cluster.site);
    json.key("function").string(before_last(cluster.site, " (")).key("issueIds").begin_array();
    uint64_t count = 0;
    for (const Issue* issue : cluster.issues) {
      json.integer(issue->id);
      count += issue->totals().count;
    }
    json.end_array().key("count").integer(static_cast<int64_t>(count)).end_object();
  }
  json.end_array();
}

void write_statistics(const Ledger& ledger, const StoreLimits& limits, JsonWriter& json) {
  uint64_t events = 0;
  uint64_t pending = 0;
  for (const Issue* issue : ledger.issues()) {
    if (issue->is_merged()) continue;
    events += issue->totals().count;
    pending += issue->allowance.pending;
  }
  const struct {
    Text name;
    uint64_t value;
  } figures[] = {{"issues", ledger.issue_count()},
                 {"maxIssues", limits.issues},
                 {"hashes", ledger.hash_count()},
                 {"maxHashes", limits.hashes},
                 {"events", events},
                 {"pending", pending},
                 {"overflowed", ledger.head.overflowed},
                 {"sampleBytes", ledger.samples.bytes()},
                 {"embeddingBytes", ledger.index.embeddings.bytes()}};
  json.begin_object();
  for (const auto& figure : figures) {
    json.key(figure.name).integer(static_cast<int64_t>(figure.value));
  }
  json.end_object();
}

}  // namespace faultprint
