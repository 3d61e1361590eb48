// Bundles src/ into dist/esm and dist/cjs, and compiles it into dist/bundler.
import { chmodSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { buildForBundlers } from "./build-for-bundlers.js";
import { buildCopies } from "./build-copies.js";
import { splitIntoParts } from "./build-parts.js";
import { quickBuiltins } from "./quick-builtins.js";

const entryPoints = {
  tap: "src/tap/index.ts",
  harness: "src/harness.ts",
  color: "src/color.ts",
  harvest: "src/harvest.ts",
  "harvest-reporter": "src/harvest-reporter.ts",
};

// V8 expands each \p{...} in a RegExp literal as it parses a file, which is slow. `new RegExp` in a function waits.
const supported = { "regexp-sticky-and-unicode-flags": false };
const common = { bundle: true, platform: "node", target: "node20.19", logLevel: "warning", supported };
const commonJs = {
  ...common,
  format: "cjs",
  outdir: "dist/cjs",
  outExtension: { ".js": ".cjs" },
  define: { "import.meta.url": "__filename" },
};
// In Jest's sandbox each read of a global calls into C++. Date, Error and Promise are left out: tests replace them.
const BUILT_INS = "Array, Boolean, Function, Map, Math, Number, Object, Reflect, RegExp, Set, String, Symbol";
const withLocalBuiltIns = (options) => ({
  ...options,
  banner: { js: `"use strict";const { ${BUILT_INS} } = globalThis;${options.banner?.js ?? ""}` },
});
const nativeImportBeside = {
  name: "native-import-beside",
  setup({ onResolve }) {
    onResolve({ filter: /\/native-import\.js$/ }, () => ({ path: "./native-import.cjs", external: true }));
  },
};

for (const folder of ["esm", "cjs", "bundler"]) rmSync(`dist/${folder}`, { recursive: true, force: true });

const forBundlers = await buildForBundlers(common);
const { main, parts } = splitIntoParts(forBundlers.graph);

const [copies] = await Promise.all([
  buildCopies(commonJs),
  build({ ...common, ...main, format: "esm", outdir: "dist/esm", plugins: [...main.plugins, quickBuiltins] }),
  ...[main, ...parts].map((part) => build({ ...commonJs, ...withLocalBuiltIns(part) })),
  build({
    ...common,
    entryPoints: { ...entryPoints, "top-level-await": "src/process/top-level-await.ts" },
    format: "esm",
    outdir: "dist/esm",
    packages: "external",
    plugins: [quickBuiltins],
  }),
  build({
    ...withLocalBuiltIns(commonJs),
    entryPoints: {
      ...entryPoints,
      cli: "src/cli/bin.ts",
      "worker-pool-process": "src/harness/workers/pool-process/main.ts",
      "worker-thread": "src/harness/workers/pool-process/thread.ts",
      "script-preload": "src/subprocess/preload/index.ts",
    },
    packages: "external",
    plugins: [nativeImportBeside],
    // Default Jest has no `import()`, so it must become a `require`.
    supported: { ...supported, "dynamic-import": false },
  }),
  // A user's plugin may be an ES module, so this one `import()` stays as it is.
  build({ ...commonJs, entryPoints: ["src/cli/native-import.ts"] }),
]);

chmodSync("dist/cjs/cli.cjs", 0o755);
writeFileSync("dist/cjs/THIRD-PARTY-NOTICES.txt", notices([...copies, ...forBundlers.copied]));

function notices(inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return [...folders]
    .sort()
    .map(notice)
    .join(`\n${"-".repeat(80)}\n\n`);
}

function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const licence = readdirSync(folder).find((file) => /^licen[sc]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, "utf8")}`;
}
