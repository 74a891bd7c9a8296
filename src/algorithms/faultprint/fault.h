// What an event's exceptions or crashed thread say, as the trees of its one or two hashes.
#pragma once

#include "algorithms/algorithm.h"
#include "algorithms/faultprint/message_component.h"
#include "algorithms/faultprint/stack_analysis.h"
#include "algorithms/faultprint/stack_component.h"

namespace faultprint {

class Fault {
 public:
  Fault(const Event& event, const GroupingContext& context);

  // False for an event with neither an exception nor a usable stack.
  bool exists() const { return !links_.empty(); }
  bool has_frames() const { return has_frames_; }
  const Frame* culprit() const;

  Component& primary_tree() const;
  // Its messages are masked as if no frame were the application's. So it does not depend on
  // `in_app`, and never has less to tell events apart by than the primary tree has.
  Component& all_frames_tree() const;

 private:
  // An exception, or a stack without one.
  struct Link {
    const Exception* exception;
    AnalyzedStack stack;
    Heading heading;
  };

  void add_link(const Exception* exception, const Frames& frames);
  Heading heading_for(const Link& link, MessageRole role) const;
  Component& tree(FrameChoice choice) const;
  Component& link_component(const Link& link, FrameChoice choice) const;
  void add_members(Component& root, FrameChoice choice) const;

  const Event& event_;
  const GroupingContext& context_;
  // The captured exception first, then its causes.
  List<Link> links_;
  bool has_frames_ = false;
  bool is_located_ = false;
  bool is_group_ = false;
};

}  // namespace faultprint
