// The user's files. Pasted text is one of them, and any change reads them all again.
import { useEffect, useState } from "preact/hooks";
import { goTo } from "../../route.js";
import { chooseSource, FIRST_SOURCE, ownSource, source } from "../../state.js";

let changes = 0;

export function ownFiles() {
  const own = source.value.sample ? ownSource.value : source.value;
  return { files: own?.files ?? [], tracesOnly: own?.tracesOnly ?? false };
}

/** @param {Partial<ReturnType<typeof ownFiles>>} change */
export function changeOwnFiles(change) {
  const next = { ...ownFiles(), ...change, key: `own-${++changes}` };
  if (next.files.length === 0) ownSource.value = undefined;
  chooseSource(next.files.length > 0 ? next : FIRST_SOURCE);
}

/** @param {Iterable<File>} added */
export function addFiles(added) {
  const { files } = ownFiles();
  /** @type {(a: File, b: File) => boolean} */
  const isSame = (a, b) =>
    a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;
  const fresh = [...added].filter((file) => !files.some((known) => isSame(known, file)));
  changeOwnFiles({ files: [...files, ...fresh] });
}

let pastes = 0;

/** @param {string} text */
export function addText(text) {
  addFiles([new File([text], `paste ${++pastes}`)]);
}

/** Takes files that are dropped anywhere on the page. Gives whether some are being held over it. */
export function useFileDrop() {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    /** @type {(type: "dragover" | "dragleave" | "drop", handle: (event: DragEvent) => void) => void} */
    function listen(type, handle) {
      const listener = (/** @type {DragEvent} */ event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        handle(event);
      };
      addEventListener(type, listener, { signal: stop.signal });
    }
    listen("dragover", () => setDragging(true));
    listen("dragleave", (event) => setDragging(event.relatedTarget !== null));
    listen("drop", (event) => {
      setDragging(false);
      addFiles(event.dataTransfer?.files ?? []);
      goTo("data");
    });
    return () => stop.abort();
  }, []);
  return isDragging;
}
