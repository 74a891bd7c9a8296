import { useState } from "preact/hooks";
import { Icon } from "../../components/icon.jsx";
import { addFiles, addText } from "./own-files.js";

const PLACEHOLDER = `TypeError: Cannot read properties of undefined (reading 'id')
    at renderCart (https://shop.example.com/cart.js:41:18)
    at main (https://shop.example.com/app.js:7:3)`;

export function PasteBox() {
  const [text, setText] = useState("");
  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    addText(text);
    setText("");
  }
  return (
    <form class="card padded" onSubmit={submit}>
      <h2>
        <label for="paste">Paste traces or JSON</label>
      </h2>
      <textarea
        id="paste"
        required
        spellcheck={false}
        placeholder={PLACEHOLDER}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <div class="spread">
        <p class="note">One error or many, with or without log prefixes.</p>
        <button class="button primary">Group them</button>
      </div>
    </form>
  );
}

export function FileBox() {
  /** @param {HTMLInputElement} input */
  function take(input) {
    if (input.files?.length) addFiles(input.files);
    input.value = "";
  }
  return (
    <div class="card padded">
      <h2>Or add files</h2>
      <label class="drop-zone">
        <Icon name="upload" />
        <b>Drop files anywhere, or choose them</b>
        <span class="note">
          Text logs, JSON and JSON Lines from Sentry, Rollbar, Bugsnag, PostHog or OpenTelemetry,
          gzipped or not. Source maps too: app.js.map is used for app.js.
        </span>
        <input
          class="visually-hidden"
          type="file"
          multiple
          onChange={(event) => take(event.currentTarget)}
        />
      </label>
    </div>
  );
}
