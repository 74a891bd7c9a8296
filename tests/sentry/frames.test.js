import { test } from "node:test";
import { exception, exceptionEvent, named, stackEvent, versions } from "../support/sentry.js";

const { v24, v26, both } = await versions({ builtinRules: false });

const frameGives = (platform, frame, tokens) => both.hashes(stackEvent(platform, frame), tokens);

test("a frame gives its module or else its file, then its function and its line", () => {
  const frame = { filename: "a\\b/C.py", function: "f", context_line: " x \u2003=\t1 ", lineno: 3 };
  frameGives("python", frame, "c.pyfx = 1");
  frameGives("python", { ...frame, module: "b.C", package: "p" }, "b.Cfx = 1");
  frameGives("go", frame, "c.pyf");
});

test("a browser page's path is no module", () => {
  const frame = { module: "shop/cart", abs_path: "https://a.test/shop/cart", function: "f" };
  frameGives("javascript", frame, "f");
  frameGives("node", frame, "shop/cartf");
});

test("the generated parts of Java classes are masked", () => {
  const modules = {
    "sun.reflect.GeneratedMethodAccessor41": "sun.reflect.GeneratedMethodAccessor",
    "jdk.internal.reflect.GeneratedMethodAccessor7$x":
      "jdk.internal.reflect.GeneratedMethodAccessor",
    "sun.reflect.GeneratedConstructorAccessor88": "sun.reflect.GeneratedConstructorAccessor<auto>",
    "sun.reflect.GeneratedSerializationConstructorAccessor٣":
      "sun.reflect.GeneratedSerializationConstructorAccessor<auto>",
    a$$SpringCGLIB$$1f_2$$FastCGLIB$$0: "a$$SpringCGLIB$$<auto>$$FastCGLIB$$<auto>",
    a$$CGLIB$$1f: "a$$CGLIB$$1f",
    a_$$_javassist_seam_12: "a_$$_javassist<auto>",
    a$$_javassistX: "a$$_javassist<auto>X",
    core$map$fn__512$fn__6: "core$map$fn__<auto>$fn__<auto>",
    a$EnhancerByGuice$$9aF_1$b: "a$EnhancerByGuice$$<auto>$b",
    a$FastClassByGuice$77: "a$FastClassByGuice$<auto>",
    a$HibernateProxy$Zx9q: "a$HibernateProxy$<auto>",
    a$$Lambda$7: "a.java",
    a$fn__1$$Lambda$7: "a$fn__<auto>$$Lambda$7",
  };
  for (const [module, token] of Object.entries(modules)) {
    frameGives("java", { module, filename: "A.java" }, token);
  }
  frameGives("java", { filename: "A_$$_Javassist_3.java" }, "a_$$_javassist<auto>.java");
  frameGives("go", { module: "core$fn__5" }, "core$fn__5");
});

test("file names are lower-cased as Unicode says", () => {
  const everyCharacter = Array.from({ length: 0x1f000 }, (_, code) => String.fromCodePoint(code));
  // These were capitals in the Unicode of Node 20.0, so any supported Node agrees on them.
  const capitals = everyCharacter.filter((c) => /\p{Lu}|\p{Lt}/u.test(c) && c < "\ua7c0");
  const names = ["ΟΔΟΣ", "ΟΔΟΣ.py", "ΟΔΟΣ_Α", "Σ", "Α'Σ'", "İ.py", "𐐀Ⅷ"];
  for (let start = 0; start < capitals.length; start += 200) {
    names.push(capitals.slice(start, start + 200).join(""));
  }
  for (const filename of names) frameGives("go", { filename }, filename.toLowerCase());
});

test("a file name from the web, or that names no file, is not used", () => {
  for (const scheme of ["http:", "https:", "blob:", "applewebdata:"]) {
    frameGives("go", { filename: "a.js", abs_path: `${scheme}//x/a.js`, function: "f" }, "f");
  }
  frameGives("go", { abs_path: "file:///x/A.js", function: "f" }, "a.jsf");
  frameGives("go", { filename: "<Anonymous>", function: "f" }, "f");
  frameGives("go", { filename: "[native code]", function: "f" }, "f");
});

test("an empty file name still makes the frame count", () => {
  both.hashes(exceptionEvent(exception("E", "unused", [{ filename: "folder/" }])), "E");
});

test("each platform has its generated function names", () => {
  const names = [
    ["ruby", "block (2 levels) in pay", "block"],
    ["ruby", "_cart_erb__1234_56789", "_cart_erb"],
    ["ruby", "_cart_erb__123_56789", "_cart_erb__123_56789"],
    ["php", "class@anonymous\0/a.php:3$0::pay", "pay"],
    ["php", "class@anonymous\0/a.php:3$0", ""],
    ["php", "class@anonymous", "class@anonymous"],
    ["php", "[Anonymous function]", ""],
    ["java", "lambda$pay$0", ""],
    ["go", "lambda$pay$0", "lambda$pay$0"],
    ["swift", "<redacted>", ""],
    ["native", "<unknown>", ""],
    ["node", "Cart.prototype.pay", "pay"],
  ];
  for (const [platform, name, token] of names) {
    frameGives(platform, { module: "m", function: name }, `m${token}`);
  }
  frameGives("go", { raw_function: "raw" }, "raw");
});

test("a source-mapped frame's function gives way to its context line", () => {
  const frame = { module: "m", function: "f", data: { sourcemap: "a.js.map" } };
  frameGives("javascript", { ...frame, context_line: "go()" }, "mgo()");
  frameGives("javascript", frame, "mf");
});

test("a context line of more than 120 characters is not used", () => {
  const line = "é".repeat(120);
  frameGives("ruby", { module: "m", context_line: line }, `m${line}`);
  frameGives("ruby", { module: "m", context_line: ` ${line}` }, "m");
});

test("an unnamed JavaScript frame at a URL does not use its context line", () => {
  const unnamed = (abs_path) => ({ module: "m", abs_path, context_line: "go()" });
  both.hashes(stackEvent("node", ...named("f"), unnamed("file:///a.js")), "fm");
  both.hashes(stackEvent("node", ...named("f"), unnamed("/a.js")), "fmgo()");
});

test("an anonymous JavaScript frame counts though it gives nothing", () => {
  for (const name of ["<anonymous>", "Object.?", "Anonymous function", "pay/<", "pay."]) {
    const frames = [{ function: name, abs_path: "https://a.test/a.js" }];
    both.hashes({ platform: "javascript", ...exceptionEvent(exception("E", "no", frames)) }, "E");
  }
});

test("native and evaluated JavaScript does not count", () => {
  const frames = ["[native code]", "native code", "eval code", "<anonymous>"].map((abs_path) => ({
    abs_path,
    function: "map",
  }));
  both.hashes(stackEvent("javascript", ...frames, ...named("Object.eval", "pay")), "pay");
});

test("only direct recursion at the same position is collapsed", () => {
  const at = (name, lineno) => ({ function: name, lineno });
  both.hashes(stackEvent("go", at("a", 1), at("a", 1), at("a", 1), at("a", 2)), "aa");
  both.hashes(stackEvent("go", ...named("a", "b", "a", "b")), "abab");
  both.hashes(stackEvent("go", at("a", 1), null, at("a", 1)), "aa");
});

test("a lone unnamed JavaScript frame is trusted off the web in 2024, and on it in 2026", () => {
  const event = (abs_path) => ({
    ...stackEvent("javascript", { module: "m", abs_path }),
    message: "fell through",
  });
  v24.hashes(event("https://a.test/a.js"), "fell through");
  v24.hashes(event("/a.js"), "m");
  v26.hashes(event("https://a.test/a.js"), "m");
  v26.hashes(event("/a.js"), "fell through");
});
