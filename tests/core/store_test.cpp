// What the package's tests cannot reach: the table's insides, and records that were tampered with
// and given a good checksum. The sanitizers are the judge of the second.
#include "issues/store.h"

#include <gtest/gtest.h>

#include <fstream>
#include <random>
#include <set>
#include <string>
#include <vector>

#include "issues/query.h"
#include "issues/report.h"
#include "issues/storage/reader.h"
#include "issues/storage/writer.h"

namespace faultprint {
namespace {

std::multiset<int*> values_of(const Table& table, uint32_t key) {
  std::multiset<int*> values;
  Table::Search search{key};
  while (auto* value = table.next<int>(search)) {
    values.insert(value);
  }
  return values;
}

TEST(Table, AgreesWithStandardContainers) {
  constexpr uint32_t kKeys = 40;
  std::mt19937 random(1);
  Table table;
  std::multiset<int*> expected[kKeys];
  int values[8] = {};
  for (int step = 0; step < 5000; ++step) {
    const uint32_t index = random() % kKeys;
    // Half of the keys are at home in the last slot, so their runs wrap around.
    const uint32_t key = index % 2 == 0 ? UINT32_MAX - index : combine_keys(0, index);
    int* value = &values[random() % std::size(values)];
    if (expected[index].erase(value) > 0) {
      table.erase(key, value);
    } else {
      expected[index].insert(value);
      table.insert(key, value);
    }
    ASSERT_EQ(values_of(table, key), expected[index]);
  }
}

TEST(Table, PromotionDropsTheLeastRecent) {
  Table table;
  int values[4] = {};
  for (const int index : {0, 1, 2, 0, 3}) {
    table.promote(7, &values[index], 3);
  }
  EXPECT_EQ(values_of(table, 7), (std::multiset<int*>{&values[0], &values[2], &values[3]}));
}

std::string saved(const Ledger& ledger) {
  Arena arena;
  RecordWriter writer;
  std::string state;
  for (Text batch = writer.next_batch(ledger, arena); !batch.empty();
       batch = writer.next_batch(ledger, arena)) {
    state += batch;
  }
  return state;
}

bool opens(Text bytes, bool is_state, Ledger& ledger) {
  Arena arena;
  RecordReader reader;
  return !reader.read(bytes, ledger, arena).failed() &&
         !reader.finish(is_state, bytes.size(), ledger, arena).failed();
}

void use_everything(Ledger& ledger) {
  Arena arena;
  JsonWriter json(arena);
  List<Issue*> all;
  for (const RankedIssue& ranked : select_issues(ledger, Node(), arena)) {
    write_issue(*ranked.issue, true, arena, json);
    all.push(arena, ledger.find(ranked.issue->id, arena));
  }
  write_clusters(find_clusters(ledger, arena), json);
  for (const Issue* issue : all) {
    Sketch* sketch = issue->first->tally->sketch;
    if (sketch == nullptr) continue;
    Draft draft{sketch};
    find_similar(draft, 0, {}, {}, ledger.index, arena);
  }
  Ledger reopened;
  EXPECT_TRUE(opens(saved(ledger), true, reopened));
  ledger.remove(all, arena);
  EXPECT_EQ(ledger.hash_count(), 0U);
}

// Without the tail, whose sum of checksums would give every change away.
std::string tampered(Text state, std::mt19937& random, Arena& arena) {
  constexpr char kTelling[] = {0, 1, 2, 64, 127, -128, -1};
  TextBuilder out(arena);
  for (Record record; !read_record(state, arena, record).failed() && record.key != kTailKey;) {
    std::string body(record.body);
    if (random() % 8 == 0) {
      const size_t at = random() % body.size();
      const char byte = kTelling[random() % std::size(kTelling)];
      body.replace(at, random() % 4 == 0 ? random() % 3 : 1, 1, byte);
    }
    write_record(record.key, body, out);
  }
  return std::string(out.text());
}

TEST(StoredFormat, SurvivesTamperedRecords) {
  const std::string folder(before_last(__FILE__, "/"));
  std::ifstream file(folder + "/../fixtures/issues/version-1.state", std::ios::binary);
  const std::string state(std::istreambuf_iterator<char>(file), {});
  ASSERT_FALSE(state.empty());
  constexpr int kRuns = 300;
  std::mt19937 random(1);
  int opened = 0;
  for (int run = 0; run < kRuns; ++run) {
    Arena arena;
    Ledger ledger;
    if (!opens(tampered(state, random, arena), false, ledger)) continue;
    ++opened;
    use_everything(ledger);
  }
  EXPECT_GT(opened, kRuns / 10);
  EXPECT_LT(opened, kRuns - kRuns / 10);
}

}  // namespace
}  // namespace faultprint
