import { Icon } from "../../components/icon.jsx";
import { Figure, Status, Title, ViewHeading } from "../../components/labels.jsx";
import { Waiting } from "../../components/states.jsx";
import { withCommas } from "../../format.js";
import { FloodChart } from "./chart.jsx";
import { usePlayback } from "./playback.js";

/** @import { FloodState } from "../../worker/flood.js" */

const ROLES = {
  noisy: { name: "The flood", story: "The more it repeats, the fewer of its events are kept." },
  rare: {
    name: "The rare error",
    story: "It happens just once, near the peak.",
  },
  fixed: { name: "The resolved issue", story: "One event is enough to open it again." },
};

/** @param {{ actor: FloodState["actors"][number] }} props */
function Actor({ actor: { role, title, received, kept, issue } }) {
  return (
    <section class="card padded actor" aria-label={ROLES[role].name}>
      <div class="spread">
        <h2>{ROLES[role].name}</h2>
        {issue ? <Status issue={issue} /> : <span class="badge">not seen yet</span>}
      </div>
      <div class="two-lines">
        <Title title={title} />
        <p class="note">{ROLES[role].story}</p>
      </div>
      <dl class="figures">
        <Figure label="Received" value={withCommas(received)} />
        <Figure label="Kept" value={withCommas(kept)} tone="accent" />
      </dl>
    </section>
  );
}

/** @param {{ flood: FloodState }} props */
function Totals({ flood: { seconds, accountedFor } }) {
  /** @param {"received" | "kept"} series */
  const total = (series) => withCommas(seconds.reduce((sum, tally) => sum + tally[series], 0));
  return (
    <dl class="figures large">
      <Figure label="Received" value={total("received")} />
      <Figure label="Kept" value={total("kept")} tone="accent" />
      <Figure label="Still counted" value={withCommas(accountedFor)} />
    </dl>
  );
}

export function FloodView() {
  const { flood, error, isPlaying, isOver, toggle } = usePlayback();
  const playLabel = isOver ? "Play again" : "Play the burst";
  return (
    <>
      <ViewHeading title="Survive a flood, miss nothing new">
        A bad deploy throws one error thousands of times a second. Each issue is sampled on its own,
        so the repeats are dropped and the news gets through.
      </ViewHeading>
      {!flood || error ? (
        <Waiting error={error} />
      ) : (
        <>
          <section class="card padded" aria-label="The burst">
            <div class="spread wrap">
              <Totals flood={flood} />
              <button class="button primary play" onClick={toggle}>
                <Icon name={isPlaying ? "pause" : "play"} />
                {isPlaying ? "Pause" : playLabel}
              </button>
            </div>
            <ul class="legend">
              <li>Events a second, on a log scale</li>
              <li class="key-received">Received</li>
              <li class="key-node">Kept</li>
            </ul>
            <FloodChart flood={flood} />
            <p class="note">
              The errors and the sampling are real; the traffic and its times are simulated. A
              dropped event is still counted: it adds to the weight of the next one that is kept.
            </p>
          </section>
          <div class="scorecards">
            {flood.actors.map((actor) => (
              <Actor actor={actor} />
            ))}
          </div>
        </>
      )}
    </>
  );
}
