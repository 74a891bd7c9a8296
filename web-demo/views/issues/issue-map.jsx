import { useMemo, useState } from "preact/hooks";
import { nounFor, plural, splitTitle, withCommas } from "../../format.js";
import { useWidth } from "../../hooks.js";
import { openIssue } from "../../state.js";
import { hasHeading, layOut, sizeOf, styleOf } from "./map-layout.js";

/** @import { IssueSummary } from "../../worker/issue-list.js" */
/** @import { Box } from "./map-layout.js" */

const HEIGHT = { wide: 430, narrow: 640, perIssue: 40, least: 140 };
const NARROW_WIDTH = 560;
const ROOM = {
  words: { width: 56, height: 44 },
  line: 14,
  digit: 8,
  count: { padding: 8, height: 18 },
};

/** @type {Record<string, number>} */
const STEP_OF_KEY = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** @param {boolean} fits What does not fit a tile is still read out. */
const hiddenUnless = (fits) => (fits ? undefined : "visually-hidden");

/** @param {KeyboardEvent} event */
function moveFocus(event) {
  const step = STEP_OF_KEY[event.key];
  if (!step) return;
  event.preventDefault();
  const tiles = [.../** @type {Element} */ (event.currentTarget).querySelectorAll("button")];
  const position = tiles.findIndex((tile) => tile === event.target);
  tiles.at((position + step) % tiles.length)?.focus();
}

/** @param {{ box: Box, parent?: Box, stop?: number, onFocus: (id: number) => void }} props */
function Tile({ box, parent, stop, onFocus }) {
  const issue = /** @type {IssueSummary} */ (box.data.issue);
  const { width, height } = sizeOf(box);
  const { type, rest } = splitTitle(issue.title);
  const count = withCommas(issue.count);
  // A cluster's issues have much the same title, so they need more room to earn one.
  const fitsWords = width / (parent ? 2 : 1) >= ROOM.words.width && height >= ROOM.words.height;
  const fitsCount =
    width >= count.length * ROOM.digit + ROOM.count.padding && height >= ROOM.count.height;
  const lines = Math.floor((height - ROOM.words.height) / ROOM.line);
  const label = `${issue.title}, ${plural(issue.count, "event")}, ${issue.status}`;
  return (
    <button
      class={`tile ${issue.status} ${fitsWords ? "" : "bare"}`}
      style={styleOf(box, parent)}
      title={label}
      tabIndex={issue.id === stop ? 0 : -1}
      onFocus={() => onFocus(issue.id)}
      onClick={() => (openIssue.value = issue.id)}
    >
      <b class={hiddenUnless(fitsCount)}>{count}</b>
      <span class="visually-hidden">
        {nounFor(issue.count, "event")}, {issue.status}:
      </span>
      <span class={hiddenUnless(fitsWords)}>{type || rest}</span>
      <small class={hiddenUnless(fitsWords && lines > 0)} style={{ "--lines": lines }}>
        {type ? rest : issue.culprit}
      </small>
    </button>
  );
}

/** @param {{ shown: import("../../state.js").Shown }} props */
export function IssueMap({ shown }) {
  const { ref, width } = useWidth();
  const [focused, onFocus] = useState(0);
  const tallest = width < NARROW_WIDTH ? HEIGHT.narrow : HEIGHT.wide;
  const height = Math.min(tallest, HEIGHT.least + HEIGHT.perIssue * shown.tileCount);
  const boxes = useMemo(() => (width ? layOut(shown, width, height) : []), [shown, width]);
  const ids = boxes.flatMap((box) => box.leaves()).map(({ data }) => data.issue?.id);
  // The picture is one stop for the Tab key; the arrow keys move inside it.
  const focus = { stop: ids.includes(focused) ? focused : ids[0], onFocus };

  /** @param {Box} box */
  function draw(box) {
    const { cluster, issue } = box.data;
    if (!cluster) return <Tile key={issue?.id} box={box} {...focus} />;
    const label = `Cluster of ${plural(cluster.size, "issue")} in ${cluster.title}`;
    return (
      <div key={cluster.id} class="cluster" role="group" aria-label={label} style={styleOf(box)}>
        {hasHeading(box) && <span class="cluster-name">{cluster.name}</span>}
        {box.children?.map((child) => (
          <Tile key={child.data.issue?.id} box={child} parent={box} {...focus} />
        ))}
      </div>
    );
  }

  return (
    <section class="card padded" aria-labelledby="map-heading">
      <div class="spread wrap">
        <h2 id="map-heading">
          {shown.tileCount < shown.issueCount
            ? `The ${shown.tileCount} largest issues`
            : "Every issue at a glance"}
        </h2>
        <ul class="legend">
          <li class="key-issue">Issue, sized by its events</li>
          {shown.clusters.length > 0 && (
            <li class="key-cluster">Cluster: one broken function, several callers</li>
          )}
        </ul>
      </div>
      <div
        ref={ref}
        class="issue-map"
        role="group"
        aria-label="Issues by size. Arrow keys move between them."
        style={{ height: `${height}px` }}
        onKeyDown={moveFocus}
      >
        {boxes.map(draw)}
      </div>
    </section>
  );
}
