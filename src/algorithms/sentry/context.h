// What each step of Sentry's grouping is given, and the few notions that several of them share.
#pragma once

#include "algorithms/algorithm.h"
#include "algorithms/sentry/pattern.h"
#include "algorithms/sentry/profile.h"

namespace faultprint::sentry {

// What Python writes for a missing value that is hashed all the same.
constexpr Text kNone = "None";

// An engine's tables of forms, each compiled when it is first needed.
struct Programs {
  Arena arena;
  List<const Program*> compiled;
};

struct Context : GroupingContext {
  Text replace(const FormTable& table, Text text, List<MaskedSpan>* masks = nullptr) const;
  Text platform_of(const Frame& frame) const;
  bool is_javascript(const Frame& frame) const;

  const Profile& profile;
  Programs& programs;
  const Event& event;
};

bool is_web_like(Text path);
bool is_url_like(Text path);

// The hash of the leaves that count, joined with nothing between them.
Text hash_of(const Component& root, Arena& arena);
// The bytes that go into that hash.
Text tokens_of(const Component& root, Arena& arena);

bool has_counting_child(const Component& parent);

}  // namespace faultprint::sentry
