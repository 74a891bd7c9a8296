#include "normalize/message_template.h"

#include "normalize/composite_token.h"
#include "normalize/template_cursor.h"
#include "normalize/token_context.h"
#include "normalize/token_shape.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

// Counting words, not bytes, makes the cut fall in the same place whatever the data's length.
constexpr size_t kMostWords = 128;
constexpr size_t kMostBytes = 16 * 1024;
constexpr size_t kMostLines = 4;

constexpr bool is_comparison_char(char c) {
  return c == '<' || c == '>' || c == '=' || c == '!';
}

class MessageReader {
 public:
  MessageReader(Text message, MessageRole role, Arena& arena, List<MaskedSpan>* masks)
      : cursor_(message, arena, masks), role_(role) {}

  MessageTemplate read() {
    while (!cursor_.remaining().empty() && cursor_.kept_words() < kMostWords) {
      const char next = cursor_.remaining()[0];
      if (next == ' ') {
        cursor_.keep_as_space();
      } else if (is_name_char(next)) {
        read_token();
      } else {
        read_punctuation(next);
      }
    }
    return {cursor_.finish(), relied_on_location_};
  }

 private:
  void read_token() {
    const Text token = leading_token(cursor_.remaining());
    const TokenContext& context = cursor_.context_of(token);
    if (char_at(context.rest, 0) != ' ') {
      const MaskedSpan composite = leading_composite(cursor_.remaining(), token);
      if (!composite.text.empty()) return read_composite(composite);
    }
    if (const Text shape = data_shape(token); !shape.empty()) {
      return is_code(token, context) ? cursor_.keep(token) : cursor_.mask({token, shape});
    }
    if (const Text shape = companion_shape(token, context); !shape.empty()) {
      return cursor_.mask({token, shape});
    }
    // A value may have a slash in it, too few for a path.
    const bool goes_on = char_at(context.rest, 0) == '/';
    const size_t more = goes_on ? 1 + leading_token(drop(context.rest, 1)).size() : 0;
    const Text value = take(cursor_.remaining(), token.size() + more);
    if (!is_value_word(value, goes_on ? cursor_.context_of(value) : context, role_)) {
      return cursor_.keep(token);
    }
    relied_on_location_ = true;
    cursor_.mask({value, "value"});
  }

  void read_composite(const MaskedSpan& composite) {
    if (role_ == MessageRole::log) return cursor_.mask(composite);
    if (is_route(composite.text, cursor_.context())) return read_route(composite.text);
    // With nothing else to go by, "open '/etc/app/config.json'" keeps the name of its file.
    const Text name = base_name(composite.text);
    const bool is_named_file = is_quote(last_char(cursor_.passed())) && contains(name, '.') &&
                               name.size() < composite.text.size() &&
                               equals(leading_token(name), name) && data_shape(name).empty();
    relied_on_location_ = relied_on_location_ || is_named_file;
    if (!is_named_file || role_ == MessageRole::located) return cursor_.mask(composite);
    cursor_.mask({drop_last(composite.text, name.size()), composite.shape});
    cursor_.keep(name);
  }

  // An endpoint keeps its fixed segments, and loses its host, ids and query.
  void read_route(Text route) {
    Text path = before(before(route, "?"), "#");
    const Text query = drop(route, path.size());
    if (const size_t scheme = find(path, "://"); scheme != kNotFound) {
      const Text origin = take(path, find(path, '/', scheme + 3));
      cursor_.omit({origin, "host"});
      path = drop(path, origin.size());
    }
    while (!path.empty()) {
      const Text segment = before(path, "/");
      segment.empty() ? cursor_.keep_punctuation() : read_route_segment(segment);
      path = drop(path, segment.empty() ? 1 : segment.size());
    }
    if (!query.empty()) cursor_.omit({query, "url"});
  }

  void read_route_segment(Text segment) {
    // By convention a collection's name is followed by the id of a member: /users/ann/orders.
    const bool names_member = ends_with(cursor_.context().previous, "s") &&
                              !ends_with(segment, "s") && !is_common_word(segment);
    relied_on_location_ = relied_on_location_ || names_member;
    const bool is_data =
        !data_shape(segment).empty() || (names_member && role_ == MessageRole::located);
    is_data ? cursor_.mask({segment, "id"}) : cursor_.keep(segment);
  }

  // Quotes themselves are dropped, as runtimes change them from one version to the next.
  void read_quote() {
    const Text text = cursor_.remaining();
    const bool opens = text.data() != closing_quote_ && !is_name_char(last_char(cursor_.passed()));
    const Text contents = opens ? leading_quotation(text) : Text();
    if (contents.data() == nullptr) return cursor_.skip(1);
    const Text quoted = take(text, contents.size() + 2);
    if (!is_quoted_value(contents, cursor_.context_of(quoted), role_)) {
      closing_quote_ = &quoted.back();
      return cursor_.skip(1);
    }
    relied_on_location_ = true;
    cursor_.mask({quoted, "quoted"});
  }

  // Ruby's #<Customer:0x00007f @email="..."> is its class and then data.
  void read_inspected_object() {
    cursor_.skip(2);
    const Text text = cursor_.remaining();
    const Text name =
        take(text, skip_while(text, 0, [](char c) { return is_letter(c) || c == ':'; }));
    cursor_.keep(trim_end_while(name, [](char c) { return c == ':'; }));
    const Text line = before(cursor_.remaining(), "\n");
    const size_t end = find_last(line, '>');
    cursor_.mask({end == kNotFound ? line : take(line, end + 1), "object"});
  }

  // "must be >= 1" and "must be <= 9" differ in nothing else.
  Text leading_comparison() const {
    const Text text = cursor_.remaining();
    if (last_char(cursor_.passed()) != ' ') return {};
    const Text symbols = take(text, skip_while(text, 0, is_comparison_char));
    const bool stands_alone = char_at(text, symbols.size()) == ' ';
    return stands_alone && is_any_of(symbols, {"<", ">", "<=", ">=", "==", "!="}) ? symbols
                                                                                  : Text();
  }

  // Later lines are excerpts, hints and diffs, unless the first only introduces them.
  void read_line_break() {
    const char last = last_char(trim_end(cursor_.passed()));
    cursor_.keep_as_space();
    cursor_.skip(skip_while(cursor_.remaining(), 0, is_space));
    introduces_more_ = introduces_more_ || contains(":[{,", last);
    if (introduces_more_ || cursor_.kept_words() == 0) return;
    relied_on_location_ = true;
    if (role_ == MessageRole::located || ++lines_ == kMostLines)
      cursor_.skip(cursor_.remaining().size());
  }

  void read_punctuation(char next) {
    if (next == '\n') return read_line_break();
    if (is_space(next)) return cursor_.keep_as_space();
    if (is_quote(next)) return read_quote();
    const Text text = cursor_.remaining();
    if (starts_with(text, "#<")) return read_inspected_object();
    if (!is_name_char(last_char(cursor_.passed()))) {
      if (const Text symbols = leading_comparison(); !symbols.empty()) return cursor_.keep(symbols);
      if (const MaskedSpan path = leading_composite(text, {}); !path.text.empty()) {
        cursor_.context_of(path.text);
        return read_composite(path);
      }
    } else if (starts_with(text, "= ")) {
      cursor_.mask_nothing();  // "logname= uid=0"
    }
    cursor_.keep_punctuation();
  }

  TemplateCursor cursor_;
  MessageRole role_;
  // The end of a quotation that is being read as ordinary text.
  const char* closing_quote_ = nullptr;
  size_t lines_ = 0;
  bool introduces_more_ = false;
  bool relied_on_location_ = false;
};

}  // namespace

MessageTemplate message_template(Text message, MessageRole role, Arena& arena,
                                 List<MaskedSpan>* masks) {
  return MessageReader(trim(take_whole_characters(message, kMostBytes)), role, arena, masks).read();
}

}  // namespace faultprint
