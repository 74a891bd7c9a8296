// The script that one would write instead of `faultprint hash FILE`.
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { hashJsonText } from "./baselines.js";

/** @type {string[]} */
const hashes = [];
createInterface({ input: createReadStream(process.argv[2]) })
  .on("line", (line) => hashes.push(hashJsonText(line)))
  .on("close", () => console.log(hashes.join("\n")));
