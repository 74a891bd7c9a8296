#include "stacks/exception_tree.h"

#include "support/limits.h"

namespace faultprint {

ExceptionTree::Index ExceptionTree::add(const Exception& heading, Index parent) {
  exceptions_.push(arena_, heading).parent_id = parent;
  return last();
}

ExceptionTree::Index ExceptionTree::wrap(Index cause, const Exception& heading) {
  if (cause == kNoId) return add(heading);
  const Index wrapper = add(heading, exceptions_[cause].parent_id);
  exceptions_[cause].parent_id = wrapper;
  if (captured_ == cause) captured_ = wrapper;
  return wrapper;
}

void ExceptionTree::add_caller(Index index, const Frame& frame) {
  // More than an Event keeps, as a JVM cause shares the outer end of up to 1,024 frames.
  constexpr size_t kMostFrames = 2 * limits::kFramesPerStack;
  Frames& frames = exceptions_[index].frames;
  if (frames.size() < kMostFrames) frames.push(arena_, frame);
}

List<Exception> ExceptionTree::flatten() {
  struct Pending {
    Index index;
    int32_t parent_id;
  };
  List<Exception> flat;
  List<Pending> pending;
  pending.push(arena_, {captured_, kNoId});
  while (!pending.empty() && flat.size() < limits::kExceptionsPerEvent) {
    const Pending next = pending.back();
    pending.pop();
    const auto id = static_cast<int32_t>(flat.size());
    Exception& exception = flat.push(arena_, exceptions_[next.index]);
    exception.id = id;
    exception.parent_id = next.parent_id;
    exception.frames.reverse();
    for (Index child = last(); child >= 0; --child) {
      if (exceptions_[child].parent_id == next.index) pending.push(arena_, {child, id});
    }
  }
  if (flat.size() == 1) flat[0].id = kNoId;
  flat.reverse();
  return flat;
}

}  // namespace faultprint
