#include "read/json_reader.h"

#include <simdjson.h>

#include <cstring>

#include "support/edition.h"
#include "support/limits.h"
#include "support/text_builder.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

static_assert(kInputPadding >= simdjson::SIMDJSON_PADDING);

using Tokens = simdjson::ondemand::json_iterator;

const char* skip_digits(const char* position) {
  while (is_digit(*position)) {
    ++position;
  }
  return position;
}

// Where the number at `start` ends, or null if there is no valid one.
const char* end_of_number(const char* start) {
  const char* digits = start + (*start == '-' ? 1 : 0);
  const char* end = *digits == '0' ? digits + 1 : skip_digits(digits);
  if (end != digits && *end == '.') {
    digits = end + 1;
    end = skip_digits(digits);
  }
  if (end != digits && to_lower(*end) == 'e') {
    digits = end + (end[1] == '+' || end[1] == '-' ? 2 : 1);
    end = skip_digits(digits);
  }
  return end == digits ? nullptr : end;
}

template <size_t Bytes>
const char* end_of_word(const char* start, const char (&word)[Bytes]) {
  return std::memcmp(start, word, Bytes - 1) == 0 ? start + Bytes - 1 : nullptr;
}

// SDKs cut strings in the middle of a surrogate pair. Each lone half becomes "?", as in Sentry.
Text replace_lone_surrogates(Text text, Arena& arena) {
  constexpr char kLead = '\xED';
  constexpr unsigned char kSmallestSecondByte = 0xA0;
  constexpr size_t kEncodedBytes = 3;
  if (!contains(text, kLead)) return text;
  TextBuilder replaced(arena, text.size());
  for (size_t i = 0; i < text.size();) {
    const auto second = static_cast<unsigned char>(char_at(text, i + 1));
    const bool is_lone = text[i] == kLead && second >= kSmallestSecondByte;
    replaced.add(is_lone ? '?' : text[i]);
    i += is_lone ? kEncodedBytes : 1;
  }
  return replaced.text();
}

// One pass over On-Demand's tokens. Its higher-level iterators skip a value without checking its
// grammar or depth, and both must hold in the fields that nobody reads, too.
class TreeBuilder {
 public:
  TreeBuilder(Tokens tokens, Text json, Selection selection, Arena& arena)
      : tokens_(std::move(tokens)),
        json_(json),
        arena_(arena),
        reads_everything_(selection == Selection::everything) {}

  Status build(Node& root) {
    Node* node = &root;
    while (read_value(node) && advance_to_next_value()) {
      if (depth_ == 0) return tokens_.at_end() ? Status() : failure_at(next_token());
      if (!begin_child(node)) break;
    }
    return failure_at(token_);
  }

  size_t offset() const { return static_cast<size_t>(token_ - json_.data()); }

 private:
  struct Level {
    char closer;
    bool is_read;
    bool reads_everything;
    NodeAppender children;
  };

  const char* next_token() {
    token_ = reinterpret_cast<const char*>(tokens_.return_current_and_advance());
    return token_;
  }

  const char* peek_token() const { return reinterpret_cast<const char*>(tokens_.peek()); }

  // The contents of the string at `token_`, copied only if they hold an escape.
  bool read_string(Text& text) {
    const char* start = token_ + 1;
    const char* quote = peek_token() - 1;
    while (*quote != '"') {
      --quote;
    }
    text = Text(start, quote - start);
    if (!contains(text, '\\')) return true;
    const simdjson::ondemand::raw_json_string raw(reinterpret_cast<const uint8_t*>(start));
    if (tokens_.unescape_wobbly(raw).get(text) != simdjson::SUCCESS) return false;
    text = replace_lone_surrogates(text, arena_);
    return true;
  }

  bool read_literal(Node* node, Node::Type type, const char* end) {
    if (end == nullptr) return false;
    if (node != nullptr) {
      node->type = type;
      node->text = Text(token_, end - token_);
    }
    while (is_space(*end)) {
      ++end;
    }
    return end == peek_token();
  }

  bool open(Node* node, Node::Type type, char closer) {
    if (depth_ == limits::kJsonDepth) {
      is_too_deep_ = true;
      return false;
    }
    Level& level = levels_[depth_++];
    level.closer = closer;
    level.is_read = node != nullptr;
    just_opened_ = true;
    if (node == nullptr) return true;
    node->type = type;
    level.children = NodeAppender(*node);
    const bool inherited = depth_ == 1 ? reads_everything_ : levels_[depth_ - 2].reads_everything;
    level.reads_everything = inherited || is_open_field(node->field_id);
    return true;
  }

  // `node` is null for a value that is only checked.
  bool read_value(Node* node) {
    just_opened_ = false;
    switch (*next_token()) {
      case '"':
        if (node == nullptr) return true;
        node->type = Node::Type::string;
        return read_string(node->text);
      case '{':
        return open(node, Node::Type::object, '}');
      case '[':
        return open(node, Node::Type::array, ']');
      case 't':
        return read_literal(node, Node::Type::boolean, end_of_word(token_, "true"));
      case 'f':
        return read_literal(node, Node::Type::boolean, end_of_word(token_, "false"));
      case 'n':
        return read_literal(node, Node::Type::null, end_of_word(token_, "null"));
      default:
        return read_literal(node, Node::Type::number, end_of_number(token_));
    }
  }

  // Passes closing brackets up to the next comma, or to the end of the root value.
  bool advance_to_next_value() {
    if (just_opened_ && *peek_token() != levels_[depth_ - 1].closer) return true;
    for (; depth_ > 0; --depth_) {
      const char token = *next_token();
      if (token == ',') return true;
      if (token != levels_[depth_ - 1].closer) return false;
    }
    return true;
  }

  // Passes the key, if there is one, and sets `node` to where the value goes.
  bool begin_child(Node*& node) {
    Level& level = levels_[depth_ - 1];
    node = nullptr;
    if (level.closer == ']') {
      if (level.is_read) node = &level.children.append(arena_);
      return true;
    }
    if (*next_token() != '"') return false;
    if (level.is_read && !begin_member(level, node)) return false;
    return *next_token() == ':';
  }

  bool begin_member(Level& level, Node*& node) {
    Text key;
    if (!read_string(key)) return false;
    const uint16_t id = kFieldNames.id_of(key);
    const bool is_wanted = id != 0 || level.reads_everything;
    if (!is_wanted && depth_ > 1) return true;
    Node& member = level.children.append(arena_);
    member.type = Node::Type::unread;
    member.key = key;
    member.field_id = id;
    if (is_wanted) node = &member;
    return true;
  }

  Status failure_at(const char* token) const {
    constexpr size_t kQuotedBytes = 20;
    if (is_too_deep_) {
      return fail(arena_, codes::kTooDeep,
                  {"the JSON is nested more than ", integer_text(arena_, limits::kJsonDepth),
                   " levels deep"});
    }
    const auto offset = static_cast<size_t>(token - json_.data());
    if (offset >= json_.size()) {
      return fail(arena_, codes::kInvalidJson, {"the JSON is cut off: it ends inside a value"});
    }
    return fail(
        arena_, codes::kInvalidJson,
        {"the JSON is not valid at byte ", integer_text(arena_, static_cast<int64_t>(offset)),
         ", near: ", take_whole_characters(drop(json_, offset), kQuotedBytes)});
  }

  Tokens tokens_;
  Text json_;
  Arena& arena_;
  const char* token_ = nullptr;
  bool reads_everything_;
  bool just_opened_ = false;
  bool is_too_deep_ = false;
  size_t depth_ = 0;
  Level* levels_ = arena_.array<Level>(limits::kJsonDepth);
};

Text repaired_with_padding(Text json, Arena& arena) {
  const Text repaired = repair_utf8(json, arena);
  char* padded = arena.array<char>(repaired.size() + kInputPadding);
  std::memcpy(padded, repaired.data(), repaired.size());
  std::memset(padded + repaired.size(), 0, kInputPadding);
  return {padded, repaired.size()};
}

Status scan_failure(simdjson::error_code error, Arena& arena) {
  if (error == simdjson::UNCLOSED_STRING) {
    return fail(arena, codes::kInvalidJson, {"the JSON is cut off: it ends inside a string"});
  }
  if (error == simdjson::UNESCAPED_CHARS) {
    return fail(arena, codes::kInvalidJson,
                {"the JSON is not valid: a string holds a raw line break or control character"});
  }
  return fail(arena, codes::kInvalidJson, {"the JSON is empty or could not be scanned"});
}

}  // namespace

struct JsonReader::Parser {
  simdjson::error_code scan(Text json, Tokens& tokens) {
    const simdjson::padded_string_view padded(json, json.size() + kInputPadding);
    return on_demand.iterate_raw(padded).get(tokens);
  }

  simdjson::ondemand::parser on_demand;
};

bool opens_like_json(Text text) {
  text = trim_start(text);
  while (consume_prefix(text, "[")) {
    text = trim_start(text);
    if (starts_with(text, "[[[")) return true;
  }
  if (!consume_prefix(text, "{")) return false;
  text = trim(text);
  return text.empty() || text[0] == '"' || is_any_of(text, {"}", "}]"});
}

JsonReader::~JsonReader() {
  if (!kIsLite) delete parser_;
}

Status JsonReader::read(Text json, Selection selection, Arena& arena, const Node*& root) {
  if (parser_ == nullptr) parser_ = new Parser;
  Tokens tokens;
  simdjson::error_code error = parser_->scan(json, tokens);
  if (error == simdjson::UTF8_ERROR) {
    json = repaired_with_padding(json, arena);
    error = parser_->scan(json, tokens);
  }
  failure_offset_ = kNotFound;
  if (error != simdjson::SUCCESS) return scan_failure(error, arena);
  Node& node = arena.make<Node>();
  root = &node;
  TreeBuilder builder(std::move(tokens), json, selection, arena);
  const Status status = builder.build(node);
  failure_offset_ = builder.offset();
  return status;
}

Text JsonReader::kernel_name(Arena& arena) {
  return copy_text(arena, simdjson::get_active_implementation()->name());
}

}  // namespace faultprint
