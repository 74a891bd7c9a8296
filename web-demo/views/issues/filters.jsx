/** @import { IssueQuery } from "faultprint/issues" */
/** @typedef {{ search: string, status: string, order: string }} Filter */

/** @type {Record<string, IssueQuery>} */
const ORDERS = {
  "Most events": { sort: "count" },
  "Fewest events": { sort: "count", order: "ascending" },
  "Last seen": { sort: "lastSeen" },
  "First seen": { sort: "firstSeen", order: "ascending" },
};

/** @type {Record<string, IssueQuery>} */
const STATUSES = { "Any status": {}, Open: { status: "open" }, Resolved: { status: "resolved" } };

/** @type {Filter} */
export const NO_FILTER = { search: "", status: "Any status", order: "Most events" };

/** @param {Filter} filter */
export function queryOf({ search, status, order }) {
  return { search: search.trim(), ...STATUSES[status], ...ORDERS[order] };
}

/** @param {{ filter: Filter, onChange: (filter: Filter) => void }} props */
export function Filters({ filter, onChange }) {
  /** @param {keyof Filter} field */
  const bind = (field) => ({
    value: filter[field],
    onInput: (/** @type {{ currentTarget: { value: string } }} */ event) =>
      onChange({ ...filter, [field]: event.currentTarget.value }),
  });
  /** @param {object} choices */
  const options = (choices) => Object.keys(choices).map((name) => <option>{name}</option>);
  return (
    <>
      <input
        type="search"
        aria-label="Search issues"
        placeholder="Search titles and culprits"
        {...bind("search")}
      />
      <select aria-label="Status" {...bind("status")}>
        {options(STATUSES)}
      </select>
      <select aria-label="Sort" {...bind("order")}>
        {options(ORDERS)}
      </select>
    </>
  );
}
