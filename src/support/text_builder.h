#pragma once

#include <cstdint>
#include <initializer_list>

#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

// Builds text in an arena. The result of `text()` lives as long as the arena's contents do.
class TextBuilder {
 public:
  explicit TextBuilder(Arena& arena, size_t expected_size = 0) : arena_(&arena) {
    if (expected_size > 0) grow(expected_size);
  }

  TextBuilder& add(char c) {
    if (size_ == capacity_) grow(1);
    data_[size_++] = c;
    return *this;
  }
  TextBuilder& add(Text text);
  TextBuilder& add_integer(int64_t value);

  void keep_first(size_t size) {
    if (size < size_) size_ = size;
  }

  size_t size() const { return size_; }
  Text text() const { return {data_, size_}; }

 private:
  void grow(size_t extra);

  Arena* arena_;
  char* data_ = nullptr;
  size_t size_ = 0;
  size_t capacity_ = 0;
};

Text concat(Arena& arena, std::initializer_list<Text> pieces);
Text copy_text(Arena& arena, Text text);
Text integer_text(Arena& arena, int64_t value);

}  // namespace faultprint
