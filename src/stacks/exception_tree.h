#pragma once

#include "event/event.h"
#include "support/arena.h"

namespace faultprint {

// Exceptions in whatever order a runtime prints them, each with its frames innermost first.
class ExceptionTree {
 public:
  // An exception's place in the order of adding.
  using Index = int32_t;

  explicit ExceptionTree(Arena& arena) : arena_(arena) {}

  // A cause or member of `parent`. The first one without a parent is the captured exception;
  // later ones without are left out.
  Index add(const Exception& heading, Index parent = kNoId);

  // An exception that has `cause` as its cause, and takes its place. `cause` may be kNoId.
  Index wrap(Index cause, const Exception& heading);

  // Adds the next frame outwards, unless the stack is deeper than anything reads.
  void add_caller(Index index, const Frame& frame);

  Exception& operator[](Index index) { return exceptions_[index]; }
  bool empty() const { return exceptions_.empty(); }
  Index last() const { return static_cast<Index>(exceptions_.size()) - 1; }

  // As an Event holds them: numbered depth first, the captured one last, frames oldest first.
  List<Exception> flatten();

 private:
  Arena& arena_;
  List<Exception> exceptions_;
  Index captured_ = 0;
};

}  // namespace faultprint
