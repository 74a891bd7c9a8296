#include "issues/table.h"

#include <utility>

#include "support/murmur3.h"

namespace faultprint {

uint32_t key_of_text(Text text) {
  return static_cast<uint32_t>(murmur3(text).low);
}

uint32_t combine_keys(uint32_t first, uint32_t second) {
  uint32_t bits = first * 0x9E3779B1U + second + 1;
  bits = (bits ^ bits >> 16) * 0x85EBCA6BU;
  bits = (bits ^ bits >> 13) * 0xC2B2AE35U;
  return bits ^ bits >> 16;
}

Table::~Table() {
  delete[] slots_;
}

// It is from a half to three quarters full. Doubling would waste more of a Worker's memory.
void Table::reserve_more(size_t extra) {
  const size_t wanted = size_ + extra;
  if (wanted + wanted / 3 < capacity_) return;
  const size_t capacity = wanted * 2 + 1;
  Slot* old_slots = std::exchange(slots_, new Slot[capacity]);
  const size_t old_capacity = std::exchange(capacity_, capacity);
  for (size_t i = 0; i < old_capacity; ++i) {
    if (old_slots[i].value != nullptr) place(old_slots[i]);
  }
  delete[] old_slots;
}

void Table::place(const Slot& slot) {
  size_t index = home_of(slot.key);
  while (slots_[index].value != nullptr) {
    index = wrapped(index + 1);
  }
  slots_[index] = slot;
}

void Table::insert(uint32_t key, void* value) {
  reserve_more(1);
  place({key, value});
  ++size_;
}

Table::Slot* Table::next_slot(Search& search) const {
  if (size_ == 0) return nullptr;
  const size_t home = home_of(search.key);
  for (;;) {
    Slot& slot = slots_[wrapped(home + search.step)];
    if (slot.value == nullptr) return nullptr;
    ++search.step;
    if (slot.key == search.key) return &slot;
  }
}

void Table::promote(uint32_t key, void* value, size_t most) {
  void* carried = value;
  size_t count = 0;
  Search search{key};
  while (Slot* slot = next_slot(search)) {
    std::swap(slot->value, carried);
    if (carried == value) return;
    ++count;
  }
  if (count < most) insert(key, carried);
}

void Table::erase(uint32_t key, const void* value) {
  Search search{key};
  const Slot* found = next_slot(search);
  while (found != nullptr && found->value != value) {
    found = next_slot(search);
  }
  if (found == nullptr) return;
  --size_;
  size_t index = found - slots_;
  slots_[index] = {};
  // A search stops at a gap, so whatever follows it is placed again.
  for (index = wrapped(index + 1); slots_[index].value != nullptr; index = wrapped(index + 1)) {
    place(std::exchange(slots_[index], {}));
  }
}

}  // namespace faultprint
