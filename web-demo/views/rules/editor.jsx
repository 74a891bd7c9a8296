import { useLayoutEffect, useRef } from "preact/hooks";
import { Waiting } from "../../components/states.jsx";
import { useAnswer } from "../../hooks.js";
import { drafts, editDrafts, mistakes } from "./drafts.js";
import { LANGUAGES } from "./languages.js";

/** @typedef {ReturnType<typeof import("./code-mirror.js").createEditor>} CodeEditor */

/** @param {{ language: import("../../worker/rules.js").Language }} props Give it a key too. */
export function Editor({ language }) {
  const host = useRef(/** @type {HTMLDivElement | null} */ (null));
  const editor = useRef(/** @type {CodeEditor | undefined} */ (undefined));
  const { data: library, error } = useAnswer(() => import("./code-mirror.js"), []);
  const [text, mistake] = [drafts.value[language], mistakes.value[language]];

  useLayoutEffect(() => {
    if (!library || !host.current) return undefined;
    editor.current = library.createEditor(host.current, {
      label: `${LANGUAGES[language].name} rules`,
      hint: LANGUAGES[language].placeholder,
      onChange: (typed) => editDrafts({ [language]: typed }),
    });
    return editor.current.destroy;
  }, [library]);
  useLayoutEffect(() => editor.current?.setText(drafts.value[language]), [library, text]);
  useLayoutEffect(() => editor.current?.mark(mistake), [library, mistake]);

  return library ? <div class="editor" ref={host} /> : <Waiting error={error} />;
}
