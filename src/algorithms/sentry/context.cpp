#include "algorithms/sentry/context.h"

#include "event/platform.h"
#include "support/md5.h"
#include "support/text_builder.h"

namespace faultprint::sentry {
namespace {

template <typename Sink>
void feed_tokens(const Component& root, Sink& sink) {
  for (const Component* at = &root; at != nullptr; at = at->following(root, at->counts)) {
    if (at->counts) sink.add(at->value);
  }
}

}  // namespace

Text Context::replace(const FormTable& table, Text text, List<MaskedSpan>* masks) const {
  const Program* program = nullptr;
  for (const Program* known : programs.compiled) {
    if (known->table == &table) program = known;
  }
  if (program == nullptr) {
    program = &compile_forms(table, profile, programs.arena, arena);
    programs.compiled.push(programs.arena, program);
  }
  return replace_forms(*program, text, arena, masks);
}

Text Context::platform_of(const Frame& frame) const {
  return first_non_empty(frame.platform, event.platform);
}

bool Context::is_javascript(const Frame& frame) const {
  return family_of(platform_of(frame)) == Family::javascript;
}

bool is_web_like(Text path) {
  return starts_with_any(path, {"http:", "https:", "blob:", "applewebdata:"});
}

bool is_url_like(Text path) {
  return is_web_like(path) || starts_with(path, "file:");
}

Text hash_of(const Component& root, Arena& arena) {
  Md5 md5;
  feed_tokens(root, md5);
  return md5.finish(arena);
}

Text tokens_of(const Component& root, Arena& arena) {
  TextBuilder tokens(arena);
  feed_tokens(root, tokens);
  return tokens.text();
}

bool has_counting_child(const Component& parent) {
  for (const Component* child = parent.first_child; child != nullptr; child = child->next) {
    if (child->counts) return true;
  }
  return false;
}

}  // namespace faultprint::sentry
