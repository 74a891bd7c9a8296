import { Icon } from "./icon.jsx";
import { Title } from "./labels.jsx";

/**
 * @param {object} props
 * @param {import("../worker/grouping.js").EventRow[]} props.events
 * @param {(index: number) => void} props.onChoose
 */
export function EventList({ events, onChoose }) {
  return (
    <ul class="rows event-list">
      {events.map(({ index, title, culprit, origin }) => (
        <li key={index}>
          <button onClick={() => onChoose(index)}>
            <span class="two-lines">
              <Title title={title} />
              <small>{[origin, culprit].filter(Boolean).join(" · ")}</small>
            </span>
            <Icon name="next" />
          </button>
        </li>
      ))}
    </ul>
  );
}
