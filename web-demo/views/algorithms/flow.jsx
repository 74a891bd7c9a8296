import { sankey, sankeyLinkHorizontal } from "d3-sankey";
import { Title } from "../../components/labels.jsx";
import { plural } from "../../format.js";
import { useWidth } from "../../hooks.js";

/** @import { Diagram } from "../../worker/flows.js" */
/** @typedef {Diagram["nodes"][number]} Node */

const HEIGHT = { base: 56, perNode: 8 };
const NODE = { width: 10, gap: 4, leastHeight: 1.5 };
const linkPath = sankeyLinkHorizontal();

/**
 * @param {Diagram} diagram
 * @param {number} width
 * @param {number} height
 */
function layOut({ nodes, links }, width, height) {
  return /** @type {typeof sankey<Node, object>} */ (sankey)()
    .nodeId((node) => node.id)
    .nodeWidth(NODE.width)
    .nodePadding(NODE.gap)
    .size([width, height])(structuredClone({ nodes, links }));
}

/** @param {Node} node */
function describe({ issueCount, title, count, isWrongMerge }) {
  const name = issueCount > 1 ? plural(issueCount, "smaller issue") : title;
  return `${name} (${plural(count, "event")}${isWrongMerge ? " of several bugs" : ""})`;
}

/** @param {Node} node */
function classOf({ issueCount, isWrongMerge }) {
  if (isWrongMerge) return "wrong";
  return issueCount > 1 ? "rest" : undefined;
}

/** @param {{ diagram: Diagram, names: string[] }} props */
export function Flow({ diagram, names }) {
  const { ref, width } = useWidth();
  const { title, culprit, count, bugCount, sizes } = diagram;
  const columns = names.map((_, index) => diagram.nodes.filter(({ column }) => column === index));
  const height = HEIGHT.base + HEIGHT.perNode * Math.max(...columns.map(({ length }) => length));
  const graph = width > 0 ? layOut(diagram, width, height) : { nodes: [], links: [] };
  const facts = [plural(count, "event"), bugCount > 0 && plural(bugCount, "true bug"), culprit];
  const counts = names.map((name, index) => `${plural(sizes[index], "issue")} under ${name}`);
  return (
    <figure class="flow">
      <figcaption class="two-lines">
        <Title title={title} />
        <small>{facts.filter(Boolean).join(" · ")}</small>
      </figcaption>
      <div class="flow-columns" aria-hidden="true">
        {names.map((name, index) => (
          <span>
            <code>{name}</code>
            <b>{plural(sizes[index], "issue")}</b>
          </span>
        ))}
      </div>
      <div ref={ref}>
        <svg width={width} height={height} role="img" aria-label={counts.join(", ")}>
          {graph.links.map((link) => (
            <path d={linkPath(link) ?? ""} stroke-width={Math.max(1, link.width ?? 0)} />
          ))}
          {graph.nodes.map(({ x0, y0 = 0, y1 = 0, ...node }) => (
            <rect
              class={classOf(node)}
              x={x0}
              y={y0}
              width={NODE.width}
              height={Math.max(NODE.leastHeight, y1 - y0)}
              rx="2"
            >
              <title>{describe(node)}</title>
            </rect>
          ))}
        </svg>
      </div>
      <details>
        <summary>List these issues</summary>
        {columns.map((nodes, index) => (
          <div class="flow-list">
            <code>{names[index]}</code>
            <ul>
              {nodes.map((node) => (
                <li>{describe(node)}</li>
              ))}
            </ul>
          </div>
        ))}
      </details>
    </figure>
  );
}
