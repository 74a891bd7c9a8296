#include "issues/labels.h"

namespace faultprint {

Label* Labels::acquire(Text text) {
  Table::Search search{key_of_text(text)};
  auto* label = table_.next<Label>(search);
  while (label != nullptr && !equals(label->text(), text)) {
    label = table_.next<Label>(search);
  }
  if (label == nullptr) {
    table_.reserve_more(1);
    label = &create<Label>(text.size());
    label->size = text.size();
    put_text(tail_of(*label), text);
    table_.insert(search.key, label);
  }
  ++label->users;
  return label;
}

void Labels::release(Label* label) {
  if (label == nullptr || --label->users > 0) return;
  table_.erase(key_of_text(label->text()), label);
  destroy(label);
}

}  // namespace faultprint
