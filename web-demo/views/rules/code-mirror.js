// CodeMirror, set up for rules. It is loaded when the editor is first shown.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** @import { Mistake } from "../../worker/rules.js" */

/** @type {[RegExp, string][]} Enough to colour all three languages. */
const TOKENS = [
  [/^"(?:[^"\\]|\\.)*"(?=\s*:)/, "propertyName"],
  [/^"(?:[^"\\]|\\.)*"/, "string"],
  [/^!?[\w.]+[:=]/, "propertyName"],
  [/^(?:->|[v^]?[+-](?:app|group)\b|\{\{.*?\}\})/, "keyword"],
];

const language = StreamLanguage.define({
  token(stream) {
    if (stream.sol() && stream.match(/^\s*#.*/)) return "comment";
    const token = TOKENS.find(([pattern]) => stream.match(pattern));
    if (!token && !stream.match(/^\w+/)) stream.next();
    return token?.[1] ?? null;
  },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--muted)" },
  { tag: tags.propertyName, color: "var(--accent-text)" },
  { tag: tags.string, color: "var(--good)" },
  { tag: tags.keyword, color: "var(--mask-text)", fontWeight: "600" },
]);

const theme = EditorView.theme({
  "&": { fontSize: "13px" },
  "&.cm-focused": { outline: "2px solid var(--accent-text)", outlineOffset: "-2px" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.7" },
  ".cm-content": { minHeight: "220px", padding: "12px 0", caretColor: "var(--text)" },
  ".cm-gutters": { background: "none", border: "none", color: "var(--muted)", padding: "0 6px" },
  ".cm-placeholder": { color: "var(--muted)" },
  ".mistake-line": { background: "var(--bad-tint)", boxShadow: "inset 2px 0 var(--bad)" },
  ".mistake": { textDecoration: "underline wavy var(--bad)", textUnderlineOffset: "3px" },
});

/** @type {import("@codemirror/state").StateEffectType<Mistake | undefined>} */
const setMistake = StateEffect.define();

/**
 * @param {import("@codemirror/state").Text} text
 * @param {Mistake} mistake
 */
function marksOf(text, { line: number, column }) {
  const line = text.line(Math.min(Math.max(number, 1), text.lines));
  const start = [...line.text].slice(0, column - 1).join("").length;
  const length = line.text.slice(start).search(/\s|$/);
  const from = line.from + start;
  const word = length > 0 ? [Decoration.mark({ class: "mistake" }).range(from, from + length)] : [];
  return Decoration.set(
    [Decoration.line({ class: "mistake-line" }).range(line.from), ...word],
    true,
  );
}

const mistakeMarks = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((candidate) => candidate.is(setMistake));
    if (!effect) return marks.map(changes);
    return effect.value ? marksOf(newDoc, effect.value) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

// Left to type over coloured text, Chromium adds an inline style, which the security policy refuses.
const typeOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    // The editor's selection can lag behind the browser's, which only Chromium gives in this way.
    const selection = /** @type {Partial<Document>} */ (view.root).getSelection?.();
    if (inputType !== "insertText" || !data || selection?.type !== "Range") return false;
    const range = selection.getRangeAt(0);
    const anchor = view.posAtDOM(range.startContainer, range.startOffset);
    const head = view.posAtDOM(range.endContainer, range.endOffset);
    view.dispatch({ selection: { anchor, head } });
    view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type" });
    return true;
  },
});

/**
 * @param {HTMLElement} host
 * @param {{ label: string, hint: string, onChange: (text: string) => void }} options
 */
export function createEditor(host, { label, hint, onChange }) {
  // In a shadow root CodeMirror needs no <style> element, which the security policy would refuse.
  const root = host.attachShadow({ mode: "open" });
  let isTyping = true;
  const view = new EditorView({
    root,
    parent: root,
    extensions: [
      [lineNumbers(), history(), keymap.of([...defaultKeymap, ...historyKeymap])],
      [language, syntaxHighlighting(colours), theme, mistakeMarks, placeholder(hint)],
      [EditorView.lineWrapping, typeOverSelection],
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && isTyping) onChange(state.doc.toString());
      }),
    ],
  });
  return {
    /** @param {string} insert */
    setText(insert) {
      if (insert === view.state.doc.toString()) return;
      isTyping = false;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
      isTyping = true;
    },
    /** @param {Mistake | undefined} mistake */
    mark: (mistake) => view.dispatch({ effects: setMistake.of(mistake) }),
    destroy: () => view.destroy(),
  };
}
