#include "engine/engine.h"

#include <emscripten/bind.h>
#include <emscripten/emscripten.h>

#include "boundary.h"
#include "engine/report.h"
#include "event/event_json.h"
#include "host.h"
#include "support/edition.h"

namespace faultprint {
namespace {

using boundary::ReplyAddress;

// JavaScript holds an engine as a number and frees it itself. Embind's class support would add
// more glue than the rest of the wrapper weighs.
using EngineHandle = uintptr_t;

Engine& engine_at(EngineHandle handle) {
  return *reinterpret_cast<Engine*>(handle);  // NOLINT(performance-no-int-to-ptr)
}

EngineHandle create_engine() {
  return reinterpret_cast<EngineHandle>(new Engine);
}

void destroy_engine(EngineHandle handle) {
  delete &engine_at(handle);
}

ReplyAddress configure_engine(EngineHandle handle, uint32_t /*form*/, uint32_t length) {
  Workspace& workspace = boundary::begin_call();
  const Status status = engine_at(handle).configure(boundary::input_value(length, workspace),
                                                    workspace.arena, boundary::javascript_host());
  return status.failed() ? boundary::reply_failure(status) : boundary::reply({});
}

Text explanation_json(const Fingerprint& result, Arena& arena) {
  JsonWriter json(arena);
  write_explanation(result, json);
  return json.text();
}

Text event_json(const Fingerprint& result, Arena& arena) {
  JsonWriter json(arena);
  write_event(result.primary().event, json);
  return json.text();
}

template <Detail Wanted, Text (*Describe)(const Fingerprint&, Arena&)>
ReplyAddress run_engine(EngineHandle handle, uint32_t form, uint32_t length) {
  Workspace& workspace = boundary::begin_call();
  Fingerprint result;
  const Status status =
      engine_at(handle).fingerprint(boundary::input(form, length), Wanted, workspace, result);
  return status.failed() ? boundary::reply_failure(status)
                         : boundary::reply(Describe(result, workspace.arena));
}

ReplyAddress json_kernel() {
  return boundary::reply(kIsLite ? "" : JsonReader::kernel_name(boundary::begin_call().arena));
}

}  // namespace

// A plain export: without `eval`, Embind's dispatch would add a fifth to the time of a message.
extern "C" EMSCRIPTEN_KEEPALIVE ReplyAddress fingerprint(EngineHandle handle, uint32_t form,
                                                         uint32_t length) {
  return run_engine<Detail::hashes, pack_fingerprint>(handle, form, length);
}

EMSCRIPTEN_BINDINGS(engine) {
  emscripten::function("createEngine", &create_engine);
  emscripten::function("destroyEngine", &destroy_engine);
  emscripten::function("configureEngine", &configure_engine);
  emscripten::function("explain", &run_engine<Detail::explanation, explanation_json>);
  emscripten::function("parse", &run_engine<Detail::hashes, event_json>);
  emscripten::function("jsonKernel", &json_kernel);
}

}  // namespace faultprint
