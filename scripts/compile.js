// Builds js/wasm/. Name "full" or "lite" to build only that module.
import { buildWasm } from "./lib/build.js";
import { COMPILE_TOOLS, installNpmPackages, installTools } from "./lib/setup.js";

const editions = process.argv.slice(2);

installTools(COMPILE_TOOLS);
installNpmPackages();
buildWasm(editions.length > 0 ? editions : undefined);
