import { Status, Title } from "../../components/labels.jsx";
import { withCommas } from "../../format.js";
import { openIssue } from "../../state.js";
import { Sparkline } from "./sparkline.jsx";

/**
 * @param {object} props
 * @param {import("../../worker/issue-list.js").IssueSummary & { trend: number[] }} props.issue
 * @param {boolean} props.isSelected
 * @param {() => void} props.onToggle
 */
export function IssueRow({ issue, isSelected, onToggle }) {
  return (
    <tr data-issue-id={issue.id} class={isSelected ? "selected" : undefined}>
      <td class="select-cell">
        <input
          type="checkbox"
          aria-label={`Select issue ${issue.id}`}
          checked={isSelected}
          onChange={onToggle}
        />
      </td>
      <td class="title-cell">
        <button class="two-lines" onClick={() => (openIssue.value = issue.id)}>
          <Title title={issue.title} />
          <small>
            #{issue.id} {issue.culprit && `· ${issue.culprit}`}
          </small>
        </button>
      </td>
      <td class="trend-cell">
        <Sparkline counts={issue.trend} />
      </td>
      <td class="count-cell">{withCommas(issue.count)}</td>
      <td class="status-cell">
        <Status issue={issue} />
      </td>
    </tr>
  );
}
