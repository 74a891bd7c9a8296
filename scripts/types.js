// Writes types/ from the JSDoc of every entry point in package.json, and points each entry at its
// declarations. With --check it writes nothing, and fails if anything would change.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import ts from "typescript";
import { ROOT } from "./lib/run.js";
import { filesIn } from "./lib/sources.js";

const FOLDER = "types";
const MANIFEST = "package.json";

/** @param {string} path */
function read(path) {
  return existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), "utf8") : undefined;
}

/** @param {string} script Such as `./js/lite.js`. */
function declarationOf(script) {
  return script.replace(/^\.\/js\/(.*)\.js$/, `./${FOLDER}/$1.d.ts`);
}

/**
 * Gives each script in `exports` a `types` condition, which has to come first.
 *
 * @param {Record<string, string | Record<string, string>>} exports Changed in place.
 * @returns {string[]} The scripts.
 */
function declareEntries(exports) {
  const scripts = [];
  for (const [name, target] of Object.entries(exports)) {
    const conditions = typeof target === "string" ? { default: target } : target;
    if (!conditions.default.endsWith(".js")) continue;
    const types = declarationOf(conditions.default);
    exports[name] = Object.assign({ types }, conditions, { types });
    scripts.push(conditions.default);
  }
  return scripts;
}

/**
 * @param {string[]} scripts
 * @returns {Map<string, string>} The text of each declaration file, by its path from the root.
 */
function emit(scripts) {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const ambient = fileNames.filter((name) => name.endsWith(".d.ts"));
  const program = ts.createProgram([...scripts.map((script) => join(ROOT, script)), ...ambient], {
    ...options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: join(ROOT, "js"),
    outDir: join(ROOT, FOLDER),
    newLine: ts.NewLineKind.LineFeed,
  });
  const emitted = new Map();
  const { diagnostics } = program.emit(undefined, (path, text) =>
    emitted.set(relative(ROOT, path).replaceAll(sep, "/"), text),
  );
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
  return emitted;
}

/**
 * Leaves out the declarations that no public type refers to.
 *
 * @param {string[]} scripts
 * @param {Map<string, string>} emitted
 */
function reachable(scripts, emitted) {
  const paths = new Set(scripts.map((script) => posix.normalize(declarationOf(script))));
  /** @type {Map<string, string>} */
  const files = new Map();
  for (const path of paths) {
    const text = emitted.get(path);
    if (text === undefined) throw new Error(`tsc gave no ${path}`);
    files.set(path, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (!fileName.startsWith(".")) continue;
      paths.add(posix.join(posix.dirname(path), fileName.replace(/\.js$/, ".d.ts")));
    }
  }
  return files;
}

const manifest = JSON.parse(String(read(MANIFEST)));
const scripts = declareEntries(manifest.exports);
const wanted = reachable(scripts, emit(scripts));
wanted.set(MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`);

const present = existsSync(join(ROOT, FOLDER)) ? filesIn([FOLDER], /\.d\.ts$/) : [];
const stale = [...new Set([...present, ...wanted.keys()])].filter(
  (path) => read(path) !== wanted.get(path),
);

if (!process.argv.includes("--check")) {
  for (const path of stale) {
    const text = wanted.get(path);
    mkdirSync(dirname(join(ROOT, path)), { recursive: true });
    if (text === undefined) rmSync(join(ROOT, path));
    else writeFileSync(join(ROOT, path), text);
  }
} else if (stale.length > 0) {
  console.error(`Stale: ${stale.join(", ")}\nRun 'npm run types' and commit the result.`);
  process.exitCode = 1;
}
