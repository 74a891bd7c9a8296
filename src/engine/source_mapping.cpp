#include "engine/source_mapping.h"

#include "algorithms/faultprint/javascript_frames.h"
#include "event/platform.h"
#include "normalize/function_name.h"

namespace faultprint {
namespace {

// The runtime's own frames have no map, and nobody needs to be told so.
bool may_have_map(const Frame& frame) {
  return frame.line > 0 && !frame.is_source_mapped && !frame.path().empty() &&
         !starts_with_any(frame.path(), {"node:", "<anonymous>"});
}

void move_to(const OriginalPlace& place, Frame& frame) {
  frame.is_async = frame.is_async || is_async_javascript_name(frame.function);
  frame.is_source_mapped = true;
  frame.abs_path = place.path;
  frame.filename = place.source;
  frame.function = place.function;
  frame.context_line = place.code;
  frame.line = place.line;
  frame.column = place.column;
  // These, and the SDK's word on whose code it is, were about the bundle.
  frame.raw_function = {};
  frame.module = {};
  frame.in_app = to_flag(!place.is_library);
  frame.original_in_app = frame.in_app;
}

class StackMapper {
 public:
  StackMapper(const Event& event, Host& host, Arena& arena)
      : host_(host),
        arena_(arena),
        // rollbar.js on Node counts columns from 0, unlike the stack that it read them from.
        column_shift_(equals(event.format, "rollbar") && equals(event.platform, "node") ? 1 : 0) {}

  void map(Frames& frames, Exception* owner) {
    bool is_near_throw = true;
    Frame* callee = nullptr;
    for (size_t i = frames.size(); i-- > 0;) {
      Frame& frame = frames[i];
      if (!may_have_map(frame)) continue;
      const OriginalPlace place = look_up(frame);
      if (!place.path.empty()) move_to(place, frame);
      if (is_near_throw && !place.constructed.empty()) {
        is_near_throw = false;
        name_error_class(place.constructed, callee, owner);
      }
      is_near_throw = is_near_throw && may_be_constructor(frame);
      callee = &frame;
    }
  }

  const List<MappingNote>& notes() const { return notes_; }

 private:
  OriginalPlace look_up(const Frame& frame) {
    const int32_t column = frame.column + (frame.column < INT32_MAX ? column_shift_ : 0);
    const OriginalPlace place =
        column <= 0
            ? OriginalPlace{"the frame has no column to look up in a source map"}
            : host_.original_place(frame.path(), frame.line, column, frame.function, arena_);
    notes_.push(arena_, {frame.path(), frame.line, column, place});
    return place;
  }

  static bool may_be_constructor(const Frame& frame) {
    return frame.function.empty() ? frame.context_line.empty() : is_upper(frame.function[0]);
  }

  // The `new` nearest to the throw made the error. A class that names itself by
  // `constructor.name` has a minified type, and a map without text cannot name its constructor.
  static void name_error_class(Text name, Frame* constructor, Exception* owner) {
    if (owner != nullptr && !owner->type.empty() && is_minified_type(owner->type))
      owner->type = name;
    const bool lacks_text = constructor != nullptr && constructor->context_line.empty();
    if (lacks_text && constructor->function.empty()) constructor->function = name;
  }

  Host& host_;
  Arena& arena_;
  int32_t column_shift_;
  List<MappingNote> notes_;
};

}  // namespace

List<MappingNote> apply_source_maps(Event& event, Host& host, Arena& arena) {
  StackMapper mapper(event, host, arena);
  for_each_stack(event, [&](Frames& frames, Exception* owner) {
    const Language language = language_of(frames, event.platform);
    if (language == Language::javascript || language == Language::other) mapper.map(frames, owner);
  });
  return mapper.notes();
}

}  // namespace faultprint
