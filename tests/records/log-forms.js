// The ways in which a trace ends up in a log.
import assert from "node:assert/strict";
import { test } from "node:test";
import { hashOf, read } from "./support.js";

const two = (number) => String(number % 60).padStart(2, "0");
const clock = (n) => `09:${two(n >> 3)}:${two(n)}`;

const PREFIXES = {
  "an ISO time": (n) => `2026-03-11T${clock(n)}.123456789Z `,
  "a time and a level": (n) => `2026-03-11 ${clock(n)},042 ERROR `,
  "a padded level": (n) => `2026-03-11 ${clock(n)}.042 WARN  [worker-${n % 7}] `,
  brackets: (n) => `[2026-03-11 ${clock(n)}] [error] `,
  "a level alone": () => "[ERROR] ",
  Logback: (n) => `${clock(n)}.042 [main] ERROR com.shop.Orders - `,
  "Spring Boot": (n) => `2026-03-11T${clock(n)}.042+01:00 ERROR 71 --- [  exec-1] c.s.Orders   : `,
  "Python's logging": (n) => `2026-03-11 ${clock(n)},042 - shop.views - ERROR - `,
  loguru: (n) => `2026-03-11 ${clock(n)}.042 | ERROR    | shop.views:pay:12 - `,
  "Go's log": (n) => `2026/03/11 ${clock(n)} `,
  "Ruby's Logger": (n) => `E, [2026-03-11T${clock(n)}.042117 #71] ERROR -- : `,
  "PHP's error log": (n) => `[11-Mar-2026 ${clock(n)} UTC] `,
  syslog: (n) => `Mar  1 ${clock(n)} web-3 shop[7120]: `,
  Heroku: (n) => `2026-03-11T${clock(n)}.042117+00:00 app[web.1]: `,
  Kubernetes: (n) => `2026-03-11T${clock(n)}.042117333Z stderr F `,
  kubectl: () => "[pod/shop-7d9c6b-x2x4q/app] ",
  "Docker Compose": () => "shop-web-1  | ",
  "Docker Compose with times": (n) => `shop-web-1  | 2026-03-11T${clock(n)}.042117333Z `,
  colours: (n) => `\x1b[2m${clock(n)}\x1b[0m \x1b[1;31mERROR\x1b[0m `,
};

const ORDINARY = ["listening on port 8080", "GET /orders/4411 took 12 ms", "cache is warm"];

const linesOf = (trace) => trace.replace(/^\n+|\n+$/g, "").split("\n");

/** Each form gives the lines for a trace, and for an ordinary line if the log has those. */
const FORMS = {
  "one after another": { trace: (lines) => lines },
  "with blank lines between": { trace: (lines) => [...lines, ""] },
  "between plain lines": { trace: (lines) => lines, ordinary: (text) => text },
  indented: { trace: (lines) => lines.map((line) => `    ${line}`), ordinary: (text) => text },
  "double-spaced": { trace: (lines) => lines.map((line) => `${line}\n`), ordinary: (text) => text },
  "in colour, with CRLF": {
    trace: (lines) => lines.map((line) => `\x1b[31m${line}\x1b[39m\r`),
    ordinary: (text) => `${text}\r`,
  },
  "unprefixed between prefixed lines": {
    trace: (lines) => lines,
    ordinary: (text, n) => `2026-03-11T${clock(n)}Z INFO  ${text}`,
  },
  "in Docker's JSON": {
    trace: (lines) => lines.map((line) => JSON.stringify({ log: `${line}\n`, stream: "stderr" })),
    ordinary: (text) => JSON.stringify({ log: `${text}\n`, stream: "stdout" }),
  },
};

for (const [name, prefix] of Object.entries(PREFIXES)) {
  const ordinary = (text, n) => prefix(n) + text;
  FORMS[`with ${name} on the first line`] = {
    trace: ([first, ...rest], n) => [prefix(n) + first, ...rest],
    ordinary,
  };
  FORMS[`with ${name} on every line`] = {
    trace: (lines, n) => lines.map((line, i) => prefix(n + i) + line),
    ordinary,
  };
}

/** Adds a test for each form: every trace keeps its line and hash, and nothing else appears. */
export function testLogForms(subject, options, getTraces) {
  for (const [name, form] of Object.entries(FORMS)) {
    test(`${subject} ${name}`, options, async () => {
      const log = [];
      const expected = [];
      const add = (clean, lines) => {
        expected.push({ line: log.length + 1, hash: hashOf(clean), clean });
        log.push(...lines.join("\n").split("\n"));
      };
      getTraces().forEach((trace, n) => {
        const text = ORDINARY[n % ORDINARY.length];
        if (form.ordinary) add(text, [form.ordinary(text, n)]);
        add(trace, form.trace(linesOf(trace), n));
      });
      const { records, problems } = await read(log.join("\n"));
      assert.deepEqual(problems, []);
      expected.forEach(({ line, hash, clean }, i) => {
        const found = records[i];
        const isSame = found?.line === line && found.hash === hash;
        assert.ok(
          isSame,
          `line ${line}:\n${clean}\nwas read at ${found?.line} as:\n${found?.input}`,
        );
      });
      assert.equal(records.length, expected.length);
    });
  }
}

/** A browser's error as its console shows it. Only V8's stack has the heading already. */
export function asText(input) {
  if (typeof input === "string") return input;
  const heading = `${input.name}: ${input.message}`;
  return input.stack?.startsWith(heading) ? input.stack : `${heading}\n${input.stack ?? ""}`;
}
