#include "normalize/message_template.h"

#include "normalize/composite_token.h"
#include "normalize/token_context.h"
#include "normalize/token_shape.h"
#include "support/text_builder.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

// Counting words, not bytes, makes the cut fall in the same place whatever the data's length.
constexpr size_t kMostWords = 128;
constexpr size_t kMostBytes = 16 * 1024;
constexpr size_t kMostLines = 4;
constexpr Text kMask = "<*>";

class TemplateWriter {
 public:
  TemplateWriter(Text message, MessageRole role, Arena& arena, List<MaskedSpan>* masks)
      : text_(message),
        role_(role),
        arena_(arena),
        masks_(masks),
        out_(arena, message.size() + kMask.size()) {}

  MessageTemplate write() {
    while (position_ < text_.size() && words_ < kMostWords) {
      const char c = text_[position_];
      if (c == ' ') {
        add_space();
      } else if (is_name_char(c)) {
        read_token();
      } else {
        read_punctuation(c);
      }
    }
    // "user=" with nothing after it is an empty value.
    const char last = last_char(trim_end(out_.text()));
    gap_has_data_ = gap_has_data_ || last == '=' || last == ':';
    close_gap();
    const Text text = trim_end_while(out_.text(), [](char c) { return c == ' ' || c == '.'; });
    return {trim_start(text), relied_on_location_};
  }

 private:
  Text remaining() const { return drop(text_, position_); }

  void look_at(Text token) {
    context_.gap = slice(text_, gap_start_, position_);
    context_.rest = drop(text_, position_ + token.size());
  }

  void add_space() {
    if (last_char(out_.text()) != ' ') out_.add(' ');
    ++position_;
  }

  // Punctuation around data varies with it, so a gap that held any becomes one mask.
  void close_gap() {
    if (!gap_has_data_) return;
    out_.keep_first(kept_size_);
    out_.add(' ').add(kMask).add(' ');
    gap_has_data_ = false;
  }

  void pass(Text token, bool is_data) {
    position_ += token.size();
    gap_start_ = position_;
    context_.before_previous =
        context_.is_first || !context_.follows_data ? context_.previous : kMask;
    context_.previous = is_data ? Text() : token;
    context_.follows_data = is_data;
    context_.is_first = false;
  }

  // "1 retry" and "2 retries" must read the same.
  void add_singular(Text word) {
    constexpr size_t kShortestPlural = 4;
    const bool is_plural =
        word.size() >= kShortestPlural && word.back() == 's' && !ends_with(word, "ss");
    if (is_plural && consume_suffix(word, "ies")) {
      out_.add(word).add('y');
    } else {
      out_.add(drop_last(word, is_plural ? 1 : 0));
    }
  }

  void keep(Text token) {
    close_gap();
    if (follows_number_ && equals(context_.gap, " ")) {
      add_singular(token);
    } else {
      out_.add(token);
    }
    kept_size_ = out_.size();
    ++words_;
    follows_number_ = false;
    pass(token, false);
  }

  // For data that may as well be absent, and so leaves no mark.
  void omit(const MaskedSpan& span) {
    if (masks_ != nullptr) masks_->push(arena_, span);
    follows_number_ = false;
    pass(span.text, true);
  }

  void mask(const MaskedSpan& span) {
    omit(span);
    gap_has_data_ = true;
  }

  void read_token() {
    const Text token = leading_token(remaining());
    look_at(token);
    if (const MaskedSpan composite = leading_composite(remaining(), token);
        !composite.text.empty()) {
      return read_composite(composite);
    }
    if (const Text shape = data_shape(token); !shape.empty()) {
      if (is_code(token, context_)) return keep(token);
      mask({token, shape});
      follows_number_ = true;
    } else if (const Text companion = companion_shape(token, context_); !companion.empty()) {
      mask({token, companion});
    } else if (is_value_word(token, context_, role_)) {
      relied_on_location_ = true;
      mask({token, "value"});
    } else {
      keep(token);
    }
  }

  void read_composite(const MaskedSpan& composite) {
    if (role_ == MessageRole::log) return mask(composite);
    if (is_route(composite.text, context_)) return read_route(composite.text);
    // With nothing else to go by, "open '/etc/app/config.json'" keeps the name of its file.
    const Text name = base_name(composite.text);
    const bool is_named_file = is_quote(last_char(context_.gap)) &&
                               equals(leading_token(name), name) && contains(name, '.') &&
                               name.size() < composite.text.size() && data_shape(name).empty();
    relied_on_location_ = relied_on_location_ || is_named_file;
    if (!is_named_file || role_ == MessageRole::located) return mask(composite);
    mask({drop_last(composite.text, name.size()), composite.shape});
    keep(name);
  }

  // An endpoint keeps its fixed segments, and loses its host, ids and query.
  void read_route(Text route) {
    const size_t end = position_ + route.size();
    const size_t path_end = position_ + before(before(route, "?"), "#").size();
    if (const size_t scheme = find(route, "://"); scheme != kNotFound) {
      omit({take(take(route, path_end - position_), find(route, '/', scheme + 3)), "host"});
    }
    while (position_ < path_end) {
      if (text_[position_] == '/') {
        out_.add(text_[position_++]);
      } else {
        read_route_segment(before(slice(text_, position_, path_end), "/"));
      }
    }
    if (position_ < end) omit({slice(text_, position_, end), "url"});
  }

  void read_route_segment(Text segment) {
    // By convention a collection's name is followed by the id of a member: /users/ann/orders.
    const bool names_member =
        ends_with(context_.previous, "s") && !ends_with(segment, "s") && !is_common_word(segment);
    relied_on_location_ = relied_on_location_ || names_member;
    const bool is_data =
        !data_shape(segment).empty() || (names_member && role_ == MessageRole::located);
    is_data ? mask({segment, "id"}) : keep(segment);
  }

  bool read_quotation() {
    if (role_ != MessageRole::located) return false;
    const Text contents = leading_quotation(remaining());
    if (contents.data() == nullptr) return false;
    const Text quoted = take(remaining(), contents.size() + 2);
    look_at(quoted);
    if (!is_quoted_value(contents, context_)) {
      open_quotation_end_ = position_ + quoted.size() - 1;
      return false;
    }
    relied_on_location_ = true;
    mask({quoted, "quoted"});
    return true;
  }

  // Ruby's #<Customer:0x00007f @email="..."> is its class and then data.
  bool read_inspected_object() {
    if (!starts_with(remaining(), "#<")) return false;
    position_ += 2;
    const Text name = take(
        remaining(), skip_while(remaining(), 0, [](char c) { return is_letter(c) || c == ':'; }));
    keep(trim_end_while(name, [](char c) { return c == ':'; }));
    const Text line = before(remaining(), "\n");
    const size_t end = find_last(line, '>');
    mask({end == kNotFound ? line : take(line, end + 1), "object"});
    return true;
  }

  // "must be >= 1" and "must be <= 9" differ in nothing else.
  bool read_comparison() {
    if (char_at(text_, position_ - 1) != ' ') return false;
    const Text symbols = take(remaining(), skip_while(remaining(), 0, [](char c) {
                                return c == '<' || c == '>' || c == '=' || c == '!';
                              }));
    const bool stands_alone = char_at(remaining(), symbols.size()) == ' ';
    if (!stands_alone || !is_any_of(symbols, {"<", ">", "<=", ">=", "==", "!="})) return false;
    keep(symbols);
    return true;
  }

  void read_line_break() {
    ++position_;
    if (words_ == 0 || trim(slice(text_, line_start_, position_)).empty()) return;
    line_start_ = position_;
    // Later lines are excerpts, hints and diffs, unless the first only introduces them.
    const char last = last_char(trim_end(take(text_, position_)));
    introduces_more_ = introduces_more_ || last == ':' || last == '[' || last == '{' || last == ',';
    out_.add(' ');
    if (introduces_more_) return;
    relied_on_location_ = true;
    if (role_ == MessageRole::located || ++lines_ == kMostLines) position_ = text_.size();
  }

  void read_punctuation(char c) {
    if (c == '\n') return read_line_break();
    if (is_space(c)) return add_space();
    if (is_quote(c)) {
      const bool opens =
          position_ != open_quotation_end_ && !is_name_char(char_at(text_, position_ - 1));
      if (!opens || !read_quotation()) ++position_;
      return;
    }
    if (read_inspected_object() || read_comparison()) return;
    const MaskedSpan path = is_name_char(char_at(text_, position_ - 1))
                                ? MaskedSpan()
                                : leading_composite(remaining(), {});
    if (!path.text.empty()) {
      look_at(path.text);
      return read_composite(path);
    }
    // "logname= uid=0": an empty value.
    const bool is_empty_value = c == '=' && is_name_char(char_at(text_, position_ - 1)) &&
                                char_at(text_, position_ + 1) == ' ';
    gap_has_data_ = gap_has_data_ || is_empty_value;
    out_.add(c);
    ++position_;
  }

  Text text_;
  MessageRole role_;
  Arena& arena_;
  List<MaskedSpan>* masks_;
  TextBuilder out_;
  TokenContext context_;
  size_t position_ = 0;
  size_t gap_start_ = 0;
  size_t line_start_ = 0;
  size_t open_quotation_end_ = kNotFound;
  // The size of the output after the last word that was kept.
  size_t kept_size_ = 0;
  size_t words_ = 0;
  size_t lines_ = 0;
  bool gap_has_data_ = false;
  bool follows_number_ = false;
  bool introduces_more_ = false;
  bool relied_on_location_ = false;
};

}  // namespace

MessageTemplate message_template(Text message, MessageRole role, Arena& arena,
                                 List<MaskedSpan>* masks) {
  return TemplateWriter(trim(take_whole_characters(message, kMostBytes)), role, arena, masks)
      .write();
}

}  // namespace faultprint
