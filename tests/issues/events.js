// Events for the store's tests.

/** A Node stack trace. `frames` are innermost first: "name" or "name file:line". */
export function trace(heading, frames) {
  const lines = frames.map((frame) => {
    const [name, place = `${name}.js:${10 + name.length}`] = frame.split(" ");
    return `    at ${name} (/srv/app/src/${place}:5)`;
  });
  return [heading, ...lines].join("\n");
}

/** A bug that is like no other with another `name`. */
export function bug(name) {
  return trace(`TypeError: cannot ${name} the order`, [`${name}Order`, `${name}Route`]);
}

/** The same as an SDK's event, with any further fields. */
export function sentryEvent(name, fields = {}) {
  const frames = [{ function: name, filename: `/srv/app/${name}.js`, lineno: 7, in_app: true }];
  const exception = { values: [{ type: "Error", value: "it broke", stacktrace: { frames } }] };
  return { platform: "node", exception, ...fields };
}

export function nativeCrash(functions) {
  const frames = functions
    .map((name) => ({ function: name, package: "/usr/bin/editor" }))
    .reverse();
  return {
    platform: "native",
    exception: { values: [{ type: "SIGSEGV", stacktrace: { frames } }] },
  };
}

/** Letters for a number, as masking would take digits for data. */
export function word(number) {
  return [...number.toString(26)].map((digit) => (10 + parseInt(digit, 26)).toString(36)).join("");
}

/** Everything that a store shows. */
export function snapshot(store) {
  const stats = store.stats();
  delete stats.memoryBytes;
  return { stats, issues: store.list().map(({ id }) => store.get(id)), clusters: store.clusters() };
}

/** Applies `changes()` to a table of rows, and gives them as the option `records`. */
export function flush(store, rows) {
  for (const { key, value } of store.changes()) {
    if (value === null) rows.delete(key);
    else rows.set(key, value);
  }
  return Array.from(rows, ([key, value]) => ({ key, value }));
}
