import { hierarchy, treemap, treemapSquarify } from "d3-hierarchy";

/** @import { IssueSummary } from "../../worker/issue-list.js" */
/** @import { Overview } from "../../worker/overview.js" */
/** @typedef {{ issue?: IssueSummary, cluster?: Overview["clusters"][number], children?: Item[] }} Item */
/** @typedef {import("d3-hierarchy").HierarchyRectangularNode<Item>} Box */

const GAP = 3;
const TILE_RATIO = 1.25;
const CLUSTER = { padding: 4, heading: 24, leastHeight: 60, leastWidth: 60 };

/** @param {Box} box */
export const sizeOf = ({ x0, x1, y0, y1 }) => ({ width: x1 - x0, height: y1 - y0 });

/** @param {Box} box A cluster's. */
export function hasHeading(box) {
  const { width, height } = sizeOf(box);
  return width >= CLUSTER.leastWidth && height >= CLUSTER.leastHeight;
}

/**
 * The boxes of clusters and of issues in no cluster, with areas that follow their counts.
 *
 * @param {Overview} overview
 * @param {number} width
 * @param {number} height
 * @returns {Box[]}
 */
export function layOut({ clusters, looseIssues }, width, height) {
  /** @type {(issues: IssueSummary[]) => Item[]} */
  const tiles = (issues) => issues.map((issue) => ({ issue }));
  const groups = clusters.map((cluster) => ({ cluster, children: tiles(cluster.issues) }));
  const root = hierarchy(/** @type {Item} */ ({ children: [...groups, ...tiles(looseIssues)] }))
    .sum(({ issue }) => issue?.count ?? 0)
    .sort((a, b) => Number(b.value) - Number(a.value));
  /** @param {Box} box */
  const padding = (box) => (box.data.cluster ? CLUSTER.padding : 0);
  const layout = /** @type {import("d3-hierarchy").TreemapLayout<Item>} */ (treemap())
    .tile(treemapSquarify.ratio(TILE_RATIO))
    .size([width, height])
    .round(true)
    .paddingInner(GAP)
    .paddingOuter(padding)
    .paddingTop((box) => (box.data.cluster && hasHeading(box) ? CLUSTER.heading : padding(box)));
  return layout(root).children ?? [];
}

/**
 * @param {Box} box
 * @param {Box} [parent]
 */
export function styleOf(box, parent) {
  const { width, height } = sizeOf(box);
  const [left, top] = [box.x0 - (parent?.x0 ?? 0), box.y0 - (parent?.y0 ?? 0)];
  return { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
}
