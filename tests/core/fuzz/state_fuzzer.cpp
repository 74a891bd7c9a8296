// Stored state. Its checksums are put right first, or nothing would get past them.
#include <cstring>

#include "checks.h"
#include "issues/query.h"
#include "issues/report.h"
#include "issues/storage/reader.h"
#include "issues/storage/writer.h"

namespace faultprint::testing {
namespace {

constexpr Text kOptions =
    R"({"maxIssues": 100, "maxHashes": 1000, "sampleBytes": 65536, "similarity": true, "keepsAll": true})";

// The layout is that of docs/stored-format.md.
Text with_right_checksums(Text bytes, Arena& arena) {
  constexpr size_t kKeySizeAt = 6;
  constexpr size_t kBodySizeAt = 8;
  constexpr size_t kHeaderBytes = 12;
  TextBuilder out(arena);
  while (bytes.size() >= kHeaderBytes) {
    uint16_t key_size = 0;
    uint32_t body_size = 0;
    std::memcpy(&key_size, bytes.data() + kKeySizeAt, sizeof(key_size));
    std::memcpy(&body_size, bytes.data() + kBodySizeAt, sizeof(body_size));
    const Text key = take(drop(bytes, kHeaderBytes), key_size);
    const Text body = take(drop(bytes, kHeaderBytes + key_size), body_size);
    if (key != kTailKey) write_record(key, body, out);
    bytes = drop(bytes, kHeaderBytes + key.size() + body.size() + sizeof(uint32_t));
  }
  return out.text();
}

class OpenedStore {
 public:
  OpenedStore(Text bytes, bool is_state) {
    const Node* options = nullptr;
    require(
        !workspace_.json.read(options_.text(), Selection::everything, arena(), options).failed(),
        "the options are valid");
    store_.configure(*options);
    RecordReader reader;
    is_open_ = !reader.read(bytes, store_.ledger(), arena()).failed() &&
               !reader.finish(is_state, bytes.size(), store_.ledger(), arena()).failed();
  }

  bool is_open() const { return is_open_; }

  void use() {
    Engine engine;
    require(!engine.configure(Node(), arena()).failed(), "the engine starts");
    for (const Text text :
         {"quota reached for ingrid", "Error: no seat\n    at book (/srv/seats.js:1:2)"}) {
      const PaddedText input(text);
      Outcome outcome;
      require(!store_.ingest(engine, {Input::Form::bytes, input.text()}, 0, {}, workspace_, outcome)
                   .failed(),
              "it takes events");
    }
    JsonWriter json(arena());
    write_clusters(find_clusters(store_.ledger(), arena()), json.begin_array());
    for (const RankedIssue& ranked : select_issues(store_.ledger(), Node(), arena())) {
      write_issue(*ranked.issue, true, arena(), json);
    }
    require_json(json.end_array().text());
  }

  std::string save() {
    std::string state;
    RecordWriter writer;
    for (Text batch; !(batch = writer.next_batch(store_.ledger(), arena())).empty();) {
      state += batch;
    }
    return state;
  }

 private:
  Arena& arena() { return workspace_.arena; }

  PaddedText options_{kOptions};
  Workspace workspace_;
  Store store_;
  bool is_open_ = false;
};

}  // namespace
}  // namespace faultprint::testing

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace faultprint::testing;
  const faultprint::Text bytes = as_text(data, size);
  const OpenedStore as_given(bytes, true);
  faultprint::Arena arena;
  OpenedStore store(with_right_checksums(bytes, arena), false);
  if (!store.is_open()) return 0;
  store.use();
  const std::string state = store.save();
  require(OpenedStore(state, true).is_open(), "what was saved opens again");
  return 0;
}
