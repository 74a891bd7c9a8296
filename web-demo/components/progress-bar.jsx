import { progress } from "../client.js";
import { chooseSource, shown, source } from "../state.js";

export function ProgressBar() {
  if (!progress.value) return null;
  const { lane, label, fraction } = progress.value;
  const previous = shown.value?.source;
  const canCancel = lane === "group" && previous && previous.key !== source.value.key;
  return (
    <div class="progress">
      <label for="progress">{label}</label>
      <progress id="progress" value={fraction} />
      {canCancel && (
        <button class="button small" onClick={() => chooseSource(previous)}>
          Cancel
        </button>
      )}
    </div>
  );
}
