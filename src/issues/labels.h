// Short texts that many records share, such as releases and algorithm ids, each stored once.
#pragma once

#include <cstdint>

#include "issues/heap.h"
#include "issues/table.h"

namespace faultprint {

struct Label {
  uint32_t users = 0;
  uint32_t size = 0;

  Text text() const { return {tail_of<const char>(*this), size}; }
};

class Labels {
 public:
  void reserve_more(size_t extra) { table_.reserve_more(extra); }

  // Each call must be paired with one to `release`.
  Label* acquire(Text text);
  // Takes null too.
  void release(Label* label);

 private:
  Table table_;
};

}  // namespace faultprint
