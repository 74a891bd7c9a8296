import { useState } from "preact/hooks";
import { session } from "../../client.js";
import { Dialog } from "../../components/dialog.jsx";
import { EventList } from "../../components/event-list.jsx";
import { Status } from "../../components/labels.jsx";
import { Pager } from "../../components/pager.jsx";
import { Waiting } from "../../components/states.jsx";
import { formatDistance, plural, shortHash } from "../../format.js";
import { useAnswer } from "../../hooks.js";
import { goTo } from "../../route.js";
import { chosenEvents, editIssues, openIssue, shown } from "../../state.js";
import { Sparkline, trendName } from "./sparkline.jsx";

/** @typedef {NonNullable<Awaited<ReturnType<typeof session.issue>>>} Details */

const close = () => (openIssue.value = undefined);

/** @param {number} index */
function explain(index) {
  chosenEvents.value = { first: index };
  close();
  goTo("why");
}

/** @param {Details["fingerprints"][number]} fingerprint */
function arrivalOf({ movedBy, match }) {
  if (movedBy === "merge") return " · merged in";
  if (match?.model) return ` · similar, distance ${formatDistance(match.distance)}`;
  return "";
}

/** @param {{ issue: Details }} props */
function Fingerprints({ issue: { fingerprints, fingerprintCount } }) {
  const [outcome, setOutcome] = useState("");
  /** @param {string} hash */
  async function split(hash) {
    const id = await editIssues({ action: "split", hashes: [hash] });
    if (id) setOutcome(`Split off as issue #${id}.`);
  }
  const unlisted = fingerprintCount - fingerprints.length;
  return (
    <div class="stack tight">
      <h3>{plural(fingerprintCount, "fingerprint")}</h3>
      <ul class="rows">
        {fingerprints.map((fingerprint) => (
          <li key={fingerprint.hash} class="spread">
            <span class="two-lines">
              <code>{fingerprint.hash}</code>
              <small>
                {plural(fingerprint.count, "event")}
                {arrivalOf(fingerprint)} · {fingerprint.title}
              </small>
            </span>
            {fingerprintCount > 1 && (
              <button
                class="button small"
                aria-label={`Split off ${shortHash(fingerprint.hash)}`}
                onClick={() => split(fingerprint.hash)}
              >
                Split off
              </button>
            )}
          </li>
        ))}
      </ul>
      <p class="note" role="status">
        {outcome} {unlisted > 0 && `${plural(unlisted, "more fingerprint")} not listed.`}
        {fingerprintCount === 1 && "Events with one fingerprint can be split only by a rule."}
      </p>
    </div>
  );
}

/** @param {{ issue: Details }} props */
function Summary({ issue }) {
  const action = issue.status === "open" ? "resolve" : "reopen";
  return (
    <div class="stack tight">
      <h3 class="panel-title">{issue.title}</h3>
      {issue.culprit && <code class="muted">{issue.culprit}</code>}
      <div class="spread">
        <p class="actions">
          <Status issue={issue} /> {plural(issue.count, "event")}
        </p>
        <button class="button primary" onClick={() => editIssues({ action, hashes: [issue.hash] })}>
          {action === "resolve" ? "Resolve" : "Reopen"}
        </button>
      </div>
      <Sparkline counts={issue.trend} />
      <p class="note">
        {shown.value && trendName(shown.value.source)}.{" "}
        {issue.cluster &&
          `One of ${issue.cluster.size} issues that fail in ${issue.cluster.title}.`}
      </p>
    </div>
  );
}

/** @param {{ id: number }} props */
function Contents({ id }) {
  const [page, setPage] = useState(0);
  const { data, error } = useAnswer(() => session.issue(id, page), [id, page, shown.value]);
  if (!data) return <Waiting error={error} />;
  return (
    <>
      <Summary issue={data} />
      <Fingerprints issue={data} />
      <div class="stack tight">
        <h3>Events: choose one to see why it is here</h3>
        <EventList events={data.events.rows} onChoose={explain} />
        <Pager paging={data.events.paging} noun="events" onPage={setPage} />
      </div>
    </>
  );
}

export function IssuePanel() {
  const id = openIssue.value;
  if (id === undefined) return null;
  return (
    <Dialog key={id} title={`Issue #${id}`} onClose={close}>
      <Contents id={id} />
    </Dialog>
  );
}
