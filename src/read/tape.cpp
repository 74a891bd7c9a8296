#include "read/tape.h"

#include <cstring>

#include "support/list.h"
#include "support/text_builder.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

constexpr size_t kWordBytes = sizeof(uint32_t);
constexpr int kTagBits = 8;

class TapeReader {
 public:
  TapeReader(Text tape, Arena& arena) : words_(tape), arena_(arena) {
    const size_t word_bytes = next_word() * kWordBytes;
    text_ = drop(tape, word_bytes);
    is_ascii_ = ascii_prefix_length(text_) == text_.size();
  }

  const Node& read() {
    Node& root = arena_.make<Node>();
    read_value(next_word(), root);
    while (!open_.empty()) {
      const uint32_t word = next_word();
      if (static_cast<TapeTag>(word) == TapeTag::end) {
        open_.pop();
      } else {
        read_value(word, open_.back().append(arena_));
      }
    }
    return root;
  }

 private:
  // Past the end it gives 0, which closes whatever is open.
  uint32_t next_word() {
    uint32_t word = 0;
    if (words_.size() >= kWordBytes) std::memcpy(&word, words_.data(), kWordBytes);
    words_ = drop(words_, kWordBytes);
    return word;
  }

  size_t bytes_of_units(size_t units) const {
    size_t bytes = 0;
    for (size_t seen = 0; seen < units && bytes < text_.size();) {
      seen += utf16_units(text_[bytes]);
      bytes += sequence_length(text_[bytes]);
    }
    return bytes;
  }

  Text next_text() {
    const size_t units = next_word();
    const Text text = take(text_, is_ascii_ ? units : bytes_of_units(units));
    text_.remove_prefix(text.size());
    return text;
  }

  void read_key(uint16_t id, Node& node) {
    if (id == kSpelledKey) {
      node.key = next_text();
      node.field_id = kFieldNames.id_of(node.key);
    } else {
      node.field_id = id;
    }
  }

  void read_value(uint32_t word, Node& node) {
    read_key(static_cast<uint16_t>(word >> kTagBits), node);
    const auto tag = static_cast<TapeTag>(word);
    switch (tag) {
      case TapeTag::unread:
        node.type = Node::Type::unread;
        break;
      case TapeTag::false_value:
      case TapeTag::true_value:
        node.type = Node::Type::boolean;
        node.text = tag == TapeTag::true_value ? "true" : "false";
        break;
      case TapeTag::integer:
        node.type = Node::Type::number;
        node.text = integer_text(arena_, static_cast<int32_t>(next_word()));
        break;
      case TapeTag::number:
      case TapeTag::string:
        node.type = tag == TapeTag::number ? Node::Type::number : Node::Type::string;
        node.text = next_text();
        break;
      case TapeTag::array:
      case TapeTag::object:
        node.type = tag == TapeTag::array ? Node::Type::array : Node::Type::object;
        open_.push(arena_, NodeAppender(node));
        break;
      default:
        node.type = Node::Type::null;
    }
  }

  Text words_;
  Text text_;
  bool is_ascii_ = true;
  Arena& arena_;
  List<NodeAppender> open_;
};

}  // namespace

const Node& read_tape(Text tape, Arena& arena) {
  return TapeReader(tape, arena).read();
}

}  // namespace faultprint
