#include "event/event.h"

namespace faultprint {
namespace {

const Thread* only_thread_with(const Event& event, bool Thread::*flag) {
  const Thread* found = nullptr;
  for (const Thread& thread : event.threads) {
    if (!(thread.*flag)) continue;
    if (found != nullptr) return nullptr;
    found = &thread;
  }
  return found;
}

}  // namespace

Event clone_event(const Event& event, Arena& arena) {
  Event copy = event;
  copy.exceptions = event.exceptions.clone(arena);
  copy.threads = event.threads.clone(arena);
  for_each_stack(copy, [&](Frames& frames, Exception*) { frames = frames.clone(arena); });
  return copy;
}

const Thread* crashed_thread(const Event& event) {
  if (const Thread* crashed = only_thread_with(event, &Thread::crashed)) return crashed;
  if (const Thread* current = only_thread_with(event, &Thread::current)) return current;
  return event.threads.size() == 1 ? event.threads.begin() : nullptr;
}

const Frame* crash_frame(const Frames& frames) {
  const Frame* last = nullptr;
  for (size_t i = frames.size(); i-- > 0;) {
    if (frames[i].in_app == Flag::yes) return &frames[i];
    if (last == nullptr && !frames[i].is_blank) last = &frames[i];
  }
  return last;
}

}  // namespace faultprint
