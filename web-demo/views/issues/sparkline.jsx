import { plural } from "../../format.js";

const BAR = { step: 4, width: 3, least: 4, most: 24 };

/** @param {{ counts: number[] }} props */
export function Sparkline({ counts }) {
  const highest = Math.max(...counts);
  return (
    <svg
      class="sparkline"
      viewBox={`0 0 ${counts.length * BAR.step} ${BAR.most}`}
      preserveAspectRatio="none"
      role="img"
      aria-label={`Trend, with a peak of ${plural(highest, "event")}`}
    >
      {counts.map((count, index) => {
        const height = count === 0 ? 1 : Math.max(BAR.least, (count / highest) * BAR.most);
        const place = { x: index * BAR.step, y: BAR.most - height, width: BAR.width, height };
        return <rect class={count === 0 ? "none" : undefined} {...place} />;
      })}
    </svg>
  );
}

/** @param {import("../../worker/workspace.js").Source} source */
export const trendName = (source) => (source.sample ? "Simulated day" : "Place in files");
