import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "./icon.jsx";

/**
 * A modal panel at the side. The browser traps the focus in it, and gives it back on closing.
 *
 * @param {{ title: string, onClose: () => void, children: preact.ComponentChildren }} props
 */
export function Dialog({ title, onClose, children }) {
  const ref = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      class="dialog"
      aria-label={title}
      onClose={() => ref.current?.isConnected && onClose()}
      onClick={(event) => event.target === ref.current && onClose()}
    >
      <div class="dialog-body">
        <div class="spread">
          <h2 class="eyebrow">{title}</h2>
          <button class="button quiet square" aria-label="Close" onClick={onClose}>
            <Icon name="close" />
          </button>
        </div>
        {children}
      </div>
    </dialog>
  );
}
