#include "engine/input.h"

#include "read/payload.h"
#include "read/tape.h"
#include "stacks/trace_text.h"
#include "support/edition.h"
#include "support/limits.h"
#include "support/utf8.h"

namespace faultprint {

Status read_input(const Input& input, Selection selection, Workspace& workspace, Reading& reading) {
  Arena& arena = workspace.arena;
  if (input.form == Input::Form::tape) {
    reading.payload = &read_tape(input.bytes, arena);
    return read_payload(*reading.payload, reading.event, arena);
  }
  Text text = input.bytes;
  if (text.size() > limits::kEventBytes) {
    return fail(arena, codes::kTooLarge, {"the event is larger than the limit of 2 MiB"});
  }
  consume_prefix(text, kByteOrderMark);
  if (!opens_like_json(text)) return read_text(repair_utf8(text, arena), reading.event, arena);
  if (kIsLite) return refuse_in_lite(arena, "JSON text (it takes the parsed object)");
  const Status status = workspace.json.read(text, selection, arena, reading.payload);
  return status.failed() ? status : read_payload(*reading.payload, reading.event, arena);
}

}  // namespace faultprint
