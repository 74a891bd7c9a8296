import { Title } from "../../components/labels.jsx";
import { formatDistance, plural, shortHash } from "../../format.js";
import { openIssue } from "../../state.js";
import { Parts, RuleNote } from "./parts.jsx";
import { describeRefusal } from "./refusals.js";

/** @import { ExplainedEvent } from "../../worker/explain.js" */

/** @param {ExplainedEvent} event */
function arrivalOf({ entry, refusal }) {
  const { movedBy, match, origin } = entry ?? {};
  if (movedBy === "merge") return "You merged its fingerprint into this issue.";
  if (movedBy === "split") return "You split its fingerprint off another issue.";
  if (match?.model) {
    const distance = `distance ${formatDistance(match.distance)}, by ${match.model}`;
    return `Matched by similarity to ${shortHash(match.hash)}: ${distance}.`;
  }
  if (movedBy === "similarity") return "A later event showed that it fits this issue's template.";
  if (origin !== "opened") return "It shares a second hash with an earlier event of this issue.";
  const search = refusal ? ` No similarity match: ${describeRefusal(refusal)}.` : "";
  return `Its fingerprint opened this issue.${search}`;
}

/** @param {{ event: ExplainedEvent }} props */
function Outcome({ event }) {
  const { variants, hash, fingerprintRule, sourceMaps = [] } = event.explanation;
  const unmapped = sourceMaps.filter(({ reason }) => reason);
  return (
    <div class="outcome stack">
      <div class="stack tight">
        <h3>Hashes</h3>
        <dl class="hashes">
          {variants.map((variant) => (
            <div class={variant.hash === hash ? "primary-hash" : undefined}>
              <dt>{variant.hash === hash ? `${variant.name}: the fingerprint` : variant.name}</dt>
              <dd>
                {variant.hash ? <code>{variant.hash}</code> : (variant.tree.reason ?? "not used")}
              </dd>
            </div>
          ))}
        </dl>
        {fingerprintRule && <RuleNote rule={fingerprintRule} />}
      </div>
      <div class="stack tight">
        <h3>Issue</h3>
        <p>{arrivalOf(event)}</p>
        <button class="link" onClick={() => (openIssue.value = event.issueId)}>
          Issue #{event.issueId}, {plural(event.issueSize, "event")}
        </button>
      </div>
      {unmapped.length > 0 && (
        <details>
          <summary>{plural(unmapped.length, "frame")} not fully mapped</summary>
          {unmapped.map(({ script, line, column, reason }) => (
            <p class="note">{`${script}:${line}:${column}: ${reason}`}</p>
          ))}
        </details>
      )}
      <details>
        <summary>The event as it came</summary>
        <pre>{event.rawText}</pre>
      </details>
    </div>
  );
}

/** @param {{ name: string, event: ExplainedEvent, onChange: () => void }} props */
export function EventCard({ name, event, onChange }) {
  const { tree, explanation } = event;
  const replaced = tree.kind === "fingerprint" && explanation.variants.find(({ hash }) => !hash);
  return (
    <section class="card event-card" aria-label={name}>
      <div class="spread event-heading">
        <div>
          <p class="eyebrow">
            {name} <span class="origin">{event.origin}</span>
          </p>
          <h2>
            <Title title={event.title} />
          </h2>
        </div>
        <button class="button" aria-label={`Change ${name}`} onClick={onChange}>
          Change
        </button>
      </div>
      <div class="parts">
        <Parts component={tree} />
        {replaced && <Parts component={replaced.tree} />}
      </div>
      <Outcome event={event} />
    </section>
  );
}
