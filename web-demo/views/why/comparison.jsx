import { Icon } from "../../components/icon.jsx";
import { formatDistance, plural } from "../../format.js";
import { describeRefusal } from "./refusals.js";

/** @import { Comparison as Result, Part, PartPair } from "../../worker/pair.js" */

/** @type {Record<Result["bond"], string>} */
const REASONS = {
  "same-hash": "Everything that counts is equal, so they have the same fingerprint.",
  "shared-hash": "Their main fingerprints differ, but they share a second hash.",
  similar: "Their fingerprints differ, but the issue store found them similar.",
  merged: "Their fingerprints differ, but you merged their issues.",
  linked: "Their fingerprints differ, but other events share a hash with each.",
  split: "You split a fingerprint off its issue.",
  apart: "They share no hash.",
};

/** @param {PartPair} pair */
const differs = ({ first, second }) => first?.value !== second?.value;

/** @param {Result} comparison */
function reasonsOf({ bond, match, refusal, cluster, parts, isTogether }) {
  const differing = parts.filter(differs).length;
  return [
    REASONS[bond],
    differing > 0 && `They differ in ${plural(differing, "part")} of ${parts.length}.`,
    bond === "similar" && match && `Distance ${formatDistance(match.distance)}, by ${match.model}.`,
    bond === "apart" && refusal && `The later one was not matched: ${describeRefusal(refusal)}.`,
    !isTogether && cluster && `Both fail in ${cluster}, so they share a cluster.`,
  ];
}

/** @param {{ part?: Part, side: string }} props */
function Cell({ part, side }) {
  return (
    <td data-side={side}>
      {part ? <code>{part.value}</code> : <span class="muted">nothing here</span>}
      {part && part.original !== part.value && <small>from {part.original}</small>}
    </td>
  );
}

/** @param {{ comparison: Result }} props */
export function Comparison({ comparison }) {
  const { isTogether, parts } = comparison;
  return (
    <section class="card comparison" aria-label="Comparison">
      <div class={`verdict ${isTogether ? "together" : "apart"}`} role="status">
        <Icon name={isTogether ? "equal" : "unequal"} />
        <div>
          <h2>{isTogether ? "Same issue" : "Different issues"}</h2>
          <p>{reasonsOf(comparison).filter(Boolean).join(" ")}</p>
        </div>
      </div>
      <table>
        <thead>
          <tr>
            <th>What counts</th>
            <th>Event A</th>
            <th>Event B</th>
          </tr>
        </thead>
        <tbody>
          {parts.map((pair) => (
            <tr class={differs(pair) ? "differs" : undefined}>
              <th scope="row">
                {pair.kind}
                <span class={`badge ${differs(pair) ? "regressed" : "resolved"}`}>
                  {differs(pair) ? "differs" : "same"}
                </span>
              </th>
              <Cell part={pair.first} side="A" />
              <Cell part={pair.second} side="B" />
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
