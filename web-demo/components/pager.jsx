import { withCommas } from "../format.js";
import { Icon } from "./icon.jsx";

/**
 * @param {object} props
 * @param {import("../worker/collections.js").Paging} props.paging
 * @param {string} props.noun In the plural.
 * @param {(page: number) => void} props.onPage
 */
export function Pager({ paging: { page, size, total }, noun, onPage }) {
  if (total <= size) return null;
  const last = Math.min(total, (page + 1) * size);
  // A button that is really disabled would drop the keyboard's focus on the last page.
  /** @type {(name: "previous" | "next", target: number, isEnd: boolean) => preact.VNode} */
  const step = (name, target, isEnd) => (
    <button
      class="button square"
      aria-label={`${name} ${noun}`}
      aria-disabled={isEnd}
      onClick={() => isEnd || onPage(target)}
    >
      <Icon name={name} />
    </button>
  );
  return (
    <div class="pager">
      <span aria-live="polite">
        {withCommas(page * size + 1)}–{withCommas(last)} of {withCommas(total)} {noun}
      </span>
      {step("previous", page - 1, page === 0)}
      {step("next", page + 1, last === total)}
    </div>
  );
}
