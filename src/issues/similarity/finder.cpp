#include "issues/similarity/finder.h"

#include "issues/similarity/stacks.h"
#include "issues/similarity/templates.h"

namespace faultprint {
namespace {

constexpr size_t kLargestInput = 1024 * 1024;
constexpr size_t kLongestEmbeddedText = 8 * 1024;

void join(Neighbor neighbor, Text model, Finding& finding, Arena& arena) {
  if (neighbor.sketch == nullptr) return;
  finding = {.model = model};
  finding.neighbors.push(arena, neighbor);
}

}  // namespace

Finding find_similar(Draft& draft, size_t input_bytes, const SimilaritySettings& settings,
                     const EmbedAnswer& answer, const SimilarityIndex& index, Arena& arena) {
  // Indexed all the same, so that similarity can be turned on later.
  if (!settings.is_enabled) {
    return {.refusal = Refusal::disabled, .is_worth_indexing = draft.refusal == Refusal::none};
  }
  if (draft.refusal != Refusal::none) return {.refusal = draft.refusal};
  if (input_bytes > kLargestInput) return {.refusal = Refusal::too_large};

  Sketch& event = *draft.sketch;
  const List<Sketch*> candidates = index.candidates(event, arena);
  const TemplateMatch match = match_template(event, candidates, arena);
  if (!match.neighbors.empty()) {
    return {match.neighbors, kTemplateModel, Refusal::none, match.is_new_template};
  }
  // Only a stack that joins no issue is indexed, or a chain of small steps could lead anywhere.
  Finding finding{.refusal = match.refusal, .is_worth_indexing = true};
  if (event.frame_count == 0) return finding;

  if (settings.embed_model.empty()) {
    join(nearest_stack(event, candidates, index, finding.refusal), kStackModel, finding, arena);
  } else if (!answer.was_asked) {
    const Text text = embedding_text(draft, arena);
    finding.refusal = Refusal::too_large;
    if (text.size() <= kLongestEmbeddedText) finding.text_to_embed = text;
  } else if (!answer.values.empty()) {
    const Vector vector{key_of_text(settings.embed_model), answer.values};
    finding.refusal = Refusal::no_candidate;
    join(index.embeddings.nearest(event, vector, settings.greatest_embed_distance, finding.refusal),
         settings.embed_model, finding, arena);
  }
  return finding;
}

}  // namespace faultprint
