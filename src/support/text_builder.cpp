#include "support/text_builder.h"

#include "support/bytes.h"

namespace faultprint {

[[gnu::noinline]] void TextBuilder::grow(size_t extra) {
  constexpr size_t kSmallestCapacity = 32;
  const size_t capacity = capacity_ * 2 + (extra < kSmallestCapacity ? kSmallestCapacity : extra);
  char* data = arena_->array<char>(capacity);
  copy_bytes(data, data_, size_);
  data_ = data;
  capacity_ = capacity;
}

[[gnu::noinline]] TextBuilder& TextBuilder::add(Text text) {
  if (text.empty()) return *this;
  if (text.size() > capacity_ - size_) grow(text.size());
  copy_bytes(data_ + size_, text.data(), text.size());
  size_ += text.size();
  return *this;
}

[[gnu::noinline]] TextBuilder& TextBuilder::add_integer(int64_t value) {
  constexpr size_t kMostDigits = 20;
  char digits[kMostDigits];
  size_t first = kMostDigits;
  uint64_t rest = value < 0 ? 0 - static_cast<uint64_t>(value) : static_cast<uint64_t>(value);
  do {
    digits[--first] = static_cast<char>('0' + rest % 10);
    rest /= 10;
  } while (rest > 0);
  if (value < 0) add('-');
  return add(Text(digits + first, kMostDigits - first));
}

[[gnu::noinline]] Text concat(Arena& arena, std::initializer_list<Text> pieces) {
  size_t size = 0;
  for (const Text piece : pieces) {
    size += piece.size();
  }
  TextBuilder joined(arena, size);
  for (const Text piece : pieces) {
    joined.add(piece);
  }
  return joined.text();
}

Text copy_text(Arena& arena, Text text) {
  return concat(arena, {text});
}

Text integer_text(Arena& arena, int64_t value) {
  return TextBuilder(arena).add_integer(value).text();
}

}  // namespace faultprint
