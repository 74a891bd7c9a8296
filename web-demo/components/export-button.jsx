import { messageOf, session } from "../client.js";
import { failure } from "../state.js";
import { Icon } from "./icon.jsx";

const KEEP_URL_MS = 60_000;

async function download() {
  try {
    const href = URL.createObjectURL(await session.exportIssues());
    Object.assign(document.createElement("a"), { href, download: "issues.json" }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
  } catch (error) {
    failure.value = messageOf(error);
  }
}

export function ExportButton() {
  return (
    <button class="button" onClick={download}>
      <Icon name="download" />
      Export JSON
    </button>
  );
}
