// Without C++ exceptions a failed `new` would abort the module for good. Here it throws in
// JavaScript instead, and js/runtime/core.js puts the stack back and reports it.
#include <emscripten/emscripten.h>

#include <cstdlib>
#include <new>

// clang-format off
EM_JS(void, throw_out_of_memory, (), { throw new RangeError("out of memory"); })
// clang-format on

void* operator new(std::size_t bytes) {
  void* memory = std::malloc(bytes == 0 ? 1 : bytes);
  if (memory == nullptr) throw_out_of_memory();
  return memory;
}

void operator delete(void* memory) noexcept {
  std::free(memory);
}
