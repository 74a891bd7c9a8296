#include "stacks/parsers.h"

#include "stacks/runtime.h"

namespace faultprint {
namespace {

struct RuntimeParser {
  void (*parse)(Lines, ExceptionTree&, Arena&);
  Text platform;
};

// In the order of Runtime, from Python on.
constexpr RuntimeParser kParsers[] = {
    {parse_python, "python"}, {parse_jvm, "java"},   {parse_go, "go"},
    {parse_ruby, "ruby"},     {parse_php, "php"},    {parse_dotnet, "csharp"},
    {parse_rust, "native"},   {parse_gdb, "native"},
};

}  // namespace

void parse_other_runtime(Runtime runtime, Lines lines, Event& event, Arena& arena) {
  const RuntimeParser& parser =
      kParsers[static_cast<size_t>(runtime) - static_cast<size_t>(Runtime::python)];
  ExceptionTree tree(arena);
  parser.parse(lines, tree, arena);
  if (tree.empty()) return;
  event.exceptions = tree.flatten();
  event.platform = parser.platform;
}

}  // namespace faultprint
