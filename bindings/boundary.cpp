#include "boundary.h"

#include <emscripten/bind.h>

#include "read/fields.h"
#include "read/tape.h"
#include "support/json_writer.h"

namespace faultprint::boundary {
namespace {

struct Reply {
  uint32_t failed;
  const char* bytes;
  uint32_t length;
};

struct State {
  Workspace workspace;
  char* input = nullptr;
  Reply reply{};
};

// Never destroyed, so that the module needs no code for exiting.
State& state() {
  static State& instance = *new State;
  return instance;
}

uintptr_t resize_input(uint32_t capacity) {
  char* resized = new char[capacity + kInputPadding];
  delete[] state().input;
  state().input = resized;
  return reinterpret_cast<uintptr_t>(resized);
}

ReplyAddress field_names() {
  return reply(kFieldNames.text());
}

ReplyAddress open_field_names() {
  return reply(kOpenFieldNames);
}

}  // namespace

Workspace& begin_call() {
  state().workspace.arena.reset();
  return state().workspace;
}

Input input(uint32_t form, uint32_t length) {
  state().input[length] = '\0';
  return {static_cast<Input::Form>(form), Text(state().input, length)};
}

const Node& input_value(uint32_t length, Workspace& workspace) {
  return read_tape(Text(state().input, length), workspace.arena);
}

ReplyAddress reply(Text bytes) {
  state().reply = {0, bytes.data(), static_cast<uint32_t>(bytes.size())};
  return reinterpret_cast<ReplyAddress>(&state().reply);
}

ReplyAddress reply_failure(Status status) {
  const Failure& failure = status.failure();
  JsonWriter json(state().workspace.arena);
  json.begin_object().key("code").string(failure.code).key("message").string(failure.message);
  json.optional_integer("line", failure.line).optional_integer("column", failure.column);
  const ReplyAddress address = reply(json.end_object().text());
  state().reply.failed = 1;
  return address;
}

EMSCRIPTEN_BINDINGS(boundary) {
  emscripten::function("resizeInput", &resize_input);
  emscripten::function("fieldNames", &field_names);
  emscripten::function("openFieldNames", &open_field_names);
}

}  // namespace faultprint::boundary
