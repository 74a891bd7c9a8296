#include "algorithms/faultprint/runtime_frames.h"

#include "normalize/file_name.h"
#include "normalize/function_name.h"
#include "support/edition.h"

namespace faultprint {
namespace {

void name_frame(NamedFrame& named, Language language, const GroupingContext& context) {
  const Frame& frame = *named.frame;
  const FunctionName name = stable_function_name(frame, language, context.arena);
  named.function = name.stable;
  if (name.is_qualified) return;
  named.file = stable_file_name(frame.path(), context.options.root, context.arena).stable;
  if (frame.path().empty()) named.file = frame.module;
}

// Ruby gives a function written in C the file and line of its caller.
void mark_ruby_builtins(AnalyzedStack& stack) {
  for (size_t i = 0; i + 1 < stack.frames.size(); ++i) {
    const Frame& frame = *stack.frames[i].frame;
    const Frame& caller = *stack.frames[i + 1].frame;
    const bool shares_line =
        frame.line != 0 && frame.line == caller.line && equals(frame.path(), caller.path());
    if (shares_line && !contains(frame.function, " in ") &&
        !equals(frame.function, caller.function)) {
      stack.frames[i].noise = "a built-in method";
    }
  }
}

// Without symbols, the offset within a page of memory is all that survives address randomisation.
void name_by_address(NamedFrame& named, const GroupingContext& context) {
  constexpr size_t kDigitsWithinPage = 3;
  const Text given = named.frame->instruction_address;
  const Text address = drop(given, trim_end_while(given, is_hex_digit).size());
  named.function = drop(address, drop_last(address, kDigitsWithinPage).size());
  named.file = stable_file_name(before(named.frame->package, ".so"), {}, context.arena).stable;
}

bool has_symbol(const NamedFrame& named) {
  return !named.function.empty();
}

void mark_native_noise(AnalyzedStack& stack, const GroupingContext& context) {
  bool has_symbols = false;
  const NamedFrame* caller = nullptr;
  for (size_t i = stack.frames.size(); i-- > 0;) {
    NamedFrame& named = stack.frames[i];
    const bool is_own_lambda =
        caller != nullptr && equals(named.function, kNativeLambda) &&
        equals(base_name(named.frame->path()), base_name(caller->frame->path()));
    if (is_own_lambda) named.noise = "a lambda, which the compiler may inline";
    if (!named.is_application() || !has_symbol(named)) continue;
    caller = &named;
    has_symbols = has_symbols || !equals(named.function, "main");
  }
  for (NamedFrame& named : stack.frames) {
    if (has_symbol(named)) continue;
    if (has_symbols) {
      named.noise = first_non_empty(named.noise, "it has no symbol");
    } else if (named.file.empty()) {
      name_by_address(named, context);
    }
  }
}

}  // namespace

void analyze_runtime_frames(AnalyzedStack& stack, const GroupingContext& context) {
  for (NamedFrame& named : stack.frames) {
    name_frame(named, kIsLite ? Language::other : stack.language, context);
  }
  if (kIsLite) return;
  if (stack.language == Language::ruby) mark_ruby_builtins(stack);
  if (stack.language == Language::native) mark_native_noise(stack, context);
}

}  // namespace faultprint
