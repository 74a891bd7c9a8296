import { Icon } from "../../components/icon.jsx";
import { Title } from "../../components/labels.jsx";
import { plural } from "../../format.js";
import { SAMPLES } from "../../samples/catalog.js";
import { chosenEvents } from "../../state.js";

/** @import { Shown } from "../../state.js" */

/** @param {{ showcase: NonNullable<Shown["showcase"]> }} props */
function Showcase({ showcase: { issue, events } }) {
  const compare = () => (chosenEvents.value = { first: events[0].index, second: events[1].index });
  return (
    <figure class="card showcase">
      <figcaption class="eyebrow">These look different</figcaption>
      <ul>
        {events.map(({ origin, title }) => (
          <li>
            <small>{origin}</small>
            <Title title={title} />
          </li>
        ))}
      </ul>
      <a href="#why" onClick={compare}>
        <span>
          <b>They are one issue</b>
          {issue.culprit && ` in ${issue.culprit}`}
        </span>
        <b>See why</b>
        <Icon name="next" />
      </a>
    </figure>
  );
}

/** @param {{ shown: Shown }} props */
function Provenance({ shown: { source, problems, hasRules } }) {
  return (
    <p class="note">
      {source.sample
        ? `${SAMPLES[source.sample].description} Times are simulated. `
        : `Your own errors, from ${plural(source.files.length, "file")}. `}
      {problems.total > 0 && <a href="#data">{plural(problems.total, "bad record")} left out.</a>}{" "}
      {hasRules && <a href="#rules">Your rules apply.</a>}
    </p>
  );
}

/** @param {{ shown: Shown }} props */
export function Hero({ shown }) {
  return (
    <div class="hero">
      <div class="hero-text">
        <h1>
          {plural(shown.eventCount, "event")}, <em>{plural(shown.issueCount, "issue")}</em>
        </h1>
        <p class="lead">
          faultprint decides which errors are the same bug, across browsers, deploys and languages.
          You read each bug once.
        </p>
        <div class="actions">
          <a class="button primary" href="#data">
            Try your own errors
          </a>
          <a class="button" href="#algorithms">
            Compare algorithms
          </a>
        </div>
        <Provenance shown={shown} />
      </div>
      {shown.showcase && <Showcase showcase={shown.showcase} />}
    </div>
  );
}
