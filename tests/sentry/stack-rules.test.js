import { test } from "node:test";
import { exception, exceptionEvent, named, stackEvent, versions } from "../support/sentry.js";

const { v24, v26, both } = await versions();

const under = (stackTraceRules) => versions({ stackTraceRules, builtinRules: false });

test("+group brings a library frame into the app hash in 2024 only", async () => {
  const ruled = await under("function:b +group");
  const event = stackEvent("go", ...named("a", "b", "+c"));
  ruled.v24.hashes(event, "bc", "abc");
  ruled.v26.hashes(event, "c", "abc");
});

test("+group brings back a recursive frame, but not an unused part", async () => {
  const ruled = await under("module:m +group");
  const frame = { module: "m", function: "lambda$0" };
  ruled.both.hashes(stackEvent("java", frame, frame), "mm");
});

test("max-frames keeps the counting frames nearest the error", async () => {
  const ruled = await under("function:d -group\nfunction:* max-frames=2");
  ruled.both.hashes(stackEvent("go", ...named("+a", "+b", "c", "d", "+e")), "be", "ce");
});

test("in 2026 the app stack needs an application frame that counts in system", async () => {
  const ruled = await under("function:* max-frames=1");
  const event = stackEvent("go", ...named("+a", "b"));
  ruled.v24.hashes(event, "a", "b");
  ruled.v26.hashes(event, "b");
});

test("below min-frames a stack does not count, and the value does", async () => {
  const ruled = await under("function:* min-frames=2");
  ruled.v26.hashes(exceptionEvent(exception("E", "value", named("+a"))), "Evalue");
  ruled.v26.hashes(exceptionEvent(exception("E", "value", named("+a", "b"))), "Eab");
});

test("a blank frame is a neighbour to the grouping pass only", async () => {
  const ruled = await under(
    "[ function:a ] | function:b +app\n[ function:<unknown> ] | function:c -group",
  );
  ruled.both.hashes(
    stackEvent("go", ...named("a"), null, ...named("b"), {}, ...named("c")),
    "b",
    "ab",
  );
});

test("the user's rules run after the built-in ones", async () => {
  const ruled = await versions({ stackTraceRules: "path:**/node_modules/ours/** +app" });
  const frames = ["theirs", "ours"].map((name) => ({
    function: name,
    module: "m",
    abs_path: `/srv/node_modules/${name}/index.js`,
    in_app: true,
  }));
  ruled.both.hashes(stackEvent("node", ...frames), "mours", "mtheirsmours");
});

/** Asserts what the built-in rules make of a frame that the SDK put in the application. */
function treats(version, treatment, platform, fields) {
  const frame = { module: "m", function: "f", in_app: true, ...fields };
  const tokens = frame.module + frame.function.replace(/.*\./, "");
  const expected = { kept: [`own${tokens}`], out: ["own", `own${tokens}`], dropped: ["own"] };
  version.hashes(stackEvent(platform, ...named("+own"), frame), ...expected[treatment]);
}

test("packages, CDNs and JVM libraries are out of the application", () => {
  const folders = ["node_modules", "vendor", "site-packages", "dist-packages", "go/pkg/mod"];
  const hosts = ["unpkg.com", "cdnjs.cloudflare.com", "cdn.jsdelivr.net", "esm.run"];
  const paths = [
    ...folders.map((folder) => `/srv/${folder}/x/y`),
    ...hosts.map((host) => `https://${host}/x/y.js`),
    "blob:https://unpkg.com/x",
    "C:\\App\\Vendor\\x.php",
  ];
  for (const abs_path of paths) treats(both, "out", "other", { abs_path });
  for (const module of ["unpkg/x", "akka.A", "io.netty.A", "org.apache.A", "scala.A", "sun.A"]) {
    treats(both, "out", "java", { module });
  }
  treats(both, "out", "javascript", { module: "x/packages/flutter/y" });
  treats(both, "kept", "other", { abs_path: "/srv/vendors/x" });
  treats(both, "kept", "other", { abs_path: "https://shop.test/https://unpkg.com/x" });
  treats(both, "kept", "java", { module: "sunny.A" });
});

test("polyfills, task queues and monitoring are dropped", () => {
  const frames = [
    ...["@babel/x", "core-js/x", "regenerator-runtime/x", "tslib/x", "newrelic", "io.sentry.A"].map(
      (module) => ({ module }),
    ),
    ...["processTicksAndRejections", "nextTick"].map((name) => ({ function: name })),
    ...[
      "/a/my-logrocket-2/x.js",
      "org-dartlang-sdk:///x.dart",
      "package:sentry/x.dart",
      "package:sentry_flutter/src/x.dart",
    ].map((abs_path) => ({ abs_path })),
  ];
  for (const frame of frames) treats(both, "dropped", "javascript", frame);
  treats(both, "kept", "node", { function: "process.processTicksAndRejections" });
});

test("reportError and what it calls are out of the application", () => {
  const event = stackEvent("javascript", ...named("+a", "+reportError", "+b"));
  both.hashes(event, "a", "areportErrorb");
});

test("2026 revises the built-in rules", () => {
  const changes = [
    ["kept", "dropped", "javascript", { function: "_callSuper" }],
    ["kept", "out", "python", { abs_path: "/usr/local/lib/x.py" }],
    ["kept", "out", "python", { abs_path: "/home/ann/.local/share/x.py" }],
    ["kept", "out", "javascript", { abs_path: "/home/ann/.pub-cache/x.dart" }],
    ["kept", "out", "other", { abs_path: "package:sentry_link/x.dart" }],
    ["kept", "out", "java", { module: "org.postgresql.Driver" }],
    ["out", "kept", "java", { module: "java.util.List" }],
  ];
  for (const [before, after, platform, frame] of changes) {
    treats(v24, before, platform, frame);
    treats(v26, after, platform, frame);
  }
  const worker = stackEvent("python", ...named("+<module>", "+spawn_main"));
  v24.hashes(worker, "<module>spawn_main");
  v26.hashes(worker, "spawn_main");
});

test("native stacks lose thread starts, what follows a throw, and signal handlers", () => {
  const stack = (...names) => stackEvent("native", ...named(...names));
  both.hashes(stack("outer", "start_thread", "work", "__cxa_throw", "unwind"), "work");
  both.hashes(stack("work", "_sigtramp", "report"), "work");
  v24.hashes(stack("work", "abort", "raise"), "workabort");
  v26.hashes(stack("work", "abort", "raise"), "work");
});

test("native code in an application's bundle is the application's", () => {
  const frames = [
    { function: "tap", package: "/var/containers/Bundle/Application/1/Till.app/Till" },
    { function: "core::fmt::write", package: "/Users/ann/till" },
  ];
  both.hashes(stackEvent("cocoa", ...frames), "tap", "tapcore::fmt::write");
});

test("of a run of frames in the standard library, only the first counts", () => {
  const frames = ["shop.Till", "java.util.List", "java.util.Arrays"].map((module) => ({ module }));
  both.hashes(stackEvent("java", ...frames), "shop.Tilljava.util.List");
});
