#include "read/json_reader.h"

#include <cstring>
#include <utility>

#include "read/json_tokens.h"
#include "support/edition.h"
#include "support/limits.h"
#include "support/text_builder.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

static_assert(kInputPadding >= simdjson::SIMDJSON_PADDING);

using json::Tokens;

// Asked of every string that is read, and most are shorter than a call to `find` is worth.
inline bool has_backslash(Text text) {
  simd::Bytes found{};
  for (size_t i = 0; i < text.size(); i += simd::kWidth) {
    found |= simd::load_up_to_end(text.data(), text.size(), i) == simd::splat('\\');
  }
  return simd::bits(found) != 0;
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

// Makes nodes of the values that are wanted, in one pass.
class TreeBuilder {
 public:
  TreeBuilder(Tokens tokens, Text json, Selection selection, Arena& arena)
      : tokens_(std::move(tokens)),
        json_(json),
        arena_(arena),
        reads_everything_(selection == Selection::everything) {}

  Status build(Node& root) {
    Node* node = &root;
    while ((node == nullptr ? skip_value() : read_value(*node)) && advance_to_next_value()) {
      if (depth_ == 0) return tokens_.at_end() ? Status() : failure_at(next_token());
      if (!begin_child(node)) break;
    }
    return failure_at(token_);
  }

  size_t offset() const { return static_cast<size_t>(token_ - json_.data()); }

 private:
  struct Level {
    char closer;
    bool reads_everything;
    NodeAppender children;
  };

  const char* next_token() { return token_ = json::next_token(tokens_); }

  // What is between the quotes of the string at `token_`.
  Text raw_string() const {
    const char* quote = json::peek_token(tokens_) - 1;
    while (*quote != '"') {
      --quote;
    }
    return {token_ + 1, static_cast<size_t>(quote - token_ - 1)};
  }

  // Only text that holds an escape is copied.
  bool unescape(Text& text) {
    if (!has_backslash(text)) return true;
    const simdjson::ondemand::raw_json_string raw(reinterpret_cast<const uint8_t*>(text.data()));
    if (tokens_.unescape_wobbly(raw).get(text) != simdjson::SUCCESS) return false;
    text = replace_lone_surrogates(text, arena_);
    return true;
  }

  bool open(Node& node) {
    is_too_deep_ = depth_ == limits::kJsonDepth;
    if (is_too_deep_) return false;
    node.type = *token_ == '{' ? Node::Type::object : Node::Type::array;
    const bool inherited = depth_ == 0 ? reads_everything_ : levels_[depth_ - 1].reads_everything;
    const char closer = json::closer_of(*token_);
    levels_[depth_++] = {closer, inherited || is_open_field(node.field_id), NodeAppender(node)};
    expects_child_ = *json::peek_token(tokens_) != closer;
    return true;
  }

  bool read_value(Node& node) {
    const char first = *next_token();
    if (first == '"') {
      node.type = Node::Type::string;
      node.text = raw_string();
      return unescape(node.text);
    }
    if (json::is_opener(first)) return open(node);
    const char* end =
        first == '\0' ? nullptr : json::end_of_literal(token_, json::peek_token(tokens_));
    if (end == nullptr) return false;
    node.text = Text(token_, end - token_);
    node.type = is_letter(first) ? Node::Type::boolean : Node::Type::number;
    if (first == 'n') node.type = Node::Type::null;
    return true;
  }

  bool skip_value() {
    const json::Fault fault = json::skip_value(tokens_, limits::kJsonDepth - depth_);
    token_ = fault.token;
    is_too_deep_ = fault.is_too_deep;
    return fault.token == nullptr;
  }

  // Passes closing brackets up to the next comma, or to the end of the root value.
  bool advance_to_next_value() {
    if (std::exchange(expects_child_, false)) return true;
    for (; depth_ > 0; --depth_) {
      const char token = *next_token();
      if (token == ',') return true;
      if (token != levels_[depth_ - 1].closer) return false;
    }
    return true;
  }

  // Passes the key, if there is one, and sets `node` to where the value goes: null to skip it.
  bool begin_child(Node*& node) {
    Level& level = levels_[depth_ - 1];
    if (level.closer == ']') {
      node = &level.children.append(arena_);
      return true;
    }
    if (*next_token() != '"') return false;
    Text key = raw_string();
    uint16_t id = kFieldNames.id_of(key);
    if (id == 0 && has_backslash(key)) {
      if (!unescape(key)) return false;
      id = kFieldNames.id_of(key);
    }
    const bool is_wanted = id != 0 || level.reads_everything;
    node = nullptr;
    if (is_wanted || depth_ == 1) {
      Node& member = level.children.append(arena_);
      member.type = Node::Type::unread;
      member.key = key;
      member.field_id = id;
      if (is_wanted) node = &member;
    }
    return *next_token() == ':';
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
  bool expects_child_ = false;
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
    // simdjson drops this mark itself, and allocates nothing for an empty document before it scans.
    if (json.empty() || starts_with(json, kByteOrderMark)) return simdjson::EMPTY;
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
