// Labelled data that is kept beside the repository, as some of it may not be redistributed.
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";

export const SHARED = fileURLToPath(new URL("../../../shared/", import.meta.url));

/** The options of a test that needs the data: it is skipped, visibly, where that is absent. */
export const needsSharedData = {
  skip: existsSync(SHARED + "data") ? false : "../shared is absent",
};

/** The records of a JSON Lines file under data/. */
export function sharedRows(path) {
  const bytes = readFileSync(`${SHARED}data/${path}`);
  const text = (path.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString();
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
