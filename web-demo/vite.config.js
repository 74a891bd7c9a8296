import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

export default defineConfig({
  root: fileURLToPath(new URL(".", import.meta.url)),
  base: "./",
  logLevel: "warn",
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  worker: {
    format: "es",
    // Outside workerd the package imports one small file both statically and dynamically.
    rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
  },
  build: {
    outDir: "../build/demo",
    emptyOutDir: true,
    license: { fileName: "licenses.md" },
    // The page's content security policy allows no data: URL.
    assetsInlineLimit: 0,
  },
});
