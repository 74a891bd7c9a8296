import { useEffect, useState } from "preact/hooks";
import { progress, session } from "../../client.js";
import { Dialog } from "../../components/dialog.jsx";
import { EventList } from "../../components/event-list.jsx";
import { Pager } from "../../components/pager.jsx";
import { Empty, Waiting } from "../../components/states.jsx";
import { useAnswer, usePage } from "../../hooks.js";

/** @param {{ onChoose: (index: number) => void, onClose: () => void }} props */
export function EventPicker({ onChoose, onClose }) {
  const [search, setSearch] = useState("");
  const [page, setPage] = usePage(search);
  const { data, error } = useAnswer(() => session.findEvents(search, page), [search, page]);
  useEffect(() => () => void session.cancel("search"), []);
  return (
    <Dialog title="Choose an event" onClose={onClose}>
      <input
        type="search"
        aria-label="Search events"
        placeholder="Search titles, culprits and origins"
        autofocus
        value={search}
        onInput={(event) => setSearch(event.currentTarget.value)}
      />
      {progress.value?.lane === "search" && (
        <progress aria-label={progress.value.label} value={progress.value.fraction} />
      )}
      {!data && <Waiting error={error} />}
      {data?.rows.length === 0 && <Empty title="No event matches">Try other words.</Empty>}
      {data && data.rows.length > 0 && <EventList events={data.rows} onChoose={onChoose} />}
      {data && <Pager paging={data.paging} noun="events" onPage={setPage} />}
    </Dialog>
  );
}
