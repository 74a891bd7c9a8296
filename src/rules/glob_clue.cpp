#include "rules/glob.h"
#include "support/slashes.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

using Kind = Glob::Kind;
using Rest = GlobClue::Rest;
using Start = GlobClue::Start;

// The pieces of a glob with its first choice replaced by one alternative. False past the last.
bool pick_alternative(const List<Glob::Piece>& pieces, size_t wanted, List<Glob::Piece>& picked,
                      Arena& arena) {
  picked.keep_first(0);
  size_t alternative = 0;
  bool is_inside = false;
  bool is_past = false;
  for (const Glob::Piece& piece : pieces) {
    if (is_past || piece.kind < Kind::begin_choice) {
      if (!is_inside || alternative == wanted) picked.push(arena, piece);
      continue;
    }
    alternative += piece.kind == Kind::next_choice ? 1 : 0;
    is_past = piece.kind == Kind::end_choice;
    is_inside = !is_past;
  }
  return wanted <= alternative;
}

// The general matcher drops such an alternative, so a clue made from it would be wrong.
bool has_empty_alternative(const List<Glob::Piece>& pieces) {
  for (size_t i = 1; i < pieces.size(); ++i) {
    const bool follows_opening =
        pieces[i - 1].kind == Kind::begin_choice || pieces[i - 1].kind == Kind::next_choice;
    if (follows_opening && pieces[i].kind >= Kind::next_choice) return true;
  }
  return false;
}

GlobClue clue_of(const List<Glob::Piece>& pieces, GlobOptions options, Arena& arena) {
  GlobClue clue;
  const Glob::Piece* piece = pieces.begin();
  const auto is_at = [&](Kind kind) { return piece != pieces.end() && piece->kind == kind; };
  if (is_at(Kind::any_directories)) clue.start = Start::segment;
  if (is_at(Kind::star)) clue.start = Start::anywhere;
  if (clue.start != Start::value) ++piece;
  if (options.is_path && clue.start == Start::segment && is_at(Kind::star)) {
    clue.start = Start::anywhere;
    ++piece;
  }

  TextBuilder literal(arena);
  for (; is_at(Kind::literal); ++piece) {
    for (const char c : piece->text) {
      literal.add(options.ignores_case ? to_lower(c) : c);
    }
  }
  clue.literal = literal.text();

  if (is_at(Kind::star)) clue.rest = Rest::star;
  if (is_at(Kind::anything)) clue.rest = Rest::anything;
  if (clue.rest != Rest::nothing) ++piece;
  const bool ends_in_folders = pieces.end() - piece == 2 && equals(piece->text, "/") &&
                               is_at(Kind::literal) && pieces.back().kind == Kind::anything;
  if (options.is_path && clue.rest == Rest::star && ends_in_folders) {
    clue.rest = Rest::star_then_folders;
    piece = pieces.end();
  }
  // A path is also tried with a slash put in front, so a leading slash proves nothing.
  const bool is_rooted = options.is_path && consume_prefix(clue.literal, "/");
  if (is_rooted && clue.start == Start::value) clue.start = Start::segment;
  const bool is_vague_path =
      options.is_path && (is_rooted || clue.start == Start::anywhere || clue.literal.empty());
  if (piece != pieces.end() || is_vague_path) clue.rest = Rest::unknown;
  return clue;
}

}  // namespace

void Glob::collect_clues(Arena& arena) {
  constexpr size_t kMostClues = 64;
  List<Piece> picked;
  bool is_simple = !has_empty_alternative(pieces_);
  for (size_t i = 0; is_simple && pick_alternative(pieces_, i, picked, arena); ++i) {
    clues_.push(arena, clue_of(picked, options_, arena));
    is_simple = i < kMostClues;
  }
  if (is_simple) return;
  clues_.keep_first(0);
  clues_.push(arena, {{}, Start::value, Rest::unknown});
}

Flag Glob::judge_at(const GlobClue& clue, Text tail) const {
  if (tail.size() < clue.literal.size()) return Flag::no;
  for (size_t i = 0; i < clue.literal.size(); ++i) {
    if (options_.normalized(tail[i]) != clue.literal[i]) return Flag::no;
  }
  const Text rest = drop(tail, clue.literal.size());
  if (clue.rest == Rest::unknown) return Flag::unset;
  if (clue.rest == Rest::nothing) return to_flag(rest.empty());
  if (clue.rest == Rest::anything || !options_.is_path) return Flag::yes;
  return to_flag((find_slash(rest, 0) == kNotFound) == (clue.rest == Rest::star));
}

Flag Glob::judge(const GlobClue& clue, Text value) const {
  if (clue.start == Start::anywhere && clue.rest == Rest::nothing) {
    return judge_at(clue, drop(value, drop_last(value, clue.literal.size()).size()));
  }
  Flag verdict = judge_at(clue, value);
  if (clue.start == Start::value) return verdict;
  for (size_t i = 0; verdict == Flag::no && i < value.size(); ++i) {
    if (clue.start == Start::segment) i = find_slash(value, i);
    if (i == kNotFound) break;
    const bool may_start = clue.start == Start::anywhere || options_.normalized(value[i]) == '/';
    if (may_start) verdict = judge_at(clue, drop(value, i + 1));
  }
  return verdict;
}

bool Glob::matches(Text value, Arena& scratch) const {
  for (const GlobClue& clue : clues_) {
    const Flag verdict = judge(clue, value);
    if (verdict == Flag::no) continue;
    const bool newline_may_stop_it = !options_.wildcards_match_newline && contains(value, '\n');
    return (verdict == Flag::yes && !newline_may_stop_it) || matches_in_general(value, scratch);
  }
  return false;
}

}  // namespace faultprint
