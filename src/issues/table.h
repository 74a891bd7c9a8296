// The store's one hash table: open addressing, from a 32-bit key to any number of pointers.
#pragma once

#include <cstddef>
#include <cstdint>

#include "support/text.h"

namespace faultprint {

// Keys must be well mixed. These are stored in saved state, so they must never change.
uint32_t key_of_text(Text text);
uint32_t combine_keys(uint32_t first, uint32_t second);

class Table {
 public:
  struct Search {
    uint32_t key;
    size_t step = 0;
  };

  Table() = default;
  Table(const Table&) = delete;
  Table& operator=(const Table&) = delete;
  ~Table();

  // After this, so many insertions allocate nothing.
  void reserve_more(size_t extra);

  void insert(uint32_t key, void* value);
  // Makes `value` the key's first. If the key then has more than `most`, its last is dropped.
  void promote(uint32_t key, void* value, size_t most);
  void erase(uint32_t key, const void* value);

  // Each call gives another of the key's values, and at last null.
  template <typename T>
  T* next(Search& search) const {
    const Slot* slot = next_slot(search);
    return slot == nullptr ? nullptr : static_cast<T*>(slot->value);
  }

  size_t size() const { return size_; }

 private:
  struct Slot {
    uint32_t key = 0;
    void* value = nullptr;
  };

  size_t home_of(uint32_t key) const { return static_cast<uint64_t>(key) * capacity_ >> 32; }
  size_t wrapped(size_t index) const { return index >= capacity_ ? index - capacity_ : index; }
  Slot* next_slot(Search& search) const;
  void place(const Slot& slot);

  Slot* slots_ = nullptr;
  size_t capacity_ = 0;
  size_t size_ = 0;
};

}  // namespace faultprint
