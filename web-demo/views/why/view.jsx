import { useState } from "preact/hooks";
import { session } from "../../client.js";
import { ViewHeading } from "../../components/labels.jsx";
import { Waiting } from "../../components/states.jsx";
import { useAnswer } from "../../hooks.js";
import { chosenEvents } from "../../state.js";
import { Comparison } from "./comparison.jsx";
import { EventCard } from "./event-card.jsx";
import { EventPicker } from "./event-picker.jsx";

/** @typedef {"first" | "second"} Side */

/** @param {{ shown: import("../../state.js").Shown }} props */
export function WhyView({ shown }) {
  const { first = shown.tellingEvent, second } = chosenEvents.value;
  const [picking, setPicking] = useState(/** @type {Side | undefined} */ (undefined));
  const { data, error } = useAnswer(() => session.explain(first, second), [shown, first, second]);

  /** @type {(side: Side, index: number | undefined) => void} */
  function choose(side, index) {
    chosenEvents.value = { first, second, [side]: index };
    setPicking(undefined);
  }

  /** @type {(name: string, index: number | undefined) => preact.ComponentChild} */
  const partner = (name, index) =>
    index !== undefined && (
      <button
        class="button"
        aria-pressed={index === second}
        onClick={() => choose("second", index)}
      >
        {name}
      </button>
    );

  return (
    <>
      <ViewHeading title="Every decision has a reason">
        See which parts of an error make its fingerprint and which are noise. Add a second event to
        see what keeps the two together or apart.
      </ViewHeading>
      {!data && <Waiting error={error} />}
      {data && (
        <div class="actions" role="group" aria-labelledby="compare-with">
          <span id="compare-with" class="muted">
            Compare with
          </span>
          {partner("One from the same issue", data.partners.sibling)}
          {partner("One from another issue", data.partners.neighbour)}
          <button class="button" onClick={() => setPicking("second")}>
            Any event…
          </button>
          {data.second && (
            <button class="button quiet" onClick={() => choose("second", undefined)}>
              Stop comparing{" "}
            </button>
          )}
          {shown.similarPair && (
            <button
              class="link similar-pair"
              onClick={() => (chosenEvents.value = { ...shown.similarPair })}
            >
              Show a similarity match
            </button>
          )}
        </div>
      )}
      {data?.comparison && <Comparison comparison={data.comparison} />}
      {data && (
        <div class={data.second ? "columns" : "single-event"}>
          <EventCard name="Event A" event={data.first} onChange={() => setPicking("first")} />
          {data.second && (
            <EventCard name="Event B" event={data.second} onChange={() => setPicking("second")} />
          )}
        </div>
      )}
      {picking && (
        <EventPicker
          onChoose={(index) => choose(picking, index)}
          onClose={() => setPicking(undefined)}
        />
      )}
    </>
  );
}
