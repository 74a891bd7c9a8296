// Small pieces of text that several views show.
import { splitTitle } from "../format.js";

/** @param {{ title: string }} props */
export function Title({ title }) {
  const { type, rest } = splitTitle(title);
  return (
    <span class="title">
      {type && <b>{type}: </b>}
      {rest}
    </span>
  );
}

/** @param {{ issue: { status: string, regressed: boolean } }} props */
export function Status({ issue }) {
  const status = issue.regressed ? "regressed" : issue.status;
  return <span class={`badge ${status}`}>{status}</span>;
}

/** @param {{ title: string, children: preact.ComponentChildren }} props */
export function ViewHeading({ title, children }) {
  return (
    <div class="view-heading">
      <h1>{title}</h1>
      <p class="lead">{children}</p>
    </div>
  );
}

/** @param {{ label: string, value: string, tone?: string }} props For a `dl` of class `figures`. */
export function Figure({ label, value, tone }) {
  return (
    <div>
      <dt>{label}</dt>
      <dd class={tone}>{value}</dd>
    </div>
  );
}
