import { useEffect, useState } from "preact/hooks";
import { session } from "../../client.js";
import { ViewHeading } from "../../components/labels.jsx";
import { Pager } from "../../components/pager.jsx";
import { Waiting } from "../../components/states.jsx";
import { plural, withCommas } from "../../format.js";
import { useAnswer } from "../../hooks.js";
import { Flow } from "./flow.jsx";
import { Scorecard } from "./scorecard.jsx";

/** @param {{ answer: Awaited<ReturnType<typeof session.algorithms>>, onPage: (page: number) => void }} props */
function Results({ answer: { results, bugCount, titles, flows }, onPage }) {
  const names = results.map(({ algorithm }) => algorithm);
  return (
    <>
      <div class="scorecards">
        {results.map((result) => (
          <Scorecard result={result} titles={titles} />
        ))}
      </div>
      <p class="note">
        {bugCount > 0
          ? `The labels name ${plural(bugCount, "true bug")}. A wrong split is a spare issue for one bug; a wrong merge hides a bug in another's issue. `
          : "These events have no labels, so wrong splits and merges cannot be counted. "}
        All three group by hashes alone, without your rules or any similarity matching. rollbar:1
        and sentry:2026 are this package's versions of published recipes, not the vendors' services.
        faultprint:1 was developed on errors that include the samples, so try your own too.
      </p>
      <section class="card" aria-labelledby="flows-heading">
        <div class="toolbar spread">
          <div>
            <h2 id="flows-heading">How the same events regroup</h2>
            <p class="note">
              The algorithms disagree on {withCommas(flows.disputedCount)} of{" "}
              {plural(flows.paging.total, "set")} of related events. Those come first.
            </p>
          </div>
          <ul class="legend">
            <li class="key-node">Issue, sized by its events</li>
            {bugCount > 0 && <li class="key-wrong">Issue that mixes bugs</li>}
          </ul>
        </div>
        <div class="flows">
          {flows.rows.map((diagram) => (
            <Flow key={diagram.index} diagram={diagram} names={names} />
          ))}
        </div>
        <Pager paging={flows.paging} noun="sets" onPage={onPage} />
      </section>
    </>
  );
}

/** @param {{ shown: import("../../state.js").Shown }} props */
export function AlgorithmsView({ shown }) {
  const [page, setPage] = useState(0);
  const { data, error } = useAnswer(() => session.algorithms(page), [page]);
  useEffect(() => () => void session.cancel("algorithms"), []);
  return (
    <>
      <ViewHeading title="Three algorithms, side by side">
        The same {plural(shown.eventCount, "event")}, grouped just now by Rollbar's recipe, Sentry's
        and our own. Fewer mistakes is better; fewer issues need not be.
      </ViewHeading>
      {data ? <Results answer={data} onPage={setPage} /> : <Waiting error={error} />}
    </>
  );
}
