// Bundles src/ into dist/esm and dist/cjs.
import { chmodSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { quickBuiltins } from "./quick-builtins.js";

const entryPoints = {
  index: "src/index.ts",
  tap: "src/tap/index.ts",
  harness: "src/harness.ts",
  color: "src/color.ts",
  harvest: "src/harvest.ts",
  "harvest-reporter": "src/harvest-reporter.ts",
};
// Default Jest cannot load an ES-only package, so the CommonJS build carries its own copies.
const esOnly = ["execa", "strip-ansi"];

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
const useOwnCopies = {
  name: "use-own-copies",
  setup({ onResolve }) {
    const beside = (name) => ({ path: `./${name}.cjs`, external: true });
    onResolve({ filter: new RegExp(`^(${esOnly.join("|")})$`) }, ({ path }) => beside(path));
    onResolve({ filter: /\/native-import\.js$/ }, () => beside("native-import"));
  },
};

for (const folder of ["dist/esm", "dist/cjs"]) rmSync(folder, { recursive: true, force: true });

const [copies] = await Promise.all([
  build({
    ...commonJs,
    entryPoints: Object.fromEntries(esOnly.map((name) => [name, name])),
    metafile: true,
    // Jest's jsdom environment removes these globals, or swaps them for ones that Node refuses.
    banner: {
      js: `"use strict";
const { AbortController, TextDecoder, TextEncoder } = require("node:vm").runInThisContext("globalThis");`,
    },
    // The default import of a CommonJS file is the whole of its exports.
    footer: { js: "module.exports = module.exports.default ?? module.exports;" },
  }),
  build({
    ...common,
    entryPoints: { ...entryPoints, "top-level-await": "src/process/top-level-await.ts" },
    format: "esm",
    outdir: "dist/esm",
    packages: "external",
    plugins: [quickBuiltins],
  }),
  build({
    ...commonJs,
    entryPoints: {
      ...entryPoints,
      cli: "src/cli/bin.ts",
      "worker-pool-process": "src/harness/workers/pool-process/main.ts",
      "worker-thread": "src/harness/workers/pool-process/thread.ts",
      "script-preload": "src/subprocess/preload/index.ts",
    },
    packages: "external",
    plugins: [useOwnCopies],
    // `import("execa")` must become a `require`, for the same reason.
    supported: { ...supported, "dynamic-import": false },
  }),
  // A user's plugin may be an ES module, so this one `import()` stays as it is.
  build({ ...commonJs, entryPoints: ["src/cli/native-import.ts"] }),
]);

chmodSync("dist/cjs/cli.cjs", 0o755);
writeFileSync("dist/cjs/THIRD-PARTY-NOTICES.txt", notices(Object.keys(copies.metafile.inputs)));

function notices(inputs) {
  const folders = new Set(inputs.map((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)[0]));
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
