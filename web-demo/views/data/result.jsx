import { ExportButton } from "../../components/export-button.jsx";
import { Icon } from "../../components/icon.jsx";
import { Loading } from "../../components/states.jsx";
import { plural, withCommas } from "../../format.js";
import { chooseSource, failure, ownSource, shown, source } from "../../state.js";
import { changeOwnFiles, ownFiles } from "./own-files.js";

/** @param {{ title: string, remarks: import("../../worker/dataset.js").Remarks }} props */
function RemarkList({ title, remarks: { first, total } }) {
  if (total === 0) return null;
  return (
    <div class="stack tight">
      <h3>{title}</h3>
      <ul class="rows remarks" tabIndex={0} aria-label={title}>
        {first.map(({ origin, message }) => (
          <li>
            <code>{origin}</code> <span>{message}</span>
          </li>
        ))}
        {total > first.length && <li class="muted">and {withCommas(total - first.length)} more</li>}
      </ul>
    </div>
  );
}

function FileList() {
  const { files, tracesOnly } = ownFiles();
  /** @param {File} file */
  const remove = (file) => changeOwnFiles({ files: files.filter((other) => other !== file) });
  return (
    <div class="spread wrap">
      <ul class="actions" aria-label="Your files">
        {files.map((file) => (
          <li class="file">
            <span>{file.name}</span>
            <button aria-label={`Remove ${file.name}`} onClick={() => remove(file)}>
              <Icon name="close" />
            </button>
          </li>
        ))}
      </ul>
      <label class="actions">
        <input
          type="checkbox"
          checked={tracesOnly}
          onChange={(event) => changeOwnFiles({ tracesOnly: event.currentTarget.checked })}
        />
        Leave out ordinary log lines
      </label>
    </div>
  );
}

function Summary() {
  const own = ownSource.value;
  if (own && source.value.sample) {
    return (
      <button class="link" onClick={() => chooseSource(own)}>
        A sample is on show. Go back to your files
      </button>
    );
  }
  if (shown.value?.source.key !== source.value.key) return failure.value ? null : <Loading />;
  const { eventCount, issueCount, mapCount, problems, notices } = shown.value;
  return (
    <>
      <div class="spread wrap">
        <div role="status">
          <h2 class="result-headline">
            {eventCount > 0
              ? `${plural(eventCount, "event")}, ${plural(issueCount, "issue")}`
              : "No errors found yet"}
          </h2>
          {mapCount > 0 && <p class="note">With {plural(mapCount, "source map")}.</p>}
        </div>
        {eventCount > 0 && (
          <div class="actions">
            <ExportButton />
            <a class="button primary" href="#issues">
              See the issues
            </a>
          </div>
        )}
      </div>
      <RemarkList title={`${plural(problems.total, "bad record")}, left out`} remarks={problems} />
      <RemarkList title={plural(notices.total, "note")} remarks={notices} />
    </>
  );
}

export function Result() {
  if (ownFiles().files.length === 0) return null;
  return (
    <section class="card padded result" aria-label="What was read">
      <Summary />
      <FileList />
    </section>
  );
}
