// Making a store, feeding it, and saving it. issues_commands.cpp has the rest.
#include "issues.h"

#include <emscripten/bind.h>
#include <emscripten/emscripten.h>

#include "boundary.h"
#include "issues/report.h"

namespace faultprint::boundary {
namespace {

// The input of an event that waits for `embed`, until JavaScript has copied it.
Input waiting_input;

StoreHandle create_store() {
  return reinterpret_cast<StoreHandle>(new BoundStore);
}

void destroy_store(StoreHandle handle) {
  delete &store_at(handle);
}

ReplyAddress configure_store(StoreHandle handle, uint32_t /*form*/, uint32_t length) {
  store_at(handle).store.configure(input_value(length, begin_call()));
  return reply({});
}

ReplyAddress ingest_input(uintptr_t engine_handle, const Input& event, StoreHandle handle, Time now,
                          const EmbedAnswer& answer) {
  Workspace& workspace = begin_call();
  auto& engine = *reinterpret_cast<Engine*>(engine_handle);  // NOLINT(performance-no-int-to-ptr)
  TextBuilder packed(workspace.arena, kPackedRepeatBytes);
  Outcome outcome;
  const Status status =
      store_at(handle).store.ingest(engine, event, now, answer, workspace, outcome);
  waiting_input = event;
  return status.failed() ? reply_failure(status)
                         : reply(pack_outcome(outcome, packed, workspace.arena));
}

// The bytes, and then the form as one more.
ReplyAddress copy_waiting_input() {
  TextBuilder copy(begin_call().arena, waiting_input.bytes.size() + 1);
  return reply(copy.add(waiting_input.bytes).add(static_cast<char>(waiting_input.form)).text());
}

ReplyAddress set_embedding(StoreHandle handle, uint32_t form, uint32_t length) {
  Array<float>& embedding = store_at(handle).embedding;
  const Text bytes = input(form, length).bytes;
  embedding.keep_first(0);
  embedding.reserve_more(bytes.size() / sizeof(float));
  embedding.keep_first(bytes.size() / sizeof(float));
  put_text(reinterpret_cast<char*>(embedding.begin()), bytes);
  normalize({embedding.begin(), embedding.size()});
  return reply({});
}

// Takes what `copy_waiting_input` gave.
ReplyAddress ingest_embedded(uintptr_t engine, uint32_t form, uint32_t length, StoreHandle handle,
                             Time now) {
  const Array<float>& embedding = store_at(handle).embedding;
  const auto original_form = static_cast<unsigned char>(last_char(input(form, length).bytes));
  return ingest_input(engine, input(original_form, length - 1), handle, now,
                      {true, {embedding.begin(), embedding.size()}});
}

// Answers with the number of bytes that it has used.
ReplyAddress read_records(StoreHandle handle, uint32_t form, uint32_t length) {
  Arena& arena = begin_call().arena;
  BoundStore& bound = store_at(handle);
  Text rest = input(form, length).bytes;
  const Status status = bound.reader.read(rest, bound.store.ledger(), arena);
  const auto used = static_cast<int64_t>(length - rest.size());
  return status.failed() ? reply_failure(status) : reply(integer_text(arena, used));
}

ReplyAddress finish_reading(StoreHandle handle, uint32_t is_state, uint32_t unread_bytes) {
  BoundStore& bound = store_at(handle);
  const Status status =
      bound.reader.finish(is_state != 0, unread_bytes, bound.store.ledger(), begin_call().arena);
  return status.failed() ? reply_failure(status) : reply({});
}

ReplyAddress write_records(StoreHandle handle, uint32_t scope, uint32_t is_first) {
  BoundStore& bound = store_at(handle);
  if (is_first != 0) bound.writer = RecordWriter(static_cast<RecordWriter::Scope>(scope));
  return reply(bound.writer.next_batch(bound.store.ledger(), begin_call().arena));
}

void mark_records_stored(StoreHandle handle) {
  mark_stored(store_at(handle).store.ledger());
}

}  // namespace

// A plain export, for the same reason as `fingerprint` in engine.cpp.
extern "C" EMSCRIPTEN_KEEPALIVE ReplyAddress ingest(uintptr_t engine, uint32_t form,
                                                    uint32_t length, StoreHandle handle, Time now) {
  return ingest_input(engine, input(form, length), handle, now, {});
}

EMSCRIPTEN_BINDINGS(issues) {
  emscripten::function("createStore", &create_store);
  emscripten::function("destroyStore", &destroy_store);
  emscripten::function("configureStore", &configure_store);
  emscripten::function("copyWaitingInput", &copy_waiting_input);
  emscripten::function("setEmbedding", &set_embedding);
  emscripten::function("ingestEmbedded", &ingest_embedded);
  emscripten::function("readRecords", &read_records);
  emscripten::function("finishReading", &finish_reading);
  emscripten::function("writeRecords", &write_records);
  emscripten::function("markRecordsStored", &mark_records_stored);
}

}  // namespace faultprint::boundary
