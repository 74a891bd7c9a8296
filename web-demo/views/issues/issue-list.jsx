import { useState } from "preact/hooks";
import { session } from "../../client.js";
import { ExportButton } from "../../components/export-button.jsx";
import { Pager } from "../../components/pager.jsx";
import { Empty, Waiting } from "../../components/states.jsx";
import { plural } from "../../format.js";
import { useAnswer, usePage } from "../../hooks.js";
import { editIssues } from "../../state.js";
import { Filters, NO_FILTER, queryOf } from "./filters.jsx";
import { IssueRow } from "./issue-row.jsx";
import { trendName } from "./sparkline.jsx";

/** @import { IssueSummary } from "../../worker/issue-list.js" */

const ACTIONS = /** @type {const} */ ([
  { action: "resolve", name: "Resolve", done: "Resolved", least: 1 },
  { action: "reopen", name: "Reopen", done: "Reopened", least: 1 },
  { action: "merge", name: "Merge", done: "Merged", least: 2 },
]);

/** @param {{ selected: IssueSummary[], onDone: () => void }} props */
function Selection({ selected, onDone }) {
  const [outcome, setOutcome] = useState("None selected");
  /** @param {(typeof ACTIONS)[number]} choice */
  async function perform({ action, done, least }) {
    if (selected.length < least) return;
    onDone();
    const id = await editIssues({ action, hashes: selected.map(({ hash }) => hash) });
    const where = id ? ` into #${id}. Open it to split them again` : "";
    setOutcome(`${done} ${plural(selected.length, "issue")}${where}.`);
  }
  return (
    <div class="selection">
      <span role="status">{selected.length > 0 ? `${selected.length} selected` : outcome}</span>
      {ACTIONS.map((choice) => (
        <button
          class="button small"
          aria-disabled={selected.length < choice.least}
          onClick={() => perform(choice)}
        >
          {choice.name}
        </button>
      ))}
    </div>
  );
}

/** @param {{ shown: import("../../state.js").Shown }} props */
export function IssueList({ shown }) {
  const [filter, setFilter] = useState(NO_FILTER);
  const [page, setPage] = usePage(filter);
  const [selected, setSelected] = useState(/** @type {IssueSummary[]} */ ([]));
  const ask = () => session.issues(queryOf(filter), page);
  const { data, error } = useAnswer(ask, [shown, filter, page]);

  /** @param {IssueSummary} issue */
  function selectionOf(issue) {
    const others = selected.filter(({ id }) => id !== issue.id);
    const isSelected = others.length < selected.length;
    return { isSelected, onToggle: () => setSelected(isSelected ? others : [...others, issue]) };
  }

  return (
    <section class="card" aria-labelledby="list-heading">
      <div class="toolbar">
        <h2 id="list-heading">Issues</h2>
        <Filters filter={filter} onChange={setFilter} />
        <ExportButton />
      </div>
      <Selection selected={selected} onDone={() => setSelected([])} />
      {!data && <Waiting error={error} />}
      {data?.rows.length === 0 && (
        <Empty title="No issue matches">Try other words, or another status.</Empty>
      )}
      {data && data.rows.length > 0 && (
        <table class="issue-table">
          <thead>
            <tr>
              <th class="select-cell">
                <span class="visually-hidden">Selected</span>
              </th>
              <th>Issue</th>
              <th class="trend-cell">{trendName(shown.source)}</th>
              <th class="count-cell">Events</th>
              <th class="status-cell">Status</th>
            </tr>
          </thead>
          <tbody>
            {data.rows.map((issue) => (
              <IssueRow key={issue.id} issue={issue} {...selectionOf(issue)} />
            ))}
          </tbody>
        </table>
      )}
      {data && <Pager paging={data.paging} noun="issues" onPage={setPage} />}
    </section>
  );
}
