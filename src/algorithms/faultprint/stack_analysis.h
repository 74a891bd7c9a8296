// Names each frame of a stack, and marks those that say nothing about which bug this is.
#pragma once

#include "algorithms/algorithm.h"
#include "event/event.h"
#include "event/platform.h"

namespace faultprint {

struct NamedFrame {
  const Frame* frame = nullptr;
  Text file;
  Text function;
  // Why it counts in no hash; empty for a frame that may.
  Text noise;
  const RuleSource* noise_rule = nullptr;
  bool is_minified = false;
  // The same function is nearer to the error too, or further from it.
  bool repeats_inner = false;
  bool repeats_outer = false;

  bool is_forced() const { return frame->group == Flag::yes; }
  bool is_application() const {
    return noise.empty() && (frame->in_app == Flag::yes || is_forced());
  }
};

struct AnalyzedStack {
  // Innermost first.
  List<NamedFrame> frames;
  Language language = Language::other;
  // JavaScript from a browser, where engines disagree about more than they do on a server.
  bool is_browser = false;
  // Firefox and Safari list a custom error's constructor, and here it is minified past knowing.
  bool may_start_with_constructor = false;
  bool has_application_frame = false;
  bool has_usable_frame = false;
  FrameLimit most;
};

// `type` is that of the exception that owns the stack, or empty.
AnalyzedStack analyze_stack(const Frames& frames, Text type, Text event_platform,
                            const GroupingContext& context);

}  // namespace faultprint
