import { session } from "../../client.js";
import { Figure, Title } from "../../components/labels.jsx";
import { Pager } from "../../components/pager.jsx";
import { Empty, Waiting } from "../../components/states.jsx";
import { plural, withCommas } from "../../format.js";
import { useAnswer, usePage } from "../../hooks.js";
import { chosenEvents } from "../../state.js";

/** @typedef {Awaited<ReturnType<typeof session.ruleChanges>>} Answer */

/** @param {{ issue: Answer["rows"][number]["issue"] }} props */
function IssueLine({ issue: { index, title, count, issueId } }) {
  return (
    <a class="spread" href="#why" onClick={() => (chosenEvents.value = { first: index })}>
      <Title title={title} />
      <small>
        #{issueId} · {plural(count, "event")}
      </small>
    </a>
  );
}

/** @param {{ change: Answer["rows"][number] }} props */
function Change({ change: { kind, issue, parts, partCount } }) {
  const issues = plural(partCount, "issue");
  return (
    <li class="change">
      <span class={`badge ${kind}`}>
        {kind === "merge" ? `Merged from ${issues}` : `Split into ${issues}`}
      </span>
      <IssueLine issue={issue} />
      <ul>
        {parts.map((part) => (
          <li>
            <IssueLine issue={part} />
          </li>
        ))}
        {partCount > parts.length && <li>and {withCommas(partCount - parts.length)} more</li>}
      </ul>
    </li>
  );
}

/** @param {{ rehashed: number }} props */
function NoChange({ rehashed }) {
  return (
    <Empty title="No issue has changed">
      {rehashed > 0
        ? `${plural(rehashed, "event")} got a new fingerprint, but the groups are the same.`
        : "Type a rule or add an example, and its merges and splits appear here."}
    </Empty>
  );
}

/** @param {{ shown: import("../../state.js").Shown }} props */
export function Changes({ shown }) {
  const [page, setPage] = usePage(shown);
  const { data, error } = useAnswer(() => session.ruleChanges(page), [shown, page]);
  if (!data) return <Waiting error={error} />;
  return (
    <section class="card changes" aria-labelledby="changes-heading">
      <div class="padded">
        <h2 id="changes-heading">What changed</h2>
        <dl class="figures" aria-live="polite">
          <Figure
            label="Issues"
            value={`${withCommas(data.issuesBefore)} → ${withCommas(data.issuesAfter)}`}
          />
          <Figure label="Merges" value={withCommas(data.mergeCount)} />
          <Figure label="Splits" value={withCommas(data.splitCount)} />
        </dl>
      </div>
      {data.rows.length === 0 && <NoChange rehashed={data.rehashed} />}
      <ul>
        {data.rows.map((change) => (
          <Change change={change} />
        ))}
      </ul>
      <Pager paging={data.paging} noun="changes" onPage={setPage} />
    </section>
  );
}
