// Real browsers, found on PATH, and a loopback server for their pages.
import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import { findChromium } from "../../scripts/lib/setup.js";
import { listen } from "./loopback.js";

/** Long enough for a busy machine. Nothing waits this long unless it fails. */
export const PATIENCE_MS = 120_000;

/** Scripts from the page's own origin and WebAssembly, but no `eval`. */
export const STRICT_CSP = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

const CHROMIUM_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

/** @type {Record<string, string>} */
const CONTENT_TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".mjs": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Gives Playwright's Browser, which can reach loopback only. The caller closes it. */
export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error("chromium is not on PATH; `npm test` installs it");
  return chromium.launch({ executablePath, args: CHROMIUM_FLAGS, timeout: PATIENCE_MS });
}

/**
 * A page in a context of its own. `problems` collects its uncaught and logged errors.
 *
 * @param {import("playwright-core").Browser} browser
 * @param {import("playwright-core").BrowserContextOptions} [contextOptions]
 */
export async function openPage(browser, contextOptions) {
  const page = await browser.newPage(contextOptions);
  /** @type {string[]} */
  const problems = [];
  page.setDefaultTimeout(PATIENCE_MS);
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("console", (message) => {
    if (message.type() === "error") problems.push(message.text());
  });
  return { page, problems };
}

/**
 * Answers a request with a file of `folder`, under the strict CSP.
 *
 * @param {string} folder
 * @param {import("node:http").IncomingMessage} request
 * @param {import("node:http").ServerResponse} response
 */
export async function sendFile(folder, request, response) {
  const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
  if (pathname === "/favicon.ico") return response.writeHead(204).end();
  const path = join(folder, pathname.endsWith("/") ? `${pathname}index.html` : pathname);
  const body = await readFile(path).catch(() => undefined);
  if (!body) return response.writeHead(404).end();
  const type = CONTENT_TYPES[extname(path)] ?? "application/octet-stream";
  response.writeHead(200, { "content-type": type, "content-security-policy": STRICT_CSP });
  response.end(body);
}

/**
 * Serves a folder on loopback. Gives `{ origin, close }`.
 *
 * @param {string} folder
 */
export function serveFolder(folder) {
  return listen((request, response) => sendFile(folder, request, response));
}
