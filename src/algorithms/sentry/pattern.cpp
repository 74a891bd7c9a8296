// Runs compiled forms. Whether the rest of a form fits from the head of a loop does not depend on
// where the match began, so no loop is tried twice at one position: that makes the pass linear.
#include "algorithms/sentry/pattern.h"

#include <cstring>

#include "support/text_builder.h"
#include "support/unicode.h"
#include "support/utf8.h"

namespace faultprint::sentry {
namespace {

using Op = Instruction::Op;

class Matcher {
 public:
  Matcher(const Program& program, Text text, Arena& arena)
      : program_(program), text_(text), arena_(arena), row_bytes_(program.loops / 8 + 1) {}

  // The form that fits at `start`, or null. The part to replace is then known.
  const Form* match(size_t start, Program::EntrySet candidates) {
    for (; candidates != 0; candidates &= candidates - 1) {
      const Program::Entry& entry = program_.entries[__builtin_ctzll(candidates)];
      if (!run(entry, start)) continue;
      // The visits on the way to a match were no failures, and the next match may start here.
      if (visits_ != nullptr) std::memset(visits_ + state_.position * row_bytes_, 0, row_bytes_);
      return entry.form;
    }
    return nullptr;
  }

  size_t replaced_start() const { return replaced_start_; }
  size_t end() const { return state_.position; }

 private:
  struct State {
    const Instruction* next;
    size_t position;
  };

  bool run(const Program::Entry& entry, size_t start) {
    state_ = {&program_.code[entry.start], start};
    replaced_start_ = start;
    choices_.keep_first(0);
    while (true) {
      const Instruction& instruction = *state_.next++;
      if (instruction.op == Op::accept) {
        const auto accepts = entry.form->accepts;
        if (accepts == nullptr || accepts(slice(text_, start, state_.position))) return true;
      } else if (step(instruction)) {
        continue;
      }
      if (choices_.empty()) return false;
      state_ = choices_.back();
      choices_.pop();
    }
  }

  uint32_t previous() const { return unicode::character_before(text_, state_.position); }
  uint32_t upcoming() const { return unicode::character_at(text_, state_.position); }

  bool step(const Instruction& instruction) {
    switch (instruction.op) {
      case Op::take:
        if (state_.position == text_.size() || !instruction.set->has(upcoming())) return false;
        state_.position += sequence_length(text_[state_.position]);
        return true;
      case Op::next_else_jump:
        choices_.push(arena_, {&instruction + instruction.operand, state_.position});
        return true;
      case Op::jump_else_next:
        choices_.push(arena_, state_);
        [[fallthrough]];
      case Op::jump:
        state_.next = &instruction + instruction.operand;
        return true;
      case Op::visit_loop:
        return is_first_visit(instruction.operand);
      case Op::boundary:
        return unicode::is_word_character(previous()) != unicode::is_word_character(upcoming());
      case Op::after:
      case Op::not_after:
        return instruction.set->has(previous()) == (instruction.op == Op::after);
      case Op::not_before:
        return !instruction.set->has(upcoming());
      default:
        replaced_start_ = state_.position;
        return true;
    }
  }

  bool is_first_visit(size_t loop) {
    if (visits_ == nullptr) {
      const size_t bytes = (text_.size() + 1) * row_bytes_;
      visits_ = arena_.array<uint8_t>(bytes);
      std::memset(visits_, 0, bytes);
    }
    uint8_t& byte = visits_[state_.position * row_bytes_ + loop / 8];
    const uint8_t earlier = byte;
    byte |= 1U << (loop % 8);
    return byte != earlier;
  }

  const Program& program_;
  Text text_;
  Arena& arena_;
  // A row for each position, with a bit for each loop.
  size_t row_bytes_;
  uint8_t* visits_ = nullptr;
  State state_{};
  List<State> choices_;
  size_t replaced_start_ = 0;
};

Program::EntrySet possible_entries(const Program& program, Text text) {
  CharacterSet present;
  present.add(uint32_t{0});
  for (const char c : text) {
    if (is_ascii(c)) present.add(c);
  }
  Program::EntrySet possible = 0;
  for (size_t i = 0; i < program.entries.size(); ++i) {
    if (present.has(program.entries[i].form->needs)) possible |= Program::EntrySet{1} << i;
  }
  return possible;
}

}  // namespace

Text replace_forms(const Program& program, Text text, Arena& arena, List<MaskedSpan>* masks) {
  const Program::EntrySet possible = possible_entries(program, text);
  Matcher matcher(program, text, arena);
  TextBuilder result(arena);
  size_t copied = 0;
  for (size_t position = 0; possible != 0 && position < text.size();) {
    const char lead = text[position];
    const size_t first = is_ascii(lead) ? lead : CharacterSet::kAsciiEnd;
    const Form* form = matcher.match(position, program.starting_with[first] & possible);
    if (form == nullptr) {
      position += sequence_length(lead);
      continue;
    }
    const Text replacement = form->replacement;
    result.add(slice(text, copied, matcher.replaced_start())).add(replacement);
    copied = position = matcher.end();
    if (masks == nullptr) continue;
    const Text without_brackets = drop_last(drop(replacement, 1), 1);
    masks->push(arena, {slice(text, matcher.replaced_start(), position), without_brackets});
  }
  return copied == 0 ? text : result.add(drop(text, copied)).text();
}

}  // namespace faultprint::sentry
