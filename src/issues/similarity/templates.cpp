#include "issues/similarity/templates.h"

#include <algorithm>

#include "issues/issue.h"
#include "issues/table.h"

namespace faultprint {
namespace {

using Words = std::span<const WordMark>;

constexpr size_t kMostHoles = 4;
constexpr size_t kLongestHole = 3;
// How many different words make a variable. Two may be opposites that no list knows, and three
// ordinary words a scale. In an exception they may be several bugs of one function.
constexpr size_t kCompoundValues = 3;
constexpr size_t kValuesInValuePlace = 4;
constexpr size_t kValuesElsewhere = 5;

// One side of a place where two lines differ.
struct Filling {
  explicit Filling(Words words) : size(words.size()) {
    for (const WordMark& word : words) {
      kinds |= 1U << static_cast<uint32_t>(word.kind);
      hash = combine_keys(hash, word.hash);
      is_variable = is_variable || word.is_variable != 0;
    }
    is_placed = size > 0 && words[0].is_placed != 0;
  }

  bool has(WordKind kind) const { return (kinds >> static_cast<uint32_t>(kind) & 1) != 0; }
  bool is_masked() const { return kinds == 1U << static_cast<uint32_t>(WordKind::mask); }
  bool may_be_data() const {
    return !has(WordKind::fixed) && !has(WordKind::code) && !has(WordKind::identifier);
  }
  bool has_ordinary_word() const { return has(WordKind::common) || has(WordKind::plain); }

  size_t size;
  uint32_t kinds = 0;
  uint32_t hash = 0;
  bool is_variable = false;
  bool is_placed = false;
};

struct Hole {
  // The words of the new line.
  size_t start = 0;
  size_t size = 0;
  uint32_t other_value = 0;
  size_t values_needed = kValuesElsewhere;
  // The other line has a variable here.
  bool is_learned = false;
  // One line has masked data here, so the other's word is data too.
  bool faces_mask = false;
  // A common word is no evidence of a variable, though it may be the value of one.
  bool has_common_word = false;
};

struct Difference {
  Sketch* other = nullptr;
  Hole holes[kMostHoles];
  size_t hole_count = 0;
  float distance = 0;

  std::span<const Hole> each_hole() const { return {holes, hole_count}; }
};

// False if what stands here cannot be data.
bool judge(const Filling& own, const Filling& other, bool touches_mask, bool is_exception,
           Hole& hole) {
  if (!own.may_be_data() || !other.may_be_data()) return false;
  hole.other_value = other.hash;
  hole.is_learned = other.is_variable;
  hole.has_common_word = own.has(WordKind::common) || other.has(WordKind::common);
  const bool has_empty_side = own.size == 0 || other.size == 0;
  const bool has_masked_side = own.is_masked() || other.is_masked();
  if (!own.has_ordinary_word() && !other.has_ordinary_word()) {
    hole.values_needed = kCompoundValues;
    hole.faces_mask = has_masked_side || has_empty_side;
    return touches_mask || !has_empty_side;
  }
  // A word more makes another sentence.
  if (has_empty_side) return false;
  const bool is_placed =
      (own.is_placed || own.is_masked()) && (other.is_placed || other.is_masked());
  const bool is_one_word = own.size == 1 && other.size == 1;
  if (is_placed && !is_exception) hole.values_needed = kValuesInValuePlace;
  hole.faces_mask =
      has_masked_side && is_one_word && (!is_exception || (is_placed && !hole.has_common_word));
  return is_placed || (is_one_word && !hole.has_common_word);
}

bool agree(Words left, Words right) {
  return left.empty() || right.empty() ? left.size() == right.size()
                                       : left[0].hash == right[0].hash;
}

bool starts_with_mask(Words words) {
  return !words.empty() && words[0].kind == WordKind::mask;
}

// Any mask agrees with any other, so by itself it is a poor sign that the lines are in step again.
bool agree_firmly(Words left, Words right) {
  return agree(left, right) &&
         (!starts_with_mask(left) || agree(left.subspan(1), right.subspan(1)));
}

// Finds the fewest words to pass over on each side so that the lines agree again.
bool find_hole(Words left, Words right, size_t& left_size, size_t& right_size) {
  for (const auto in_step : {agree_firmly, agree}) {
    for (size_t total = 1; total <= 2 * kLongestHole; ++total) {
      for (left_size = 0; left_size <= std::min({total, kLongestHole, left.size()}); ++left_size) {
        right_size = total - left_size;
        if (right_size > std::min(kLongestHole, right.size())) continue;
        if (in_step(left.subspan(left_size), right.subspan(right_size))) return true;
      }
    }
  }
  return false;
}

// False if they are plainly different messages.
bool compare(const Sketch& line, const Sketch& other, Difference& difference) {
  Words left = line.words();
  Words right = other.words();
  size_t shared = 0;
  size_t differing = 0;
  bool follows_mask = false;
  while (!left.empty() || !right.empty()) {
    size_t left_size = 1;
    size_t right_size = 1;
    if (agree(left, right)) {
      follows_mask = starts_with_mask(left);
      shared += follows_mask ? 0 : 1;
    } else {
      if (difference.hole_count == kMostHoles) return false;
      if (!find_hole(left, right, left_size, right_size)) return false;
      Hole& hole = difference.holes[difference.hole_count++];
      hole = {line.word_count - left.size(), left_size};
      const bool touches_mask = follows_mask || starts_with_mask(left.subspan(left_size));
      if (!judge(Filling(left.first(left_size)), Filling(right.first(right_size)), touches_mask,
                 line.has(Sketch::is_exception), hole)) {
        return false;
      }
      differing += std::max(left_size, right_size);
    }
    left = left.subspan(left_size);
    right = right.subspan(right_size);
  }
  if (differing == 0) return true;
  difference.distance = static_cast<float>(differing) / static_cast<float>(differing + shared);
  // What stays must be enough to be a sentence of its own.
  return shared >= 2 * difference.hole_count;
}

// The words that other lines have in one place of the new line.
struct Evidence {
  void add(const Hole& hole) {
    is_variable = is_variable || hole.is_learned;
    if (hole.has_common_word || hole.size == 0 || count == kValuesElsewhere) return;
    if (std::find(values, values + count, hole.other_value) == values + count) {
      values[count++] = hole.other_value;
    }
  }

  uint32_t values[kValuesElsewhere] = {};
  size_t count = 0;
  bool is_variable = false;
};

bool is_proven(const Hole& hole, const Evidence& evidence) {
  return hole.faces_mask || evidence.is_variable || evidence.count + 1 >= hole.values_needed;
}

void accept(const Difference& difference, Sketch& line, TemplateMatch& match, Arena& arena) {
  bool is_learned = true;
  for (const Hole& hole : difference.each_hole()) {
    is_learned = is_learned && hole.is_learned;
    for (WordMark& word : line.words().subspan(hole.start, hole.size)) {
      word.is_variable = 1;
    }
  }
  Neighbor& added = match.neighbors.push(arena, {difference.other, difference.distance});
  // Joining the oldest issue keeps the id that people have seen longest.
  Neighbor& first = match.neighbors[0];
  const bool is_older = added.sketch->owner->issue->id < first.sketch->owner->issue->id;
  if (is_older || (is_learned && added.sketch->owner->issue == first.sketch->owner->issue)) {
    std::swap(added, first);
  }
  if (is_learned) match.is_new_template = false;
}

}  // namespace

TemplateMatch match_template(Sketch& line, const List<Sketch*>& candidates, Arena& arena) {
  TemplateMatch match{.is_new_template = true};
  List<Difference> differences;
  for (Sketch* other : candidates) {
    if (other->scope != line.scope) continue;
    match.refusal = Refusal::different_message;
    Difference difference{other};
    if (compare(line, *other, difference) && difference.hole_count > 0) {
      differences.push(arena, difference);
    }
  }
  if (differences.empty()) return match;
  match.refusal = Refusal::too_little_evidence;
  Evidence evidence[kMostWords + 1];
  for (const Difference& difference : differences) {
    for (const Hole& hole : difference.each_hole()) {
      evidence[hole.start].add(hole);
    }
  }
  for (const Difference& difference : differences) {
    bool is_template = true;
    for (const Hole& hole : difference.each_hole()) {
      is_template = is_template && is_proven(hole, evidence[hole.start]);
    }
    if (is_template) accept(difference, line, match, arena);
  }
  return match;
}

float message_distance(const Sketch& left, const Sketch& right) {
  Difference difference;
  if (!compare(left, right, difference)) return -1;
  for (const Hole& hole : difference.each_hole()) {
    if (!hole.faces_mask && !hole.is_learned) return -1;
  }
  return difference.distance;
}

}  // namespace faultprint
