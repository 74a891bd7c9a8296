import { Figure, Title } from "../../components/labels.jsx";
import { nounFor, plural, withCommas } from "../../format.js";

/** @typedef {import("../../worker/algorithms.js").AlgorithmComparison["results"][number]} Result */
/** @typedef {NonNullable<Result["score"]>["splits"]} Mistakes */

/** @param {{ mistakes: Mistakes, titles: Map<number, string>, say: (size: number) => string }} props */
function MistakeRows({ mistakes, titles, say }) {
  return (
    <>
      {mistakes.worst.map(({ event, size }) => (
        <li class="two-lines">
          <Title title={titles.get(event) ?? ""} />
          <small>{say(size)}</small>
        </li>
      ))}
      {mistakes.unlisted > 0 && <li class="note">and {withCommas(mistakes.unlisted)} more</li>}
    </>
  );
}

/** @param {{ score: NonNullable<Result["score"]>, titles: Map<number, string> }} props */
function Score({ score: { splits, merges }, titles }) {
  /** @type {(label: string, mistakes: Mistakes) => preact.VNode} */
  const figure = (label, { count }) => (
    <Figure label={label} value={withCommas(count)} tone={count > 0 ? "bad" : "good"} />
  );
  return (
    <>
      <dl class="figures">
        {figure("Wrong splits", splits)}
        {figure("Wrong merges", merges)}
      </dl>
      {splits.count + merges.count === 0 ? (
        <p class="note">Every issue is exactly one bug.</p>
      ) : (
        <details>
          <summary>List the mistakes</summary>
          <ul class="rows">
            <MistakeRows mistakes={merges} titles={titles} say={(n) => `${n} bugs in one issue`} />
            <MistakeRows
              mistakes={splits}
              titles={titles}
              say={(n) => `one bug in ${plural(n, "issue")}`}
            />
          </ul>
        </details>
      )}
    </>
  );
}

/** @param {{ result: Result, titles: Map<number, string> }} props */
export function Scorecard({ result: { algorithm, issueCount, score }, titles }) {
  return (
    <section class="card padded scorecard" aria-label={algorithm}>
      <h2>
        <code>{algorithm}</code>
      </h2>
      <p class="issue-total">
        <b>{withCommas(issueCount)}</b> {nounFor(issueCount, "issue")}
      </p>
      {score && <Score score={score} titles={titles} />}
    </section>
  );
}
