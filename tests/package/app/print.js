import { run } from "./by-name.js";

console.log(JSON.stringify(await run()));
