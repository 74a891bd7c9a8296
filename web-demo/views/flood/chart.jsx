import { scaleLinear, scaleSymlog } from "d3-scale";
import { area, curveMonotoneX } from "d3-shape";
import { withCommas } from "../../format.js";
import { useWidth } from "../../hooks.js";

/** @import { FloodState } from "../../worker/flood.js" */

const HEIGHT = 260;
const MARGIN = { top: 44, right: 14, bottom: 26, left: 42 };
const RATE_TICKS = [0, 10, 100, 1000];
const TIME_TICKS = 6;
const LABEL = { gap: 8, lineHeight: 18 };
const MOMENT_NAMES = { new: "Rare error", regression: "Resolved issue is back" };

/** @param {{ flood: FloodState }} props */
export function FloodChart({ flood: { seconds, duration, highest, moments } }) {
  const { ref, width } = useWidth();
  const x = scaleLinear([0, duration], [MARGIN.left, width - MARGIN.right]);
  const y = scaleSymlog([0, highest], [HEIGHT - MARGIN.bottom, MARGIN.top]);

  /** @param {"received" | "kept"} series */
  function draw(series) {
    const shape = area().curve(curveMonotoneX).y0(y(0));
    /** @type {[number, number][]} */
    const points = seconds.map((tally, second) => [x(second), y(tally[series])]);
    return (
      <g class={series}>
        <path class="area" d={shape(points) ?? ""} />
        <path class="line" d={shape.lineY1()(points) ?? ""} />
      </g>
    );
  }

  return (
    <div ref={ref} class="flood-chart">
      <svg
        width={width}
        height={HEIGHT}
        role="img"
        aria-label="Events received and kept in each second. The totals are above the chart."
      >
        {RATE_TICKS.map((rate) => (
          <g class="tick" transform={`translate(0 ${y(rate)})`}>
            <line x1={x(0)} x2={x(duration)} />
            <text x={x(0) - LABEL.gap} dy="0.32em" text-anchor="end">
              {withCommas(rate)}
            </text>
          </g>
        ))}
        {x.ticks(TIME_TICKS).map((second) => (
          <text x={x(second)} y={HEIGHT - LABEL.gap} text-anchor="middle">
            {second} s
          </text>
        ))}
        {seconds.length === 0 && (
          <text class="hint" x={x(duration / 2)} y={MARGIN.top - LABEL.gap} text-anchor="middle">
            Press play to send a minute of errors
          </text>
        )}
        {draw("received")}
        {draw("kept")}
        {moments.map(({ second, kind, kept }, index) => {
          const top = LABEL.gap + (index === 0 ? LABEL.lineHeight : 0);
          return (
            <g class={`moment ${kind}`} transform={`translate(${x(second)} ${top})`}>
              <line y2={y(0) - top} />
              <circle r="4" />
              <text x={-LABEL.gap} dy="0.32em" text-anchor="end">
                {MOMENT_NAMES[kind]}: {kept ? "kept" : "dropped"}
              </text>
            </g>
          );
        })}
      </svg>
    </div>
  );
}
